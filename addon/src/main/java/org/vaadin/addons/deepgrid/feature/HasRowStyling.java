package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.rows.ItemTexts;

/**
 * Tooltips and part names for whole rows. A generator may return null for none.
 *
 * @param <T> the item type
 */
public interface HasRowStyling<T> extends Serializable {

  /**
   * Sets the plain-text tooltip of the cells whose column gives none; null removes the generator. A
   * cell with no tooltip shows its whole text when that is cut.
   */
  default void setTooltipGenerator(@Nullable SerializableFunction<T, @Nullable String> generator) {
    ItemTexts.setForRows(this, ItemTexts.Use.TOOLTIP, generator);
  }

  /**
   * Sets the CSS part names of each row, separated by spaces, for {@code deep-grid::part(name)};
   * null removes the generator.
   */
  default void setPartNameGenerator(@Nullable SerializableFunction<T, @Nullable String> generator) {
    ItemTexts.setForRows(this, ItemTexts.Use.PART, generator);
  }
}
