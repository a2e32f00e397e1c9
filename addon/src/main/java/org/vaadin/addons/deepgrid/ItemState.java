package org.vaadin.addons.deepgrid;

import java.io.Serializable;

/**
 * A value for each item of a grid or list, for what a renderer would forget when the item scrolls
 * away. It is kept by item id through scrolling, sorting, filtering and refreshing, until the
 * component is given other items by {@code setItems}. Only values other than the initial one take
 * memory. Get one from {@code createItemState}; it is not for apps to implement.
 *
 * @param <T> the item type
 * @param <S> the type of the value, which must be serialisable if the session is
 */
public interface ItemState<T, S> extends Serializable {

  /** Returns an item's value. */
  S get(T item);

  /** Gives an item a value, and renders the item again. It runs no query. */
  void set(T item, S value);

  /** Gives an item a value that its component shows already, and so leaves that as it is. */
  void remember(T item, S value);

  /** Gives all items the initial value again, and renders those again that had another. */
  void clear();
}
