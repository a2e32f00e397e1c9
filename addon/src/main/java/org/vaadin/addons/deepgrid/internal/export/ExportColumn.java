package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How an export reads one column.
 *
 * @param value gives the cell's value, which is exported if it is a number, a boolean or a time
 * @param text gives the text for any other value
 * @param mergeKey gives what equal neighbours share, or is null if the column is not merged
 * @param <T> the item type
 */
public record ExportColumn<T>(
    SerializableFunction<T, ? extends @Nullable Object> value,
    SerializableFunction<T, String> text,
    @Nullable SerializableFunction<T, ? extends @Nullable Object> mergeKey)
    implements Serializable {

  /** Returns a typed value, a text, or null for an empty cell. */
  @Nullable Object cell(T item) {
    Object typed = CellValues.typed(value.apply(item));
    if (typed != null) {
      return typed;
    }
    String shown = text.apply(item);
    return shown.isEmpty() ? null : shown;
  }
}
