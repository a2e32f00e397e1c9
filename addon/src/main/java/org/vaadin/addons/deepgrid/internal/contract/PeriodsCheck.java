package org.vaadin.addons.deepgrid.internal.contract;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DateGroupingProvider;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.value.Periods;

/** Holds the years, quarters, months and days of a property against a partition of the rows. */
record PeriodsCheck<T>(Examinee<T> examinee, TotalsCheck<T> totals) {
  /** Far from UTC and by no whole hour, so that a provider which ignores the zone is seen. */
  private static final ZoneId FAR_ZONE = ZoneId.of("Australia/Adelaide");

  /** Does nothing unless the provider groups dates, and the property holds them. */
  void run(List<T> rows, String property) {
    DateGroupingProvider provider = examinee.abilities().dateGrouping();
    Class<?> type =
        rows.stream()
            .map(row -> examinee.value(property, row))
            .filter(Objects::nonNull)
            .findFirst()
            .<Class<?>>map(value -> Periods.typeOf(value, ZoneId.systemDefault()))
            .orElse(Object.class);
    if (provider != null && TimeTypes.hasDate(type)) {
      ZoneId zone = TimeTypes.isInstant(type) ? FAR_ZONE : ZoneId.systemDefault();
      for (DatePeriod period : DatePeriod.values()) {
        run(provider, new DateGrouping(property, period, zone), type, rows);
      }
    }
  }

  private void run(DateGroupingProvider provider, DateGrouping dates, Class<?> type, List<T> rows) {
    Map<@Nullable Object, List<T>> expected = new HashMap<>();
    for (T row : rows) {
      LocalDate group = dates.groupOf(examinee.value(dates.property(), row));
      expected.computeIfAbsent(group, absent -> new ArrayList<>()).add(row);
    }
    Question<T> all = Question.all();
    String counting = "countGroups of " + dates;
    int count = Rule.GROUPS.ask(counting, () -> provider.countGroups(dates, null));
    Rule.GROUPS.same(counting, expected.size(), count);

    String call = "fetchGroups of " + dates;
    List<Group> groups =
        new PagingCheck<Group>(
                examinee,
                (offset, limit) ->
                    provider.fetchGroups(
                        dates, totals.totals(), examinee.query(all, offset, limit)),
                group -> Leeway.exactKey(group.value()),
                range -> call + " " + range)
            .read(count, Rule.GROUPS);
    for (Group group : groups) {
      String own = call + ", the group " + group.value();
      List<T> members = expected.remove(group.value());
      if (members == null) {
        throw Rule.GROUPS.broken(own, "no row is left for it");
      }
      Rule.GROUPS.same(own, members.size(), group.count());
      totals.compare(Rule.GROUPS, own, totals.totals(), group.totals(), members);
    }
    OrderCheck.sorted(
        Rule.GROUP_ORDER, call, groups, List.of(new OrderCheck.By<>(Group::value, false)));
    if (examinee.abilities().filters()) {
      for (Group group : Examinee.sample(groups, 2)) {
        Question<T> within = all.filtered(Periods.filter(dates, type, (LocalDate) group.value()));
        Rule.GROUPS.same(within.in("size"), group.count(), examinee.count(within, Rule.GROUPS));
      }
    }
  }
}
