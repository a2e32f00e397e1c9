package org.vaadin.addons.deepgrid;

import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/** An empty lazy provider that filters and groups by plain values, and can do nothing else. */
class NoRows<T> extends AbstractBackEndDataProvider<T, RowFilter>
    implements FilteringProvider<T>, GroupingProvider {
  @Override
  protected Stream<T> fetchFromBackEnd(Query<T, RowFilter> query) {
    return Stream.empty();
  }

  @Override
  protected int sizeInBackEnd(Query<T, RowFilter> query) {
    return 0;
  }

  @Override
  public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
    return List.of();
  }

  @Override
  public int countGroups(String property, RowFilter filter) {
    return 0;
  }
}
