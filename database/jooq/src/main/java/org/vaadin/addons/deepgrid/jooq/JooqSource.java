package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.SourceHandle;
import org.vaadin.addons.deepgrid.internal.seek.SourceOptions;

/**
 * The rows of a table, view or select, and what their users can share: counts, totals, and the
 * landmarks that make a jump to any row fast. Make one for the application, and give each grid its
 * own {@link #dataProvider()}.
 *
 * <pre>{@code
 * JooqSource<OrdersRecord> orders = JooqSource.of(dsl, ORDERS);
 * grid.setItems(orders.dataProvider());
 * }</pre>
 *
 * <p>Each column is a <em>property</em> for sorting and filtering, under its SQL name. A name that
 * differs only in letter case and underscores finds it too, as {@code orderDate} finds {@code
 * order_date}. Every order ends in the unique key, in the direction of the last sorted property.
 *
 * <p>A source is thread-safe. The methods that return a source leave this one as it is; the new one
 * has its own caches. A source serialises as a mere reference: see {@link #register}.
 *
 * @param <T> the item type
 */
public final class JooqSource<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SourceHandle<Engine<T>> handle;

  private JooqSource(Engine<T> engine) {
    this.handle = new SourceHandle<>(JooqSource.class, engine);
  }

  /**
   * Makes a source of a table's or view's records. It runs no query.
   *
   * @param key columns that together are unique and never NULL; by default the primary key, or else
   *     a unique key of NOT NULL columns
   * @throws IllegalArgumentException if there is no such key, the table's columns are unknown, or
   *     two of them have the same name
   */
  public static <R extends Record> JooqSource<R> of(
      DSLContext dsl, Table<R> table, Field<?>... key) {
    Objects.requireNonNull(dsl, "dsl");
    Relation relation = Relation.of(table, List.of(key), Dialect.of(dsl.dialect()));
    @SuppressWarnings("unchecked") // Rows are read into the table's own records.
    var mapping =
        new ItemMapping<R>(
            relation.key(),
            record -> (R) record,
            record -> ItemMapping.keyOf(record, relation.key()));
    return new JooqSource<>(
        new Engine<>(dsl, relation, mapping, DSL.noCondition(), SourceOptions.defaults(), null));
  }

  /**
   * Makes a source of any select, which is read as a derived table. Conditions and expressions
   * given later must use that table's columns: see {@link #column}. The select's ORDER BY is the
   * default order.
   *
   * @param key selected fields that together are unique and never NULL
   * @throws IllegalArgumentException if the key is missing or not selected, or two selected fields
   *     have the same name
   */
  public static <R extends Record> JooqSource<R> of(
      DSLContext dsl, Select<R> select, Field<?>... key) {
    return of(dsl, select.asTable("source"), key);
  }

  /** Returns a source of the rows that also match the condition. */
  public JooqSource<T> where(Condition condition) {
    Condition fixed = engine().fixed.and(Objects.requireNonNull(condition, "condition"));
    return derive(engine().relation, engine().mapping, fixed, engine().options());
  }

  /**
   * Returns a source whose items are of a class or record that jOOQ maps rows into by name. The
   * class must have a property for each column of the key.
   */
  public <E> JooqSource<E> into(Class<E> type) {
    Objects.requireNonNull(type, "type");
    DSLContext dsl = engine().database.application();
    List<Field<?>> key = engine().relation.key();
    return with(
        new ItemMapping<E>(
            key,
            record -> record.into(type),
            item -> {
              Record record = dsl.newRecord(key);
              record.from(item);
              return ItemMapping.keyOf(record, key);
            }));
  }

  /**
   * Returns a source whose items are made by a function.
   *
   * @param mapper makes a new item from one of this source's
   * @param key gives a new item's value of the key column, or a {@code List} of its values if the
   *     key has several
   */
  public <E> JooqSource<E> map(
      Function<? super T, ? extends E> mapper, Function<? super E, ?> key) {
    ItemMapping<T> old = engine().mapping;
    return with(new ItemMapping<E>(old.key(), old.toItem().andThen(mapper), key::apply));
  }

  /**
   * Returns a source with one more property to sort, filter, total and group by, such as {@code
   * lower(name)} or a column in another collation. Under a column's name, it takes that column's
   * place for those purposes. It is not added to the items, and must give the same value for a row
   * every time.
   */
  public JooqSource<T> withProperty(String name, Field<?> expression) {
    return with(
        engine()
            .relation
            .withProperty(
                Objects.requireNonNull(name, "name"),
                Objects.requireNonNull(expression, "expression")));
  }

  /**
   * Returns a source that sorts NULLs as given. The default is {@link NullOrder#HIGHEST}.
   *
   * @param properties where it applies; none means all that the source has so far
   * @throws IllegalArgumentException if a property is unknown
   */
  public JooqSource<T> withNullOrder(NullOrder order, String... properties) {
    Objects.requireNonNull(order, "order");
    return with(engine().relation.withNullOrder(order, List.of(properties)));
  }

  /**
   * Returns a source with an order for queries that have none. The default is that of the source's
   * select, or else the key, ascending.
   *
   * @throws IllegalArgumentException if a property is unknown
   */
  public JooqSource<T> withDefaultSort(List<QuerySortOrder> sortOrders) {
    return with(engine().relation.withDefaultSort(sortOrders));
  }

  /**
   * Returns a source that shares counts, totals, groups and landmarks among callers with an equal
   * scope, and no others. <b>They must all get the same rows from the same SQL.</b> Without a
   * scope, only what is read from a PostgreSQL table with no row-level security is shared.
   *
   * @param scope gives the current tenant or user; called on the thread that runs each query
   */
  public JooqSource<T> withScope(Supplier<? extends @Nullable Object> scope) {
    return with(engine().options().withScope(scope));
  }

  /**
   * Returns a source whose statements fail after this long, rounded up to whole seconds. The
   * default is 30 seconds. For a stream it limits each wait for rows.
   *
   * @throws IllegalArgumentException unless it is positive and at most a year
   */
  public JooqSource<T> withTimeout(Duration timeout) {
    return with(engine().options().withTimeout(timeout));
  }

  /**
   * Returns a source whose views may get counts, totals and groups that are this old. By default a
   * view gets none from before it opened or was refreshed, and nothing is kept for more than five
   * minutes. Rows are never cached. A result about fewer than 10,000 rows is kept only if it was
   * slow to find, and for a minute at most.
   *
   * @throws IllegalArgumentException unless it is positive and at most a year
   */
  public JooqSource<T> withMaxAge(Duration maxAge) {
    return with(engine().options().withMaxAge(maxAge));
  }

  /**
   * Returns a source that makes the landmarks of an order on the executor as soon as a grid shows
   * that order, one scan at a time. By default jumps make the landmarks that they need. Only
   * PostgreSQL has such scans, and only for landmarks that are {@linkplain #withScope shared}. The
   * executor must carry the scope and the role to its threads.
   */
  public JooqSource<T> withExecutor(Executor executor) {
    return with(engine().options().withExecutor(executor));
  }

  /**
   * Names this source, so that a session that was serialised in another JVM finds it, and with it
   * its connection. Call it last, on each node, when the application starts. The source is then
   * held until another takes the name. Without a name, a deserialised source works only in the JVM
   * where the original still lives, and elsewhere throws {@link IllegalStateException} when used.
   *
   * @return this source
   */
  public JooqSource<T> register(String name) {
    handle.register(name);
    return this;
  }

  /** Makes a provider for one grid. That is cheap, and runs no query. */
  public JooqDataProvider<T> dataProvider() {
    return new JooqDataProvider<>(this);
  }

  /** Returns the table that is read, which for a select is a derived table. */
  public Table<?> getTable() {
    return engine().relation.table();
  }

  /**
   * Returns the column of {@link #getTable()} that a selected field became, for use in conditions.
   *
   * @throws IllegalArgumentException if there is no column of that name
   */
  public <V> Field<V> column(Field<V> field) {
    @SuppressWarnings("unchecked") // A column has the type of the field that it was made from.
    Field<V> column = (Field<V>) Lineage.column(getTable(), field);
    if (column == null) {
      throw new IllegalArgumentException(
          "'%s' is not a column of %s.".formatted(field.getName(), getTable().getName()));
    }
    return column;
  }

  /**
   * Forgets all counts, totals, groups and landmarks, as after a large import. Open grids are not
   * told; {@link #refreshAll()} does both.
   */
  public void clearCache() {
    engine().clearCache();
  }

  /**
   * Has every open grid of this source, and of the sources made from it, read its rows and figures
   * again. Call it from any thread, after the commit. It runs no query and does not wait.
   *
   * <p>Each grid reads in a request of its own user, and calls that come close together cost it one
   * refresh. Without {@code @Push} that waits for the browser's next request. {@link
   * PostgresListener} makes this call on every node.
   */
  public void refreshAll() {
    engine().refresh(scope -> true);
  }

  /**
   * Does what {@link #refreshAll()} does, but leaves alone the grids and caches of any other
   * {@linkplain #withScope scope}. Those that have no scope are refreshed too.
   */
  public void refreshScope(Object scope) {
    engine().refresh(Objects.requireNonNull(scope, "scope")::equals);
  }

  Engine<T> engine() {
    return handle.engine();
  }

  SourceHandle<?> handle() {
    return handle;
  }

  private JooqSource<T> with(SourceOptions options) {
    return derive(engine().relation, engine().mapping, engine().fixed, options);
  }

  private JooqSource<T> with(Relation relation) {
    return derive(relation, engine().mapping, engine().fixed, engine().options());
  }

  private <E> JooqSource<E> with(ItemMapping<E> mapping) {
    return derive(engine().relation, mapping, engine().fixed, engine().options());
  }

  private <E> JooqSource<E> derive(
      Relation relation, ItemMapping<E> mapping, Condition fixed, SourceOptions options) {
    Engine<T> old = engine();
    return new JooqSource<>(
        new Engine<>(old.database.application(), relation, mapping, fixed, options, old));
  }
}
