package org.vaadin.addons.deepgrid.internal.wire;

import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states, commands and calls of dragging rows. */
public final class RowDragWire {
  public static final State<@Nullable Dragging> DRAGGING = new State<>("dragging");
  public static final State<@Nullable Dropping> DROPPING = new State<>("dropping");

  /** The number of selected rows; null if only a query could tell. */
  public static final State<@Nullable Integer> SELECTED_COUNT = new State<>("selectedCount");

  public static final Command<Started> DRAG_STARTED = new Command<>("dragStarted");
  public static final Command<@Nullable Void> DROPPED = new Command<>("dropped");

  public static final Call<Start> DRAG_START = new Call<>("dragStart", Start::read);
  public static final Call<End> DRAG_END = new Call<>("dragEnd", End::read);
  public static final Call<Drop> DROP = new Call<>("drop", Drop::read);

  /** The most rows that one drag takes. */
  public static final int MAX_ROWS = 10_000;

  private static final int MAX_TYPES = 100;

  private RowDragWire() {}

  /** Rows can be dragged. The members are what the app has set for a drag of the selection. */
  public record Dragging(@Nullable Integer count, @Nullable Map<String, String> data)
      implements Struct {}

  /** With {@code emptySpace}, the room below the last row takes a drop that names no row. */
  public record Dropping(GridDropMode mode, @Flag boolean emptySpace) implements Struct {}

  /** Accepts a drag. It has {@code data} if the element could not make that itself. */
  public record Started(int drag, int count, @Nullable Map<String, String> data)
      implements Struct {}

  /**
   * Begins a drag.
   *
   * @param drag numbers the drags of a page
   * @param key the row that was taken hold of
   * @param selection whether that row was shown as selected
   * @param described the selected rows in order, or the one row, if the element has made the drag's
   *     data from them
   */
  public record Start(int drag, int key, boolean selection, @Nullable List<Integer> described)
      implements Struct {
    static Start read(Payload call) {
      return new Start(
          call.integer("drag"),
          call.integer("key"),
          call.flag("selection"),
          call.has("described") ? call.integers("described", MAX_ROWS) : null);
    }
  }

  public record End(int drag) implements Struct {
    static End read(Payload call) {
      return new End(call.integer("drag"));
    }
  }

  /**
   * Drops something.
   *
   * @param drag null unless it is rows of a grid on the same page
   * @param data null if the element lacks it, or it is too long for a call
   */
  public record Drop(
      GridDropLocation location,
      @Nullable Integer key,
      @Nullable Integer drag,
      @Nullable List<Datum> data)
      implements Struct {
    static Drop read(Payload call) {
      return new Drop(
          call.choice("location", GridDropLocation.class),
          call.has("key") ? call.integer("key") : null,
          call.has("drag") ? call.integer("drag") : null,
          call.has("data")
              ? call.objects("data", MAX_TYPES).stream().map(Datum::read).toList()
              : null);
    }
  }

  public record Datum(String type, String text) implements Struct {
    static Datum read(Payload datum) {
      return new Datum(
          datum.text("type", Channel.MAX_CALL_LENGTH), datum.text("text", Channel.MAX_CALL_LENGTH));
    }
  }
}
