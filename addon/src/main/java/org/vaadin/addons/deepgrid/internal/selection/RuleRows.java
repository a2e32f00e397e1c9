package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.FlatOrder;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.memory.RowPredicates;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/**
 * Finds those of a query's rows that some rules select, in the way that the provider allows. It may
 * be used outside the session lock. The rules have no filter of their own.
 */
abstract class RuleRows<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  final SelectionRules<T> rules;

  RuleRows(SelectionRules<T> rules) {
    this.rules = rules;
  }

  static <T> RuleRows<T> of(
      RowQuery<T> query,
      SelectionRules<T> rules,
      SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties) {
    if (RuleFilter.isReadBy(query.provider())) {
      return new DatabaseRuleRows<>(rules);
    }
    // An app's provider in memory may read a property in another way than its column does.
    return isCollection(query)
        ? new HeldRuleRows<>(rules, new RowPredicates<>(properties), query)
        : new ScannedRuleRows<>(rules);
  }

  abstract int count(RowQuery<T> query);

  /** The caller closes the stream. */
  abstract Stream<ExportRow<T>> open(RowQuery<T> query, ScreenOrder<T> order);

  /** The ids of those items that are among the rows. */
  abstract Set<Object> among(RowQuery<T> query, Collection<T> items);

  /** The same for items that the query has just given. */
  Set<Object> amongRows(RowQuery<T> query, Collection<T> rows) {
    return among(query, rows);
  }

  Optional<T> first(RowQuery<T> query) {
    try (Stream<ExportRow<T>> rows = open(query, new FlatOrder<>())) {
      return rows.map(ExportRow::item).findFirst();
    }
  }

  /** Counts in each of some groups, which have one parent and are on a level. */
  Map<GroupScope, Integer> countIn(
      RowQuery<T> query, GroupLevel<T> level, List<GroupScope> groups) {
    Map<GroupScope, Integer> counts = new HashMap<>();
    groups.forEach(group -> counts.put(group, count(group.narrow(query))));
    return counts;
  }

  static <T> Set<Object> idsOf(Collection<T> items, RowQuery<T> query) {
    Set<Object> ids = new HashSet<>();
    items.forEach(item -> ids.add(query.idOf(item)));
    return ids;
  }

  static boolean isCollection(RowQuery<?> query) {
    return Wrapping.innermost(query.provider()) instanceof InMemoryProvider;
  }
}
