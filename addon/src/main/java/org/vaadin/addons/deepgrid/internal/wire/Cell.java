package org.vaadin.addons.deepgrid.internal.wire;

import org.jspecify.annotations.Nullable;

/** A cell of a row. One that has only a text travels as that text. */
public final class Cell implements Struct {
  public @Nullable String text;

  /** The fields that the renderer generated. */
  public Json.@Nullable Raw item;

  /** The app's value provider or renderer threw. */
  @Flag public boolean failed;

  public @Nullable String tooltip;
  public @Nullable String part;

  public static Cell ofText(String text) {
    Cell cell = new Cell();
    cell.text = text;
    return cell;
  }

  public static Cell ofFailure() {
    Cell cell = new Cell();
    cell.failed = true;
    return cell;
  }

  Object shortest() {
    boolean plain = item == null && !failed && tooltip == null && part == null;
    return plain && text != null ? text : this;
  }
}
