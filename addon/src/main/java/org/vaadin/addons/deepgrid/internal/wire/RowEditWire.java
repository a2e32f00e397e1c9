package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states, commands and calls of the row editor. */
public final class RowEditWire {
  public static final State<@Nullable OpenRow> ROW_EDIT = new State<>("rowEdit");

  /** The element shows this turn, so what its editors send from now on is meant for it. */
  public static final Call<Turn> SHOWN = new Call<>("rowEditShown", Turn::read);

  /** The user has entered a value in this turn. It goes with the value, if that is sent at all. */
  public static final Call<Turn> ENTERED = new Call<>("rowEditEntered", Turn::read);

  private RowEditWire() {}

  /**
   * The row that is being edited.
   *
   * @param turn changes whenever the same components begin to stand for another edit
   * @param key -1 until the row has been loaded
   */
  public record OpenRow(int turn, int key, List<EditorCell> cells) implements Struct {}

  /** A cell that shows an editor in place of its value. */
  public record EditorCell(int column, SentOn sentOn) implements Struct {}

  /** The DOM event with which an editor sends what was typed. */
  public enum SentOn {
    INPUT,
    CHANGE,
    FOCUSOUT
  }

  public record Turn(int turn) implements Struct {
    static Turn read(Payload call) {
      return new Turn(call.integer("turn"));
    }
  }
}
