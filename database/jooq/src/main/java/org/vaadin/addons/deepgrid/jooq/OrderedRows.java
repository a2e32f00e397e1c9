package org.vaadin.addons.deepgrid.jooq;

import static org.vaadin.addons.deepgrid.jooq.PageSelect.limited;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SelectLimitStep;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeyReader;
import org.vaadin.addons.deepgrid.internal.seek.KeySampler;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.internal.seek.Ordering;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.internal.seek.Start;
import org.vaadin.addons.deepgrid.internal.seek.TextFilters;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/** The SQL that reads a row set in one order. */
record OrderedRows(RowSet rows, Order order) implements Ordering<Record> {
  /** Past this many rows, skipping in the index alone is worth a statement of its own. */
  private static final int LONGEST_SKIP_IN_TABLE = 128;

  @Override
  public Figures figures() {
    return rows.figures();
  }

  @Override
  public Object orderId() {
    return rows.database().identify(DSL.list(order.sortFields()));
  }

  @Override
  public boolean isPure() {
    return rows.purity(order.fields()).getAsBoolean();
  }

  @Override
  public boolean canScan() {
    return isPostgres();
  }

  @Override
  public boolean scan(Landmarks landmarks, Anchor from, boolean backward, long length) {
    return new LandmarkScan(this, landmarks).run(from, backward, length);
  }

  @Override
  public void examine(@Nullable Integer count, long fetchNanos) {
    boolean matters =
        fetchNanos > IndexAdvice.SLOW_NANOS || (count != null && count >= IndexAdvice.MANY_ROWS);
    if (isPostgres() && matters && !isIndexed()) {
      rows.engine().advice.examine(new OrderedRows(rows.unfiltered(), order));
    }
  }

  private boolean isPostgres() {
    return rows.database().isPostgres();
  }

  /**
   * Outside PostgreSQL some values do not come back exactly, or compare otherwise than they sort,
   * as MySQL's floats and enums do. An order with those is paged by OFFSET alone.
   */
  @Override
  public boolean canSeek() {
    return isPostgres() || order.fields().stream().allMatch(this::isSought);
  }

  private boolean isSought(Field<?> field) {
    Class<?> type = field.getConverter().fromType();
    boolean exact =
        Codec.EXACT.contains(type)
            || type == BigDecimal.class
            || Temporal.class.isAssignableFrom(type)
            || Date.class.isAssignableFrom(type);
    return exact && !rows.engine().enums.isEnum(rows, field);
  }

  @Override
  public boolean isIndexed() {
    return isPostgres() && plan().indexed();
  }

  @Override
  public @Nullable KeyReader<Record> keyReader() {
    boolean byKey = rows.engine().keys.isDeclared() && rows.relation().key().equals(order.fields());
    if (!isPostgres() || (byKey && !TextFilters.anyIn(rows.filter()))) {
      return null;
    }
    OrderPlan plan = plan();
    return plan.keys() == 0 ? null : new KeySearch(this, plan);
  }

  @Override
  public @Nullable KeySampler sampler() {
    return isPostgres() && !isIndexed() ? new Brackets(this) : null;
  }

  @Override
  public @Nullable Anchor leap(int position, int count) {
    return new IndexLeap(this).to(position, count);
  }

  /** PostgreSQL is asked once for all who share the landmarks. */
  private OrderPlan plan() {
    Landmarks landmarks = landmarks();
    if (landmarks.cost() instanceof OrderPlan known) {
      return known;
    }
    OrderPlan plan = OrderPlan.of(this);
    landmarks.setCost(plan);
    return plan;
  }

  @Override
  public Page<Record> read(Start start, long skip, int limit) {
    Seek seek = seek(start);
    if (skip <= LONGEST_SKIP_IN_TABLE || !isIndexed()) {
      return read(seek, skip, limit);
    }
    List<Key> first = keys(start, skip, 1);
    return first.isEmpty()
        ? Page.empty()
        : read(new Seek(seek.order(), first.get(0), true), 0, limit);
  }

  Seek seek(Start start) {
    return new Seek(start.backward() ? order.reversed() : order, start.from(), start.inclusive());
  }

  private Page<Record> read(Seek seek, long skip, int limit) {
    var select = new PageSelect(this, seek.order());
    long wanted = select.wanted(limit);
    List<Seek.Part> parts = parts(seek);
    return parts.size() == 1
        ? select.read(limited(sorted(select.columns(), parts.get(0)), skip, wanted), limit)
        : select.read(union(select.columns(), parts, skip + wanted), skip, limit);
  }

