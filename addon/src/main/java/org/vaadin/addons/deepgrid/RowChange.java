package org.vaadin.addons.deepgrid;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The new values of one row in a batch.
 *
 * @param item the item as the user saw it, so its version serves optimistic locking
 * @param values by column, each as the column's updater would get it. A value may be null
 * @param <T> the item type
 */
public record RowChange<T>(T item, Map<DeepGrid.Column<T>, @Nullable Object> values)
    implements Serializable {}
