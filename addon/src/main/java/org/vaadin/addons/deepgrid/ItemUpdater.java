package org.vaadin.addons.deepgrid;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Saves an edited value.
 *
 * @param <T> the item type
 * @param <V> the value type
 */
@FunctionalInterface
public interface ItemUpdater<T, V extends @Nullable Object> extends Serializable {

  /**
   * Stores a value that has passed validation. If this throws, the editor stays open with what the
   * user typed; a {@link SaveException} chooses the message.
   *
   * @param item the item as it was when the edit began, so its version serves optimistic locking
   * @param value the new value
   */
  void accept(T item, V value);
}
