package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.layout.AutoWidths;
import org.vaadin.addons.deepgrid.internal.layout.ColumnSpans;
import org.vaadin.addons.deepgrid.internal.layout.Length;
import org.vaadin.addons.deepgrid.internal.layout.Resizing;

/**
 * A column's width. A length is written as in CSS: a number up to 10,000 with any unit, or a
 * function such as {@code calc()} or {@code var()}. A percentage is of the grid's width. Other text
 * gives an {@link IllegalArgumentException}.
 *
 * @param <T> the item type
 */
public interface ColumnSizing<T> extends Serializable {

  /**
   * Sets the width before any growth; null for the default, 100px. With {@code auto} or a keyword
   * such as {@code max-content} it is measured, as by {@link #setAutoWidth}. With Grid's defaults,
   * a text that is no width is logged and counts as null.
   */
  default DeepGrid.Column<T> setWidth(@Nullable String width) {
    ColumnModel<T> model = ColumnModel.of(this);
    String normal = Length.check(width, model);
    if (Length.fitsContent(normal) && !Length.fitsContent(getWidth())) {
      AutoWidths.forget(model);
    }
    return model.set(ColumnOption.WIDTH, normal);
  }

  /** Returns the width that the app or the user set, or null. */
  default @Nullable String getWidth() {
    return ColumnModel.of(this).get(ColumnOption.WIDTH);
  }

  /**
   * Sets the column's share of the room that is left over; 0 for none. The default is 1.
   *
   * @throws IllegalArgumentException if it is negative
   */
  default DeepGrid.Column<T> setFlexGrow(int flexGrow) {
    if (flexGrow < 0) {
      throw new IllegalArgumentException("Flex-grow cannot be negative: " + flexGrow);
    }
    return ColumnModel.<T>of(this).set(ColumnOption.FLEX_GROW, flexGrow);
  }

  /** Returns the share of the room that is left over. */
  default int getFlexGrow() {
    return ColumnModel.of(this).get(ColumnOption.FLEX_GROW);
  }

  /**
   * Sets the least width, however it comes about; null for none. Without one, the user can drag the
   * column down to 40px.
   *
   * @throws IllegalArgumentException if it is above a maximum in the same unit
   */
  default DeepGrid.Column<T> setMinWidth(@Nullable String width) {
    Length.checkBounds(Length.check(width), getMaxWidth());
    return ColumnModel.<T>of(this).set(ColumnOption.MIN_WIDTH, Length.check(width));
  }

  /** Returns the least width, or null. */
  default @Nullable String getMinWidth() {
    return ColumnModel.of(this).get(ColumnOption.MIN_WIDTH);
  }

  /**
   * Sets the greatest width, however it comes about; null for none.
   *
   * @throws IllegalArgumentException if it is below a minimum in the same unit
   */
  default DeepGrid.Column<T> setMaxWidth(@Nullable String width) {
    Length.checkBounds(getMinWidth(), Length.check(width));
    return ColumnModel.<T>of(this).set(ColumnOption.MAX_WIDTH, Length.check(width));
  }

  /** Returns the greatest width, or null. */
  default @Nullable String getMaxWidth() {
    return ColumnModel.of(this).get(ColumnOption.MAX_WIDTH);
  }

  /**
   * Takes the width before any growth from the header, the footer and the first rows. It is kept
   * through scrolling, sorting and filtering. The default is false.
   */
  default DeepGrid.Column<T> setAutoWidth(boolean autoWidth) {
    ColumnModel<T> model = ColumnModel.of(this);
    if (autoWidth && !isAutoWidth()) {
      AutoWidths.forget(model);
    }
    return model.set(ColumnOption.AUTO_WIDTH, autoWidth);
  }

  /** Returns whether the width is automatic. Resizing by the user ends that. */
  default boolean isAutoWidth() {
    return ColumnModel.of(this).get(ColumnOption.AUTO_WIDTH);
  }

  /**
   * Sets how many of the first rows an automatic width fits; 0 for the header and footer alone. The
   * default is 50. A Lit or component renderer is measured in the rows where it is first drawn.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1,000
   */
  default DeepGrid.Column<T> setAutoWidthRows(int rows) {
    if (rows < 0 || rows > AutoWidths.MAX_ROWS) {
      throw new IllegalArgumentException(
          "An automatic width fits from 0 to " + AutoWidths.MAX_ROWS + " rows, not " + rows);
    }
    ColumnModel<T> model = ColumnModel.of(this);
    model.set(ColumnOption.AUTO_ROWS, rows);
    return AutoWidths.forget(model);
  }

  /** Returns how many rows an automatic width fits. */
  default int getAutoWidthRows() {
    return ColumnModel.of(this).get(ColumnOption.AUTO_ROWS);
  }

  /**
   * Bounds the automatic width alone, so that the user can still drag past; null for no bound.
   *
   * @throws IllegalArgumentException if they cross
   */
  default DeepGrid.Column<T> setAutoWidthBounds(@Nullable String min, @Nullable String max) {
    Length.checkBounds(Length.check(min), Length.check(max));
    ColumnModel<T> model = ColumnModel.of(this);
    model.set(ColumnOption.AUTO_MIN, Length.check(min));
    return model.set(ColumnOption.AUTO_MAX, Length.check(max));
  }

  /**
   * Lets the user drag the header's edge, double-click it to fit the content, or press Alt and an
   * arrow key. The default is false.
   */
  default DeepGrid.Column<T> setResizable(boolean resizable) {
    return Resizing.setResizable(ColumnModel.<T>of(this), resizable);
  }

  /** Returns whether the user can resize the column. */
  default boolean isResizable() {
    return ColumnModel.of(this).allows(ColumnPermission.RESIZE);
  }

  /**
   * Sets how many columns an item's cell covers, hidden ones included; null removes the function. A
   * result that is null or below 2 means one. A cell ends before a merged column and at the edge of
   * the frozen ones, and one that is frozen to the end does not span.
   *
   * @throws IllegalStateException if the column is merged
   */
  default DeepGrid.Column<T> setColumnSpan(@Nullable ValueProvider<T, Integer> span) {
    return ColumnSpans.set(ColumnModel.<T>of(this), span);
  }
}
