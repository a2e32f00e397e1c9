package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A selection of any size, described without loading it: either some items, or all rows that match
 * a filter less some items.
 *
 * @param all false if {@code items} are the selection, true if they are the exceptions to it
 * @param filter what "all" means, or null for every row; unused unless {@code all} is set
 * @param items the selected items, or the exceptions
 * @param <T> the item type
 */
public record ItemSelection<T>(boolean all, @Nullable RowFilter filter, Set<T> items)
    implements Serializable {

  /** Copies the items. */
  public ItemSelection {
    items = Collections.unmodifiableSet(new LinkedHashSet<>(items));
  }
}
