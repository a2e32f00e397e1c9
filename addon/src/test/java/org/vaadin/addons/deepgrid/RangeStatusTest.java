package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

class RangeStatusTest {
  private final DeepGrid<Integer> grid = new DeepGrid<>();
  private final RangeStatus status = new RangeStatus(grid);
  private final List<Throwable> errors = new ArrayList<>();
  private FakeElement element;

  private static List<Integer> upTo(int count) {
    return new ArrayList<>(IntStream.range(0, count).boxed().toList());
  }

  private String open() {
    grid.setCellSelectionEnabled(true);
    grid.addErrorListener(event -> errors.add(event.getCause()));
    element = new FakeElement(grid);
    element.ui().setLocale(Locale.US);
    element.ui().add(status);
    String first = element.respond();
    element.call("poll", "{}");
    return first;
  }

  /** Selects rows in all columns, and leaves what can wait for the next poll. */
  private void report(int from, int to) {
    Core<Integer> core = Core.of(grid);
    element.call(
        "rangeSelected",
        "{\"area\":{\"generation\":%d,\"from\":%d,\"to\":%d,\"columns\":%s%s%s,\"seenFrom\":%d,\"seen\":[]}}"
            .formatted(
                core.pager().generation(),
                from,
                to,
                grid.getColumns().stream().map(column -> ColumnModel.of(column).id()).toList(),
                key("first", core.window().at(from)),
                key("last", core.window().at(to - 1)),
                from));
  }

  private static String key(String name, HeldRow<?> row) {
    return row == null ? "" : ",\"" + name + "\":" + row.key();
  }

  private String select(int from, int to) {
    report(from, to);
    element.call("poll", "{}");
    return text();
  }

  private String text() {
    String text = status.getElement().getTextRecursively();
    return "true".equals(status.getElement().getAttribute("aria-busy")) ? "(" + text + ")" : text;
  }

  private String of(Object... values) {
    grid.removeAllColumns();
    grid.addColumn(row -> values[row]);
    return selectAll(values.length);
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  private <V> String formatted(SerializableFunction<V, String> format, V... values) {
    grid.removeAllColumns();
    List<V> all = Arrays.asList(values);
    grid.addColumn(all::get, format);
    return selectAll(values.length);
  }

  private String selectAll(int rows) {
    grid.setItems(upTo(rows));
    if (element == null) {
      open();
    }
    element.respond();
    return select(0, rows);
  }

  private void lazy(List<Integer> rows, AtomicInteger read) {
    grid.setItems(
        query -> {
          read.addAndGet(query.getLimit());
          return rows.stream().skip(query.getOffset()).limit(query.getLimit());
        },
        query -> rows.size());
  }

  @Test
  void itCountsWhatIsNotEmptyAndAddsUpTheNumbersExactly() {
    assertThat(of(1, "7", "", null, 2L)).isEqualTo("Count: 3 Sum: 3 Mean: 1.5");
    assertThat(of("a", "b")).isEqualTo("Count: 2");
    assertThat(of(0.1, 0.2f)).isEqualTo("Count: 2 Sum: 0.3 Mean: 0.15");
    assertThat(of(new BigDecimal("1.50"), new BigDecimal("2.50")))
        .isEqualTo("Count: 2 Sum: 4.00 Mean: 2");
    assertThat(of(Long.MAX_VALUE, Long.MAX_VALUE))
        .isEqualTo("Count: 2 Sum: 18,446,744,073,709,551,614 Mean: 9,223,372,036,854,775,807");
  }

  @Test
  void numbersThatAreNotFiniteAreNotPassedOver() {
    assertThat(of(1.0, Double.NaN)).isEqualTo("Count: 2 Sum: NaN Mean: NaN");
    assertThat(of(1.0, Double.NEGATIVE_INFINITY)).isEqualTo("Count: 2 Sum: -∞ Mean: -∞");
    assertThat(of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)).contains("Sum: NaN");
  }

