package org.vaadin.addons.deepgrid.internal.wire;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states, commands and calls of range editing, and of a range's status. */
public final class RangeWire {
  public static final State<@Nullable Options> RANGE_EDITING = new State<>("rangeEditing");
  public static final State<@Nullable Report> RANGE_REPORT = new State<>("rangeReport");

  /** Whether the server wants to hear of the selected range. */
  public static final State<Boolean> REPORTS_RANGE = new State<>("reportsRange");

  /** A part of a pasted text that is too long for one call. The gesture brings the last part. */
  public static final Call<Piece> PASTE_PIECE = new Call<>("pastePiece", Piece::read);

  public static final Call<Gesture> RANGE_EDIT = new Call<>("rangeEdit", Gesture::read);

  /** The element has shown a gesture's progress, and the work may go on. */
  public static final Call<Ticket> PROCEED = new Call<>("rangeEditProceed", Ticket::read);

  public static final Call<Call.Empty> CLOSE_REPORT = new Call<>("closeReport", Call.Empty::read);
  public static final Call<Selected> RANGE_SELECTED = new Call<>("rangeSelected", Selected::read);

  public static final Command<Progress> RANGE_PROGRESS = new Command<>("rangeProgress");

  /** Ends a gesture, whatever came of it. */
  public static final Command<Ended> RANGE_EDITED = new Command<>("rangeEdited");

  public static final Command<FocusRow> FOCUS_ROW = new Command<>("focusRow");

  private RangeWire() {}

  public enum Action {
    PASTE,
    CLEAR,
    FILL_DOWN,
    FILL,
    UNDO,
    REDO,
    ADD_ROW
  }

  /** Start and end are those of the columns' order, whichever way the page runs. */
  public enum Direction {
    DOWN,
    UP,
    END,
    START
  }

  public record Options(@Flag boolean addsRows) implements Struct {}

  public record Ticket(int ticket) implements Struct {
    static Ticket read(Payload call) {
      return new Ticket(call.integer("ticket"));
    }
  }

  /** The pieces of one text count from zero. */
  public record Piece(int ticket, int number, String text) implements Struct {
    static Piece read(Payload call) {
      return new Piece(
          call.integer("ticket"),
          call.integer("number"),
          call.text("text", Channel.MAX_CALL_LENGTH));
    }
  }

  /**
   * What the user has done.
   *
   * @param area the selected cells and, for a fill, those to fill. Undo and redo have none, and
   *     adding a row has the focused cell, if that is in the body
   */
  public record Gesture(
      int ticket, Action action, @Nullable Area area, @Nullable Paste paste, @Nullable Fill fill)
      implements Struct {
    static Gesture read(Payload call) {
      return new Gesture(
          call.integer("ticket"),
          call.choice("action", Action.class),
          call.has("area") ? Area.read(call.object("area")) : null,
          call.has("paste") ? Paste.read(call.object("paste")) : null,
          call.has("fill") ? Fill.read(call.object("fill")) : null);
    }
  }

  /**
   * The text of a paste.
   *
   * @param pieces the number of those that went ahead of {@code text}
   * @param further the columns after the area, into which the block may reach
   * @param tooLong the text is over the limit, and has not been sent
   */
  public record Paste(int pieces, String text, List<Integer> further, @Flag boolean tooLong)
      implements Struct {
    static Paste read(Payload call) {
      return new Paste(
          call.integer("pieces"),
          call.text("text", Channel.MAX_CALL_LENGTH),
          call.integers("further", Integer.MAX_VALUE),
          call.flag("tooLong"));
    }
  }

  /**
   * A drag of the fill handle.
   *
   * @param source how many rows or columns of the area were selected when the drag began
   * @param otherWay Ctrl was held: a series is copied, and a single number counted on
   */
  public record Fill(Direction towards, int source, @Flag boolean otherWay) implements Struct {
    static Fill read(Payload call) {
      return new Fill(
          call.choice("towards", Direction.class),
          call.integer("source", 1, Integer.MAX_VALUE),
          call.flag("otherWay"));
    }
  }

  /** It has no area while fewer than two cells are selected. */
  public record Selected(@Nullable Area area) implements Struct {
    static Selected read(Payload call) {
      return new Selected(call.has("area") ? Area.read(call.object("area")) : null);
    }
  }

  /** {@code done} runs from 0 to 1, and is null where that cannot be told. */
  public record Progress(int ticket, String text, @Nullable Double done) implements Struct {}

  /**
   * The end of a gesture.
   *
   * @param text what was done, for screen readers
   * @param rows with {@code columns}, the size of a pasted block on the screen
   */
  public record Ended(
      int ticket, @Nullable String text, @Nullable Integer rows, @Nullable Integer columns)
      implements Struct {}

  /** Why a batch was not saved, or not all of it. {@code id} tells one report from the next. */
  public record Report(int id, String title, List<Line> lines) implements Struct, Serializable {}

  /** A line about a cell has its column and, while that holds, its row's index. */
  public record Line(
      @Nullable String place, String text, @Nullable Integer row, @Nullable Integer column)
      implements Struct, Serializable {}

  /** The row is in the window. Without a column, the focus stays in the one that it has. */
  public record FocusRow(int key, @Nullable Integer column) implements Struct {}
}
