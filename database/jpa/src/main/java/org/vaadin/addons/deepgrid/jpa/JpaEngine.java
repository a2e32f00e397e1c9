package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.PersistenceException;
import jakarta.persistence.criteria.Expression;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.RowsId;
import org.vaadin.addons.deepgrid.internal.seek.SeekEngine;
import org.vaadin.addons.deepgrid.internal.seek.Session;
import org.vaadin.addons.deepgrid.internal.seek.SourceOptions;

/** The live half of a {@link JpaSource}: its entity managers and caches, which do not serialise. */
final class JpaEngine<T> extends SeekEngine {
  /** The identity of no condition. */
  static final Object EVERY_ROW = "";

  /** In a table of fewer rows, a slow statement is put down to a busy machine. */
  private static final int MANY_ROWS = 100_000;

  private static final long SURELY_COSTLY_NANOS = TimeUnit.SECONDS.toNanos(1);

  /**
   * What a source reads.
   *
   * @param fetched the associations that are loaded with each entity
   */
  record Definition<T>(
      EntityModel<T> model, Clause<T> where, EntityOrder.Rules sorting, Set<String> fetched) {}

  final Definition<T> definition;
  final EntityModel<T> model;

  /** What is loaded for a provider that has been asked for no more. */
  final FetchPlan plan;

  private volatile boolean large;

  JpaEngine(Definition<T> definition, SourceOptions options, @Nullable JpaEngine<?> parent) {
    super(options, parent);
    this.definition = definition;
    this.model = definition.model();
    this.plan = new FetchPlan(model, definition.fetched());
  }

  EntitySession open() {
    return EntitySession.open(model, options());
  }

  /** Runs statements. They hold a connection, so the work must not call this again. */
  <R extends @Nullable Object> R run(Function<EntitySession, R> work) {
    try (EntitySession session = open()) {
      return session.guarded(() -> work.apply(session));
    }
  }

  /** The same in the calling thread's transaction, if it has one. */
  <R> R runForCaller(Function<EntitySession, R> work) {
    EntitySession joined = EntitySession.join(model, options());
    if (joined == null) {
      return run(work);
    }
    try (joined) {
      return joined.shielded(() -> work.apply(joined));
    }
  }

  /**
   * Asks the database, once for each property of texts or floats, how values must be bound for it.
   */
  void learnTypes(List<EntityProperty> properties) {
    for (EntityProperty property : properties) {
      boolean doubtful =
          property.storedType() == String.class || Numbers.isFloating(property.storedType());
      if (doubtful && !model.typeNames().containsKey(property.name())) {
        var select = new EntitySelect<>(model, model.factory.getCriteriaBuilder());
        Expression<String> name =
            model.vendor.typeName(select.at().builder(), select.at().operand(property));
        if (name == null) {
          return;
        }
        run(session -> session.list(select.columns(List.of(name)), 0, 1))
            .forEach(row -> model.typeNames().put(property.name(), String.valueOf(row[0])));
      }
    }
  }

  /** Hears how many rows a statement has counted, and returns that. */
  long counted(long rows) {
    if (rows >= MANY_ROWS) {
      large = true;
    }
    return rows;
  }

  boolean isLarge() {
    return large;
  }

  /** Whether a statement that took so long is likely to have passed many rows. */
  boolean hasPassedManyRows(long nanos) {
    return nanos >= (large ? KeyCosts.SLOW_NANOS : SURELY_COSTLY_NANOS);
  }

  @Override
  protected Session session() {
    return run(EntitySession::describe);
  }

  @Override
  protected Object everyRow() {
    return EVERY_ROW;
  }

  /** A mapping may restrict an entity's rows by their values. */
  @Override
  protected boolean isWholeTable(RowsId rows) {
    return false;
  }

  @Override
  protected RuntimeException failure(String message, Throwable cause) {
    return new PersistenceException(message, cause);
  }
}
