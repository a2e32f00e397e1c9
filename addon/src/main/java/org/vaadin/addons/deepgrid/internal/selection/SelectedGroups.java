package org.vaadin.addons.deepgrid.internal.selection;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.FlatOrder;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;

/** The rows of ticked groups, with single items added and removed. */
final class SelectedGroups<T> extends SelectedItems<T> {
  private static final long serialVersionUID = 1L;

  private final RowQuery<T> query;
  private final RuleRows<T> rows;
  private final Abilities<T> given;
  private final Set<Object> added;

  SelectedGroups(RowQuery<T> query, RuleRows<T> rows, Abilities<T> given) {
    super(query, RuleRows.idsOf(rows.rules.removed(), query));
    this.query = query;
    this.rows = rows;
    this.given = given;
    added = RuleRows.idsOf(rows.rules.added(), query);
  }

  @Override
  public Stream<T> open() {
    return open(new FlatOrder<>()).map(ExportRow::item);
  }

  @Override
  Stream<ExportRow<T>> open(ScreenOrder<T> order) {
    List<T> hidden = hidden();
    if (hidden.isEmpty()) {
      return rows.open(query, order);
    }
    List<ExportRow<T>> last;
    try (Stream<ExportRow<T>> ordered = order.some(hidden, given, query)) {
      last = ordered.toList();
    }
    return Stream.concat(rows.open(query, order), last.stream());
  }

  @Override
  Optional<T> first() {
    return rows.first(query).or(() -> hidden().stream().findFirst());
  }

  @Override
  int count() {
    return rows.count(query) + hidden().size();
  }

  @Override
  boolean includes(T item) {
    return added.contains(query.idOf(item)) || !rows.among(query, List.of(item)).isEmpty();
  }

  @Override
  public String toString() {
    return "[the rows of ticked groups]";
  }

  /** The single items that were ticked under another filter, and that this one hides. */
  private List<T> hidden() {
    if (added.isEmpty() || query.filter() == null) {
      return List.of();
    }
    Set<Object> shown = rows.among(query, rows.rules.added());
    List<T> others =
        rows.rules.added().stream().filter(item -> !shown.contains(query.idOf(item))).toList();
    return others.isEmpty() ? others : Survivors.among(others, given, query);
  }
}
