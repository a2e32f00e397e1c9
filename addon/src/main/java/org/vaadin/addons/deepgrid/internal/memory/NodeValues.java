package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** The distinct values among a tree's nodes, which are the groups of those as a flat collection. */
final class NodeValues {
  private NodeValues() {}

  static <T> List<Group> of(
      Collection<T> nodes, RowPredicates<T> columns, @Nullable RowFilter filter, String property) {
    return new InMemoryProvider<>(DataProvider.ofCollection(nodes), columns::property)
        .fetchGroups(property, List.of(), new Query<>(filter));
  }
}
