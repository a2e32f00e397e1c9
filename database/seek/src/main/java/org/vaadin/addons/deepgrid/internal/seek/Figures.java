package org.vaadin.addons.deepgrid.internal.seek;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/**
 * The count, totals and groups of the rows that one caller sees under one filter.
 *
 * <p>A figure is shared within a scope, or if the rows are a stored table's that everybody with the
 * caller's role sees alike. Otherwise it stays with its provider.
 *
 * @param pure whether the conditions depend on nothing but the table's rows
 * @param counter runs the count
 * @param costly tells whether a statement about few rows, which took so many nanoseconds, had to
 *     read many more to find them
 */
public record Figures(
    SeekEngine engine,
    Viewer viewer,
    RowsId id,
    BooleanSupplier pure,
    LongSupplier counter,
    LongPredicate costly) {

  /** How long a dear count or total of few rows lasts: for the calls of one change of filter. */
  static final long BRIEF_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** The same for groups, which are asked for again whenever the user scrolls or opens one. */
  private static final long PAGED_NANOS = TimeUnit.MINUTES.toNanos(1);

  /** Row indexes are {@code int}, as in Vaadin's queries. */
  public static int clamp(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  int count() {
    return figure(
        CacheKey.Kind.COUNT,
        "",
        Figures::noFields,
        BRIEF_NANOS,
        () -> {
          long count = counter.getAsLong();
          return new Answer<>(clamp(count), count, 0);
        });
  }

  /** The count, if someone has made one that this caller may have. */
  @Nullable Integer sharedCount() {
    lastSession();
    return cachedCount();
  }

  /** The same, if that takes no statement. */
  @Nullable Integer cachedCount() {
    SharedResult<Integer> result = find(CacheKey.Kind.COUNT, "", Figures::noFields);
    return peek(result, Figures::noFields, BRIEF_NANOS);
  }

  void forgetCount() {
    Session session = viewer.session(id.scope());
    if (session != null) {
      engine.cache().remove(key(CacheKey.Kind.COUNT, "", session, Figures::noFields));
    }
  }

  /**
   * Totals or groups: cached, shared with others, or else computed.
   *
   * @param pureFields whether what the query reads depends on nothing but the table's rows
   */
  public <V> V figure(Object query, BooleanSupplier pureFields, Supplier<Answer<V>> compute) {
    return figure(CacheKey.Kind.AGGREGATE, query, pureFields, BRIEF_NANOS, compute);
  }

  /**
   * The same for a figure that is asked for at each scroll step. A cached one takes no statement.
   *
   * @param doubted whether the caller asks because the rows have contradicted what it had
   */
  public <V> V pagedFigure(
      Object query, BooleanSupplier pureFields, boolean doubted, Supplier<Answer<V>> compute) {
    if (doubted) {
      return figure(CacheKey.Kind.AGGREGATE, query, pureFields, 0, compute);
    }
    SharedResult<V> result = find(CacheKey.Kind.AGGREGATE, query, pureFields);
    V known = peek(result, pureFields, PAGED_NANOS);
    return known == null
        ? figure(CacheKey.Kind.AGGREGATE, query, pureFields, PAGED_NANOS, compute)
        : known;
  }

  private <V> @Nullable SharedResult<V> find(
      CacheKey.Kind kind, Object query, BooleanSupplier pureFields) {
    Session session = viewer.session(id.scope());
    return session == null || session.view() == Session.View.OWN
        ? null
        : engine.cache().find(this.<SharedResult<V>>key(kind, query, session, pureFields));
  }

  private <V> @Nullable V peek(
      @Nullable SharedResult<V> result, BooleanSupplier pureFields, long briefNanos) {
    Session session = viewer.session(id.scope());
    return result == null || session == null
        ? null
        : result.peek(freshness(session, pureFields, System.nanoTime(), briefNanos));
  }

  /** A count reads no expression, and so none that is impure. */
  private static boolean noFields() {
    return true;
  }

  private <V> V figure(
      CacheKey.Kind kind,
      Object query,
      BooleanSupplier pureFields,
      long briefNanos,
      Supplier<Answer<V>> compute) {
    long askedNanos = System.nanoTime();
    Session session = askSession();
    if (session.view() == Session.View.OWN) {
      return compute.get().value();
    }
    CacheKey<SharedResult<V>> key = key(kind, query, session, pureFields);
    return engine
        .cache()
        .result(
            key,
            engine,
            freshness(session, pureFields, askedNanos, briefNanos),
            () -> weighed(compute),
            name ->
                name instanceof FigureName.OfRows
                    ? key(CacheKey.Kind.COUNT, "", session, Figures::noFields)
                    : key(CacheKey.Kind.AGGREGATE, name, session, pureFields));
  }

  /** What a selective filter has found among many rows is as dear as a figure of many. */
  private <V> Answer<V> weighed(Supplier<Answer<V>> compute) {
    long since = System.nanoTime();
    Answer<V> answer = compute.get();
    return answer.rows() < SharedResult.FEW_ROWS && costly.test(System.nanoTime() - since)
        ? new Answer<>(answer.value(), answer.rows(), answer.bytes(), answer.found(), true)
        : answer;
  }

  /** Asks the database at which moment the caller reads, with expressions that may be impure. */
  Stamp stamp(BooleanSupplier pureFields) {
    long nanos = System.nanoTime();
    Session session = askSession();
    return new Stamp(nanos, session, isPublic(session, pureFields) ? session.version() : null);
  }

  private SharedResult.Freshness freshness(
      Session session, BooleanSupplier pureFields, long askedNanos, long briefNanos) {
    String version = isPublic(session, pureFields) ? session.version() : null;
    return new SharedResult.Freshness(
        askedNanos, viewer.openedNanos(), version, engine.options().maxAge() != null, briefNanos);
  }

  <E extends SharedCache.Entry> CacheKey<E> key(
      CacheKey.Kind kind, Object detail, Session session, BooleanSupplier pureFields) {
    boolean scoped = engine.options().scope() != null && id.scope() != null;
    boolean shared =
        session.view() == Session.View.LATEST && (scoped || isPublic(session, pureFields));
    return new CacheKey<>(
        id,
        shared
            ? session.identity()
            : new CacheKey.Private(viewer, session.identity(), session.view()),
        kind,
        detail);
  }

  /** Whether nothing but a committed write to the table can change what is read. */
  private boolean isPublic(Session session, BooleanSupplier pureFields) {
    return session.publicTable() && pure.getAsBoolean() && pureFields.getAsBoolean();
  }

  /** Whether the rows, and these expressions of them, are those of one stored table as it is. */
  public boolean isOfTableAlone(BooleanSupplier pureFields) {
    return isPublic(lastSession(), pureFields);
  }

  /** The session as it was last found. That is enough for landmarks, which are only hints. */
  Session lastSession() {
    Session known = viewer.session(id.scope());
    return known == null ? askSession() : known;
  }

  private Session askSession() {
    Session session = engine.session();
    viewer.note(id.scope(), session);
    return session;
  }
}
