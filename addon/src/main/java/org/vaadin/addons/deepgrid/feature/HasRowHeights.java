package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.scrolling.RowHeights;

/**
 * The heights of rows: fixed, generated or measured. By default they are measured if a visible
 * column has a Lit or component renderer, and else have the theme's height. Each method replaces
 * what another has set. A height includes the row's border, and is from 10 to 100,000 pixels.
 *
 * @param <T> the item type
 */
public interface HasRowHeights<T> extends Serializable {

  /**
   * Gives all rows one height.
   *
   * @throws IllegalArgumentException if the height is out of range
   */
  default void setRowHeight(int pixels) {
    RowHeights.of(this).fix(pixels);
  }

  /**
   * Takes each row's height in pixels from its item; null gives the theme's. A height out of range
   * goes to the error listeners, and the row gets the theme's.
   */
  default void setRowHeightGenerator(SerializableFunction<T, @Nullable Integer> generator) {
    RowHeights.<T>of(this).generate(Objects.requireNonNull(generator, "generator"));
  }

  /**
   * Makes each row as tall as its content, and at least as tall as the theme's row. Rows are
   * measured again whenever their content changes. Those not yet seen count as the mean of those
   * that have been.
   */
  default void setRowHeightMeasured() {
    RowHeights.of(this).measure(null);
  }

  /**
   * As {@link #setRowHeightMeasured()}, with the height to assume for rows not yet seen.
   *
   * @throws IllegalArgumentException if the estimate is out of range
   */
  default void setRowHeightMeasured(int estimate) {
    RowHeights.of(this).measure(estimate);
  }

  /** Goes back to the default. */
  default void resetRowHeight() {
    RowHeights.of(this).fix(null);
  }
}
