package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.data.renderer.Renderer;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.rows.Details;

/**
 * Details of any height under a row. Which rows are open is kept by item id, through scrolling,
 * sorting and filtering, until the grid gets other items.
 *
 * @param <T> the item type
 */
public interface HasDetails<T> extends Serializable {

  /**
   * Sets what the details show; null, the default, for no details. It is called only for open rows
   * near the viewport, and again when one scrolls back in.
   */
  default void setItemDetailsRenderer(@Nullable Renderer<T> renderer) {
    Details.<T>of(this).setRenderer(renderer);
  }

  /** Opens or closes an item's details. Any number of them may be open. */
  default void setDetailsVisible(T item, boolean visible) {
    Details.<T>of(this).setVisible(Objects.requireNonNull(item, "item"), visible);
  }

  /** Returns whether an item's details are open; false while there is no renderer. */
  default boolean isDetailsVisible(T item) {
    return Details.<T>of(this).isVisible(Objects.requireNonNull(item, "item"));
  }

  /**
   * Sets whether a click or Space on a row toggles its details and closes all others. The default
   * is true.
   */
  default void setDetailsVisibleOnClick(boolean onClick) {
    Details.of(this).setOnClick(onClick);
  }

  /** Returns whether a click on a row toggles its details. */
  default boolean isDetailsVisibleOnClick() {
    return Details.of(this).isOnClick();
  }
}
