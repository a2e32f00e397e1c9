package org.vaadin.addons.deepgrid.jooq;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jooq.Cursor;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/** All rows in order, through a cursor. It frees its connection at the end or on any failure. */
final class RowStream extends Spliterators.AbstractSpliterator<Record> {
  private static final int FETCH_SIZE = 1_000;

  private final RowSet rows;
  private final Supplier<Iterator<Record>> batches;
  private final Runnable release;
  private Iterator<Record> batch = Collections.emptyIterator();
  private boolean ended;

  private RowStream(RowSet rows, Supplier<Iterator<Record>> batches, Runnable release) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.rows = rows;
    this.batches = batches;
    this.release = release;
  }

  static Stream<Record> open(OrderedRows ordered) {
    RowSet rows = ordered.rows();
    List<Field<?>> cells = rows.engine().records.cells();
    Select<Record> select = rows.read(DSL.select(cells)).orderBy(ordered.order().sortFields());
    RowStream stream =
        rows.database().isPostgres() ? onServer(rows, select, cells) : inDriver(rows, select);
    stream.guarded(stream::fill);
    return StreamSupport.stream(stream, false).onClose(stream::close);
  }

  private static RowStream onServer(RowSet rows, Select<Record> select, List<Field<?>> cells) {
    ServerCursor cursor = ServerCursor.open(rows.database(), select);
    Field<?>[] fields = cells.toArray(Field<?>[]::new);
    return new RowStream(
        rows,
        () ->
            cursor.fetch(
                "forward " + FETCH_SIZE,
                1,
                (dsl, statement) -> dsl.fetchLazy(statement.getResultSet(), fields).iterator()),
        cursor::close);
  }

  private static RowStream inDriver(RowSet rows, Select<Record> select) {
    Lease lease = rows.database().leaseForCursor();
    try {
      Cursor<Record> cursor =
          rows.database().run(lease, dsl -> dsl.fetchLazy(select.fetchSize(FETCH_SIZE)));
      return new RowStream(
          rows,
          () -> cursor.isClosed() ? Collections.emptyIterator() : cursor.iterator(),
          () -> {
            try (lease) {
              cursor.close();
            }
          });
    } catch (RuntimeException | Error e) {
      try (lease) {
        throw e;
      }
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Record> action) {
    return guarded(
        () -> {
          Stops.checkCancelled();
          boolean more = batch.hasNext() || (!ended && fill());
          if (more) {
            action.accept(rows.engine().records.of(batch.next()));
          }
          return more;
        });
  }

  private boolean fill() {
    batch = batches.get();
    if (!batch.hasNext()) {
      close();
    }
    return batch.hasNext();
  }

  private boolean guarded(Supplier<Boolean> step) {
    try {
      return step.get();
    } catch (RuntimeException | Error e) {
      try {
        close();
      } catch (RuntimeException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  private void close() {
    batch = Collections.emptyIterator();
    if (!ended) {
      ended = true;
      release.run();
    }
  }
}
