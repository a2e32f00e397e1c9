package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;

/**
 * What the app and the user have said about one column's total. The total that comes of it is the
 * column's {@link ColumnOption#TOTAL}, which the footer, groups and exports all read.
 */
final class ColumnTotal implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a provider said that it can compute for a property, at a version of the items. */
  record Computable(int version, String property, @Nullable Set<Total.Kind> kinds)
      implements Serializable {}

  /** The app's total. */
  Total.@Nullable Kind own;

  /** The app's formatter, which is for its own total alone. */
  @Nullable SerializableFunction<Object, String> formatter;

  /** What the app offers, or null for whatever fits. */
  @Nullable List<Total.Kind> choices;

  /** What the user has picked in place of the app's total. It counts only while it is offered. */
  TotalChoices.@Nullable Choice chosen;

  @Nullable Computable computable;

  static ColumnTotal of(ColumnModel<?> column) {
    return column.features().get(ColumnTotal.class, ColumnTotal::new);
  }

  /** Whether the column shows another total than the app's, or none though the app has set one. */
  static boolean isReplaced(ColumnModel<?> column) {
    return column.get(ColumnOption.TOTAL) != of(column).own;
  }
}
