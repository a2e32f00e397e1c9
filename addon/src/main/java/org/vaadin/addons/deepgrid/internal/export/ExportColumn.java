package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.format.NumberShape;

/**
 * How an export reads one column.
 *
 * @param value gives the cell's value, which is exported if it is a number, a boolean or a time
 * @param text gives the text for any other value
 * @param mergeKey gives what equal neighbours share, or is null if the column is not merged
 * @param spansLevels whether its runs go on from one level of a tree to another
 * @param shape gives the way in which numbers of a class are shown, or null for no special way
 * @param total what its total is, or null if it has none
 * @param <T> the item type
 */
public record ExportColumn<T>(
    SerializableFunction<T, ? extends @Nullable Object> value,
    SerializableFunction<T, String> text,
    @Nullable SerializableFunction<T, ? extends @Nullable Object> mergeKey,
    boolean spansLevels,
    SerializableFunction<Class<?>, @Nullable NumberShape> shape,
    Total.@Nullable Kind total)
    implements Serializable {

  /** Reads a column of the grid, or with {@code other} that value in its place. */
  public static <T> ExportColumn<T> of(ColumnModel<T> column, @Nullable ValueProvider<T, ?> other) {
    ColumnContent<T> content =
        other == null ? column.content() : new ColumnContent<>(other, null, null);
    Locale locale = column.core().locale().get();
    return new ExportColumn<>(
        content::valueOf,
        content::textOf,
        column.isMerged() ? column::mergeKeyOf : null,
        column.owner().visible().stream()
            .filter(ColumnModel::isMerged)
            .limit(column.owner().cells().mergedBeforeHierarchy())
            .anyMatch(column::equals),
        type -> NumberShape.of(content.formatIn(locale), type),
        column.get(ColumnOption.TOTAL));
  }

  /** Returns a typed value, a text, or null for an empty cell. */
  @Nullable Object cell(T item, @Nullable Object given) {
    Object typed = CellValues.typed(given);
    if (typed != null) {
      return typed;
    }
    String shown = text.apply(item);
    return shown.isEmpty() ? null : shown;
  }
}
