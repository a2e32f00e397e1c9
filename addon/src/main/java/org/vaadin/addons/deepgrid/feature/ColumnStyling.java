package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.rows.ItemTexts;

/**
 * Tooltips and part names for a column's cells. A generator may return null for none, and is not
 * called while the column is hidden.
 *
 * @param <T> the item type
 */
public interface ColumnStyling<T> extends Serializable {

  /** Sets the plain-text tooltip of each cell; null removes the generator. */
  default DeepGrid.Column<T> setTooltipGenerator(
      @Nullable SerializableFunction<T, @Nullable String> generator) {
    return ItemTexts.setForCells(this, ItemTexts.Use.TOOLTIP, generator);
  }

  /** Sets the CSS part names of each cell, separated by spaces; null removes the generator. */
  default DeepGrid.Column<T> setPartNameGenerator(
      @Nullable SerializableFunction<T, @Nullable String> generator) {
    return ItemTexts.setForCells(this, ItemTexts.Use.PART, generator);
  }
}
