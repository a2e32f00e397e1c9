package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.rows.ItemTexts;

/**
 * A column's id, and the role, tooltips and part names of its cells. A generator may return null
 * for none, and is not called while the column is hidden.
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

  /** Returns the tooltip generator, or one that gives null if none is set. */
  default SerializableFunction<T, @Nullable String> getTooltipGenerator() {
    return ItemTexts.generator(ColumnModel.of(this).features(), ItemTexts.Use.TOOLTIP);
  }

  /** Returns the part name generator, or one that gives null if none is set. */
  default SerializableFunction<T, @Nullable String> getPartNameGenerator() {
    return ItemTexts.generator(ColumnModel.of(this).features(), ItemTexts.Use.PART);
  }

  /**
   * Gives the cells the role "rowheader", so that screen readers name each row by them. The default
   * is false.
   */
  default DeepGrid.Column<T> setRowHeader(boolean rowHeader) {
    return ColumnModel.<T>of(this).set(ColumnOption.ROW_HEADER, rowHeader);
  }

  /** Returns whether the cells are the headers of their rows. */
  default boolean isRowHeader() {
    return ColumnModel.of(this).get(ColumnOption.ROW_HEADER);
  }

  /**
   * Sets a name by which the app knows the column in events; null or an empty text removes it.
   * Unlike the key, it need not be unique. A column is no element, so the id is not in the page.
   */
  default DeepGrid.Column<T> setId(@Nullable String id) {
    return ColumnModel.<T>of(this).set(ColumnOption.ID, id == null || id.isEmpty() ? null : id);
  }

  /** Returns the id that the app has set. */
  default Optional<String> getId() {
    return Optional.ofNullable(ColumnModel.of(this).get(ColumnOption.ID));
  }
}
