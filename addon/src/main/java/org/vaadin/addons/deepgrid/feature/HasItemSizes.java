package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.internal.scrolling.RowHeights;

/**
 * The sizes of a list's items along its scroll axis: heights, or widths if it is horizontal. By
 * default each is as large as its content. Plain texts are all as large as the first one in view,
 * until one of them needs more room. Each method replaces what another has set. A size leaves out
 * the gap, and is from 10 to 100,000 pixels.
 *
 * @param <T> the item type
 */
public interface HasItemSizes<T> extends Serializable {

  /**
   * Gives all items one size.
   *
   * @throws IllegalArgumentException if the size is out of range
   */
  default void setItemSize(int pixels) {
    RowHeights.of(this).fix(pixels);
  }

  /**
   * Takes each item's size in pixels from a function. Items side by side get the room of the
   * largest. A size out of range goes to the error listeners.
   */
  default void setItemSizeGenerator(SerializableFunction<T, Integer> generator) {
    RowHeights.<T>of(this).generate(Objects.requireNonNull(generator, "generator")::apply);
  }

  /**
   * Makes each item as large as its content, and measures it again whenever that changes. Items
   * side by side are stretched to the largest. Those not yet seen count as the mean of those that
   * have been.
   */
  default void setItemSizeMeasured() {
    RowHeights.of(this).measure(null);
  }

  /**
   * As {@link #setItemSizeMeasured()}, with the size to assume for items not yet seen.
   *
   * @throws IllegalArgumentException if the estimate is out of range
   */
  default void setItemSizeMeasured(int estimate) {
    RowHeights.of(this).measure(estimate);
  }

  /** Goes back to the default. */
  default void resetItemSize() {
    RowHeights.of(this).fix(null);
  }
}
