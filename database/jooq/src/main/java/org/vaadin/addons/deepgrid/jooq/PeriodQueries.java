package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.PeriodBlocks;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/** The groups of a row set by the years, quarters, months or days of one property. */
record PeriodQueries(RowSet rows, DateGrouping dates) {

  int count() {
    return rows.figures()
        .figure(
            new FigureName.OfPeriods(dates),
            rows.purity(List.of(codec().field())),
            () ->
                GroupBlocks.count(
                    start -> queryBlock(List.of(), List.of(GroupBlocks.Sort.BY_VALUE), start)));
  }

  List<Group> page(List<Total> totals, Query<?, RowFilter> query) {
    List<GroupBlocks.Sort> order =
        GroupBlocks.order(dates.property(), totals, query, rows.relation()::find);
    List<Field<?>> used = new ArrayList<>(Aggregation.fieldsOf(rows, totals));
    used.add(codec().field());
    return GroupBlocks.page(
        query,
        start ->
            rows.figures()
                .pagedFigure(
                    List.of("groups", dates, List.copyOf(totals), order, start),
                    rows.purity(used),
                    GroupBlocks.isRecount(dates, query),
                    () -> Aggregation.replanning(() -> queryBlock(totals, order, start))));
  }

  private Answer<List<Group>> queryBlock(
      List<Total> totals, List<GroupBlocks.Sort> order, long start) {
    Map<FigureName, Object> found = new HashMap<>();
    List<Group> block =
        PeriodBlocks.read(dates, start, periods -> read(periods, totals, order, start, found));
    if (start == 0 && block.size() < GroupBlocks.SIZE) {
      found.put(new FigureName.OfPeriods(dates), block.size());
    }
    long covered = block.stream().mapToLong(Group::count).sum();
    return new Answer<>(
        block, start + covered, GroupBlocks.bytes(block.size(), totals.size()), found);
  }

  private List<PeriodBlocks.Span<Group>> read(
      List<RowFilter.Range> periods,
      List<Total> totals,
      List<GroupBlocks.Sort> order,
      long start,
      Map<FigureName, Object> found) {
    Codec codec = codec();
    var select = new GroupSelect(rows, totals, start);
    Field<?> key = select.input(new PeriodKey(codec, dates).among(periods));
    Field<?> value = select.input(codec.operand());
    Field<?> least = Sql.field("min({0})", value);
    List<Field<?>> columns =
        List.of(
            codec.readFigure(least),
            codec.readFigure(Sql.field("max({0})", value)),
            DSL.count(value));
    List<PeriodBlocks.Span<Group>> block = new ArrayList<>();
    for (Record row : select.fetch(key, dates.property(), least, columns, order)) {
      Object first = date(row.get(0));
      block.add(
          new PeriodBlocks.Span<>(
              first,
              date(row.get(1)),
              row.get(2, int.class) == 0,
              select.group(row, dates.groupOf(first))));
    }
    select.noteFigures(found, new FigureName.OfPeriods(dates));
    return block;
  }

  /** A value of java.sql may stand for a day that it cannot hold. */
  private @Nullable Object date(@Nullable Object value) {
    boolean onTheClock = dates.zone().equals(ZoneId.systemDefault()) && !codec().isConverted();
    return onTheClock ? ValueFormat.modern(value) : value;
  }

  private Codec codec() {
    return rows.engine().codec(dates.property());
  }
}
