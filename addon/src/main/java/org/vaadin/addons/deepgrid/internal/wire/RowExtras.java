package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What travels with a row beside its cells. Each feature fills in its own fields. */
public final class RowExtras implements Struct {
  /** The level and the position count from 1. A row on the top level has 0 rows to its parent. */
  public record Nesting(int level, int position, int siblings, int toParent) implements Tuple {}

  /** The texts of a group's row. */
  public record GroupLabel(String label, String count) implements Tuple {}

  /** How much of a group is selected. It is unknown while a query finds out. */
  public enum Share {
    NONE,
    SOME,
    ALL,
    UNKNOWN
  }

  /** A group's checkbox. If it is {@code fixed}, the user may not toggle it. */
  public record GroupTick(Share share, @Flag boolean fixed) implements Struct {}

  /** The depth of a sticky section row, from 1. */
  public @Nullable Integer section;

  public @Nullable Integer height;
  @Flag public boolean measured;
  @Flag public boolean endsRuns;
  @Flag public boolean subtotal;
  @Flag public boolean selected;
  @Flag public boolean unselectable;
  public @Nullable Nesting node;

  /** Null for a row without children. */
  public @Nullable Boolean expanded;

  public @Nullable GroupLabel group;
  public @Nullable GroupTick groupTick;

  /** The fields that the details renderer generated. */
  public Json.@Nullable Raw details;

  /** By column id: the number of columns that the cell covers. */
  public @Nullable Map<Integer, Integer> spans;

  /** The ids of the editable columns that are read-only in this row. */
  public @Nullable List<Integer> readOnly;

  /** By column id: why a batch was refused in that cell. */
  public @Nullable Map<Integer, String> refused;

  /** The ids of the columns that were saved in this row before a batch failed. */
  public @Nullable List<Integer> saved;

  @Flag public boolean dragDisabled;
  @Flag public boolean dropDisabled;
  @Flag public boolean dragged;

  /** By type: what the app's generators give for the row. */
  public @Nullable Map<String, String> dragData;

  public @Nullable String tooltip;
  public @Nullable String part;
}
