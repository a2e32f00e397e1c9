package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    List<T> unseen = new ArrayList<>();
    for (Saved<T> saved : waiting) {
      if (isDue(saved) && core.window().shownById(core.items().idOf(saved.item())) == null) {
        unseen.add(saved.item());
      }
    }
    waiting.removeIf(this::isDue);
    if (!unseen.isEmpty()) {
      lookFor(unseen);
    }
  }

  private boolean isDue(Saved<T> saved) {
    return core.pager().hasCaughtUpWith(saved.edition());
  }

  private void lookFor(List<T> items) {
    Abilities<T> given = core.items().abilities();
    RowQuery<T> query = core.items().query();
    boolean all = selection.isAll();
    core.background()
        .submit(
            () -> {
              Set<Object> left = new HashSet<>();
              Survivors.among(items, given, query).forEach(item -> left.add(query.idOf(item)));
              List<Fate> fates = new ArrayList<>();
              for (T item : items) {
                boolean gone = !left.contains(query.idOf(item));
                boolean out = !gone && all && !SelectedItems.matches(query, item);
                fates.add(gone ? Fate.GONE : out ? Fate.FILTERED_OUT : Fate.UNCHANGED);
              }
              return fates;
            },
            fates -> settle(items, fates),
            core::reportFailure);
  }

  private void settle(List<T> items, List<Fate> fates) {
    List<T> lost = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      T item = items.get(i);
      if (fates.get(i) == Fate.UNCHANGED || !selection.isListed(item)) {
        continue;
      }
      if (!selection.isException(item)) {
        if (fates.get(i) == Fate.GONE) {
          lost.add(item);
        }
      } else if (fates.get(i) == Fate.FILTERED_OUT) {
        selection.dropException(item);
      } else {
        // What took the place of a row that the user had unticked would count as selected.
        selection.clear(false);
      }
    }
    if (!lost.isEmpty()) {
      selection.mark(List.of(), lost, false);
    }
  }
}
