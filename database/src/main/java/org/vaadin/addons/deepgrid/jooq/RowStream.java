package org.vaadin.addons.deepgrid.jooq;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jooq.Cursor;
import org.jooq.Record;

/** All rows in order, through a cursor. It frees its connection at the end or on any failure. */
final class RowStream extends Spliterators.AbstractSpliterator<Record> {
  private static final int FETCH_SIZE = 1_000;

  private final OrderedRows ordered;
  private final Transaction transaction;
  private final Cursor<Record> cursor;

  private RowStream(OrderedRows ordered, Transaction transaction) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.ordered = ordered;
    this.transaction = transaction;
    RowSet rows = ordered.rows();
    this.cursor =
        rows.read(transaction.dsl().select(rows.relation().table().fields()))
            .orderBy(ordered.order().sortFields())
            .fetchSize(FETCH_SIZE)
            .fetchLazy();
  }

  static Stream<Record> open(OrderedRows ordered) {
    Database database = ordered.rows().database();
    Transaction transaction = database.begin();
    try {
      RowStream rows = database.run(dsl -> new RowStream(ordered, transaction));
      return StreamSupport.stream(rows, false).onClose(rows::close);
    } catch (RuntimeException | Error e) {
      try (transaction) {
        throw e;
      }
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super Record> action) {
    try {
      Database.checkCancelled();
      Record row = cursor.isClosed() ? null : cursor.fetchNext();
      if (row == null) {
        close();
        return false;
      }
      action.accept(ordered.record(row));
      return true;
    } catch (RuntimeException | Error e) {
      try (transaction;
          cursor) {
        throw e;
      }
    }
  }

  private void close() {
    try (transaction) {
      cursor.close();
    }
  }
}
