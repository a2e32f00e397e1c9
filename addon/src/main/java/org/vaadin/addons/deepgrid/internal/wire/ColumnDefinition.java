package org.vaadin.addons.deepgrid.internal.wire;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.SortIndicatorPosition;
import org.vaadin.addons.deepgrid.data.Total;

/** What the element is told of a column. It is made anew for each sending, and never read back. */
public final class ColumnDefinition implements Struct {
  /** An end of the row, in the direction of the text. */
  public enum Side {
    START,
    END
  }

  /** With a toggle, Space starts an edit too. */
  public enum Editor {
    FIELD,
    TOGGLE
  }

  public final int id;
  public final String key;
  public @Nullable String header;

  /** The element property that holds the renderer's function. */
  public @Nullable String renderer;

  public @Nullable String width;
  public @Nullable String minWidth;
  public @Nullable String maxWidth;
  public @Nullable Integer flexGrow;
  @Flag public boolean autoWidth;
  public @Nullable Integer autoRows;
  public @Nullable String autoMin;
  public @Nullable String autoMax;
  public @Nullable ColumnTextAlign align;
  public @Nullable SortIndicatorPosition sortMark;
  public @Nullable Side frozen;
  public Total.@Nullable Kind total;
  public @Nullable Editor editor;
  @Flag public boolean rowHeader;
  @Flag public boolean merged;
  @Flag public boolean spans;
  @Flag public boolean deferred;
  @Flag public boolean hierarchy;
  @Flag public boolean checkboxes;
  @Flag public boolean sortable;
  @Flag public boolean resizable;
  @Flag public boolean fixed;
  @Flag public boolean noMenu;

  public ColumnDefinition(int id, String key) {
    this.id = id;
    this.key = key;
  }
}
