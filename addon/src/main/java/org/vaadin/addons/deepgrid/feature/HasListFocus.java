package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.event.ItemFocusEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.list.ListFocus;
import org.vaadin.addons.deepgrid.internal.wire.Command;

/**
 * The focused item of a list: the one that keys act on, and that Tab comes back to.
 *
 * @param <T> the item type
 */
public interface HasListFocus<T> extends Serializable {

  /**
   * Makes an item the focused one and scrolls to it, also before the list is first shown. It takes
   * the keyboard from no other component; {@link #focus()} does. Past the end it is the last item.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  default void setFocusedIndex(int index) {
    ListFocus.of(this).moveTo(index);
  }

  /** Gives the keyboard to the focused item or, if there is none yet, to the first one in view. */
  default void focus() {
    Core.of(this).channel().command(Command.FOCUS, null);
  }

  /**
   * Holds the focused item at the start, centre or end while the list moves, as in a carousel. Room
   * is left at the ends, so that the first and last item reach that place too, and scrolling moves
   * the focus to the item that stops there. The default, {@code AUTO}, scrolls only as far as it
   * takes to show the item.
   */
  default void setFocusAlignment(ScrollAlignment alignment) {
    ListFocus.of(this).setAlignment(Objects.requireNonNull(alignment, "alignment"));
  }

  /** Returns where the focused item is held. */
  default ScrollAlignment getFocusAlignment() {
    return ListFocus.of(this).alignment();
  }

  /**
   * Sets whether an arrow key leads from one end to the other. It has no effect while the number of
   * items is unknown. The default is false.
   */
  default void setWrapAround(boolean wrapAround) {
    ListFocus.of(this).setWrapAround(wrapAround);
  }

  /** Returns whether arrow keys wrap around. */
  default boolean isWrapAround() {
    return ListFocus.of(this).isWrapAround();
  }

  /**
   * Listens for the focus moving to another item, also in a disabled list. Without a listener,
   * moving costs no traffic.
   */
  default Registration addItemFocusListener(ComponentEventListener<ItemFocusEvent<T>> listener) {
    return ListFocus.<T>of(this).listen(listener);
  }
}
