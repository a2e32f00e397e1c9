package org.vaadin.addons.deepgrid.internal.format;

import com.vaadin.flow.function.ValueProvider;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A property's values in a collection, with the way in which their column shows and orders them.
 *
 * @param <T> the item type
 */
public interface ShownValues<T> extends ValueProvider<T, @Nullable Object> {
  /** Returns the text of an item's cell. */
  String textOf(T item);

  /** Returns the ascending order of the items. */
  Comparator<T> itemOrder();

  /** Returns the ascending order of the values, in which text is alphabetical. */
  Comparator<@Nullable Object> valueOrder();
}
