package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.PeriodBlocks;
import org.vaadin.addons.deepgrid.internal.seek.PeriodBlocks.Span;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/** The groups of entities by the years, quarters, months or days of one property. */
record EntityPeriods<T>(EntityGroups<T> values, DateGrouping dates) {
  /** What a row has after its totals: the least and greatest value, and the era of each. */
  private static final int OWN_COLUMNS = 4;

  static <T> EntityPeriods<T> of(EntityRows<T> rows, DateGrouping dates) {
    return new EntityPeriods<>(EntityGroups.of(rows, dates.property()), dates);
  }

  int count() {
    List<GroupBlocks.Sort> order = List.of(GroupBlocks.Sort.BY_VALUE);
    return rows()
        .figures()
        .figure(
            new FigureName.OfPeriods(dates),
            () -> false,
            () -> GroupBlocks.count(start -> queryBlock(List.of(), List.of(), order, start)));
  }

  List<Group> page(List<Total> totals, Query<?, RowFilter> query) {
    List<Tally.Plan> plans = Tallies.plan(rows().model(), totals);
    List<GroupBlocks.Sort> order = GroupBlocks.order(dates.property(), totals, query, name -> name);
    return GroupBlocks.page(
        query,
        start ->
            rows()
                .figures()
                .pagedFigure(
                    List.of("groups", dates, List.copyOf(totals), order, start),
                    () -> false,
                    GroupBlocks.isRecount(dates, query),
                    () -> queryBlock(totals, plans, order, start)));
  }

  private Answer<List<Group>> queryBlock(
      List<Total> totals, List<Tally.Plan> plans, List<GroupBlocks.Sort> order, long start) {
    boolean inSql = plans.stream().noneMatch(Tally.Plan::byValue);
    List<Tallies> block =
        PeriodBlocks.read(
            dates,
            start,
            periods ->
                rows()
                    .engine()
                    .run(
                        session ->
                            inSql
                                ? pagedBySql(session, periods, plans, order, start)
                                : joined(session, periods, plans, order)));
    return values.answer(
        inSql || start == 0 ? block : List.of(),
        new FigureName.OfPeriods(dates),
        totals,
        plans,
        start);
  }

  private List<Span<Tallies>> pagedBySql(
      EntitySession session,
      List<RowFilter.Range> periods,
      List<Tally.Plan> plans,
      List<GroupBlocks.Sort> order,
      long start) {
    List<Span<Tallies>> block = new ArrayList<>();
    for (@Nullable Object[] row :
        session.list(select(session, periods, plans, order), start, GroupBlocks.SIZE)) {
      Span<Tallies> span = span(row, plans);
      span.group().add(row);
      block.add(span);
    }
    return block;
  }

  /** Where a total gives a group several rows, all groups are put together and sorted here. */
  private List<Span<Tallies>> joined(
      EntitySession session,
      List<RowFilter.Range> periods,
      List<Tally.Plan> plans,
      List<GroupBlocks.Sort> order) {
    int last = order.size() - 1;
    Map<Object, Span<Tallies>> groups = new LinkedHashMap<>();
    Tallies.each(
        session.cursor(select(session, periods, plans, order.subList(last, last + 1))),
        row -> {
          Span<Tallies> span = span(row, plans);
          Object reach =
              Arrays.asList(
                  dates.groupOf(span.least()), dates.groupOf(span.greatest()), span.ofNull());
          groups.computeIfAbsent(reach, absent -> span).group().add(row);
          values.checkJoined(groups.size());
        });
    List<Span<Tallies>> sorted = new ArrayList<>(groups.values());
    for (int i = last - 1; i >= 0; i--) {
      sorted.sort(
          Comparator.comparing(
              Span::group,
              Tallies.byTotal(order.get(i).index(), values.term(plans, order.get(i)))));
    }
    return sorted;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The database compares them, whatever their class.
  private CriteriaQuery<Object> select(
      EntitySession session,
      List<RowFilter.Range> periods,
      List<Tally.Plan> plans,
      List<GroupBlocks.Sort> order) {
    EntitySelect<T> select = rows().select(session);
    CriteriaRoot<T> at = select.at();
    CriteriaBuilder builder = at.builder();
    Expression operand = at.typedOperand(values.property());
    Expression<?> least = builder.least(operand);
    Expression<?> greatest = builder.greatest(operand);
    List<Order> sort = new ArrayList<>();
    for (GroupBlocks.Sort next : order) {
      Expression<?> by = next.index() < 0 ? least : plans.get(next.index()).order(select);
      sort.addAll(values.term(plans, next).sort(at, by, true));
    }
    var key = new EntityPeriodKey(at, values.property(), dates);
    return Tallies.select(
        select.orderBy(sort),
        plans,
        key.among(periods),
        List.of(least, greatest, key.isBeforeYearOne(least), key.isBeforeYearOne(greatest)));
  }

  private Span<Tallies> span(@Nullable Object[] row, List<Tally.Plan> plans) {
    int own = row.length - OWN_COLUMNS;
    Object least = date(row[own], row[own + 2]);
    return new Span<>(
        least,
        date(row[own + 1], row[own + 3]),
        row[own] == null,
        new Tallies(dates.groupOf(least), plans));
  }

  private @Nullable Object date(@Nullable Object read, @Nullable Object beforeYearOne) {
    Object stored = read;
    // Hibernate reads these through the classes of java.sql, and so loses the era.
    if (Objects.equals(beforeYearOne, 1)) {
      if (read instanceof LocalDate day && day.getYear() > 0) {
        stored = day.withYear(1 - day.getYear());
      } else if (read instanceof LocalDateTime time && time.getYear() > 0) {
        stored = time.withYear(1 - time.getYear());
      }
    }
    Conversion conversion = values.property().conversion();
    if (conversion == null) {
      return stored;
    }
    return stored == null ? conversion.readNull() : conversion.read(stored);
  }

  private EntityRows<T> rows() {
    return values.rows();
  }
}
