package org.vaadin.addons.deepgrid.internal.wire;

/** The payloads of gestures in the header. They name columns by their ids. */
public final class ColumnCalls {
  /** The greatest width of a column, in any unit. */
  public static final int MAX_WIDTH = 10_000;

  private ColumnCalls() {}

  public record Target(int column) implements Struct {
    static Target read(Payload call) {
      return new Target(call.integer("column"));
    }
  }

  public record Sort(int column, boolean add) implements Struct {
    static Sort read(Payload call) {
      return new Sort(call.integer("column"), call.flag("add"));
    }
  }

  public record Resize(int column, int width) implements Struct {
    static Resize read(Payload call) {
      return new Resize(call.integer("column"), call.integer("width", 0, MAX_WIDTH));
    }
  }

  /** Moves the header cell in a row and column past another column. */
  public record Reorder(int row, int column, Target target) implements Struct {
    static Reorder read(Payload call) {
      return new Reorder(
          call.integer("row"), call.integer("column"), Target.read(call.object("target")));
    }
  }
}
