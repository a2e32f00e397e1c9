package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One level of a grid's groups, as an export knows it.
 *
 * @param key gives what the rows of a group share
 * @param label gives the name of the group that an item is in
 * @param <T> the item type
 */
public record ExportGroup<T>(
    SerializableFunction<T, ? extends @Nullable Object> key, SerializableFunction<T, String> label)
    implements Serializable {}
