package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SortField;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** The live half of a {@link JooqSource}: its connection and caches, which do not serialise. */
final class Engine<T> implements Follower {
  private static final Duration DEFAULT_MAX_AGE = Duration.ofMinutes(5);

  /**
   * How a source runs its queries.
   *
   * @param maxAge null unless the application allows figures that are older than a view
   */
  record Options(
      Condition where,
      @Nullable Supplier<? extends @Nullable Object> scope,
      Duration timeout,
      @Nullable Duration maxAge,
      @Nullable Executor executor) {

    static Options defaults() {
      return new Options(DSL.noCondition(), null, Duration.ofSeconds(30), null, null);
    }
  }

  final Relation relation;
  final Shape shape;
  final ItemMapping<T> mapping;
  final Options options;
  final Database database;
  final SharedCache cache;
  final Sessions sessions;
  final PureSql pureSql;
  final Keys<T> keys;
  final MariaEnums enums = new MariaEnums();
  final Followers followers;
  final Codecs codecs;
  final Records records;
  private final IndexAdvice advice = new IndexAdvice();
  private final @Nullable Lookahead lookahead;

  Engine(
      DSLContext dsl,
      Relation relation,
      ItemMapping<T> mapping,
      Options options,
      @Nullable Engine<?> parent) {
    this.relation = relation;
    this.shape = parent == null ? Shape.of(relation) : parent.shape;
    this.mapping = mapping;
    this.options = options;
    this.database = new Database(dsl, options.timeout());
    this.cache = new SharedCache(Objects.requireNonNullElse(options.maxAge(), DEFAULT_MAX_AGE));
    this.sessions = new Sessions(database, shape.stored());
    this.pureSql = new PureSql(relation.table(), dsl);
    this.codecs = new Codecs(database.dialect());
    this.records = new Records(relation.table(), dsl.configuration(), codecs);
    Executor executor = options.executor();
    this.lookahead = executor == null ? null : new Lookahead(executor);
    this.keys = new Keys<>(this);
    this.followers = new Followers(parent);
  }

  Codec codec(String property) {
    return codecs.of(relation.field(property));
  }

  boolean isPure(Field<?> field) {
    return pureSql.isPure(database.application().render(field));
  }

  Condition where(Condition condition, @Nullable RowFilter filter) {
    return DSL.and(options.where(), condition, new FilterConditions(this).toCondition(filter));
  }

  /** Reads the few items that match a condition, in no order. */
  List<T> read(Condition condition) {
    return read(condition, List.of());
  }

  /** Reads the rows of some items, in a query's order. */
  List<T> readInOrder(Condition condition, List<T> items, Query<?, ?> query) {
    return read(
        condition.and(keys.matching(items)), relation.order(query.getSortOrders()).sortFields());
  }

  private List<T> read(Condition condition, List<SortField<?>> order) {
    var select =
        DSL.select(records.cells())
            .from(relation.from())
            .where(where(condition, null))
            .orderBy(order);
    return database.run(dsl -> dsl.fetch(select)).stream()
        .map(records::of)
        .map(keys::item)
        .toList();
  }

  /** The calling thread's scope, or null if there is none. */
  @Nullable Object scope() {
    Supplier<? extends @Nullable Object> scope = options.scope();
    return scope == null ? null : scope.get();
  }

  /** Drops what is cached for some scopes, and tells their open grids and the derived sources. */
  @Override
  public void refresh(Predicate<Object> scopes) {
    cache.outdate(
        key -> {
          Object scope = key.rows().scope();
          return scope == null || scopes.test(scope);
        });
    followers.refresh(scopes);
  }

  /** Does what helps later fetches in an order that has turned out long or slow. */
  void prepare(
      OrderedRows ordered,
      Supplier<RowSet> unfiltered,
      @Nullable Integer count,
      long fetchNanos,
      Cancellation cancellation) {
    if (!database.isPostgres()) {
      return;
    }
    boolean matters =
        fetchNanos > IndexAdvice.SLOW_NANOS || (count != null && count >= IndexAdvice.MANY_ROWS);
    if (matters && !ordered.isIndexed()) {
      advice.examine(new OrderedRows(unfiltered.get(), ordered.order()));
    }
    // Nothing tells whether another thread would see the rows behind landmarks that are private.
    if (lookahead != null
        && count != null
        && count >= SharedResult.FEW_ROWS
        && ordered.landmarksKey().isShared()) {
      Object scope = ordered.rows().id().scope();
      Session session = ordered.rows().lastSession();
      lookahead.offer(ordered, count, cancellation, () -> seesTheSame(scope, session));
    }
  }

  private boolean seesTheSame(@Nullable Object scope, Session session) {
    return Objects.equals(scope, scope())
        && sessions.current().identity().equals(session.identity());
  }
}
