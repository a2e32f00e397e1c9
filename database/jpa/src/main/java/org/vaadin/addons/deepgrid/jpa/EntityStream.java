package org.vaadin.addons.deepgrid.jpa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/**
 * All entities in order, through a cursor. They are detached batch by batch, and the connection is
 * freed at the end or on any failure.
 */
final class EntityStream<T> extends Spliterators.AbstractSpliterator<T> {
  private static final int BATCH = 1_000;

  private final EntitySession session;
  private @Nullable Stream<?> cursor;
  private Supplier<Optional<List<T>>> batches = Optional::empty;
  private Iterator<T> batch = Collections.emptyIterator();
  private boolean ended;

  private EntityStream(EntitySession session) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.session = session;
  }

  static <T> Stream<T> open(OrderedEntities<T> ordered) {
    var stream = new EntityStream<T>(ordered.rows().engine().open());
    stream.closingOnFailure(() -> stream.session.guarded(() -> stream.start(ordered)));
    return StreamSupport.stream(stream, false).onClose(stream::close);
  }

  private boolean start(OrderedEntities<T> ordered) {
    EntityRows<T> rows = ordered.rows();
    EntitySelect<T> select = rows.select(session);
    // From a cursor, each entity would load its eager associations alone.
    if (session.ownsTransaction() ? rows.plan().loadsMore() : !rows.plan().joinsAll()) {
      read(ordered.ids(session, select), ids -> load(rows, ids));
    } else {
      select.orderBy(ordered.order().sort(select.at(), 0));
      read(session.cursor(select.entity(rows.plan(), List.of())), rows::entities);
    }
    return true;
  }

  /**
   * Outside a transaction of its own, an entity manager closes its cursor at the next statement.
   */
  private List<T> load(EntityRows<T> rows, List<List<Object>> ids) {
    return session.ownsTransaction()
        ? rows.readAll(session, ids)
        : rows.engine().run(other -> rows.readAll(other, ids));
  }

  private <R> void read(Stream<R> opened, Function<List<R>, List<T>> load) {
    cursor = opened;
    Iterator<R> source = opened.iterator();
    batches =
        () -> {
          List<R> next = new ArrayList<>();
          while (next.size() < BATCH && source.hasNext()) {
            next.add(source.next());
          }
          List<T> entities = load.apply(next);
          session.clear();
          return next.isEmpty() ? Optional.empty() : Optional.of(entities);
        };
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    return closingOnFailure(
        () -> {
          Stops.checkCancelled();
          while (!batch.hasNext() && !ended) {
            session.guarded(batches).ifPresentOrElse(next -> batch = next.iterator(), this::close);
          }
          boolean more = batch.hasNext();
          if (more) {
            action.accept(batch.next());
          }
          return more;
        });
  }

  private boolean closingOnFailure(BooleanSupplier step) {
    try {
      return step.getAsBoolean();
    } catch (RuntimeException | Error e) {
      AppCode.run(this::close, e::addSuppressed);
      throw e;
    }
  }

  private void close() {
    batch = Collections.emptyIterator();
    if (!ended) {
      ended = true;
      try (session) {
        if (cursor != null) {
          cursor.close();
        }
      }
    }
  }
}
