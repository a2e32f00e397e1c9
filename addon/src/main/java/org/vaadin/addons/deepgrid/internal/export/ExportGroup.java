package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One level of a grid's groups, as an export knows it.
 *
 * @param key gives what the rows of a group share
 * @param label gives the name of the group that an item is in
 * @param run null unless the groups are the runs of a merged column
 * @param <T> the item type
 */
public record ExportGroup<T>(
    SerializableFunction<T, ? extends @Nullable Object> key,
    SerializableFunction<T, String> label,
    @Nullable Run run)
    implements Serializable {

  /**
   * Where the merged column stands in the file.
   *
   * @param column the number of exported columns before it
   * @param exported whether it is in the file itself
   */
  public record Run(int column, boolean exported) implements Serializable {}

  /** A level of a grouped grid. */
  public ExportGroup(
      SerializableFunction<T, ? extends @Nullable Object> key,
      SerializableFunction<T, String> label) {
    this(key, label, null);
  }
}
