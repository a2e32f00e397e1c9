package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SelectLimitStep;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/** The columns that a page is selected with, and the reading of its records and keys. */
final class PageSelect {
  private final OrderedRows ordered;
  private final Order direction;
  private final List<Field<?>> columns;
  private final List<Integer> termIndexes = new ArrayList<>();

  /** Takes the rows' order or its reverse. */
  PageSelect(OrderedRows ordered, Order direction) {
    this.ordered = ordered;
    this.direction = direction;
    this.columns = new ArrayList<>(Arrays.asList(ordered.rows().relation().table().fields()));
    List<Field<?>> aliased = ordered.termColumns();
    for (Term term : direction.terms()) {
      int index = columns.indexOf(term.field());
      if (index < 0) {
        index = columns.size();
        columns.add(aliased.get(termIndexes.size()));
      }
      termIndexes.add(index);
    }
  }

  /** Limits are literals: a generic plan takes a bound one for a tenth of the table. */
  static Select<Record> limited(SelectLimitStep<Record> select, long skip, long limit) {
    var limited = select.limit(DSL.inline(limit));
    return skip == 0 ? limited : limited.offset(DSL.inline(skip));
  }

  /** The table's columns, and then the terms that are not among them. */
  List<Field<?>> columns() {
    return columns;
  }

  /** The next page begins after this one's last key, and would pass over a twin of it. */
  long wanted(int limit) {
    return ordered.rows().engine().keys.isDeclared() ? limit : limit + 1L;
  }

  /** The order, for a derived table of the {@link #columns}. */
  List<SortField<?>> sortFields(Table<?> found) {
    return direction.sortFields(termsOf(found));
  }

  /** Reads a select of the {@link #columns} that is already limited to the page. */
  Page<Record> read(Select<Record> found, int limit) {
    return fetch(around(found), limit);
  }

  /** Reads a page out of a select of more rows than that. */
  Page<Record> read(Select<Record> found, long skip, int limit) {
    return fetch(limited(around(found), skip, wanted(limit)), limit);
  }

  /** The keys are converted outside, or PostgreSQL would do that for every row that it sorts. */
  private SelectLimitStep<Record> around(Select<Record> select) {
    Table<?> found = select.asTable("page");
    List<Field<?>> result = new ArrayList<>(ordered.rows().engine().records.cells(found.fields()));
    result.addAll(ordered.keyValues(termsOf(found)));
    return DSL.select(result).from(found).orderBy(sortFields(found));
  }

  private Field<?>[] termsOf(Table<?> found) {
    Field<?>[] fields = found.fields();
    return termIndexes.stream().map(index -> fields[index]).toArray(Field<?>[]::new);
  }

  private Page<Record> fetch(Select<Record> query, int limit) {
    Engine<?> engine = ordered.rows().engine();
    List<Record> records = new ArrayList<>();
    List<Key> keys = new ArrayList<>();
    for (Record row : engine.database.run(dsl -> dsl.fetch(query))) {
      records.add(engine.records.of(row));
      keys.add(ordered.key(row, row.size() - termIndexes.size()));
    }
    engine.keys.check(records, keys, ordered.order());
    int size = Math.min(limit, records.size());
    return new Page<>(
        records.subList(0, size), ordered.canSeek() ? keys.subList(0, size) : List.of());
  }
}
