package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.shared.Registration;
import jakarta.persistence.CacheRetrieveMode;
import jakarta.persistence.CacheStoreMode;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityTransaction;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.QueryTimeoutException;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Session;
import org.vaadin.addons.deepgrid.internal.seek.SourceOptions;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/**
 * An entity manager of the source's own, for a few statements or one stream. They run under the
 * timeout and the current {@link Cancellation}, and what they read is detached when it closes.
 */
final class EntitySession implements AutoCloseable {
  private static final int FETCH_SIZE = 1_000;

  /** A statement that had not started when it was cancelled is tried again after this. */
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);

  private final Vendor vendor;
  private final int timeoutSeconds;
  private final EntityManager manager;
  private @Nullable EntityTransaction own;
  private boolean inOthersTransaction;
  private boolean working;
  private boolean failed;

  private EntitySession(EntityModel<?> model, SourceOptions options, EntityManager manager) {
    this.vendor = model.vendor;
    this.timeoutSeconds = options.timeoutSeconds();
    this.manager = manager;
  }

  static EntitySession open(EntityModel<?> model, SourceOptions options) {
    Stops.checkCancelled();
    return begun(new EntitySession(model, options, model.factory.createEntityManager()));
  }

  /**
   * One in the transaction that Spring holds for the calling thread; null if none can be joined.
   */
  static @Nullable EntitySession join(EntityModel<?> model, SourceOptions options) {
    Stops.checkCancelled();
    for (EntityManager application : SpringTransactions.managers()) {
      EntityManager manager = model.vendor.beside(application, model.factory);
      if (manager != null) {
        return begun(new EntitySession(model, options, manager));
      }
    }
    return null;
  }

  private static EntitySession begun(EntitySession session) {
    try {
      return session.guarded(session::begin);
    } catch (RuntimeException | Error e) {
      try (session) {
        throw e;
      }
    }
  }

  /** Cursors and large objects need a transaction. */
  private EntitySession begin() {
    // A shared cache may not have heard of other people's writes.
    manager.setProperty("jakarta.persistence.cache.retrieveMode", CacheRetrieveMode.BYPASS);
    manager.setProperty("jakarta.persistence.cache.storeMode", CacheStoreMode.BYPASS);
    manager.setFlushMode(FlushModeType.COMMIT);
    vendor.prepare(manager);
    inOthersTransaction = manager.isJoinedToTransaction() || !vendor.commitsEachStatement(manager);
    EntityTransaction transaction = inOthersTransaction ? null : localTransaction();
    if (transaction != null) {
      transaction.begin();
      own = transaction;
    }
    return this;
  }

  private @Nullable EntityTransaction localTransaction() {
    try {
      return manager.getTransaction();
    } catch (IllegalStateException managedByJta) {
      return null;
    }
  }

  CriteriaBuilder builder() {
    return manager.getCriteriaBuilder();
  }

  boolean ownsTransaction() {
    return own != null;
  }

  Session describe() {
    return vendor.session(manager, inOthersTransaction);
  }

  /** Runs work that uses this session, and explains its failure. */
  <R extends @Nullable Object> R guarded(Supplier<R> work) {
    Stops.checkCancelled();
    setWorking(true);
    Registration registration = Cancellation.current().onCancel(this::cancel);
    try {
      return work.get();
    } catch (RuntimeException e) {
      failed = true;
      throw Stops.explain(e, timeoutSeconds, message -> new QueryTimeoutException(message, e));
    } finally {
      registration.remove();
      setWorking(false);
    }
  }

  /** The same in the application's transaction, which outlives a failure. */
  <R> R shielded(Supplier<R> work) {
    return inOthersTransaction ? vendor.shielded(manager, () -> guarded(work)) : guarded(work);
  }

  private synchronized void setWorking(boolean now) {
    working = now;
  }

  private synchronized void cancel() {
    if (working) {
      SOON.execute(() -> AppCode.run(this::cancel, EntitySession::logUncancelled));
      vendor.cancel(manager);
    }
  }

  private static void logUncancelled(RuntimeException failure) {
    LoggerFactory.getLogger(JpaSource.class).debug("A statement could not be cancelled", failure);
  }

  /** The rows of a select, from an offset on. */
  List<@Nullable Object[]> list(CriteriaQuery<Object> select, long skip, int limit) {
    TypedQuery<Object> query = query(select).setMaxResults(limit);
    return rows(skip == 0 ? query : query.setFirstResult(Figures.clamp(skip)));
  }

  List<@Nullable Object[]> list(CriteriaQuery<Object> select) {
    return rows(query(select));
  }

  /** The rows of a select, which are read as they are needed. The caller closes the stream. */
  Stream<@Nullable Object[]> cursor(CriteriaQuery<Object> select) {
    if (ownsTransaction()) {
      vendor.limitWaits(manager, timeoutSeconds);
    }
    Stream<?> rows = query(select).setHint("org.hibernate.fetchSize", FETCH_SIZE).getResultStream();
    return rows.map(EntitySession::row);
  }

  private TypedQuery<Object> query(CriteriaQuery<Object> select) {
    Stops.checkCancelled();
    int millis = Figures.clamp(timeoutSeconds * 1_000L);
    return manager.createQuery(select).setHint("jakarta.persistence.query.timeout", millis);
  }

  private static List<@Nullable Object[]> rows(TypedQuery<?> query) {
    return query.getResultList().stream().<@Nullable Object[]>map(EntitySession::row).toList();
  }

  /** Some implementations give a single column's value bare. */
  private static @Nullable Object[] row(@Nullable Object result) {
    return result instanceof Object[] columns ? columns : new @Nullable Object[] {result};
  }

  /** Detaches all that has been read. */
  void clear() {
    manager.clear();
  }

  @Override
  public void close() {
    EntityTransaction transaction = own;
    own = null;
    try {
      if (transaction != null && transaction.isActive()) {
        // No entity is written. The application may share the connection, and its writes stay.
        manager.clear();
        if (failed || transaction.getRollbackOnly()) {
          transaction.rollback();
        } else {
          transaction.commit();
        }
      }
    } finally {
      if (manager.isOpen()) {
        manager.close();
      }
    }
  }
}
