package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/** Holds groups against a partition of the rows. */
record GroupsCheck<T>(Examinee<T> examinee, TotalsCheck<T> totals) {

  /** Checks the groups of one property among the rows of a filter, if the provider has groups. */
  void run(Question<T> question, List<T> rows, String property) {
    GroupingProvider provider = examinee.abilities().grouping();
    if (provider == null || examinee.values(property, rows).stream().anyMatch(Leeway::isFloating)) {
      return;
    }
    String counting = question.in("countGroups of " + property);
    int count = Rule.GROUPS.ask(counting, () -> provider.countGroups(property, question.filter()));
    boolean loose = count != partition(rows, property, Leeway::exactKey).size();
    Function<@Nullable Object, Object> key = loose ? Leeway::looseKey : Leeway::exactKey;
    Map<Object, List<T>> expected = partition(rows, property, key);
    Rule.GROUPS.same(counting, expected.size(), count);

    PagingCheck<Group> paging = pages(provider, question, property, totals.totals());
    List<Group> groups = paging.read(count, Rule.GROUPS);
    String query = question.in("fetchGroups of " + property);
    for (Group group : groups) {
      String own = query + ", the group " + group.value();
      List<T> members = expected.remove(key.apply(group.value()));
      if (members == null) {
        throw Rule.GROUPS.broken(own, "no row is left for it");
      }
      Rule.GROUPS.same(own, members.size(), group.count());
      totals.compare(Rule.GROUPS, own, totals.totals(), group.totals(), members);
    }
    OrderCheck.sorted(Rule.GROUP_ORDER, query, groups, List.of(byValue(false)));
    if (examinee.abilities().filters()) {
      Examinee.sample(groups, 2).forEach(group -> members(question, property, group));
    }
    if (question.filter() == null) {
      paging.reread(groups);
      orders(provider, property, groups);
    }
  }

  /** The grid reads a group's rows with the group's value as a filter. */
  private void members(Question<T> question, String property, Group group) {
    RowFilter own = RowFilter.oneOf(property, Collections.singleton(group.value()));
    RowFilter outer = question.filter();
    Question<T> within = question.filtered(outer == null ? own : outer.and(own));
    Rule.GROUPS.same(within.in("size"), group.count(), examinee.count(within, Rule.GROUPS));
  }

  private void orders(GroupingProvider provider, String property, List<Group> ascending) {
    String call = "fetchGroups of " + property;
    Question<T> down = Question.<T>all().sorted(QuerySortOrder.desc(property).build());
    List<Group> groups =
        pages(provider, down, property, List.of()).read(ascending.size(), Rule.GROUP_ORDER);
    OrderCheck.sorted(Rule.GROUP_ORDER, down.in(call), groups, List.of(byValue(true)));
    OrderCheck.reversed(Rule.GROUP_ORDER, down.in(call), ascending, groups, Group::value);

    // Sums may differ in their last digits and still be equal, so the order rests on a count.
    Total count =
        totals.totals().stream()
            .filter(total -> total.kind() == Total.Kind.COUNT && !total.property().equals(property))
            .findFirst()
            .orElse(null);
    if (count != null) {
      Question<T> most = Question.<T>all().sorted(QuerySortOrder.desc(count.property()).build());
      OrderCheck.sorted(
          Rule.GROUP_ORDER,
          most.in(call + " with " + count),
          pages(provider, most, property, List.of(count)).read(ascending.size(), Rule.GROUP_ORDER),
          List.of(new OrderCheck.By<>(group -> group.totals().get(0), true), byValue(false)));
    }
  }

  private PagingCheck<Group> pages(
      GroupingProvider provider, Question<T> question, String property, List<Total> asked) {
    return new PagingCheck<>(
        examinee,
        (offset, limit) ->
            provider.fetchGroups(property, asked, examinee.query(question, offset, limit)),
        group -> Leeway.exactKey(group.value()),
        range -> question.in("fetchGroups of " + property + " " + range));
  }

  private Map<Object, List<T>> partition(
      List<T> rows, String property, Function<@Nullable Object, Object> key) {
    return rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> key.apply(examinee.value(property, row)),
                HashMap::new,
                Collectors.toList()));
  }

  private static OrderCheck.By<Group> byValue(boolean descending) {
    return new OrderCheck.By<>(Group::value, descending);
  }
}
