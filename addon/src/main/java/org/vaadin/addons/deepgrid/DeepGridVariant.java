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

  /**
   * Grid's name for this look.
   *
   * @deprecated use {@link #ROW_STRIPES}, which is the same in every theme
   */
  @Deprecated public static final DeepGridVariant LUMO_ROW_STRIPES = ROW_STRIPES;

  /**
   * Grid's name for this look.
   *
   * @deprecated use {@link #COLUMN_BORDERS}, which is the same in every theme
   */
  @Deprecated public static final DeepGridVariant LUMO_COLUMN_BORDERS = COLUMN_BORDERS;

  /**
   * Grid's name for this look.
   *
   * @deprecated use {@link #NO_ROW_BORDERS}, which is the same in every theme
   */
  @Deprecated public static final DeepGridVariant LUMO_NO_ROW_BORDERS = NO_ROW_BORDERS;

  /**
   * Grid's name for this look.
   *
   * @deprecated use {@link #NO_BORDER}, which is the same in every theme
   */
  @Deprecated public static final DeepGridVariant LUMO_NO_BORDER = NO_BORDER;

  /**
   * Grid's name for this look.
   *
   * @deprecated use {@link #COMPACT}, which is the same in every theme
   */
  @Deprecated public static final DeepGridVariant LUMO_COMPACT = COMPACT;

  /**
   * Grid's name for this look.
   *
   * @deprecated use {@link #WRAP_CELL_CONTENT}, which is the same in every theme
   */
  @Deprecated public static final DeepGridVariant LUMO_WRAP_CELL_CONTENT = WRAP_CELL_CONTENT;

  private final String name;

  DeepGridVariant(String name) {
    this.name = name;
  }

  @Override
  public String getVariantName() {
    return name;
  }
}
