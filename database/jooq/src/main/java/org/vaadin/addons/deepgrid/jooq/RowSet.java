package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.function.Supplier;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.SelectSelectStep;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.jooq.SharedResult.Answer;
import org.vaadin.addons.deepgrid.jooq.SharedResult.Freshness;

/**
 * The rows of a source that one caller sees under one filter, and whose figures it may share.
 *
 * <p>A figure is shared within a scope, or if the rows are a stored table's that everybody with the
 * caller's role sees alike. Otherwise it stays with its provider.
 */
record RowSet(Engine<?> engine, Viewer viewer, Condition where, Id id) {
  static final Field<Long> ROWS = DSL.count().coerce(SQLDataType.BIGINT);

  /**
   * Equal for two row sets of a source only if they have the same SQL and scope.
   *
   * @param condition the provider's own, which is a part of {@code where}
   */
  record Id(Database.Identity where, Database.Identity condition, @Nullable Object scope) {}

  Relation relation() {
    return engine.relation;
  }

  Database database() {
    return engine.database;
  }

  SharedCache cache() {
    return engine.cache;
  }

  <R extends Record> SelectConditionStep<R> read(SelectSelectStep<R> select) {
    return select.from(relation().from()).where(where);
  }

  int count() {
    return figure(CacheKey.Kind.COUNT, "", List.of(), this::queryCount);
  }

  /** The count, if someone has made one that this caller may have. */
  @Nullable Integer sharedCount() {
    lastSession();
    return cachedCount();
  }

  /** The same, if that takes no statement. */
  @Nullable Integer cachedCount() {
    Session session = viewer.session(id.scope());
    return session == null
        ? null
        : peek(
            this.<SharedResult<Integer>>key(CacheKey.Kind.COUNT, "", session, List.of()),
            session,
            List.of());
  }

  private <V> @Nullable V peek(
      CacheKey<SharedResult<V>> key, Session session, List<Field<?>> fields) {
    SharedResult<V> result = session.view() == Session.View.OWN ? null : cache().find(key);
    return result == null ? null : result.peek(freshness(session, fields, System.nanoTime()));
  }

  void forgetCount() {
    Session session = viewer.session(id.scope());
    if (session != null) {
      cache().remove(key(CacheKey.Kind.COUNT, "", session, List.of()));
    }
  }

  private Answer<Integer> queryCount() {
    long count = database().run(dsl -> read(dsl.select(ROWS)).fetchSingle().value1());
    return new Answer<>(clamp(count), count, 0);
  }

  /** Totals or groups that depend on some fields: cached, shared with others, or else computed. */
  <V> V figure(Object query, List<Field<?>> fields, Supplier<Answer<V>> compute) {
    return figure(CacheKey.Kind.AGGREGATE, query, fields, compute);
  }

  /**
   * The same for a figure that is asked for at each scroll step. A cached one takes no statement.
   */
  <V> V pagedFigure(Object query, List<Field<?>> fields, Supplier<Answer<V>> compute) {
    Session session = viewer.session(id.scope());
    V known =
        session == null
            ? null
            : peek(
                this.<SharedResult<V>>key(CacheKey.Kind.AGGREGATE, query, session, fields),
                session,
                fields);
    return known == null ? figure(query, fields, compute) : known;
  }

  private <V> V figure(
      CacheKey.Kind kind, Object query, List<Field<?>> fields, Supplier<Answer<V>> compute) {
    long askedNanos = System.nanoTime();
    Session session = askSession();
    if (session.view() == Session.View.OWN) {
      return compute.get().value();
    }
    CacheKey<SharedResult<V>> key = key(kind, query, session, fields);
    return cache().result(key, database(), freshness(session, fields, askedNanos), compute);
  }

  private Freshness freshness(Session session, List<Field<?>> fields, long askedNanos) {
    String version = isPublic(session, fields) ? session.version() : null;
    return new Freshness(
        askedNanos, viewer.openedNanos(), version, engine.options.maxAge() != null);
  }

  <E extends SharedCache.Entry> CacheKey<E> key(
      CacheKey.Kind kind, Object detail, Session session, List<Field<?>> fields) {
    boolean scoped = engine.options.scope() != null && id.scope() != null;
    boolean shared = session.view() == Session.View.LATEST && (scoped || isPublic(session, fields));
    return new CacheKey<>(
        id,
        shared
            ? session.identity()
            : new CacheKey.Private(viewer, session.identity(), session.view()),
        kind,
        detail);
  }

  /** Whether nothing but a committed write to the table can change what is read of the fields. */
  private boolean isPublic(Session session, List<Field<?>> fields) {
    return session.publicTable()
        && engine.pureSql.isPure(id.where().sql())
        && fields.stream().allMatch(engine::isPure);
  }

  /** The session as it was last found. That is enough for landmarks, which are only hints. */
  Session lastSession() {
    Session known = viewer.session(id.scope());
    return known == null ? askSession() : known;
  }

  private Session askSession() {
    Session session = engine.sessions.current();
    viewer.note(id.scope(), session);
    return session;
  }

  /** Row indexes are {@code int}, as in Vaadin's queries. */
  static int clamp(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
