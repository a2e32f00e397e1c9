package org.vaadin.addons.deepgrid.jooq;

import org.jooq.Condition;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.SelectSelectStep;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.jooq.SharedResult.Answer;

/** The rows of a source that one caller sees under one filter. */
record RowSet(Relation relation, Database database, SharedCache cache, Condition where, Id id) {

  /** Equal for two row sets of a source only if they hold the same rows. */
  record Id(Object where, @Nullable Object scope) {}

  record CountKey(Id rows) implements SharedCache.EntryKey<SharedResult<Integer>> {}

  <R extends Record> SelectConditionStep<R> read(SelectSelectStep<R> select) {
    return select.from(relation.table()).where(where);
  }

  int count() {
    return cache.result(new CountKey(id), database, this::queryCount);
  }

  /** The count, if that takes no query. */
  @Nullable Integer cachedCount() {
    SharedResult<Integer> count = cache.find(new CountKey(id));
    return count == null ? null : count.peek();
  }

  void forgetCount() {
    cache.remove(new CountKey(id));
  }

  private Answer<Integer> queryCount() {
    long count =
        database.run(dsl -> read(dsl.select(AggregateQueries.ROWS)).fetchSingle().value1());
    return new Answer<>(clamp(count), count, 0);
  }

  /** Row indexes are {@code int}, as in Vaadin's queries. */
  static int clamp(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
