package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.data.binder.ValueContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.jooq.ShownKinds.Kind;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/**
 * The text of a cell can be typed back. Each kind of column is tried in the common locales and in a
 * share of all the JDK's, so that every locale meets several kinds. With {@code -Dtext.shares=1}
 * each meets all, and {@code -Dtext.seed} picks other values.
 */
class ShownTextTest {
  private static final long SEED = Long.getLong("text.seed", 1);
  private static final List<Locale> LOCALES =
      Stream.of(Locale.getAvailableLocales())
          .sorted(Comparator.comparing(Locale::toString))
          .toList();

  private static final int SHARES = Integer.getInteger("text.shares", 16);
  private static final List<Locale> COMMON =
      Stream.of(
              "en-US", "en-GB", "de-DE", "de-CH", "fr-FR", "fi-FI", "sv-SE", "tr-TR", "ar-EG",
              "fa-IR", "hi-IN", "ja-JP", "ko-KR", "zh-CN", "th-TH")
          .map(Locale::forLanguageTag)
          .toList();

  private final UI ui = new UI();

  @AfterEach
  void forgetUi() {
    UI.setCurrent(null);
  }

  @ParameterizedTest
  @MethodSource("org.vaadin.addons.deepgrid.jooq.ShownKinds#all")
  void aCellsTextFindsItsRowAndGivesItsValue(Kind kind) {
    Random random = new Random(SEED + kind.name().hashCode());
    List<String> faults = new ArrayList<>();
    UI.setCurrent(ui);
    for (Locale locale : localesFor(kind)) {
      ui.setLocale(locale);
      DeepGrid<Object> grid = new DeepGrid<>();
      DeepGrid.Column<Object> column = kind.column().apply(grid, locale);
      Object value = kind.values().apply(random);
      List<Object> items = List.of(value, kind.values().apply(random), beside(value, random));
      grid.setItems(items);
      String text = DeepGridTester.of(grid).getCellText(0, "v");
      Function<Object, String> shown = ColumnModel.of(column).content()::textOf;

      column.setFilterText(text);
      DeepGridTester<Object> rows = DeepGridTester.of(grid);
      List<Object> found = IntStream.range(0, rows.getRowCount()).mapToObj(rows::getItem).toList();
      if (column.getFilter().isEmpty()
          || !found.containsAll(
              items.stream().filter(item -> shown.apply(item).equals(text)).toList())
          || !found.stream()
              .allMatch(item -> Values.same(item, value) || mayBeFound(shown.apply(item), text))) {
        faults.add("%s: '%s' of %s finds %s".formatted(locale, text, items, found));
      }

      edit(column, kind.type(), value, text)
          .map(shown::apply)
          .handle(
              edited -> {
                if (!mayBeFound(edited, text)) {
                  faults.add("%s: '%s' is saved as '%s'".formatted(locale, text, edited));
                }
              },
              refusal -> faults.add("%s: '%s' is refused: %s".formatted(locale, text, refusal)));
    }
    assertThat(faults.stream().limit(5)).as("%d faults", faults.size()).isEmpty();
  }

  private static List<Locale> localesFor(Kind kind) {
    int turn = ShownKinds.all().stream().map(Kind::name).toList().indexOf(kind.name());
    Stream<Locale> share =
        IntStream.range(0, LOCALES.size())
            .filter(i -> Math.floorMod(i + turn + SEED, SHARES) == 0)
            .mapToObj(LOCALES::get);
    return Stream.concat(COMMON.stream(), share).toList();
  }

  /** Zero is shown with or without a sign. */
  private static boolean mayBeFound(String other, String text) {
    return other.equals(text) || (isZero(other) && isZero(text));
  }

  private static boolean isZero(String text) {
    return text.codePoints().allMatch(point -> Character.digit(point, 10) < 1);
  }

  /** A value that may or may not be rounded to the same text. */
  private static Object beside(Object value, Random random) {
    BigDecimal step = BigDecimal.valueOf(random.nextInt(-9, 10), random.nextInt(5));
    if (value instanceof BigDecimal number) {
      return number.add(step.setScale(number.scale(), RoundingMode.DOWN));
    } else if (value instanceof Double number) {
      return BigDecimal.valueOf(number).add(step).doubleValue();
    } else if (value instanceof Integer number) {
      return number + 1;
    } else if (value instanceof LocalDateTime time) {
      return time.plusMinutes(1);
    }
    return value instanceof LocalDate day ? day.plusDays(1) : value;
  }

  /** What the stock editor of a type makes of a text. A type without one keeps its value. */
  @SuppressWarnings("unchecked")
  private static Result<?> edit(
      DeepGrid.Column<Object> column, Class<?> type, Object value, String text) {
    if (type == LocalDate.class) {
      column.editAs().date((item, day) -> {});
      return ((DatePicker) column.getEditorComponent()).getFallbackParser().apply(text);
    } else if (Number.class.isAssignableFrom(type)) {
      var converter = new NumberConverter<>((Class<Number>) type, ColumnModel.of(column));
      ValueContext context = new ValueContext(new Binder<>());
      String opened = converter.convertToPresentation((Number) value, context);
      assertThat(converter.convertToModel(opened, context).getOrThrow(AssertionError::new))
          .as("the editor's own text, %s", opened)
          .matches(read -> Values.same(read, value));
      return converter.convertToModel(text, context);
    }
    return Result.ok(value);
  }
}
