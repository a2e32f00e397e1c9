package org.vaadin.addons.deepgrid.internal.wire;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a grid's header and footer. */
public record Bands(List<Line> header, List<Line> footer) implements Struct {
  /** What a row is for: the columns' own headers, filter controls, totals, or the app's content. */
  public enum Kind {
    TITLE,
    FILTER,
    TOTAL,
    EXTRA
  }

  public record Line(Kind kind, List<Content> cells) implements Struct {}

  /**
   * A cell with content, or a setting, of its own.
   *
   * @param slot the slot of its component
   * @param control the slot of the control after a title
   * @param part the app's part names
   */
  public record Content(
      List<Integer> columns,
      @Flag boolean joined,
      @Nullable String text,
      @Nullable String slot,
      @Nullable String control,
      @Nullable ColumnTextAlign align,
      @Nullable String part)
      implements Struct {
    /** A cell that only names its columns is like any that was never asked for. */
    public boolean isBlank() {
      return !joined && Stream.of(text, slot, control, align, part).allMatch(Objects::isNull);
    }
  }
}
