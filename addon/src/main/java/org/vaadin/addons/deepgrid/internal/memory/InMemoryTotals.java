package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.function.ValueProvider;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.format.ShownValues;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Computes a {@link Total} over items. */
final class InMemoryTotals {
  private InMemoryTotals() {}

  static <T> @Nullable Object of(Total total, ValueProvider<T, ?> property, List<T> items) {
    List<Object> values = items.stream().<Object>map(property).filter(Objects::nonNull).toList();
    if (values.isEmpty() && total.kind() != Total.Kind.COUNT) {
      return null;
    }
    Comparator<@Nullable Object> order =
        property instanceof ShownValues<?> shown ? shown.valueOrder() : Values::compare;
    return switch (total.kind()) {
      case COUNT -> (long) values.size();
      case MINIMUM -> Collections.min(values, order);
      case MAXIMUM -> Collections.max(values, order);
      case SUM -> sum(total, values);
      case AVERAGE -> divide(sum(total, values), values.size());
    };
  }

  private static Number sum(Total total, List<Object> values) {
    List<Number> numbers = values.stream().map(value -> number(total, value)).toList();
    if (numbers.stream().anyMatch(number -> number instanceof Double || number instanceof Float)) {
      return numbers.stream().mapToDouble(Number::doubleValue).sum();
    }
    return numbers.stream().map(Values::decimal).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static Number divide(Number sum, int count) {
    if (sum instanceof BigDecimal exact) {
      return exact.divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
    }
    return sum.doubleValue() / count;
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
