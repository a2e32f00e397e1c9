package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sets the window that both sides hold.
 *
 * @param tiles what the element lacked of it
 * @param sections the section rows in force at its first row, if there are any
 * @param exact false while the rows are not counted
 * @param shift with a new generation of the same rows: how far those of the old window have moved
 */
public record WindowUpdate(
    int generation,
    int from,
    int to,
    List<Integer> columns,
    List<Tile> tiles,
    @Nullable List<WireRow> sections,
    int size,
    boolean exact,
    @Nullable Integer shift)
    implements Struct {
  /** A rectangle of rows and columns. */
  public record Tile(int from, List<Integer> columns, List<WireRow> rows) implements Struct {}
}
