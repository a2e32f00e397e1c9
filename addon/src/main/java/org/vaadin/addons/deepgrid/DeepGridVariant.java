package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.shared.ThemeVariant;

/** The looks that a grid can have. They can be combined. */
public enum DeepGridVariant implements ThemeVariant {
  /** Every other row is tinted. */
  ROW_STRIPES("row-stripes"),
  /** Lines between the columns. */
  COLUMN_BORDERS("column-borders"),
  /** No lines between the rows. */
  NO_ROW_BORDERS("no-row-borders"),
  /** No line around the grid. */
  NO_BORDER("no-border"),
  /** Lower rows, less padding and smaller type. */
  COMPACT("compact"),
  /** Long text wraps, and each row is as tall as its content. */
  WRAP_CELL_CONTENT("wrap-cell-content"),
  /** The row under the pointer is tinted. */
  HOVER_HIGHLIGHT("hover-highlight"),
  /** The header and the footer are tinted. */
  TINTED_HEADER("tinted-header");

  private final String name;

  DeepGridVariant(String name) {
    this.name = name;
  }

  @Override
  public String getVariantName() {
    return name;
  }
}