  @Test
  void theFiguresHaveTheColumnsFormatEvenWhereItsClassCannotHoldThem() {
    SerializableFunction<Integer, String> pieces = n -> String.format(Locale.US, "%,d pcs", n);
    assertThat(formatted(pieces, 1000, 1001)).endsWith("Sum: 2,001 pcs Mean: 1,000.5 pcs");
    assertThat(formatted(pieces, -1, -3)).endsWith("Sum: -4 pcs Mean: -2 pcs");
    assertThat(formatted(pieces, 2_000_000_000, 2_000_000_000)).contains("Sum: 4,000,000,000 pcs");
    assertThat(formatted(n -> String.format(Locale.GERMANY, "%,d", n), 1000, 1001))
        .endsWith("Sum: 2.001 Mean: 1.000,5");
    assertThat(formatted(NumberFormat.getCurrencyInstance(Locale.US)::format, 1.0, 1.0, 1.5))
        .endsWith("Sum: $3.50 Mean: $1.17");
    assertThat(formatted(NumberFormat.getPercentInstance(Locale.US)::format, 0.12, 0.13))
        .endsWith("Sum: 25% Mean: 12.5%");
    assertThat(formatted(cents -> "$" + BigDecimal.valueOf(cents, 2), 100L, 103L))
        .endsWith("Sum: $2.03 Mean: $1.02");
    assertThat(formatted(kg -> kg + " kg", 1.0, 1.0, 2.0)).endsWith("Sum: 4.0 kg Mean: 1.33 kg");
  }

  @Test
  void numbersThatAreShownAsNamesAreOnlyCounted() {
    assertThat(formatted(code -> code == 1 ? "Open" : "Closed", 1, 2)).isEqualTo("Count: 2");
    grid.addColumn(row -> row).setRenderer(new TextRenderer<>(row -> "Name"));
    assertThat(selectAll(2)).isEqualTo("Count: 4");
  }

  @Test
  void columnsThatPrintDifferentlyGiveTheLocalesNumbersAndHiddenOnesGiveNothing() {
    grid.addColumn(new NumberRenderer<>(row -> 1000, NumberFormat.getCurrencyInstance(Locale.US)));
    grid.addColumn(new NumberRenderer<>(row -> 1, NumberFormat.getCurrencyInstance(Locale.US)));
    var pounds =
        grid.addColumn(new NumberRenderer<>(row -> 4, NumberFormat.getCurrencyInstance(Locale.UK)));
    assertThat(selectAll(2)).isEqualTo("Count: 6 Sum: 2,010 Mean: 335");

    pounds.setVisible(false);
    element.respond();

    assertThat(text()).isEqualTo("Count: 4 Sum: $2,002.00 Mean: $500.50");
  }

  @Test
  void itFollowsTheLocaleAndTheTexts() {
    of(1000, 1001);
    element.ui().setLocale(Locale.GERMANY);
    grid.setI18n(new DeepGridI18n().set("rangeSum", "Summe: {0}"));
    element.respond();

    assertThat(select(0, 2)).isEqualTo("Count: 2 Summe: 2.001 Mean: 1.000,5");
    grid.setI18n(new DeepGridI18n().set("rangeCount", "Anzahl: {0}"));
    element.respond();
    assertThat(text()).startsWith("Anzahl: 2");
  }

  @Test
  void groupRowsAreLeftOutAndAMergedCellCountsForEachRow() {
    var half = grid.addColumn(row -> row < 2 ? "low" : "high");
    grid.addColumn(row -> 5).setMerged(true);
    grid.setItems(upTo(4));
    grid.setGroupBy(half);
    grid.expandAllGroups();
    open();

    assertThat(select(0, 6)).endsWith("Sum: 20 Mean: 5");
  }

  @Test
  void rowsThatAreNotLoadedAreReadOnceAndOnlyForTheLastRange() {
    var read = new AtomicInteger();
    grid.addColumn(row -> row);
    lazy(upTo(10_000), read);
    open();
    read.set(0);
    assertThat(select(1, 3)).isEqualTo("Count: 2 Sum: 3 Mean: 1.5");
    assertThat(read).hasValue(0);

    report(0, 9_000);
    assertThat(text()).isEqualTo("(Count: 2 Sum: 3 Mean: 1.5)");
    assertThat(select(0, 1_000)).isEqualTo("Count: 1,000 Sum: 499,500 Mean: 499.5");
    select(0, 1_000);
    assertThat(read.get()).isBetween(1_000, 1_100);

    element.call("rangeSelected", "{}");
    assertThat(text()).isEmpty();
  }

  @Test
  void withAnExecutorTheAnswerForAnEarlierRangeIsDropped() {
    List<Runnable> queued = new ArrayList<>();
    grid.addColumn(row -> row);
    lazy(upTo(1_000), new AtomicInteger());
    open();
    grid.setExecutor(queued::add);
    report(0, 500);
    queued.remove(0).run();

    assertThat(select(0, 200)).isEmpty();
    queued.remove(0).run();
    element.call("poll", "{}");
    assertThat(text()).startsWith("Count: 200 ");
  }

