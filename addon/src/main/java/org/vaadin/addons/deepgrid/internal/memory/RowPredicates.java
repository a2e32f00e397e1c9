package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.format.ShownValues;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Turns a {@link RowFilter} into a test of items.
 *
 * @param <T> the item type
 */
public final class RowPredicates<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties;

  /** Creates one that reads properties through the function, which gives null for unknown ones. */
  public RowPredicates(SerializableFunction<String, @Nullable ValueProvider<T, ?>> properties) {
    this.properties = properties;
  }

  /**
   * Returns the test for a filter; null matches every item.
   *
   * @throws IllegalArgumentException if the filter names an unknown property
   */
  public SerializablePredicate<T> of(@Nullable RowFilter filter) {
    return of(filter, false);
  }

  private SerializablePredicate<T> of(@Nullable RowFilter filter, boolean ignoresAccents) {
    if (filter instanceof RowFilter.Text text) {
      return TextPredicates.text(property(text.property()), text, ignoresAccents);
    }
    if (filter instanceof RowFilter.Range range) {
      return range(range);
    }
    if (filter instanceof RowFilter.OneOf oneOf) {
      ValueProvider<T, ?> property = property(oneOf.property());
      Set<@Nullable Object> keys = new HashSet<>();
      oneOf.values().forEach(value -> keys.add(Values.key(value)));
      return item -> keys.contains(Values.key(property.apply(item)));
    }
    if (filter instanceof RowFilter.Empty empty) {
      ValueProvider<T, ?> property = property(empty.property());
      return item -> {
        Object value = property.apply(item);
        return (value == null || "".equals(value)) == empty.empty();
      };
    }
    if (filter instanceof RowFilter.Search search) {
      List<ValueProvider<T, ?>> searched =
          search.properties().stream().<ValueProvider<T, ?>>map(this::property).toList();
      return TextPredicates.search(searched, search, ignoresAccents);
    }
    if (filter instanceof RowFilter.All all) {
      return all.filters().stream()
          .map(part -> of(part, ignoresAccents || all.ignoresAccents()))
          .reduce((first, second) -> item -> first.test(item) && second.test(item))
          .orElse(item -> true);
    }
    return item -> true;
  }

  /** The ascending order of a property's values. */
  Comparator<@Nullable Object> valueOrder(String name) {
    return property(name) instanceof ShownValues<?> shown ? shown.valueOrder() : Values::compare;
  }

  /** The ascending order of items by a property. */
  @SuppressWarnings("unchecked") // It reads the same items.
  Comparator<T> itemOrder(String name) {
    ValueProvider<T, ?> property = property(name);
    return property instanceof ShownValues<?> shown
        ? ((ShownValues<T>) shown).itemOrder()
        : (a, b) -> Values.compare(property.apply(a), property.apply(b));
  }

  ValueProvider<T, ?> property(String name) {
    ValueProvider<T, ?> property = properties.apply(name);
    if (property == null) {
      throw new IllegalArgumentException(
          "No column has values for the property '"
              + name
              + "'. Give that key or sort property to a column made from a value provider.");
    }
    return property;
  }

  private SerializablePredicate<T> range(RowFilter.Range range) {
    ValueProvider<T, ?> property = property(range.property());
    Object from = range.from();
    Object to = range.to();
    return item -> {
      Object value = property.apply(item);
      return value != null
          && (from == null || side(range, value, from) >= (range.fromInclusive() ? 0 : 1))
          && (to == null || side(range, value, to) <= (range.toInclusive() ? 0 : -1));
    };
  }

  /** Negative if the value lies before the bound, zero at it, positive after it. */
  @SuppressWarnings("JavaUtilDate") // Older applications have this class.
  private static int side(RowFilter.Range range, Object value, Object bound) {
    if (value instanceof Date time && bound.getClass() == Date.class) {
      // A property of the class Date may hold those of java.sql, as JPA's do.
      return Long.compare(time.getTime(), ((Date) bound).getTime());
    }
    Object a = onTimeLine(value);
    Object b = onTimeLine(bound);
    if (a instanceof LocalDateTime time && b instanceof LocalDate) {
      a = time.toLocalDate();
    } else if (a instanceof LocalDate day && b instanceof LocalDateTime) {
      a = day.atStartOfDay();
    }
    if (!Values.comparable(a, b)) {
      throw new IllegalArgumentException(
          "The property '%s' holds a %s, which cannot be bounded by a %s"
              .formatted(
                  range.property(),
                  value.getClass().getSimpleName(),
                  bound.getClass().getSimpleName()));
    }
    return Values.compare(a, b);
  }

  /** Gives each kind of date or time one class, and leaves other values as they are. */
  private static Object onTimeLine(Object value) {
    if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    }
    if (value instanceof ZonedDateTime time) {
      return time.toInstant();
    }
    if (value instanceof Timestamp time) {
      return time.toLocalDateTime();
    }
    if (value instanceof java.sql.Date day) {
      return day.toLocalDate();
    }
    if (value instanceof Time time) {
      return time.toLocalTime();
    }
    return value instanceof Date time ? time.toInstant() : value;
  }
}
