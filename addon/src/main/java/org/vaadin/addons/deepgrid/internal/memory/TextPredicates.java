package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.StringJoiner;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.format.ShownValues;
import org.vaadin.addons.deepgrid.internal.format.TextFinder;

/** Tests of items by the texts that their cells show. */
final class TextPredicates {
  private TextPredicates() {}

  static <T> SerializablePredicate<T> text(
      ValueProvider<T, ?> property, RowFilter.Text filter, boolean ignoresAccents) {
    TextFinder sought = new TextFinder(filter.match(), filter.text(), ignoresAccents);
    return item -> {
      for (String text : textsOf(property, item)) {
        if (sought.isIn(text)) {
          return true;
        }
      }
      return false;
    };
  }

  static <T> SerializablePredicate<T> search(
      List<ValueProvider<T, ?>> properties, RowFilter.Search filter, boolean ignoresAccents) {
    List<TextFinder> words =
        filter.words().stream()
            .distinct()
            .map(word -> new TextFinder(RowFilter.Text.Match.CONTAINS, word, ignoresAccents))
            .toList();
    return item -> {
      // A word has no white space, so it cannot match across two properties.
      StringJoiner texts = new StringJoiner(" ");
      properties.forEach(property -> textsOf(property, item).forEach(texts::add));
      String all = texts.toString();
      for (TextFinder word : words) {
        if (!word.isIn(all)) {
          return false;
        }
      }
      return true;
    };
  }

  /** A figure or a time is also found in Java's plain form, which is near to a database's. */
  private static <T> List<String> textsOf(ValueProvider<T, ?> property, T item) {
    Object value = property.apply(item);
    if (!(property instanceof ShownValues<?>)) {
      return value == null ? List.of() : List.of(plain(value));
    }
    @SuppressWarnings("unchecked") // It reads the same items.
    String shown = ((ShownValues<T>) property).textOf(item);
    if (value == null) {
      return shown.isEmpty() ? List.of() : List.of(shown);
    }
    // A test for an interface is slow when it fails, and most values are texts.
    boolean figure =
        !(value instanceof String)
            && (value instanceof Number || value instanceof TemporalAccessor);
    return figure && shown.chars().anyMatch(Character::isDigit)
        ? List.of(shown, plain(value))
        : List.of(shown);
  }

  private static String plain(Object value) {
    return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }
}
