package org.vaadin.addons.deepgrid.jooq;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** The live half of a {@link JooqSource}: its connection and caches, which do not serialise. */
final class Engine<T> {

  /** How a source runs its queries. */
  record Options(
      Condition where,
      Supplier<? extends @Nullable Object> scope,
      Duration timeout,
      Duration maxAge,
      @Nullable Executor executor) {

    static Options defaults() {
      return new Options(
          DSL.noCondition(), () -> "", Duration.ofSeconds(30), Duration.ofMinutes(5), null);
    }
  }

  final Relation relation;
  final ItemMapping<T> mapping;
  final Options options;
  final Database database;
  final SharedCache cache;
  private final IndexAdvice advice = new IndexAdvice();
  private final @Nullable Lookahead lookahead;

  Engine(DSLContext dsl, Relation relation, ItemMapping<T> mapping, Options options) {
    this.relation = relation;
    this.mapping = mapping;
    this.options = options;
    this.database = new Database(dsl, options.timeout());
    this.cache = new SharedCache(options.maxAge());
    Executor executor = options.executor();
    this.lookahead = executor == null ? null : new Lookahead(executor);
  }

  Condition where(Condition condition, @Nullable RowFilter filter) {
    return DSL.and(
        options.where(),
        condition,
        new FilterConditions(relation, database.isPostgres()).toCondition(filter));
  }

  /** Reads the few items that match a condition, in no order. */
  List<T> read(Condition condition) {
    RowSet matching = rows(condition, null);
    OrderedRows ordered = new OrderedRows(matching, relation.order(null));
    return database
        .run(dsl -> matching.read(dsl.select(relation.table().fields())).fetch())
        .stream()
        .map(ordered::record)
        .map(mapping.toItem())
        .toList();
  }

  /** The rows that the calling thread sees. */
  RowSet rows(Condition condition, @Nullable RowFilter filter) {
    Condition where = where(condition, filter);
    var id = new RowSet.Id(database.identify(where), options.scope().get());
    return new RowSet(relation, database, cache, where, id);
  }

  /** Forgets the totals, groups and counts that a change to a row's values may have falsified. */
  void forgetValues() {
    Object wholeTable = relation.isRealTable() ? database.identify(DSL.noCondition()) : null;
    cache.removeIf(
        key ->
            key instanceof AggregateQueries.AggregateKey
                || (key instanceof RowSet.CountKey count
                    && !count.rows().where().equals(wholeTable)));
  }

  /** Does what helps later fetches in an order that has turned out long or slow. */
  void prepare(
      OrderedRows ordered,
      Condition condition,
      @Nullable Integer count,
      long fetchNanos,
      Cancellation cancellation) {
    if (!database.isPostgres()) {
      return;
    }
    boolean matters =
        fetchNanos > IndexAdvice.SLOW_NANOS || (count != null && count >= IndexAdvice.MANY_ROWS);
    if (matters && !ordered.isIndexed()) {
      advice.examine(new OrderedRows(rows(condition, null), ordered.order()));
    }
    if (lookahead != null && count != null && count >= SharedResult.FEW_ROWS) {
      Object scope = ordered.rows().id().scope();
      lookahead.offer(
          ordered, count, cancellation, () -> Objects.equals(scope, options.scope().get()));
    }
  }
}
