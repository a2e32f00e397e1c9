package org.vaadin.addons.deepgrid.internal.selection;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/** Gives the rules to the jOOQ or JPA provider, which makes them a part of its statement. */
final class DatabaseRuleRows<T> extends RuleRows<T> {
  private static final long serialVersionUID = 1L;

  DatabaseRuleRows(SelectionRules<T> rules) {
    super(rules);
  }

  @Override
  int count(RowQuery<T> query) {
    return selected(query).count();
  }

  @Override
  Stream<ExportRow<T>> open(RowQuery<T> query, ScreenOrder<T> order) {
    return order.all(selected(query));
  }

  @Override
  Optional<T> first(RowQuery<T> query) {
    return selected(query).fetch(0, 1).stream().findFirst();
  }

  @Override
  Set<Object> among(RowQuery<T> query, Collection<T> items) {
    RowFilter listed =
        RuleFilter.of(new SelectionRules<>(null, List.of(), new LinkedHashSet<>(items), Set.of()));
    RowQuery<T> sought = GroupScope.narrow(selected(query), listed).withOrder(List.of(), null);
    try (Stream<T> rows = RowStreams.of(sought)) {
      return idsOf(rows.toList(), query);
    }
  }

  @Override
  Map<GroupScope, Integer> countIn(
      RowQuery<T> query, GroupLevel<T> level, List<GroupScope> groups) {
    var any = new GroupTicks(groups.stream().map(one -> new GroupTicks.Tick(one, true)).toList());
    RowFilter inAny = RuleFilter.of(new SelectionRules<>(null, any.toRules(), Set.of(), Set.of()));
    RowQuery<T> rows = GroupScope.narrow(selected(query), inAny).withOrder(List.of(), null);
    GroupScope parent = groups.get(0).parent();
    Map<GroupScope, Integer> counts = new HashMap<>();
    groups.forEach(group -> counts.put(group, 0));
    for (Group found : level.fetch(rows, List.of(), 0, groups.size() + 1)) {
      // A database that ignores letter case may name a group by another of its values this time.
      if (counts.replace(parent.child(level, found.value()), found.count()) == null) {
        return super.countIn(query, level, groups);
      }
    }
    return counts;
  }

  private RowQuery<T> selected(RowQuery<T> query) {
    return GroupScope.narrow(query, RuleFilter.of(rules));
  }
}
