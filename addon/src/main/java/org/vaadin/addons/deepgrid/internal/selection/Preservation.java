package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.shared.SelectionPreservationMode;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;

/** Deselects items when the data changes, as far as the app has asked for that. */
public final class Preservation<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Selection<T> selection;
  private SelectionPreservationMode mode = SelectionPreservationMode.PRESERVE_ALL;

  Preservation(Core<T> core, Selection<T> selection) {
    this.core = core;
    this.selection = selection;
  }

  public SelectionPreservationMode mode() {
    return mode;
  }

  public void setMode(SelectionPreservationMode next) {
    // What has changed before now falls under the mode until now.
    core.items().catchUp();
    mode = next;
  }

  boolean isActive() {
    return mode != SelectionPreservationMode.PRESERVE_ALL;
  }

  boolean discards() {
    return mode == SelectionPreservationMode.DISCARD;
  }

  /** The provider was refreshed, or the filter has changed. */
  void dataChanged() {
    if (discards()) {
      selection.clear(false);
    } else if (isActive() && !selection.isAll() && selection.listed() > 0) {
      List<T> selected = List.copyOf(selection.value());
      RowQuery<T> query = core.items().query();
      Set<Object> left = idsLeft(selected, query);
      selection.mark(
          List.of(),
          selected.stream().filter(item -> !left.contains(query.idOf(item))).toList(),
          false);
    }
  }

  private Set<Object> idsLeft(List<T> selected, RowQuery<T> query) {
    try (Stream<T> left =
        query.provider().isInMemory()
            ? RowStreams.of(query)
            : Survivors.among(selected, core.items().abilities(), query).stream()
                .filter(item -> query.filter() == null || SelectedItems.matches(query, item))) {
      return left.map(query::idOf).collect(Collectors.toSet());
    }
  }
}
