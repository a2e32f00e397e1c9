package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeyReader;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.internal.seek.Start;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/** Reads keys ahead in PostgreSQL, where no index gives the pages of an order. */
record KeySearch(OrderedRows ordered, OrderPlan plan) implements KeyReader<Record> {
  private static final double SAMPLED = 0.01;

  /** With fewer rows in the sample, all rows are likely to fit one list. */
  private static final int FEWEST_SAMPLED = 50;

  @Override
  public int capacity() {
    return plan.keys();
  }

  /**
   * Tries the search on the next rows of the index. Left to itself, the planner walks all of the
   * index for a word that is rare, which takes many times as long as reading the table.
   */
  @Override
  public @Nullable Page<Record> nearby(Start start, long skip, int limit) {
    if (plan.reach() == 0) {
      return null;
    }
    Seek seek = ordered.seek(start);
    List<Condition> ranges = seek.ranges();
    if (ranges.size() > 1) {
      return plan.indexed() && plan.frequent().get() ? ordered.read(start, skip, limit) : null;
    }
    RowSet rows = ordered.rows();
    var select = new PageSelect(ordered, seek.order());
    List<Field<?>> columns = new ArrayList<>(select.columns());
    Field<Boolean> matches =
        Sql.field("({0})", SQLDataType.BOOLEAN, rows.where()).as("deep_grid_matches");
    columns.add(matches);
    Table<?> near =
        rows.withoutSearch()
            .read(DSL.select(columns))
            .and(ranges.get(0))
            .orderBy(seek.order().sortFields())
            .limit(DSL.inline(plan.reach()))
            .asTable("near");
    var found =
        DSL.select(List.of(near.fields()).subList(0, columns.size() - 1))
            .from(near)
            .where(Sql.condition("{0}", matches))
            .orderBy(select.sortFields(near));
    Page<Record> page = select.read(PageSelect.limited(found, skip, select.wanted(limit)), limit);
    boolean full = page.keys().size() == limit;
    plan.frequent().set(full);
    return full ? page : null;
  }

  @Override
  public Batch keysFrom(Start start, int needed) {
    Seek seek = ordered.seek(start);
    Condition bound = plan.scans() ? bound(seek, needed) : null;
    List<Key> keys = bound == null ? List.of() : keys(seek, bound);
    if (keys.size() >= needed) {
      return new Batch(keys, false);
    }
    keys = keys(seek, DSL.noCondition());
    return new Batch(keys, keys.size() < plan.keys());
  }

  /**
   * Guesses from a sample how far the first term gets within one list. One comparison then spares
   * most rows the search and the sort. A wrong guess only makes the list shorter or the sort
   * longer.
   */
  private @Nullable Condition bound(Seek seek, int needed) {
    var sample = new TableSample(ordered);
    if (!sample.hasPages()) {
      return null;
    }
    int perList = (int) (plan.keys() * SAMPLED);
    List<Key> drawn =
        ordered.keysOf(
            sample
                .ofPages(SAMPLED)
                .and(seek.compact())
                .orderBy(seek.order().sortFields())
                .limit(DSL.inline(Math.max(4 * perList, FEWEST_SAMPLED))),
            seek.order());
    // A bound that lets more than a quarter of the rows through would save too little.
    int index = Math.max(Math.min(perList, drawn.size() / 4), (int) (2 * needed * SAMPLED));
    return drawn.size() < FEWEST_SAMPLED || index > drawn.size() / 2
        ? null
        : seek.order().upTo(drawn.get(index));
  }

  private List<Key> keys(Seek seek, Condition bound) {
    RowSet rows = ordered.rows();
    List<SortField<?>> sort = new ArrayList<>(seek.order().sortFields());
    if (plan.reach() > 0) {
      // An expression keeps the planner from walking the index.
      Term first = seek.order().terms().get(0);
      sort.set(0, first.sort(Sql.field("coalesce({0}, {0})", first.field())));
    }
    // Of conditions that it takes to be equally cheap, PostgreSQL tests the first one first.
    return ordered.keysOf(
        DSL.select(ordered.termColumns())
            .from(rows.relation().from())
            .where(bound, seek.compact(), rows.where())
            .orderBy(sort)
            .limit(DSL.inline(plan.keys())),
        seek.order());
  }

  @Override
  public @Nullable Page<Record> rowsOf(List<Key> keys) {
    var listed = new OrderedRows(ordered.within(keys), ordered.order());
    Page<Record> found = listed.read(new Start(false, null, true), 0, keys.size());
    Map<Key, Record> byKey = new HashMap<>();
    for (int i = 0; i < found.keys().size(); i++) {
      byKey.put(found.keys().get(i), found.rows().get(i));
    }
    List<Record> rows = keys.stream().map(byKey::remove).filter(Objects::nonNull).toList();
    return rows.size() == keys.size() ? new Page<>(rows, keys) : null;
  }
}
