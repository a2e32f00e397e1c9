package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.data.provider.ItemIndexProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.LiveQuery;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.ProviderRows;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.wire.Command;

/** Sends the element to a place, with the rows that it will show there. The last order wins. */
public final class Navigation<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Sought<T>(T item, ScrollAlignment alignment, ScrollBehavior behavior)
      implements Serializable {}

  private final Core<T> core;
  private final IndexCommands commands;
  private final ScrollCalls calls;
  private @Nullable ItemIndexProvider<T, ?> indexProvider;
  private @Nullable Revealer<T> revealer;
  private @Nullable Sought<T> sought;
  private final LiveQuery lookup = new LiveQuery();
  private int searchedEdition;
  private int searchedGeneration;

  private Navigation(Core<T> core) {
    this.core = core;
    commands = IndexCommands.of(core);
    calls = ScrollCalls.of(core);
    core.beforeQueries(Pipeline.BeforeQueries.FIND_ITEM, this::lookUp);
  }

  public static <T> Navigation<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(Navigation.class, () -> new Navigation<>(core));
  }

  /** Checks the arguments that all ways of scrolling share, and returns whether it is smooth. */
  public static boolean isSmooth(ScrollAlignment alignment, ScrollBehavior behavior) {
    Objects.requireNonNull(alignment, "alignment");
    return Objects.requireNonNull(behavior, "behavior") == ScrollBehavior.SMOOTH;
  }

  public void setIndexProvider(@Nullable ItemIndexProvider<T, ?> indexProvider) {
    this.indexProvider = indexProvider;
  }

  /** Leaves the search for items to a tree or to groups; null is for plain rows. */
  public void setRevealer(@Nullable Revealer<T> revealer) {
    this.revealer = revealer;
  }

  @Nullable Revealer<T> revealer() {
    return revealer;
  }

  /** Whether the app or the provider can tell where an item stands. */
  public boolean canLocate() {
    return indexProvider != null || core.pager().source().canLocate();
  }

  /** Asks one of them at once for an item's index among the provider's items. */
  public OptionalInt locate(T item) {
    return search(item, new ProviderRows<>(core.items().query())).get();
  }

  public void toIndex(int index, ScrollAlignment alignment, ScrollBehavior behavior) {
    if (index < 0) {
      throw new IllegalArgumentException("A row index counts from zero, so it cannot be " + index);
    }
    boolean smooth = isSmooth(alignment, behavior);
    // A smooth way starts among the present rows, so those are not given up yet.
    if (!smooth) {
      prepare(new ScrollPosition(index, 0), alignment == ScrollAlignment.START);
    }
    send(index, alignment, null, smooth);
  }

  public void toPosition(ScrollPosition position) {
    prepare(Objects.requireNonNull(position, "position"), true);
    send(position.index(), null, position.offset(), false);
  }

  /**
   * Goes back to a position for the component's own sake, unless a call of the app is on its way.
   */
  public void keep(ScrollPosition position) {
    if (sought == null && !commands.isWaiting()) {
      prepare(position, true);
      commands.command(
          Command.SCROLL,
          new Command.Scroll(position.index(), null, position.offset(), false, null));
    }
  }

  /** Loads the rows around an item ahead. Where items repeat, the element chooses the row. */
  public void prepare(ScrollPosition target, boolean atTop) {
    if (!Looping.isOn(core)) {
      core.pager().prepare(target, atTop);
    }
  }

  public void toOffset(double pixels, ScrollBehavior behavior) {
    if (pixels < 0 || !Double.isFinite(pixels)) {
      throw new IllegalArgumentException("An offset is zero or more pixels, not " + pixels);
    }
    send(0, ScrollAlignment.START, pixels, isSmooth(ScrollAlignment.START, behavior));
  }

  public void toEnd(ScrollBehavior behavior) {
    boolean smooth = isSmooth(ScrollAlignment.END, behavior);
    if (!smooth && !Looping.isOn(core)) {
      core.pager().prepareEnd();
    }
    send(null, ScrollAlignment.END, null, smooth);
  }

  public void toItem(T item, ScrollAlignment alignment, ScrollBehavior behavior) {
    var next =
        new Sought<>(
            Objects.requireNonNull(item, "item"),
            Objects.requireNonNull(alignment, "alignment"),
            Objects.requireNonNull(behavior, "behavior"));
    if (revealer != null) {
      revealer.reveal(item, index -> toIndex(index, alignment, behavior));
      return;
    }
    if (!canLocate()) {
      HeldRow<T> held = core.window().shownById(core.items().idOf(item));
      if (held == null) {
        throw new UnsupportedOperationException(
            "The data provider cannot tell where an item stands. Call setItemIndexProvider, or"
                + " have the provider implement LocatingProvider."
                + core.items().abilities().whyMissing(LocatingProvider.class));
      }
      toIndex(Looping.itemAt(core, held.index()), alignment, behavior);
      return;
    }
    lookup.cancel();
    commands.withdraw(Command.SCROLL);
    calls.begin(ScrollCalls.Axis.ROWS);
    sought = next;
    core.requestResponse();
  }

  private void send(
      @Nullable Integer index,
      @Nullable ScrollAlignment align,
      @Nullable Double offset,
      boolean smooth) {
    if (revealer != null) {
      revealer.cancelReveal();
    }
    lookup.cancel();
    sought = null;
    commands.command(
        Command.SCROLL,
        new Command.Scroll(index, align, offset, smooth, calls.begin(ScrollCalls.Axis.ROWS)));
  }

  /** Runs at the end of a request, so that it sees the final order, and again if that changes. */
  private void lookUp() {
    Sought<T> wanted = sought;
    if (wanted == null) {
      return;
    }
    Pager<T> pager = core.pager();
    if (pager.shiftSince(searchedGeneration) == null) {
      lookup.cancel();
    } else if (searchedEdition != pager.edition()) {
      lookup.outdate();
    }
    searchedEdition = pager.edition();
    searchedGeneration = pager.generation();
    if (lookup.isPending()) {
      return;
    }
    RowSource<T> source = pager.source();
    lookup.start(
        core.background()
            .submit(
                search(wanted.item(), source),
                found -> {
                  sought = null;
                  found.ifPresentOrElse(
                      at -> toIndex(at, wanted.alignment(), wanted.behavior()), calls::abandon);
                },
                failure -> {
                  sought = null;
                  core.reportFailure(failure);
                  calls.abandon();
                }));
  }

  @SuppressWarnings("unchecked") // An app's own filter type is only ever given null.
  Supplier<OptionalInt> search(T item, RowSource<T> source) {
    var byApp = (ItemIndexProvider<T, Object>) indexProvider;
    if (byApp == null) {
      Row<T> row = Row.of(core.items().idOf(item), item);
      int origin = Looping.isOn(core) ? LoopedRows.ORIGIN : 0;
      return () -> source.indexOf(row).stream().map(index -> index - origin).findFirst();
    }
    var query = (Query<T, Object>) (Query<T, ?>) core.items().query().toQuery();
    return () -> {
      Integer index = byApp.apply(item, query);
      return index == null || index < 0
          ? OptionalInt.empty()
          : OptionalInt.of(source.rowOfItem(index));
    };
  }
}
