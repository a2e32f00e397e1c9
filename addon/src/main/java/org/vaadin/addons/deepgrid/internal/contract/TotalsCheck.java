package org.vaadin.addons.deepgrid.internal.contract;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Holds totals against sums in plain Java. */
final class TotalsCheck<T> {
  /** MariaDB and MySQL give a mean four decimals more than the column has. */
  private static final double MEAN_ERROR = 1e-4;

  private final Examinee<T> examinee;
  private final List<Total> totals = new ArrayList<>();

  /** Takes every total that the properties' types have. */
  TotalsCheck(Examinee<T> examinee, List<T> all) {
    this.examinee = examinee;
    for (String property : examinee.properties()) {
      Object value = examinee.values(property, all).stream().findFirst().orElse(null);
      if (value instanceof Number) {
        totals.add(new Total(property, Total.Kind.SUM));
        totals.add(new Total(property, Total.Kind.AVERAGE));
      }
      if (value instanceof String
          || (value != null && Leeway.hasOneOrder(value) && !(value instanceof Boolean))) {
        totals.add(new Total(property, Total.Kind.MINIMUM));
        totals.add(new Total(property, Total.Kind.MAXIMUM));
      }
      totals.add(new Total(property, Total.Kind.COUNT));
    }
  }

  List<Total> totals() {
    return List.copyOf(totals);
  }

  /** Checks the totals of the rows that a filter leaves, if the provider has totals. */
  void run(Question<T> question, List<T> rows) {
    TotalsProvider provider = examinee.abilities().totals();
    if (provider != null && !totals.isEmpty()) {
      String query = question.in("fetchTotals");
      List<@Nullable Object> figures =
          Rule.TOTALS.ask(query, () -> provider.fetchTotals(totals(), question.filter()));
      compare(Rule.TOTALS, query, totals, figures, rows);
    }
  }

  void compare(
      Rule rule, String query, List<Total> asked, List<@Nullable Object> figures, List<T> rows) {
    if (figures.size() != asked.size()) {
      throw rule.broken(query, figures.size() + " values for " + asked.size() + " totals");
    }
    for (int i = 0; i < asked.size(); i++) {
      Total total = asked.get(i);
      Object actual = figures.get(i);
      List<Object> values = examinee.values(total.property(), rows);
      Object expected = expected(total.kind(), values);
      if (!fits(total.kind(), values, expected, actual)) {
        throw rule.broken(
            query,
            "the %s of %s is %s in place of %s"
                .formatted(total.kind(), total.property(), typed(actual), typed(expected)));
      }
    }
  }

  private static @Nullable Object expected(Total.Kind kind, List<Object> values) {
    if (values.isEmpty() && kind != Total.Kind.COUNT) {
      return null;
    }
    return switch (kind) {
      case COUNT -> (long) values.size();
      case MINIMUM -> Collections.min(values, Values::compare);
      case MAXIMUM -> Collections.max(values, Values::compare);
      case SUM -> quotient(values, 1);
      case AVERAGE -> quotient(values, values.size());
    };
  }

  private static Object quotient(List<Object> values, int divisor) {
    if (Leeway.isFloating(values.get(0))) {
      return doubles(values).sum() / divisor;
    }
    return values.stream()
        .map(value -> Values.decimal((Number) value))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL128);
  }

  private static boolean fits(
      Total.Kind kind, List<Object> values, @Nullable Object expected, @Nullable Object actual) {
    if (expected == null || actual == null || kind == Total.Kind.COUNT) {
      return Objects.equals(expected, actual);
    }
    if (kind == Total.Kind.MINIMUM || kind == Total.Kind.MAXIMUM) {
      return expected instanceof String ? values.contains(actual) : Values.same(expected, actual);
    }
    if (!expected.getClass().isInstance(actual)) {
      return false;
    }
    // A database may add in single precision, and SQLite adds decimals as doubles.
    double scale = doubles(values).map(Math::abs).sum();
    double error = scale * (Leeway.isFloating(expected) ? 1e-5 : 1e-13);
    double allowed = kind == Total.Kind.SUM ? error : error / values.size() + MEAN_ERROR;
    return Values.same(expected, actual)
        || Math.abs(((Number) expected).doubleValue() - ((Number) actual).doubleValue()) <= allowed;
  }

  private static DoubleStream doubles(List<Object> values) {
    return values.stream().mapToDouble(value -> ((Number) value).doubleValue());
  }

  private static String typed(@Nullable Object value) {
    return value == null ? "null" : value + " (" + value.getClass().getSimpleName() + ")";
  }
}
