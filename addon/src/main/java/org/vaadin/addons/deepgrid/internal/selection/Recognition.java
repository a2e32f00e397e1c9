package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.paging.RowWindow;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Finds out whether an item is known again when it is read anew. One whose id has no {@code equals}
 * is known only if the provider hands out the same instance, so a row is read twice to see.
 */
final class Recognition<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private enum Verdict {
    /** No row has been seen yet. */
    OPEN,
    TESTING,
    KNOWN,
    STRANGERS
  }

  /** Where the user ticked a stranger. */
  private record Tick<T>(T item, int index, int generation) implements Serializable {}

  private final Core<T> core;
  private final Selection<T> selection;
  private final List<Tick<T>> ticks = new ArrayList<>();
  private Verdict verdict = Verdict.OPEN;
  private transient Background.@Nullable Task test;

  Recognition(Core<T> core, Selection<T> selection) {
    this.core = core;
    this.selection = selection;
  }

  /** Whether an item may fail to be known again. */
  boolean isInDoubt() {
    return verdict == Verdict.TESTING || verdict == Verdict.STRANGERS;
  }

  /** Whether this item would be known again, also before any row has been seen. */
  boolean knows(T item) {
    return verdict == Verdict.KNOWN || Values.hasEquals(core.items().idOf(item));
  }

  /** The items come from another provider. */
  void startOver() {
    if (test != null) {
      test.cancel();
    }
    ticks.clear();
    decide(Verdict.OPEN);
  }

  /** Notes where the user has selected rows. */
  void ticked(T item, int index) {
    if (!knows(item)) {
      ticks.removeIf(tick -> tick.item() == item);
      ticks.add(new Tick<>(item, index, core.pager().generation()));
    }
  }

  /** Runs whenever rows may have come. */
  void check() {
    boolean matters = selection.mode() == Grid.SelectionMode.MULTI || selection.listed() > 0;
    boolean undecided =
        verdict == Verdict.OPEN
            || (verdict == Verdict.TESTING && (test == null || !test.isPending()));
    if (matters && undecided) {
      core.window().rows().stream()
          .filter(row -> row.item() != null)
          .findFirst()
          .ifPresent(this::judgeBy);
    }
    if (verdict == Verdict.STRANGERS) {
      dropUnticked();
    }
  }

  private void judgeBy(HeldRow<T> row) {
    if (core.items().areHeld() || Values.hasEquals(row.row().id())) {
      decide(Verdict.KNOWN);
      return;
    }
    RowSource<T> source = core.pager().source();
    int index = row.index();
    // The id of a group's or a subtotal's row is always known again, and tells nothing of items.
    Set<Object> ids =
        core.window().rows().stream()
            .filter(held -> held.item() != null)
            .map(held -> held.row().id())
            .collect(Collectors.toSet());
    // In a later request, since a persistence context repeats its instances within one.
    test =
        core.background()
            .submitLater(
                () -> source.fetch(index, 2).stream().map(Row::id).anyMatch(ids::contains),
                known -> decide(known ? Verdict.KNOWN : Verdict.STRANGERS),
                failure -> {
                  decide(Verdict.STRANGERS);
                  core.reportFailure(failure);
                });
    decide(Verdict.TESTING);
  }

  private void decide(Verdict next) {
    boolean doubted = isInDoubt();
    verdict = next;
    if (next == Verdict.KNOWN) {
      ticks.clear();
    } else if (next == Verdict.STRANGERS) {
      LoggerFactory.getLogger(Recognition.class)
          .warn(
              "The items of a {} cannot be told apart: each fetch gives new instances, and they have"
                  + " no equals. Select-all is not offered, and a row loses its tick when it is read"
                  + " again. Implement equals and hashCode, or override DataProvider.getId.",
              core.component().getClass().getSimpleName());
    }
    if (doubted != isInDoubt()) {
      selection.input().changed();
    }
  }

  /** A stranger's row is shown without its tick once it is read again, so the app loses it too. */
  private void dropUnticked() {
    RowWindow<T> window = core.window();
    List<Tick<T>> lost =
        ticks.stream()
            .filter(
                tick ->
                    tick.generation() != core.pager().generation()
                        || window.at(tick.index()) != null)
            .filter(tick -> window.shownById(core.items().idOf(tick.item())) == null)
            .toList();
    ticks.removeAll(lost);
    if (!lost.isEmpty() && !selection.isAll()) {
      selection.mark(List.of(), lost.stream().map(Tick::item).toList(), false);
    }
  }
}
