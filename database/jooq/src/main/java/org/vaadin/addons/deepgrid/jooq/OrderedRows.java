package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SelectLimitStep;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.internal.seek.Ordering;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.internal.seek.Start;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/** The SQL that reads a row set in one order. */
record OrderedRows(RowSet rows, Order order) implements Ordering<Record> {
  private static final Pattern SORT_NODE = Pattern.compile("(^|->  )(Incremental )?Sort  \\(");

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

  /** Whether PostgreSQL reads this order from an index, with no sort. It is asked once. */
  @Override
  public boolean isIndexed() {
    if (!isPostgres()) {
      return false;
    }
    Landmarks landmarks = landmarks();
    Boolean indexed = landmarks.indexed();
    if (indexed == null) {
      indexed = !plansSort();
      landmarks.setIndexed(indexed);
    }
    return indexed;
  }

  boolean plansSort() {
    Select<Record> probe = ranges(Seek.start(order), 1);
    return rows.database().run(dsl -> dsl.fetch(Sql.statement("explain {0}", probe))).stream()
        .anyMatch(line -> SORT_NODE.matcher(String.valueOf(line.get(0))).find());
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

  private Seek seek(Start start) {
    return new Seek(start.backward() ? order.reversed() : order, start.from(), start.inclusive());
  }

  private Page<Record> read(Seek seek, long skip, int limit) {
    Engine<?> engine = rows.engine();
    Field<?>[] columns = rows.relation().table().fields();
    List<Field<?>> selected = new ArrayList<>(Arrays.asList(columns));
    List<Integer> termIndexes = new ArrayList<>();
    for (Term term : order.terms()) {
      if (!selected.contains(term.field())) {
        termIndexes.add(selected.size());
        selected.add(term.field().as(alias(termIndexes.size())));
      } else {
        termIndexes.add(selected.indexOf(term.field()));
      }
    }
    // The next page begins after this one's last key, and would pass over a twin of it.
    long wanted = engine.keys.isDeclared() ? limit : limit + 1L;
    List<Seek.Part> parts = parts(seek);
    boolean single = parts.size() == 1;
    Table<?> found =
        single
            ? limited(sorted(selected, parts.get(0)), skip, wanted).asTable("page")
            : union(selected, parts, skip + wanted).asTable("page");

    // The keys are converted outside, or PostgreSQL would do that for every row that it sorts.
    Field<?>[] foundColumns = found.fields();
    List<Field<?>> result = new ArrayList<>(engine.records.cells(foundColumns));
    List<SortField<?>> sortFields = new ArrayList<>();
    for (int i = 0; i < termIndexes.size(); i++) {
      Term term = seek.order().terms().get(i);
      Field<?> column = foundColumns[termIndexes.get(i)];
      sortFields.add(term.sort(column));
      result.add(engine.codecs.of(term.field()).readRaw(column).as("deep_grid_key_" + i));
    }
    SelectLimitStep<Record> page = DSL.select(result).from(found).orderBy(sortFields);
    Select<Record> query = single ? page : limited(page, skip, wanted);

    List<Record> records = new ArrayList<>();
    List<Key> keys = new ArrayList<>();
    for (Record row : rows.database().run(dsl -> dsl.fetch(query))) {
      records.add(engine.records.of(row));
      keys.add(key(row, columns.length));
    }
    engine.keys.check(records, keys, order);
    int size = Math.min(limit, records.size());
    return new Page<>(records.subList(0, size), canSeek() ? keys.subList(0, size) : List.of());
  }

  /** Reads keys only, which an index on the order holds without the table. */
  @Override
  public List<Key> keys(Start start, long skip, int limit) {
    Table<?> ranges = ranges(seek(start), skip + limit).asTable("ranges");
    Table<?> found = limited(DSL.select(ranges.fields()).from(ranges), skip, limit).asTable("page");
    return keysOf(DSL.select(keyValues(found.fields())).from(found));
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
    List<Field<?>> selected = new ArrayList<>();
    order.fields().forEach(field -> selected.add(field.as(alias(selected.size()))));
    return union(selected, inOrder(seek.ranges(), seek), limit);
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

  /** Limits are literals: a generic plan takes a bound one for a tenth of the table. */
  private static Select<Record> limited(SelectLimitStep<Record> select, long skip, long limit) {
    var limited = select.limit(DSL.inline(limit));
    return skip == 0 ? limited : limited.offset(DSL.inline(skip));
  }

  private List<Field<?>> keyValues(Field<?>[] fields) {
    List<Field<?>> values = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      Codec codec = rows.engine().codecs.of(order.terms().get(i).field());
      values.add(codec.readRaw(fields[i]).as("deep_grid_key_" + i));
    }
    return values;
  }

  private List<Key> keysOf(Select<Record> query) {
    return rows.database().run(dsl -> dsl.fetch(query)).map(row -> key(row, 0));
  }

  private Key key(Record row, int firstColumn) {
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

  private static String alias(int index) {
    return "deep_grid_term_" + index;
  }
}
