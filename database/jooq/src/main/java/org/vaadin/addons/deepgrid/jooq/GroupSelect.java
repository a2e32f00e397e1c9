package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SortField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/**
 * One GROUP BY for a block of groups. In PostgreSQL, the first block also gives the figures of all
 * groups together.
 */
final class GroupSelect {
  /** Twice as many totals, of up to three columns each, fit PostgreSQL's 1,664 columns. */
  private static final int MAX_DOUBLED = 250;

  private final RowSet rows;
  private final List<Total> totals;
  private final long start;
  private final Aggregation aggregation;
  private final boolean overAll;
  private final List<Field<?>> first = new ArrayList<>();
  private List<Record> result = List.of();

  GroupSelect(RowSet rows, List<Total> totals, long start) {
    this.rows = rows;
    this.totals = totals;
    this.start = start;
    aggregation = new Aggregation(rows, totals);
    overAll = start == 0 && rows.database().isPostgres() && totals.size() <= MAX_DOUBLED;
  }

  /** See {@link Aggregation#input}. */
  Field<?> input(Field<?> expression) {
    return aggregation.input(expression);
  }

  /**
   * Runs the statement, once.
   *
   * @param value what sorts the groups by the property
   * @param columns what each of the returned rows begins with
   */
  List<Record> fetch(
      Field<?> key,
      String property,
      Field<?> value,
      List<Field<?>> columns,
      List<GroupBlocks.Sort> order) {
    first.addAll(columns);
    if (overAll) {
      first.add(DSL.count().over());
      aggregation.add(totals, Aggregate.Reach.ALL_GROUPS);
    }
    first.add(RowSet.ROWS);
    List<SortField<?>> sortFields = new ArrayList<>();
    for (GroupBlocks.Sort sort : order) {
      if (sort.index() < 0) {
        sortFields.add(rows.relation().term(property, sort.descending()).sort(value));
      } else {
        Aggregate total = aggregation.aggregate(sort.index());
        Term term = rows.relation().term(totals.get(sort.index()).property(), sort.descending());
        sortFields.add((total.reversed() ? term.opposite() : term).sort(total.order()));
      }
    }
    result = aggregation.fetchGroups(first, List.of(key), sortFields, start);
    return result;
  }

  /** The group of a fetched row. */
  Group group(Record row, @Nullable Object value) {
    return new Group(
        value,
        Figures.clamp(row.get(first.size() - 1, Long.class)),
        aggregation.values(row, first.size(), 0, totals.size()));
  }

  /**
   * Replaces some figures with those that the statement has found on the way.
   *
   * @param number names the number of groups, or is null if the database's may be too great
   */
  void noteFigures(Map<FigureName, Object> found, @Nullable FigureName number) {
    found.clear();
    if (result.isEmpty() && start == 0) {
      found.put(new FigureName.OfTotals(totals), GroupBlocks.totalsOfNoRows(totals));
    } else if (overAll) {
      Record row = result.get(0);
      if (number != null) {
        found.put(number, row.get(first.size() - 2, int.class));
      }
      GroupBlocks.addTotals(
          found,
          totals,
          () -> aggregation.values(row, first.size(), totals.size(), 2 * totals.size()));
    }
  }
}
