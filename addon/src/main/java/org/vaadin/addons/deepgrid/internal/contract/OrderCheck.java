package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Checks that rows or groups are sorted, in a way that some database would sort them. */
final class OrderCheck {
  private OrderCheck() {}

  /** One key of an order. */
  record By<E>(Function<E, @Nullable Object> value, boolean descending) {}

  static <T> void rows(
      Examinee<T> examinee, Rule rule, Question<T> question, String call, List<T> rows) {
    List<By<T>> keys =
        question.orders().stream()
            .map(
                order ->
                    new By<T>(
                        row -> examinee.value(order.getSorted(), row),
                        order.getDirection() == SortDirection.DESCENDING))
            .toList();
    sorted(rule, question.in(call), rows, keys);
  }

  static <E> void sorted(Rule rule, String query, List<E> entries, List<By<E>> keys) {
    String fault = fault(entries, keys, Leeway::exactKey);
    if (fault != null && fault(entries, keys, Leeway::looseKey) != null) {
      throw rule.broken(query, fault);
    }
  }

  /** Whatever order a provider gives to texts and enums, descending is its reverse. */
  static <E> void reversed(
      Rule rule, String query, List<E> up, List<E> down, Function<E, @Nullable Object> value) {
    List<Object> expected = sequence(up, value);
    Collections.reverse(expected);
    rule.same(query, expected, sequence(down, value));
  }

  private static <E> List<Object> sequence(List<E> entries, Function<E, @Nullable Object> value) {
    List<Object> keys = new ArrayList<>();
    for (E entry : entries) {
      Object own = value.apply(entry);
      if (own != null) {
        keys.add(own instanceof String text ? Leeway.loose(text) : Values.key(own));
      }
    }
    return keys;
  }

  private static <E> @Nullable String fault(
      List<E> entries, List<By<E>> keys, Function<@Nullable Object, Object> tie) {
    if (keys.isEmpty()) {
      return null;
    }
    By<E> by = keys.get(0);
    List<@Nullable Object> runs = new ArrayList<>();
    Set<Object> passed = new HashSet<>();
    int from = 0;
    while (from < entries.size()) {
      Object value = by.value().apply(entries.get(from));
      Object key = tie.apply(value);
      int to = from + 1;
      while (to < entries.size() && key.equals(tie.apply(by.value().apply(entries.get(to))))) {
        to++;
      }
      if (!passed.add(key)) {
        return "the value " + value + " comes again after others";
      }
      if (value == null && from > 0 && to < entries.size()) {
        return "nulls between other values";
      }
      String within = fault(entries.subList(from, to), keys.subList(1, keys.size()), tie);
      if (within != null) {
        return within + ", among those with the value " + value;
      }
      runs.add(value);
      from = to;
    }
    return direction(runs.stream().flatMap(Stream::ofNullable).toList(), by.descending());
  }

  /** Collations disagree on some pairs of texts, but none turns most of them round. */
  private static @Nullable String direction(List<Object> values, boolean descending) {
    List<String> turned = new ArrayList<>();
    for (int i = 1; i < values.size(); i++) {
      Object low = values.get(descending ? i : i - 1);
      Object high = values.get(descending ? i - 1 : i);
      String pair = values.get(i - 1) + " before " + values.get(i);
      if (Leeway.hasOneOrder(low) && Values.compare(low, high) > 0) {
        return pair;
      }
      if (low instanceof String a
          && high instanceof String b
          && a.compareTo(b) > 0
          && letters(a).compareTo(letters(b)) > 0) {
        turned.add(pair);
      }
    }
    return turned.size() > 1 && turned.size() * 2 >= values.size() ? turned.get(0) : null;
  }

  private static String letters(String text) {
    return Leeway.loose(text).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
