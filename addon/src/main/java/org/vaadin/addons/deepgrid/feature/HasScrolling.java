package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import java.util.Map;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/**
 * Going places in a grid or list. Every method also works before the component is first shown.
 *
 * @param <T> the item type
 */
public interface HasScrolling<T> extends Serializable {

  /**
   * Scrolls a row to the top, or as near to it as the end allows.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  default void scrollToIndex(int index) {
    setScrollPosition(new ScrollPosition(index, 0));
  }

  /** Scrolls to the first row. */
  default void scrollToStart() {
    scrollToIndex(0);
  }

  /** Scrolls to the last row or, if the count is unknown, the last one found so far. */
  default void scrollToEnd() {
    Core.of(this).pager().prepareEnd();
    Core.of(this).channel().command("scroll", Map.of());
  }

  /** Returns the position as of the user's last click, key press or loading of rows. */
  default ScrollPosition getScrollPosition() {
    return Core.of(this).pager().position();
  }

  /** Goes back to a position. */
  default void setScrollPosition(ScrollPosition position) {
    Core.of(this).pager().prepare(position, true);
    Core.of(this)
        .channel()
        .command("scroll", Json.object("index", position.index(), "offset", position.offset()));
  }
}
