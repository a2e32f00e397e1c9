package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;

/** Moves the focus to an item's row, once the grid has read its rows again. */
public final class ItemFocus<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The rows that are read at each end, if the provider cannot tell where an item stands. */
  private static final int LOOK = 200;

  /** A row may move again while the window goes to it. It is followed this many times. */
  private static final int MAX_SEARCHES = 3;

  private static final class Move<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    final T item;
    final Object id;
    final @Nullable ColumnModel<T> column;
    final SerializableConsumer<Boolean> done;

    /** That of the rows to wait for. Later refreshes do not hold the focus back. */
    @Nullable Integer edition;

    int searches;

    /** Set while a tree or groups look for the item. */
    @Nullable Revealer<T> revealer;

    Move(T item, Object id, @Nullable ColumnModel<T> column, SerializableConsumer<Boolean> done) {
      this.item = item;
      this.id = id;
      this.column = column;
      this.done = done;
    }
  }

  private final Core<T> core;
  private final Navigation<T> navigation;
  private @Nullable Move<T> pending;
  private transient Background.@Nullable Task search;

  private ItemFocus(Core<T> core) {
    this.core = core;
    navigation = Navigation.of(core.component());
    core.beforeQueries(Pipeline.BeforeQueries.FOCUS_ITEM, this::advance);
    core.afterQueries(Pipeline.AfterQueries.FOCUS_ITEM, this::focusIfShown);
    core.element().addDetachListener(event -> cancel());
  }

  public static <T> ItemFocus<T> of(Core<T> core) {
    return core.features().get(ItemFocus.class, () -> new ItemFocus<>(core));
  }

  /**
   * Takes the place of a move that is under way.
   *
   * @param column null leaves the focus in its column
   * @param done is told once whether the row was found, as a rule while a response is made
   */
  public void move(T item, @Nullable ColumnModel<T> column, SerializableConsumer<Boolean> done) {
    cancel();
    if (!core.component().isAttached()) {
      done.accept(false);
      return;
    }
    pending = new Move<>(item, core.items().idOf(item), column, done);
    core.requestResponse();
  }

  /** Ends the move that is under way, if there is one, as not found. */
  public void cancel() {
    end(false);
  }

  private void end(boolean found) {
    Move<T> move = pending;
    if (move == null) {
      return;
    }
    pending = null;
    if (search != null) {
      search.cancel();
    }
    if (move.revealer != null && move.revealer.isRevealing()) {
      move.revealer.cancelReveal();
      ScrollCalls.of(core).abandon();
    }
    move.done.accept(found);
  }

  private void advance() {
    Move<T> move = pending;
    if (move == null) {
      return;
    }
    Pager<T> pager = core.pager();
    if (move.edition == null) {
      move.edition = pager.edition();
    }
    if (pager.isFailing() || (move.revealer != null && !move.revealer.isRevealing())) {
      cancel();
    } else if (!isWaiting(move) && !pager.isMoving() && core.window().shownById(move.id) == null) {
      if (move.searches++ < MAX_SEARCHES) {
        find(move);
      } else {
        cancel();
      }
    }
  }

  private boolean isWaiting(Move<T> move) {
    return move.edition == null
        || core.pager().awaitsRows(move.edition)
        || move.revealer != null
        || (search != null && search.isPending());
  }

  private void focusIfShown() {
    Move<T> move = pending;
    if (move != null && core.pager().isFailing()) {
      cancel();
    } else if (move != null && !isWaiting(move)) {
      HeldRow<T> row = core.window().shownById(move.id);
      if (row != null) {
        Integer column = move.column == null ? null : move.column.id();
        core.channel().command(RangeWire.FOCUS_ROW, new RangeWire.FocusRow(row.key(), column));
        end(true);
      }
    }
  }

  private void find(Move<T> move) {
    Revealer<T> revealer = navigation.revealer();
    if (revealer != null) {
      // Groups are searched by the item's values, which may have changed.
      LookupProvider<T> lookup = core.items().abilities().lookup();
      T item = move.item;
      submit(
          () -> lookup == null ? List.of(item) : List.copyOf(lookup.lookUp(List.of(item))),
          now ->
              now.stream()
                  .findFirst()
                  .ifPresentOrElse(it -> reveal(move, revealer, it), this::cancel));
      return;
    }
    Pager<T> pager = core.pager();
    int generation = pager.generation();
    submit(
        navigation.canLocate() ? navigation.search(move.item, pager.source()) : lookAtEnds(move.id),
        index -> {
          // After a new order or filter the answer means nothing, and the search starts again.
          if (pager.shiftSince(generation) != null) {
            index.ifPresentOrElse(this::scrollTo, this::cancel);
          }
        });
  }

  private void reveal(Move<T> move, Revealer<T> revealer, T item) {
    move.revealer = revealer;
    revealer.reveal(
        item,
        index -> {
          move.revealer = null;
          scrollTo(index);
        });
  }

  private void scrollTo(int index) {
    core.pager().foundAt(index);
    navigation.toIndex(index, ScrollAlignment.AUTO, ScrollBehavior.INSTANT);
  }

  private <R> void submit(Supplier<R> work, Consumer<R> done) {
    search =
        core.background()
            .submit(
                work,
                done,
                failure -> {
                  cancel();
                  core.reportFailure(failure);
                });
  }

  /** New rows are mostly the last or the first. Uncounted rows end where they are thought to. */
  private Supplier<OptionalInt> lookAtEnds(Object id) {
    Pager<T> pager = core.pager();
    RowSource<T> source = pager.source();
    boolean counts = !pager.isExact() && !pager.isSizeUnknown();
    int size = pager.size();
    return () -> {
      int tail = Math.max(0, (counts ? source.count() : size) - LOOK / 2);
      OptionalInt found = indexIn(source, tail, id);
      return found.isPresent() || tail == 0 ? found : indexIn(source, 0, id);
    };
  }

  private static <T> OptionalInt indexIn(RowSource<T> source, int from, Object id) {
    int at = source.fetch(from, LOOK).stream().map(Row::id).toList().indexOf(id);
    return at < 0 ? OptionalInt.empty() : OptionalInt.of(from + at);
  }
}
