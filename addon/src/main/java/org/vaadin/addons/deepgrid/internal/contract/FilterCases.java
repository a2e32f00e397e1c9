package org.vaadin.addons.deepgrid.internal.contract;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Makes filters of every kind from the values that the rows have. */
final class FilterCases<T> {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");
  private static final Pattern MARK = Pattern.compile("\\p{M}");

  private final Examinee<T> examinee;
  private final List<T> rows;
  private final List<FilterCase<T>> cases = new ArrayList<>();

  private FilterCases(Examinee<T> examinee, List<T> rows) {
    this.examinee = examinee;
    this.rows = rows;
  }

  static <T> List<FilterCase<T>> of(Examinee<T> examinee, List<T> rows) {
    return new FilterCases<>(examinee, rows).all();
  }

  private List<FilterCase<T>> all() {
    List<String> texts = new ArrayList<>();
    for (String property : examinee.properties()) {
      List<Object> values = examinee.values(property, rows).stream().distinct().toList();
      empties(property);
      if (values.isEmpty()) {
        continue;
      }
      Object first = values.get(0);
      if (!Leeway.isFloating(first)) {
        choices(property, values);
      }
      if (first instanceof String) {
        texts.add(property);
        texts(property, values);
      } else if (Leeway.hasOneOrder(first) && !(first instanceof Boolean)) {
        ranges(property, values.stream().sorted(Values::compare).toList());
      }
    }
    searches(texts);
    List<FilterCase<T>> telling =
        cases.stream()
            .filter(one -> rows.stream().anyMatch(one.must()) && !rows.stream().allMatch(one.may()))
            .toList();
    for (int i = 0; i < telling.size() / 2; i += 3) {
      cases.add(telling.get(i).and(telling.get(telling.size() - 1 - i)));
    }
    cases.add(new FilterCase<>(new RowFilter.All(List.of()), row -> true));
    return cases;
  }

  private void empties(String property) {
    Predicate<T> empty = test(property, value -> value == null || "".equals(value));
    Predicate<T> blank = empty.or(text(property, value -> Leeway.loose(value).isEmpty()));
    cases.add(new FilterCase<>(RowFilter.empty(property), empty, blank));
    cases.add(new FilterCase<>(RowFilter.notEmpty(property), blank.negate(), empty.negate()));
  }

  private void choices(String property, List<Object> values) {
    Object last = values.get(values.size() - 1);
    oneOf(property, List.of());
    oneOf(property, List.of(values.get(0)));
    oneOf(property, Arrays.asList(values.get(values.size() / 2), last, null));
  }

  private void oneOf(String property, List<@Nullable Object> chosen) {
    List<Object> exact = chosen.stream().map(Leeway::exactKey).toList();
    List<Object> loose = chosen.stream().map(Leeway::looseKey).toList();
    cases.add(
        new FilterCase<>(
            RowFilter.oneOf(property, chosen),
            test(property, value -> exact.contains(Leeway.exactKey(value))),
            test(property, value -> loose.contains(Leeway.looseKey(value)))));
  }

  private void ranges(String property, List<Object> sorted) {
    Object low = sorted.get(sorted.size() / 4);
    Object high = sorted.get(sorted.size() * 3 / 4);
    range(property, low, true, high, true);
    range(property, low, false, high, false);
    range(property, null, true, low, true);
    range(property, high, true, null, true);
    range(property, null, true, null, true);
    if (low instanceof Integer || low instanceof Long) {
      range(property, Values.decimal((Number) low).add(new BigDecimal("0.5")), true, null, true);
    }
    if (low instanceof LocalDateTime time) {
      LocalDate day = time.toLocalDate();
      cases.add(
          new FilterCase<>(
              RowFilter.between(property, day, day),
              test(
                  property,
                  value -> value instanceof LocalDateTime at && at.toLocalDate().equals(day))));
    }
  }

  private void range(
      String property,
      @Nullable Object from,
      boolean withFrom,
      @Nullable Object to,
      boolean withTo) {
    boolean floats = Leeway.isFloating(from) || Leeway.isFloating(to);
    cases.add(
        new FilterCase<>(
            new RowFilter.Range(
                property, (Comparable<?>) from, withFrom, (Comparable<?>) to, withTo),
            within(property, from, withFrom && !floats, to, withTo && !floats),
            within(property, from, withFrom || floats, to, withTo || floats)));
  }

