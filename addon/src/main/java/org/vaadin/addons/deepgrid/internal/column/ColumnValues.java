package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.function.SerializableComparator;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.format.ShownValues;
import org.vaadin.addons.deepgrid.internal.sort.Criterion;

/** A column's values as they are shown and ordered at one moment. It needs no session lock. */
public record ColumnValues<T>(
    ColumnContent<T> content, @Nullable SerializableComparator<T> comparator, Locale locale)
    implements ShownValues<T> {

  public static <T> ColumnValues<T> of(ColumnModel<T> column) {
    return new ColumnValues<>(column.content(), column.comparator, column.core().locale().get());
  }

  @Override
  public @Nullable Object apply(T item) {
    return content.valueOf(item);
  }

  @Override
  public String textOf(T item) {
    return content.textOf(item);
  }

  @Override
  public Comparator<T> itemOrder() {
    return comparator != null
        ? comparator
        : new Criterion.ByValue<>(this, Alphabet.of(locale), false);
  }

  @Override
  public Comparator<@Nullable Object> valueOrder() {
    return Alphabet.of(locale)::compareValues;
  }
}
