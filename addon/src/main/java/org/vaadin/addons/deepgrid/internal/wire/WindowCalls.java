package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The payloads that name rows by their indexes, which hold only within one generation. */
public final class WindowCalls {
  /** The most rows, columns and cells that one window may have. */
  public static final int MAX_ROWS = 5000;

  public static final int MAX_COLUMNS = 2000;
  public static final int MAX_CELLS = 250_000;

  static final int MAX_PINNED = 100;

  private WindowCalls() {}

  /**
   * Asks for a window.
   *
   * @param pinned keys of rows that the server must keep, though they are outside the window
   * @param page the number of rows that are drawn at once
   */
  public record Request(
      int generation,
      int from,
      int to,
      List<Integer> columns,
      List<Integer> pinned,
      Position position,
      int page)
      implements Struct {
    static Request read(Payload call) {
      int from = call.integer("from");
      int to = call.integer("to", from, (int) Math.min((long) from + MAX_ROWS, Integer.MAX_VALUE));
      List<Integer> columns = call.integers("columns", MAX_COLUMNS);
      if ((long) (to - from) * columns.size() > MAX_CELLS) {
        throw new BadInputException("a window has at most " + MAX_CELLS + " cells");
      }
      return new Request(
          call.integer("generation"),
          from,
          to,
          columns,
          call.integers("pinned", MAX_PINNED),
          Position.read(call.object("position")),
          call.integer("page"));
    }
  }

  /**
   * What is in view, for the app's scroll listeners.
   *
   * @param away the page that scrolls the component shows none of its rows
   */
  public record View(
      int generation,
      Position position,
      int from,
      int to,
      int size,
      boolean exact,
      boolean loaded,
      boolean scrolling,
      @Flag boolean away)
      implements Struct {
    static View read(Payload call) {
      int size = call.integer("size");
      int to = call.integer("to", 0, size);
      return new View(
          call.integer("generation"),
          Position.read(call.object("position")),
          call.integer("from", 0, to),
          to,
          size,
          call.flag("exact"),
          call.flag("loaded"),
          call.flag("scrolling"),
          call.flag("away"));
    }
  }

  public record Report(int generation, Position position) implements Struct {
    static Report read(Payload call) {
      return new Report(call.integer("generation"), Position.read(call.object("position")));
    }
  }

  /** A scroll call of the app has ended. */
  public record Finished(int generation, Position position, int ticket, boolean arrived)
      implements Struct {
    static Finished read(Payload call) {
      return new Finished(
          call.integer("generation"),
          Position.read(call.object("position")),
          call.integer("ticket"),
          call.flag("arrived"));
    }
  }

  public record Generation(int generation) implements Struct {
    static Generation read(Payload call) {
      return new Generation(call.integer("generation"));
    }
  }

  /** Asks where the run of a merged cell ends. */
  public record RunEdge(int generation, int ticket, int column, int level, int row, boolean down)
      implements Struct {
    static RunEdge read(Payload call) {
      return new RunEdge(
          call.integer("generation"),
          call.integer("ticket"),
          call.integer("column"),
          call.integer("level"),
          call.integer("row"),
          call.flag("down"));
    }
  }

  /** {@code first} and {@code last} are the keys of the end rows, if those have been loaded. */
  public record Copy(
      int generation,
      int from,
      int to,
      List<Integer> columns,
      @Nullable Integer first,
      @Nullable Integer last,
      int seenFrom,
      List<Integer> seen)
      implements Struct {
    static Copy read(Payload call) {
      return new Copy(
          call.integer("generation"),
          call.integer("from"),
          call.integer("to", call.integer("from"), Integer.MAX_VALUE),
          call.integers("columns", Integer.MAX_VALUE),
          ItemCalls.optional(call, "first"),
          ItemCalls.optional(call, "last"),
          call.has("seen") ? call.integer("seenFrom", call.integer("from"), Integer.MAX_VALUE) : 0,
          call.has("seen") ? call.integers("seen", MAX_ROWS) : List.of());
    }
  }
}