  private Predicate<T> within(
      String property,
      @Nullable Object from,
      boolean withFrom,
      @Nullable Object to,
      boolean withTo) {
    return test(
        property,
        value ->
            value != null
                && (from == null || Values.compare(value, from) >= (withFrom ? 0 : 1))
                && (to == null || Values.compare(value, to) <= (withTo ? 0 : -1)));
  }

  private void texts(String property, List<Object> values) {
    for (Object value : Examinee.sample(values, 3)) {
      Matcher word = WORD.matcher((String) value);
      if (word.find()) {
        String found = otherCase(word.group());
        String start = found.substring(0, (found.length() + 1) / 2);
        String end = found.substring(found.length() / 2);
        cases.add(match(property, RowFilter.Text.Match.CONTAINS, end));
        cases.add(match(property, RowFilter.Text.Match.STARTS_WITH, start));
        cases.add(match(property, RowFilter.Text.Match.STARTS_WITH, end));
        cases.add(match(property, RowFilter.Text.Match.EQUALS, otherCase((String) value)));
        cases.add(match(property, RowFilter.Text.Match.EQUALS, start));
      }
    }
    // Each of these means something in LIKE, in a regular expression or in an SQL literal.
    for (String sign : List.of("%", "_", "\\", ".", "'")) {
      cases.add(match(property, RowFilter.Text.Match.CONTAINS, sign));
    }
  }

  private FilterCase<T> match(String property, RowFilter.Text.Match match, String typed) {
    BiPredicate<String, String> occurs =
        switch (match) {
          case CONTAINS -> String::contains;
          case STARTS_WITH -> String::startsWith;
          case EQUALS -> String::equals;
        };
    String loose = Leeway.loose(typed);
    return new FilterCase<>(
        new RowFilter.Text(property, match, typed),
        text(
            property,
            value -> !MARK.matcher(value).find() && occurs.test(small(value), small(typed))),
        text(property, value -> occurs.test(Leeway.loose(value), loose)));
  }

  private void searches(List<String> properties) {
    if (properties.isEmpty()) {
      return;
    }
    cases.add(new FilterCase<>(RowFilter.search(properties, " "), row -> true));
    for (T row : Examinee.sample(rows, 3)) {
      List<String> words = new ArrayList<>();
      for (String property : properties) {
        if (examinee.value(property, row) instanceof String text) {
          WORD.matcher(text)
              .results()
              .limit(2)
              .forEach(word -> words.add(0, otherCase(word.group())));
        }
      }
      Predicate<T> must = any -> true;
      Predicate<T> may = any -> true;
      for (String word : words) {
        List<FilterCase<T>> places =
            properties.stream().map(in -> match(in, RowFilter.Text.Match.CONTAINS, word)).toList();
        must = must.and(item -> places.stream().anyMatch(place -> place.must().test(item)));
        may = may.and(item -> places.stream().anyMatch(place -> place.may().test(item)));
      }
      RowFilter search = RowFilter.search(properties, String.join(" ", words));
      cases.add(new FilterCase<>(search, must, may));
      cases.add(new FilterCase<>(search.ignoringAccents(), must, may));
    }
  }

  private Predicate<T> test(String property, Predicate<@Nullable Object> matches) {
    return row -> matches.test(examinee.value(property, row));
  }

  private Predicate<T> text(String property, Predicate<String> matches) {
    return test(property, value -> value instanceof String text && matches.test(text));
  }

  /** Some databases know the case of no other letters than ASCII's. */
  private static String otherCase(String text) {
    StringBuilder other = new StringBuilder();
    text.chars().forEach(c -> other.append((char) (c < 128 && Character.isLetter(c) ? c ^ 32 : c)));
    return other.toString();
  }

  private static String small(String text) {
    StringBuilder small = new StringBuilder();
    text.chars().forEach(c -> small.append((char) (c >= 'A' && c <= 'Z' ? c ^ 32 : c)));
    return small.toString();
  }
}
