package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.SelectConditionStep;
import org.jooq.SelectSelectStep;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.RowsId;
import org.vaadin.addons.deepgrid.internal.seek.TextFilters;
import org.vaadin.addons.deepgrid.internal.seek.Viewer;

/**
 * The rows of a source that one caller sees under one filter.
 *
 * @param condition what the provider asks for beside the filter
 * @param where that, the filter and the source's own condition
 */
record RowSet(
    Engine<?> engine,
    Condition condition,
    @Nullable RowFilter filter,
    Condition where,
    Figures figures) {
  static final Field<Long> ROWS = DSL.count().coerce(SQLDataType.BIGINT);

  private static final long QUICK_NANOS = 2_000_000;

  /** What PostgreSQL reckons for reading some 10,000 narrow rows. */
  private static final double COST_OF_MANY_ROWS = 250;

  /** The rows that the calling thread sees. Takes the identity of the provider's own condition. */
  static RowSet of(
      Engine<?> engine,
      Viewer viewer,
      Object own,
      Condition condition,
      @Nullable RowFilter filter) {
    Object scope = viewer.enter(engine);
    Condition where = engine.where(condition, filter);
    Database.Identity identity = engine.database.identify(where);
    Supplier<Select<Record1<Long>>> count =
        () -> DSL.select(ROWS).from(engine.relation.from()).where(where);
    var figures =
        new Figures(
            engine,
            viewer,
            new RowsId(identity, own, scope),
            () -> engine.pureSql.isPure(identity.sql()),
            () -> engine.database.run(dsl -> dsl.fetchSingle(count.get()).value1()),
            nanos -> isCostly(engine.database, count, nanos));
    return new RowSet(engine, condition, filter, where, figures);
  }

  /** PostgreSQL's plan tells a search of many rows from a busy moment. */
  private static boolean isCostly(
      Database database, Supplier<Select<Record1<Long>>> count, long nanos) {
    return database.isPostgres()
        ? nanos > QUICK_NANOS
            && Explained.of(database, count.get()).top().cost() > COST_OF_MANY_ROWS
        : nanos > IndexAdvice.SLOW_NANOS;
  }

  /** Fewer of these rows, for one statement. The figures are still those of all. */
  RowSet and(Condition more) {
    return new RowSet(engine, condition, filter, where.and(more), figures);
  }

  RowSet withoutSearch() {
    return of(
        engine, figures.viewer(), figures.id().condition(), condition, TextFilters.without(filter));
  }

  RowSet unfiltered() {
    return of(engine, figures.viewer(), figures.id().condition(), condition, null);
  }

  Relation relation() {
    return engine.relation;
  }

  Database database() {
    return engine.database;
  }

  <R extends Record> SelectConditionStep<R> read(SelectSelectStep<R> select) {
    return select.from(relation().from()).where(where);
  }

  /** Tells, when asked, whether fields depend on nothing but the table's rows. */
  BooleanSupplier purity(List<Field<?>> fields) {
    return () -> fields.stream().allMatch(engine::isPure);
  }
}
