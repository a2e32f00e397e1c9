package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;

/** Finds items among rows that can be folded away, as those of a tree or of groups can. */
public interface Revealer<T> extends Serializable {
  /** Expands what hides an item and then passes on its index, unless it is not found. */
  void reveal(T item, SerializableConsumer<Integer> arrive);

  /** Whether a search is under way. */
  boolean isRevealing();

  /** Gives up the search, if there is one, as the component is sent elsewhere. */
  void cancelReveal();
}
