package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.function.SerializablePredicate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.memory.RowPredicates;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;

/** Tests a collection's items against the rules. */
final class HeldRuleRows<T> extends RuleRows<T> {
  private static final long serialVersionUID = 1L;

  private final List<SerializablePredicate<T>> tests;
  private final Set<Object> added;
  private final Set<Object> removed;

  HeldRuleRows(SelectionRules<T> rules, RowPredicates<T> predicates, RowQuery<T> query) {
    super(rules);
    tests = rules.rules().stream().map(rule -> predicates.of(rule.rows())).toList();
    added = idsOf(rules.added(), query);
    removed = idsOf(rules.removed(), query);
  }

  @Override
  int count(RowQuery<T> query) {
    try (Stream<T> rows = RowStreams.of(query)) {
      return (int) rows.filter(item -> isSelected(item, query)).count();
    }
  }

  @Override
  Stream<ExportRow<T>> open(RowQuery<T> query, ScreenOrder<T> order) {
    return order.all(query).filter(row -> isSelected(row.item(), query));
  }

  @Override
  Set<Object> among(RowQuery<T> query, Collection<T> items) {
    // The app may ask with an older instance, so the collection's own is tested.
    return amongRows(query, ScannedRuleRows.search(query, items));
  }

  @Override
  Set<Object> amongRows(RowQuery<T> query, Collection<T> rows) {
    return idsOf(rows.stream().filter(item -> isSelected(item, query)).toList(), query);
  }

  private boolean isSelected(T item, RowQuery<T> query) {
    Object id = query.idOf(item);
    if (added.contains(id) || removed.contains(id)) {
      return added.contains(id);
    }
    for (int i = tests.size() - 1; i >= 0; i--) {
      if (tests.get(i).test(item)) {
        return rules.rules().get(i).selected();
      }
    }
    return false;
  }
}
