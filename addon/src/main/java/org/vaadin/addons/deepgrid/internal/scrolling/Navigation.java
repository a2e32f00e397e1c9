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
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.LiveQuery;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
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
  private @Nullable ItemIndexProvider<T, ?> indexProvider;
  private @Nullable Revealer<T> revealer;
  private @Nullable Sought<T> sought;
  private final LiveQuery lookup = new LiveQuery();
  private int searchedEdition;
  private int searchedGeneration;

  private Navigation(Core<T> core) {
    this.core = core;
    commands = IndexCommands.of(core);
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

  public void toIndex(int index, ScrollAlignment alignment, ScrollBehavior behavior) {
    if (index < 0) {
      throw new IllegalArgumentException("A row index counts from zero, so it cannot be " + index);
    }
    var command = new Command.Scroll(index, alignment, null, isSmooth(alignment, behavior));
    // A smooth way starts among the present rows, so those are not given up yet.
    if (behavior == ScrollBehavior.INSTANT) {
      core.pager().prepare(new ScrollPosition(index, 0), alignment == ScrollAlignment.START);
    }
    send(command);
  }

  public void toPosition(ScrollPosition position) {
    core.pager().prepare(Objects.requireNonNull(position, "position"), true);
    send(new Command.Scroll(position.index(), null, position.offset(), false));
  }

  public void toOffset(double pixels, ScrollBehavior behavior) {
    if (pixels < 0 || !Double.isFinite(pixels)) {
      throw new IllegalArgumentException("An offset is zero or more pixels, not " + pixels);
    }
    send(
        new Command.Scroll(
            0, ScrollAlignment.START, pixels, isSmooth(ScrollAlignment.START, behavior)));
  }

  public void toEnd(ScrollBehavior behavior) {
    var command =
        new Command.Scroll(
            null, ScrollAlignment.END, null, isSmooth(ScrollAlignment.END, behavior));
    if (behavior == ScrollBehavior.INSTANT) {
      core.pager().prepareEnd();
    }
    send(command);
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
    if (indexProvider == null && !core.pager().source().canLocate()) {
      HeldRow<T> held = core.window().shownById(core.items().idOf(item));
      if (held == null) {
        throw new UnsupportedOperationException(
            "The data provider cannot tell where an item stands. Call setItemIndexProvider, or"
                + " have the provider implement LocatingProvider.");
      }
      toIndex(held.index(), alignment, behavior);
      return;
    }
    lookup.cancel();
    commands.withdraw(Command.SCROLL);
    sought = next;
    core.requestResponse();
  }

  private void send(Command.Scroll command) {
    if (revealer != null) {
      revealer.cancelReveal();
    }
    lookup.cancel();
    sought = null;
    commands.command(Command.SCROLL, command);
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
                  found.ifPresent(at -> toIndex(at, wanted.alignment(), wanted.behavior()));
                },
                failure -> {
                  sought = null;
                  core.reportFailure(failure);
                }));
  }

  @SuppressWarnings("unchecked") // An app's own filter type is only ever given null.
  private Supplier<OptionalInt> search(T item, RowSource<T> source) {
    var byApp = (ItemIndexProvider<T, Object>) indexProvider;
    if (byApp == null) {
      Row<T> row = Row.of(core.items().idOf(item), item);
      return () -> source.indexOf(row);
    }
    var query = (Query<T, Object>) (Query<T, ?>) core.items().query().toQuery();
    return () -> {
      Integer index = byApp.apply(item, query);
      return index == null || index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    };
  }
}
