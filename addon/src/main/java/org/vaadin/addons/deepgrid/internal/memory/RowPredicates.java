package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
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
    if (filter instanceof RowFilter.Text text) {
      return text(text);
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
      return search(search);
    }
    if (filter instanceof RowFilter.All all) {
      return all.filters().stream()
          .map(this::of)
          .reduce((first, second) -> item -> first.test(item) && second.test(item))
          .orElse(item -> true);
    }
    return item -> true;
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

  private SerializablePredicate<T> text(RowFilter.Text filter) {
    ValueProvider<T, ?> property = property(filter.property());
    String wanted = lowerCase(filter.text());
    return item -> {
      Object value = property.apply(item);
      if (value == null) {
        return false;
      }
      String text = lowerCase(value);
      return switch (filter.match()) {
        case CONTAINS -> text.contains(wanted);
        case STARTS_WITH -> text.startsWith(wanted);
        case EQUALS -> text.equals(wanted);
      };
    };
  }

  private SerializablePredicate<T> search(RowFilter.Search filter) {
    List<ValueProvider<T, ?>> searched =
        filter.properties().stream().<ValueProvider<T, ?>>map(this::property).toList();
    List<String> words = filter.words().stream().map(RowPredicates::lowerCase).toList();
    return item -> {
      // A word has no white space, so it cannot match across two properties.
      StringBuilder texts = new StringBuilder();
      for (ValueProvider<T, ?> property : searched) {
        Object value = property.apply(item);
        if (value != null) {
          texts.append(lowerCase(value)).append(' ');
        }
      }
      return words.stream().allMatch(word -> texts.indexOf(word) >= 0);
    };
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
  private static int side(RowFilter.Range range, Object value, Object bound) {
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

  /** Letter by letter, as String.toLowerCase treats a sigma at the end of a fragment specially. */
  private static String lowerCase(Object value) {
    String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    StringBuilder lower = new StringBuilder(text.length());
    text.codePoints().forEach(letter -> lower.appendCodePoint(Character.toLowerCase(letter)));
    return lower.toString();
  }
}
