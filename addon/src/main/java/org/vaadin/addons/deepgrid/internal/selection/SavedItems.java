package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;

/**
 * Follows up on a listed item in which the user has saved a value. The save may have taken it out
 * of the filter or, if the item is its own id, have put another item in its place.
 */
final class SavedItems<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Saved<T>(T item, int edition) implements Serializable {}

  private enum Fate {
    UNCHANGED,
    FILTERED_OUT,
    GONE
  }

  private final Core<T> core;
  private final Selection<T> selection;
  private final List<Saved<T>> waiting = new ArrayList<>();

  SavedItems(Core<T> core, Selection<T> selection) {
    this.core = core;
    this.selection = selection;
  }

  void add(T item) {
    waiting.add(new Saved<>(item, core.pager().edition()));
  }

  /** Runs whenever rows may have come. */
  void check() {
    for (Saved<T> saved : List.copyOf(waiting)) {
      if (core.pager().hasCaughtUpWith(saved.edition())) {
        waiting.remove(saved);
        if (core.window().shownById(core.items().idOf(saved.item())) == null) {
          lookFor(saved.item());
        }
      }
    }
  }

  private void lookFor(T item) {
    Abilities<T> given = core.items().abilities();
    RowQuery<T> query = core.items().query();
    boolean all = selection.isAll();
    core.background()
        .submit(
            () -> {
              if (Survivors.among(List.of(item), given, query).isEmpty()) {
                return Fate.GONE;
              }
              return all && !SelectedItems.matches(query, item)
                  ? Fate.FILTERED_OUT
                  : Fate.UNCHANGED;
            },
            fate -> settle(item, fate),
            core::reportFailure);
  }

  private void settle(T item, Fate fate) {
    if (fate == Fate.UNCHANGED || !selection.isListed(item)) {
      return;
    }
    if (!selection.isAll()) {
      selection.mark(List.of(), List.of(item), false);
    } else if (fate == Fate.FILTERED_OUT) {
      selection.dropException(item);
    } else {
      // What took the place of a row that the user had unticked would count as selected.
      selection.clear(false);
    }
  }
}