  /** Reads keys only, which an index on the order holds without the table. */
  @Override
  public List<Key> keys(Start start, long skip, int limit) {
    Table<?> ranges = ranges(seek(start), skip + limit).asTable("ranges");
    Table<?> found = limited(DSL.select(ranges.fields()).from(ranges), skip, limit).asTable("page");
    return keysOf(DSL.select(keyValues(found.fields())).from(found));
  }

  /** Those of the rows that had some keys, wherever they stand now. */
  RowSet within(List<Key> keys) {
    return rows.and(rows.engine().keys.matching(keys, order));
  }

  /** The key of the row that matches the condition, if there is one. */
  @Nullable Key keyOf(Condition row) {
    Field<?>[] fields = order.fields().toArray(Field<?>[]::new);
    List<Key> keys = keysOf(rows.read(DSL.select(keyValues(fields))).and(row).limit(1));
    return keys.isEmpty() ? null : keys.get(0);
  }

  /**
   * The first rows of a seek with the order's terms as columns, for PostgreSQL with an index. It
   * runs the parts of a UNION ALL in turn when each has a LIMIT, so they need no merging, and later
   * parts are not read unless needed. Only positions rest on that; {@link #read} sorts its rows.
   */
  Select<Record> ranges(Seek seek, long limit) {
    return union(termColumns(), inOrder(seek.ranges(), seek), limit);
  }

  /** Ranges of an index where there is one. Without, each of them would read the whole table. */
  List<Condition> conditions(Seek seek) {
    if (isPostgres()) {
      List<Condition> ranges = seek.ranges();
      if (ranges.size() == 1 || isIndexed()) {
        return ranges;
      }
    }
    return List.of(seek.portable());
  }

  private List<Seek.Part> parts(Seek seek) {
    boolean split = rows.database().dialect() == Dialect.MARIADB && canSeek();
    return split ? seek.splitAtNulls() : inOrder(conditions(seek), seek);
  }

  private static List<Seek.Part> inOrder(List<Condition> conditions, Seek seek) {
    return conditions.stream().map(rows -> new Seek.Part(rows, seek.order())).toList();
  }

  private Select<Record> union(List<Field<?>> selected, List<Seek.Part> parts, long limit) {
    Select<Record> union = limited(sorted(selected, parts.get(0)), 0, limit);
    for (Seek.Part part : parts.subList(1, parts.size())) {
      union = union.unionAll(limited(sorted(selected, part), 0, limit));
    }
    return union;
  }

  private SelectLimitStep<Record> sorted(List<Field<?>> selected, Seek.Part part) {
    return rows.read(DSL.select(selected)).and(part.rows()).orderBy(part.order().sortFields());
  }

  /** The terms under aliases, to be selected. */
  List<Field<?>> termColumns() {
    List<Field<?>> columns = new ArrayList<>();
    order.fields().forEach(field -> columns.add(field.as("deep_grid_term_" + columns.size())));
    return columns;
  }

  /** What to select for a key, given columns that begin with the terms. */
  List<Field<?>> keyValues(Field<?>[] fields) {
    List<Field<?>> values = new ArrayList<>();
    for (int i = 0; i < order.terms().size(); i++) {
      Codec codec = rows.engine().codecs.of(order.terms().get(i).field());
      values.add(codec.readRaw(fields[i]).as("deep_grid_key_" + i));
    }
    return values;
  }

  /** The keys of a select of the {@link #termColumns}, in this order or its reverse. */
  List<Key> keysOf(Select<Record> terms, Order direction) {
    Table<?> found = terms.asTable("page");
    return keysOf(
        DSL.select(keyValues(found.fields()))
            .from(found)
            .orderBy(direction.sortFields(found.fields())));
  }

  private List<Key> keysOf(Select<Record> query) {
    return rows.database().run(dsl -> dsl.fetch(query)).map(row -> key(row, 0));
  }

  Key key(Record row, int firstColumn) {
    @Nullable Object[] values = new Object[order.terms().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.get(firstColumn + i);
    }
    return key(values);
  }

  Key key(@Nullable Object[] values) {
    for (int i = 0; i < values.length; i++) {
      Term term = order.terms().get(i);
      if (values[i] == null && !term.nullable()) {
        throw new IllegalStateException(
            "'%s' is NULL in a row, but is part of the key or declared NOT NULL."
                .formatted(term.field().getName()));
      }
    }
    return isPostgres() ? Key.ofTexts(values) : Key.ofObjects(values);
  }
}
