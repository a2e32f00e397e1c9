package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A cell of a header or footer row. It shows a text or a component. */
public interface HeadingCell extends Serializable {

  /** Returns the text, which is empty if none was set. */
  String getText();

  /** Shows a text, in place of any component; null for none. */
  void setText(@Nullable String text);

  /** Returns the component, or null. */
  @Nullable Component getComponent();

  /**
   * Shows a component; null goes back to the text. The text still names the cell in menus and
   * exports.
   */
  void setComponent(@Nullable Component component);

  /**
   * Aligns the content. With null, the default, a joined cell is centred and any other follows its
   * column.
   */
  void setTextAlign(@Nullable ColumnTextAlign align);

  /** Sets CSS part names, separated by spaces, for {@code deep-grid::part(name)}; null for none. */
  default void setPartName(@Nullable String partName) {
    throw new UnsupportedOperationException("Only the cells of a grid take part names");
  }

  /** Returns the part names, or null. */
  default @Nullable String getPartName() {
    return null;
  }
}
