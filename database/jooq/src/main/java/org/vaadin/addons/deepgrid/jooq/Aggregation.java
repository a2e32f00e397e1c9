package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/**
 * A select of totals. It reads a derived table, since for GROUP BY a bind value in an expression
 * never equals its twin in the select list.
 */
final class Aggregation {
  private static final String TABLE = "deep_grid_rows";

  private final RowSet rows;
  private final List<Field<?>> inputs = new ArrayList<>();
  private final List<Aggregate> aggregates = new ArrayList<>();

  Aggregation(RowSet rows, List<Total> totals) {
    this.rows = rows;
    add(totals, Aggregate.Reach.GROUP);
  }

  /** Adds totals after those that it has. */
  void add(List<Total> totals, Aggregate.Reach reach) {
    totals.forEach(
        total ->
            aggregates.add(Aggregate.of(rows, total, new Aggregate.Inputs(this::input, reach))));
  }

  /** The totals of all rows. */
  static List<@Nullable Object> totals(RowSet rows, List<Total> totals) {
    if (totals.isEmpty()) {
      return List.of();
    }
    return rows.figures()
        .figure(
            new FigureName.OfTotals(totals),
            rows.purity(fieldsOf(rows, totals)),
            () -> query(rows, totals));
  }

  /** The same, past the cache. */
  static Answer<List<@Nullable Object>> query(RowSet rows, List<Total> totals) {
    return replanning(
        () -> {
          var aggregation = new Aggregation(rows, totals);
          List<Field<?>> selected = aggregation.selected(List.of(RowSet.ROWS));
          Record row =
              rows.database()
                  .run(dsl -> dsl.select(selected).from(aggregation.table()).fetchSingle());
          long count = row.get(0, Long.class);
          return new Answer<>(
              aggregation.values(row, 1),
              count,
              0,
              Map.of(new FigureName.OfRows(), Figures.clamp(count)));
        });
  }

  /** Runs a query again whenever it has disproved a line, which happens once for each field. */
  static <R> R replanning(Supplier<R> query) {
    while (true) {
      try {
        return query.get();
      } catch (Aggregate.OffTheLine disproved) {
        Stops.checkCancelled();
      }
    }
  }

  static List<Field<?>> fieldsOf(RowSet rows, List<Total> totals) {
    return totals.stream().<Field<?>>map(total -> rows.relation().field(total.property())).toList();
  }

  /** Adds an expression of the source to the derived table, and returns its column there. */
  Field<?> input(Field<?> expression) {
    String name = "value_" + inputs.size();
    inputs.add(expression.as(name));
    return DSL.field(DSL.name(TABLE, name));
  }

  Table<?> table() {
    return rows.read(DSL.select(inputs)).asTable(TABLE);
  }

  /** Reads the block of groups that begins at an offset, with these fields before the totals. */
  List<Record> fetchGroups(
      List<Field<?>> first, List<Field<?>> keys, List<SortField<?>> order, long start) {
    Select<Record> query =
        DSL.select(selected(first))
            .from(table())
            .groupBy(keys)
            .orderBy(order)
            .limit(DSL.inline(GroupBlocks.SIZE))
            .offset(DSL.inline(start));
    return rows.database().run(dsl -> dsl.fetch(query));
  }

  Aggregate aggregate(int index) {
    return aggregates.get(index);
  }

  /** The select list: these fields, and then what the totals need. */
  List<Field<?>> selected(List<Field<?>> first) {
    List<Field<?>> selected = new ArrayList<>();
    first.forEach(field -> selected.add(field.as("part_" + selected.size())));
    for (Aggregate aggregate : aggregates) {
      aggregate.parts().forEach(part -> selected.add(part.as("part_" + selected.size())));
    }
    return selected;
  }

  /** The totals in a row, whose parts begin at an index. */
  List<@Nullable Object> values(Record row, int from) {
    return values(row, from, 0, aggregates.size());
  }

  /** Those of them from the first index up to the second. */
  List<@Nullable Object> values(Record row, int from, int firstTotal, int endTotal) {
    List<@Nullable Object> all = row.intoList();
    List<@Nullable Object> values = new ArrayList<>();
    int next = from;
    for (int i = 0; i < endTotal; i++) {
      Aggregate aggregate = aggregates.get(i);
      int end = next + aggregate.parts().size();
      if (i >= firstTotal) {
        values.add(aggregate.value().apply(all.subList(next, end)));
      }
      next = end;
    }
    return Collections.unmodifiableList(values);
  }
}