  @Test
  void rowsThatHaveMovedUnseenGiveNoFigures() {
    List<Integer> rows = upTo(1_000);
    grid.addColumn(row -> row);
    lazy(rows, new AtomicInteger());
    open();
    select(0, 2);
    rows.add(0, 5_000);

    assertThat(select(1, 500)).isEmpty();
  }

  @Test
  void changedDataIsReadAgainAndOldFiguresAreDimmedOrGoneUntilThen() {
    Object[] values = {1, 2};
    of(values);
    values[0] = 4;
    grid.refreshItem(0);
    element.respond();
    assertThat(text()).contains("Sum: 6").doesNotContain("(");

    values[0] = 5;
    grid.refreshAll();
    element.respond();
    assertThat(text()).isEqualTo("(Count: 2 Sum: 6 Mean: 3)");
    assertThat(select(0, 2)).isEqualTo("Count: 2 Sum: 7 Mean: 3.5");

    grid.setItems(List.of(1, 0));
    element.respond();
    assertThat(text()).isEmpty();
  }

  @Test
  void aFailureClearsItAndIsReportedOnce() {
    grid.addColumn(row -> 1 / (500 - row));
    assertThat(selectAll(1_000)).isEmpty();
    element.call("poll", "{}");

    assertThat(errors).singleElement().isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aLargeRangeGivesTheTotalsOfWholeColumnsOrElseItsSize() {
    var first = grid.addColumn(row -> row).setKey("row");
    grid.addColumn(row -> row % 2 == 0 ? null : 1).setKey("odd").setTotal(Total.Kind.AVERAGE);
    assertThat(selectAll(50_002)).isEqualTo("Cells: 100,004");
    assertThat(select(0, 50_000)).startsWith("Count: 75,000 ");

    first.setTotal(Total.Kind.SUM);
    assertThat(select(0, 50_002)).isEqualTo("Count: 75,003 Sum: 1,250,100,002 Mean: 16,667.33");
    assertThat(select(1, 50_002)).isEqualTo("Cells: 100,002");
  }

  @Test
  void theRangeIsReportedOnlyWhileAStatusIsAttached() {
    grid.addColumn(row -> row);
    grid.setItems(upTo(3));
    assertThat(open()).contains("\"reportsRange\":true");
    String figures = select(0, 3);

    element.ui().addComponentAsFirst(status);
    element.respond();
    var second = new RangeStatus(grid);
    element.ui().add(second);
    assertThat(second.getElement().getTextRecursively()).isEqualTo(figures).isEqualTo(text());

    element.ui().remove(status);
    assertThat(element.respond()).doesNotContain("reportsRange");
    element.ui().remove(second);
    assertThat(element.respond()).contains("\"reportsRange\":false");
    element.ui().add(status);
    element.respond();
    assertThat(text()).isEmpty();
  }

  @Test
  void itIsEmptyOnceTheGridIsDetachedOrSelectsNoCells() {
    of(1, 2);
    grid.setCellSelectionEnabled(false);
    element.respond();
    assertThat(text()).isEmpty();

    grid.setCellSelectionEnabled(true);
    assertThat(select(0, 2)).isNotEmpty();
    element.ui().remove(grid);
    assertThat(text()).isEmpty();
  }

  @Test
  void itSerialisesAndTheGridLetsGoOfADetachedOne() throws Exception {
    DeepGrid<Integer> own = new DeepGrid<>();
    own.addColumn(row -> row);
    own.setItems(upTo(3));
    own.setCellSelectionEnabled(true);
    var page = new FakeElement(own);
    var line = new RangeStatus(own);
    page.ui().add(line);
    page.respond();
    page.call(
        "rangeSelected",
        "{\"area\":{\"generation\":%d,\"from\":0,\"to\":3,\"columns\":[%d],\"seenFrom\":0,\"seen\":[]}}"
            .formatted(
                Core.of(own).pager().generation(), ColumnModel.of(own.getColumns().get(0)).id()));

    assertThat(statusesReachedFrom(own)).containsExactly("Count: 3 Sum: 3 Mean: 1");
    page.ui().remove(line);
    page.respond();
    page.ui().getInternals().getStateTree().collectChanges(change -> {});
    assertThat(statusesReachedFrom(own)).isEmpty();
  }

  /** The session is a mock, and is left out. */
  private static List<String> statusesReachedFrom(DeepGrid<?> root) throws IOException {
    List<String> found = new ArrayList<>();
    try (var out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            if (object instanceof RangeStatus line) {
              found.add(line.getElement().getTextRecursively());
            }
            return object instanceof VaadinSession ? null : object;
          }
        }) {
      out.writeObject(root);
    }
    return found;
  }
}
