package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.CellFocusEvent;

/** The payloads of gestures on items. They name rows by their keys, and columns by their ids. */
public final class ItemCalls {
  private ItemCalls() {}

  /** As a range, it reaches every row from the one toggled last to this one. */
  public record Select(int key, boolean selected, boolean range) implements Struct {
    static Select read(Payload call) {
      return new Select(call.integer("key"), call.flag("selected"), call.flag("range"));
    }
  }

  /** The generation is the one in which the user saw the group. */
  public record SelectGroup(int key, int generation, boolean selected) implements Struct {
    static SelectGroup read(Payload call) {
      return new SelectGroup(
          call.integer("key"), call.integer("generation"), call.flag("selected"));
    }
  }

  public record ShowDetails(int key, boolean visible) implements Struct {
    static ShowDetails read(Payload call) {
      return new ShowDetails(call.integer("key"), call.flag("visible"));
    }
  }

  public record Toggle(int key, boolean expanded) implements Struct {
    static Toggle read(Payload call) {
      return new Toggle(call.integer("key"), call.flag("expanded"));
    }
  }

  public record Focused(int key) implements Struct {
    static Focused read(Payload call) {
      return new Focused(call.integer("key"));
    }
  }

  /** Only a body cell has a key, and a joined cell has no column. */
  public record FocusedCell(
      CellFocusEvent.GridSection section, @Nullable Integer key, @Nullable Integer column)
      implements Struct {
    static FocusedCell read(Payload call) {
      return new FocusedCell(
          call.choice("section", CellFocusEvent.GridSection.class),
          optional(call, "key"),
          optional(call, "column"));
    }
  }

  /** Asks where rows are that have left the window. */
  public record Locate(List<Integer> keys) implements Struct {
    static Locate read(Payload call) {
      return new Locate(call.integers("keys", WindowCalls.MAX_PINNED));
    }
  }

  /**
   * Without a key, no control has the keyboard. Details and a list's item have no column. A busy
   * one is being typed in or pressed.
   */
  public record Control(@Nullable Integer key, @Nullable Integer column, boolean busy, int ticket)
      implements Struct {
    static Control read(Payload call) {
      return new Control(
          optional(call, "key"),
          optional(call, "column"),
          call.flag("busy"),
          call.integer("ticket"));
    }
  }

  /** Has the user told of input that the element could not use. */
  public record Notice(About about) implements Struct {
    public enum About {
      UNSAVED("typingLost"),
      LATE("tooLate"),
      READ_ONLY("editReadOnly"),
      SEVERAL_CELLS("pasteSeveralCells");

      private final String textKey;

      About(String textKey) {
        this.textKey = textKey;
      }

      public String textKey() {
        return textKey;
      }
    }

    static Notice read(Payload call) {
      return new Notice(call.choice("about", About.class));
    }
  }

  public record BeginEdit(int key, int column) implements Struct {
    static BeginEdit read(Payload call) {
      return new BeginEdit(call.integer("key"), call.integer("column"));
    }
  }

  public record EndEdit(int id) implements Struct {
    static EndEdit read(Payload call) {
      return new EndEdit(call.integer("id"));
    }
  }

  /** It has no key when the pointer is on no item, and in a list no column. */
  public record Pointed(@Nullable Integer key, @Nullable Integer column) implements Struct {
    static Pointed read(Payload call) {
      return new Pointed(optional(call, "key"), optional(call, "column"));
    }
  }

  public record Click(
      ItemGesture type,
      int key,
      @Nullable Integer column,
      int screenX,
      int screenY,
      int clientX,
      int clientY,
      int clickCount,
      int button,
      boolean ctrlKey,
      boolean shiftKey,
      boolean altKey,
      boolean metaKey)
      implements Struct {
    static Click read(Payload call) {
      return new Click(
          call.choice("type", ItemGesture.class),
          call.integer("key"),
          optional(call, "column"),
          signed(call, "screenX"),
          signed(call, "screenY"),
          signed(call, "clientX"),
          signed(call, "clientY"),
          call.integer("clickCount"),
          signed(call, "button"),
          call.flag("ctrlKey"),
          call.flag("shiftKey"),
          call.flag("altKey"),
          call.flag("metaKey"));
    }
  }

  static @Nullable Integer optional(Payload call, String name) {
    return call.has(name) ? Integer.valueOf(call.integer(name)) : null;
  }

  private static int signed(Payload call, String name) {
    return call.integer(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
