package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableSupplier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/** Keeps a filtered tree's nodes out of a file's totals unless they match the filter themselves. */
public final class MatchMarks {
  private static final int BATCH = 1_000;

  private MatchMarks() {}

  /**
   * Returns the same rows with their marks, at one query for each batch that has a doubtful row.
   *
   * @param selection whether the rows are a selection. Otherwise they are what the filter leaves,
   *     where a node without children must be a match
   */
  public static <T> SerializableSupplier<Stream<ExportRow<T>>> on(
      SerializableSupplier<Stream<ExportRow<T>>> rows, RowQuery<T> query, boolean selection) {
    return () -> {
      Stream<ExportRow<T>> all = rows.get();
      Iterator<ExportRow<T>> next = all.iterator();
      return Stream.<List<ExportRow<T>>>iterate(List.of(), before -> take(next))
          .skip(1)
          .takeWhile(batch -> !batch.isEmpty())
          .flatMap(batch -> marked(batch, query, row -> selection || row.parent()))
          .onClose(all::close);
    };
  }

  private static <T> List<ExportRow<T>> take(Iterator<ExportRow<T>> rows) {
    List<ExportRow<T>> batch = new ArrayList<>();
    while (batch.size() < BATCH && rows.hasNext()) {
      batch.add(rows.next());
    }
    return batch;
  }

  private static <T> Stream<ExportRow<T>> marked(
      List<ExportRow<T>> batch, RowQuery<T> query, Predicate<ExportRow<T>> doubtful) {
    List<T> asked = batch.stream().filter(doubtful).map(ExportRow::item).toList();
    Set<Object> matches = new HashSet<>();
    if (!asked.isEmpty()) {
      Objects.requireNonNull(query.abilities().treeMatches())
          .matchesAmong(asked, query.filter())
          .forEach(item -> matches.add(query.provider().getId(item)));
    }
    return batch.stream()
        .map(
            row ->
                !doubtful.test(row) || matches.contains(query.provider().getId(row.item()))
                    ? row
                    : new ExportRow<>(row.item(), row.depth(), row.parent(), false));
  }
}
