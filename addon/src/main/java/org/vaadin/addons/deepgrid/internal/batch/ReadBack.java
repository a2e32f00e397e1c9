package org.vaadin.addons.deepgrid.internal.batch;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** Finds out what a batch has stored, by reading its rows again. */
final class ReadBack<T> {
  private static final Logger LOG = LoggerFactory.getLogger(ReadBack.class);

  private final Core<T> core;
  private final CurrentItems<T> current;
  private final CellWriter<T> writer;
  private final List<RowSave<T>> rows;

  ReadBack(Core<T> core, CurrentItems<T> current, CellWriter<T> writer, List<RowSave<T>> rows) {
    this.core = core;
    this.current = current;
    this.writer = writer;
    this.rows = rows;
  }

  /** Returns false if it cannot be told what a failure has left. */
  boolean settle() {
    return readUnconfirmed() && rows.stream().noneMatch(RowSave::isInDoubt);
  }

  /** A transaction may end in a rollback and throw nothing. One row tells. */
  boolean isRolledBack() {
    List<RowSave<T>> sample =
        rows.stream().filter(row -> !row.holding().isEmpty()).limit(1).toList();
    return AppCode.get(
        () -> {
          T now =
              sample.isEmpty() ? null : current.read(List.of(sample.get(0).sought()), false).get(0);
          return now != null && sample.get(0).isAllOldIn(now);
        },
        failure -> false);
  }

  private boolean readUnconfirmed() {
    List<RowSave<T>> open = rows.stream().filter(RowSave::isUnconfirmed).toList();
    boolean inDoubt = open.stream().anyMatch(RowSave::isInDoubt);
    return AppCode.get(
        () -> {
          read(open, inDoubt, RowSave::settle);
          return true;
        },
        failure -> {
          logUnread(failure);
          return !inDoubt;
        });
  }

  /**
   * A rollback does not reach items in memory, or writes that were made outside the transaction.
   */
  boolean settleRollback(boolean mayHaveCommitted) {
    boolean held = core.items().areHeld();
    if (!held) {
      // A batch updater that has thrown has written nothing that is known.
      rows.stream().filter(RowSave::isInDoubt).forEach(RowSave::forget);
    }
    int written = rows.stream().mapToInt(RowSave::touchedCells).sum();
    rows.forEach(RowSave::doubt);
    boolean sure = readUnconfirmed();
    int left = rows.stream().mapToInt(row -> row.holding().size()).sum();
    if (held) {
      AppCode.run(this::takeBack, ReadBack::logUnread);
    } else if (mayHaveCommitted) {
      return sure && (left == 0 || left == written);
    } else if (left < written) {
      // The rollback has worked, so someone else has stored the same values.
      rows.forEach(RowSave::forget);
    } else if (left > 0) {
      LOG.warn(
          "A rollback has left the values of its batch. The updaters must use the transaction.");
    }
    return sure;
  }

  /** An updater may fail now, having changed the item, so only reading tells what is left. */
  private void takeBack() {
    List<RowSave<T>> left = rows.stream().filter(row -> !row.holding().isEmpty()).toList();
    for (int from = 0; from < left.size(); ) {
      List<RowSave<T>> some =
          left.subList(from, Math.min(left.size(), from + current.rowsAtOnce(left.size())));
      from += some.size();
      List<List<RowSave<T>.Cell>> cells = some.stream().map(RowSave::holding).toList();
      for (int round = 0; round < cells.stream().mapToInt(List::size).max().orElse(0); round++) {
        current.beforeWrites();
        for (int i = 0; i < some.size(); i++) {
          RowSave<T> row = some.get(i);
          if (round < cells.get(i).size()) {
            writer.takeBack(row, cells.get(i).get(round));
          }
        }
        read(some, true, RowSave::settle);
      }
    }
  }

  void read(List<RowSave<T>> some, boolean search, BiConsumer<RowSave<T>, @Nullable T> take) {
    if (!some.isEmpty()) {
      List<@Nullable T> now = current.read(some.stream().map(RowSave::sought).toList(), search);
      IntStream.range(0, some.size()).forEach(i -> take.accept(some.get(i), now.get(i)));
    }
  }

  static void logUnread(RuntimeException failure) {
    LOG.error("The rows of a batch could not be read again", failure);
  }
}
