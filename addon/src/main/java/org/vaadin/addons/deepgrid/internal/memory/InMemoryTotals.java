package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.function.ValueProvider;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.format.ShownValues;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Computes a {@link Total} over items. */
public final class InMemoryTotals {
  private InMemoryTotals() {}

  public static <T> @Nullable Object of(Total total, ValueProvider<T, ?> property, List<T> items) {
    Comparator<@Nullable Object> order =
        property instanceof ShownValues<?> shown ? shown.valueOrder() : Values::compare;
    return switch (total.kind()) {
      case COUNT -> values(property, items).count();
      case MINIMUM -> values(property, items).min(order).orElse(null);
      case MAXIMUM -> values(property, items).max(order).orElse(null);
      case SUM, AVERAGE -> exact(total, property, items);
    };
  }

  /** A sum or an average, which is exact unless a value is a floating-point number. */
  private static <T> @Nullable Number exact(
      Total total, ValueProvider<T, ?> property, List<T> items) {
    // No list has so many that their sum overflows.
    long integers = 0;
    BigDecimal others = BigDecimal.ZERO;
    int count = 0;
    for (T item : items) {
      Object value = property.apply(item);
      if (value instanceof Double || value instanceof Float) {
        return floating(total, values(property, items));
      } else if (value instanceof Integer integer) {
        integers += integer;
        count++;
      } else if (value != null) {
        others = others.add(Values.decimal(number(total, value)));
        count++;
      }
    }
    if (count == 0) {
      return null;
    }
    BigDecimal sum = others.add(BigDecimal.valueOf(integers));
    return total.kind() == Total.Kind.SUM
        ? sum
        : sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
  }

  private static double floating(Total total, Stream<Object> values) {
    DoubleSummaryStatistics all =
        values.mapToDouble(value -> number(total, value).doubleValue()).summaryStatistics();
    return total.kind() == Total.Kind.SUM ? all.getSum() : all.getAverage();
  }

  private static <T> Stream<Object> values(ValueProvider<T, ?> property, List<T> items) {
    return items.stream().<Object>map(property).filter(Objects::nonNull);
  }

  private static Number number(Total total, Object value) {
    if (value instanceof Number number) {
      return number;
    }
    throw new IllegalArgumentException(
        "%s needs numbers, but the property '%s' holds a %s"
            .formatted(total.kind(), total.property(), value.getClass().getSimpleName()));
  }
}
