package org.vaadin.addons.deepgrid.internal.heading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.layout.Reordering;
import org.vaadin.addons.deepgrid.testing.Exports;

/** The user picks totals in the header menu. */
class TotalChoiceTest {
  public record Sale(String shop, LocalDate day, int pieces, BigDecimal amount)
      implements Serializable {}

  private static final List<Sale> SALES =
      List.of(
          new Sale("North", LocalDate.of(2024, 3, 1), 2, new BigDecimal("1000.50")),
          new Sale("North", LocalDate.of(2024, 1, 9), 3, null),
          new Sale("South", null, 2, new BigDecimal("20.00")));

  private final DeepGrid<Sale> grid = sales();
  private final DeepGrid.Column<Sale> pieces = grid.getColumnByKey("pieces");
  private final FooterScreen screen = new FooterScreen(grid);

  private static DeepGrid<Sale> sales() {
    DeepGrid<Sale> grid = new DeepGrid<>(Sale.class, false);
    grid.setColumns("shop", "day", "pieces", "amount");
    grid.setItems(SALES);
    grid.setTotalChoiceAllowed(true);
    return grid;
  }

  @Test
  void theMenuOffersWhatFitsTheTypeOrElseTheValues() {
    grid.addColumn(Sale::amount).setKey("untyped");
    grid.addColumn(sale -> DayOfWeek.MONDAY).setKey("enum");
    grid.addColumn(sale -> sale.amount() == null ? "n/a" : sale.amount()).setKey("mixed");
    grid.addColumn(Sale::pieces, code -> code == 2 ? "Open" : "Closed").setKey("code");
    grid.addColumn(sale -> null).setKey("empty");
    grid.addComponentColumn(sale -> new Span()).setKey("button");

    assertThat(List.of("pieces", "amount", "untyped"))
        .extracting(screen::offered)
        .containsOnly("Sum Average Min Max Count None*");
    assertThat(List.of("shop", "day", "mixed"))
        .extracting(screen::offered)
        .containsOnly("Min Max Count None*");
    assertThat(List.of("enum", "code", "empty"))
        .extracting(screen::offered)
        .containsOnly("Count None*");
    assertThat(screen.offered("button")).isEmpty();
  }

  @Test
  void theAppListsTheChoicesAndItsOwnTotalIsAlwaysAmongThem() {
    pieces.setTotal(Kind.SUM).setTotalChoices(Kind.MAXIMUM, Kind.AVERAGE, Kind.MAXIMUM);
    assertThat(screen.offered("pieces")).isEqualTo("Sum* Max Average None");
    assertThat(pieces.getTotalChoices()).containsExactly(Kind.SUM, Kind.MAXIMUM, Kind.AVERAGE);
    pieces.setTotalChoices();
    assertThat(screen.offered("pieces")).isEmpty();
    assertThatNullPointerException().isThrownBy(() -> pieces.setTotalChoices(Kind.SUM, null));

    grid.setTotalChoiceAllowed(false);
    assertThat(screen.offered("amount")).isEmpty();
    assertThat(new DeepGrid<>().isTotalChoiceAllowed()).isFalse();
  }

  @Test
  void theFooterComesAndGoesAndTheAppHearsOfEachChange() {
    List<String> heard = new ArrayList<>();
    grid.addColumnTotalListener(
        e -> heard.add(e.getColumn().getKey() + " " + e.getTotal() + " " + e.isFromClient()));
    assertThat(screen.footer()).isEmpty();
    assertThat(screen.pick("pieces", "Sum").pick("day", "Min").footer())
        .containsExactly("minimum 2024-01-09", "sum 7");
    assertThat(screen.offered("pieces")).isEqualTo("Sum* Average Min Max Count None");
    assertThat(pieces.getTotal()).isEqualTo(Kind.SUM);
    screen.pick("pieces", "Sum").pick("pieces", "None").pick("day", "None");
    assertThat(screen.footer()).isEmpty();
    pieces.setTotal(Kind.COUNT);
    assertThat(heard)
        .containsExactly(
            "pieces SUM true", "day MINIMUM true", "pieces null true", "day null true");
  }

  @Test
  void theAppsLabelAndFormatterBelongToItsOwnTotal() {
    pieces.setTotal(Kind.SUM, sum -> sum + " in all").setFooter("Sold");
    grid.getColumnByKey("amount").setFooter(new Span("1,020.50"));
    assertThat(screen.footer()).containsExactly("Sold 7 in all", "<component>");
    assertThat(screen.pick("pieces", "Average").pick("amount", "Count").footer())
        .containsExactly("average 2.33", "count 2");
    assertThat(screen.pick("pieces", "None").pick("amount", "None").footer())
        .containsExactly("<component>");
    assertThat(screen.pick("pieces", "Sum").footer())
        .containsExactly("Sold 7 in all", "<component>");

    screen.pick("pieces", "Max");
    pieces.setTotal(Kind.COUNT).setFooter("Sales");
    assertThat(screen.footer()).containsExactly("Sales 3", "<component>");
  }

  @Test
  void withGridsDefaultsAChoiceLeavesTheAppsFootersWhereTheyAre() {
    grid.useGridDefaults();
    grid.appendFooterRow();
    grid.prependFooterRow();
    pieces.setFooter("Pieces");
    assertThat(screen.pick("pieces", "Sum").footer()).containsExactly("Pieces", "sum 7");
    assertThat(pieces.getFooterText()).isEqualTo("Pieces");
    grid.removeAllFooterRows();
    assertThat(screen.footer()).containsExactly("sum 7");
  }

  @Test
  void columnsUnderAJoinedFooterCellHaveNoPlaceForATotal() {
    grid.appendFooterRow().join(grid.getColumnByKey("day"), pieces).setText("Both");
    assertThat(screen.offered("pieces")).isEmpty();
    assertThat(screen.pick("amount", "Sum").footer()).containsExactly("Both", "sum 1,020.50");
  }

  private record Format(String figures, SerializableConsumer<DeepGrid<Integer>> addColumn) {}

  static Stream<Format> formats() {
    NumberFormat dollars = NumberFormat.getCurrencyInstance(Locale.US);
    NumberFormat percent = NumberFormat.getPercentInstance(Locale.US);
    NumberFormat whole = NumberFormat.getIntegerInstance(Locale.US);
    return Stream.of(
        new Format("7 | 2.33 | 3 | 3", grid -> grid.addColumn(n -> n)),
        new Format("7 pcs | 2.33 pcs | 3 pcs | 3", grid -> grid.addColumn(n -> n, n -> n + " pcs")),
        new Format("7 | 2.33 | 3 | 3", grid -> grid.addColumn(new NumberRenderer<>(n -> n, whole))),
        new Format(
            "7,000 | 2,333.33 | 3,000 | 3",
            grid -> grid.addColumn(new NumberRenderer<>(n -> n * 1_000, "%,d", Locale.US))),
        new Format(
            "$7.00 | $2.33 | $3.00 | 3",
            grid -> grid.addColumn(new NumberRenderer<>(n -> n, dollars))),
        new Format(
            "70% | 23.33% | 30% | 3",
            grid -> grid.addColumn(new NumberRenderer<>(n -> n / 10.0, percent))),
        new Format(
            "7.0000 | 2.3333 | 3.0000 | 3",
            grid -> grid.addColumn(new NumberRenderer<>(n -> n * 1.0, "%.4f", Locale.US))),
        new Format("0.0007 | 0.000233 | 3.0E-4 | 3", grid -> grid.addColumn(n -> n / 10_000.0)),
        new Format(
            "0.7 kg | 0.233 kg | 0.3 kg | 3",
            grid -> grid.addColumn(n -> n / 10.0, kilos -> kilos + " kg")),
        new Format(
            "4900000000 B | 1633333333.33 B | 2100000000 B | 3",
            grid -> grid.addColumn(n -> n * 700_000_000, n -> n + " B")),
        new Format(
            "4900000000 B | 1633333333.33 B | 2100000000 B | 3",
            grid -> grid.addColumn(n -> (Number) (n * 700_000_000), n -> n.intValue() + " B")),
        new Format(
            "5 h 50 min | ≈ 1 h 57 min | 2 h 30 min | 3",
            grid -> grid.addColumn(n -> n * 50, n -> n / 60 + " h " + n % 60 + " min")));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void eachKindHasAFormatThatKeepsItsFigureRight(Format format) {
    DeepGrid<Integer> numbers = new DeepGrid<>(List.of(2, 3, 2));
    format.addColumn().accept(numbers);
    numbers.getColumns().get(0).setKey("n");
    numbers.setTotalChoiceAllowed(true);
    FooterScreen shown = new FooterScreen(numbers);
    List<String> figures =
        Stream.of("Sum", "Average", "Max", "Count")
            .map(kind -> shown.pick("n", kind).footer().get(0).split(" ", 2)[1])
            .toList();
    assertThat(String.join(" | ", figures)).isEqualTo(format.figures());
  }

  @Test
  void aChoiceIsCheckedAgainWhenItIsMade() {
    List<Runnable> changes =
        List.of(
            () -> grid.setTotalChoiceAllowed(false),
            () -> pieces.setTotalChoices(Kind.COUNT),
            () -> pieces.setHeaderMenuEnabled(false),
            () -> pieces.setVisible(false),
            () -> grid.setEnabled(false));
    for (Runnable change : changes) {
      MenuItem sum = screen.item("pieces", "Sum");
      change.run();
      FooterScreen.click(sum);
      grid.setTotalChoiceAllowed(true);
      grid.setEnabled(true);
      pieces.setTotalChoices(Kind.SUM).setHeaderMenuEnabled(true).setVisible(true);
      assertThat(screen.footer()).isEmpty();
    }
  }

  @Test
  void aChoiceCountsOnlyWhileItIsOffered() {
    pieces.setTotal(Kind.COUNT);
    screen.pick("pieces", "Sum").pick("amount", "Max");
    pieces.setTotalChoices(Kind.AVERAGE);
    assertThat(screen.footer()).containsExactly("count 3", "maximum 1000.50");
    pieces.setTotal(null);
    grid.setItems(q -> SALES.stream().skip(q.getOffset()).limit(q.getLimit()), q -> 3);
    assertThat(screen.footer()).isEmpty();
    assertThat(screen.offered("amount")).isEmpty();
    grid.setItems(SALES);
    assertThat(screen.footer()).containsExactly("maximum 1000.50");
    grid.setTotalChoiceAllowed(false);
    assertThat(screen.footer()).isEmpty();
  }

  @Test
  void aRestoredChoiceWaitsForValuesThatFitAndOutlastsAnEmptyList() {
    List<Sale> items = new ArrayList<>();
    grid.setItems(items);
    var number = grid.addColumn(Sale::pieces).setKey("number");
    var text = grid.addColumn(Sale::shop).setKey("text");
    TotalChoices.restore(ColumnModel.of(number), new TotalChoices.Choice(Kind.SUM));
    TotalChoices.restore(ColumnModel.of(text), new TotalChoices.Choice(Kind.SUM));
    assertThat(screen.footer()).isEmpty();
    items.addAll(SALES);
    grid.refreshAll();
    assertThat(screen.footer()).containsExactly("sum 7");
    grid.setItems(List.of());
    assertThat(screen.footer()).containsExactly("sum ");
  }

  @Test
  void aHiddenColumnsTotalIsNeitherAskedForNorReachedThroughAnother() {
    grid.addColumn(sale -> "secret").setKey("band").setSortProperty("amount");
    screen.pick("amount", "Sum").footer();
    grid.getColumnByKey("amount").setVisible(false);
    assertThat(screen.offered("band")).isEmpty();

    OwnTotals provider = new OwnTotals();
    List<Runnable> waiting = onExecutor(provider);
    assertThat(screen.offered("band")).isEmpty();
    screen.pick("pieces", "Max");
    assertThat(finish(waiting)).containsExactly("maximum 4");
    assertThat(provider.asked).containsExactly(List.of(new Total("pieces", Kind.MAXIMUM)));

    screen.pick("shop", "Count");
    finish(waiting);
    pieces.setVisible(false);
    assertThat(screen.respond())
        .as("without waiting")
        .containsPattern("\"totals\":\\{\"0\":\"0\"}");
  }

  @Test
  void aTotalKeepsItsValuesWhenTheUserMovesAColumnThatSortsByThemBeforeIt() {
    var boxes = grid.addColumn(sale -> sale.pieces() / 3).setSortProperty("pieces");
    pieces.setTotal(Kind.SUM);
    grid.setColumnReorderingAllowed(true);
    Reordering.<Sale>of(grid).restore(List.of(ColumnModel.of(boxes), ColumnModel.of(pieces)));
    grid.refreshAll();

    assertThat(grid.getColumns()).containsSubsequence(boxes, pieces);
    assertThat(screen.footer()).containsExactly("sum 7");
    assertThat(screen.pick("pieces", "Max").footer()).containsExactly("maximum 3");
  }

  @Test
  void aFigureNeverStandsUnderAnotherKindsLabel() {
    OwnTotals provider = new OwnTotals();
    List<Runnable> waiting = onExecutor(provider);
    screen.pick("pieces", "Sum").pick("amount", "Max");
    assertThat(finish(waiting)).containsExactly("sum 1", "maximum 4");

    assertThat(screen.pick("pieces", "Average").footer()).containsExactly("average …", "maximum 4");
    MenuItem least = screen.item("pieces", "Min");
    // The average is ready, but has not been delivered.
    waiting.remove(0).run();
    FooterScreen.click(least);
    assertThat(screen.footer()).containsExactly("minimum …", "maximum 4");
    assertThat(finish(waiting)).containsExactly("minimum 3", "maximum 4");
  }

  @Test
  void aProviderThatTellsNothingIsOfferedTotalsByTheColumnsType() {
    grid.addColumn(Sale::pieces).setKey("untyped");
    grid.setItems(new OwnTotals());
    assertThat(screen.offered("day")).isEqualTo("Min Max Count None*");
    assertThat(screen.offered("untyped")).isEmpty();
  }

  @Test
  void aKeyAloneDoesNotTellThatAColumnShowsTheProvidersValues() {
    grid.removeColumn(grid.getColumnByKey("amount"));
    var band = grid.addColumn(sale -> sale.amount() == null ? 0 : 1).setKey("amount");
    OwnTotals provider = new OwnTotals();
    provider.kinds = Set.of(Kind.values());
    grid.setItems(provider);
    assertThat(screen.offered("amount")).isEmpty();
    band.setTotal(Kind.COUNT);
    assertThat(screen.offered("amount")).isEqualTo("Count* None");
    band.setTotal(null).setTotalChoices(Kind.COUNT);
    assertThat(screen.offered("amount")).isEqualTo("Count None*");
  }

  @Test
  void groupRowsAndTheExportFollowTheChoice() {
    pieces.setTotal(Kind.SUM, sum -> sum + " in all");
    grid.setGroupBy(grid.getColumnByKey("shop"));
    assertThat(screen.respond()).contains("5 in all");
    GridExport<Sale> export = GridExport.csv(grid).setTotalsIncluded(true);
    assertThat(Exports.rows(export)).hasSize(4).endsWith("Total,,7,");

    screen.pick("amount", "Count").pick("pieces", "Average");
    assertThat(screen.respond()).contains("\"2.5\"").doesNotContain("in all");
    assertThat(Exports.rows(export.setSubtotalsIncluded(true)))
        .contains("Shop: North,,2.5,1")
        .endsWith("Shop: South,,2,1", ",,Average,Count", "Total,,2.33333333333333,2");
    assertThat(Exports.rows(export.setTotalsIncluded(false))).endsWith(",,Average,Count");
    assertThat(Exports.rows(export.setSubtotalsIncluded(false))).hasSize(3);
  }

  @Test
  void whereEveryColumnHasATotalAGroupsLabelTakesThePlaceOfTheFirst() {
    grid.setColumns("pieces", "amount");
    grid.getColumnByKey("pieces").setTotal(Kind.SUM, sum -> sum + " in all");
    grid.setGroupBy(grid.getColumnByKey("pieces"));
    assertThat(screen.respond()).contains("4 in all");
    assertThat(screen.pick("amount", "Sum").respond())
        .contains("Pieces: 2", "1,020.50", "7 in all")
        .doesNotContain("4 in all");
  }

  @Test
  void subtotalRowsFollowTheChoice() {
    grid.getColumnByKey("shop").setMerged(true).setSubtotalsVisible(true);
    pieces.setTotal(Kind.SUM, sum -> sum + " in all");
    assertThat(screen.respond()).contains("5 in all");
    assertThat(screen.pick("pieces", "Average").respond())
        .contains("\"2.5\"")
        .doesNotContain("in all");
  }

  @Test
  void aChoiceOutlivesSerialisation() throws IOException, ClassNotFoundException {
    DeepGrid<Sale> stored = sales();
    TotalChoices.choose(
        ColumnModel.of(stored.getColumnByKey("pieces")), new TotalChoices.Choice(Kind.SUM));
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(stored);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(new FooterScreen((DeepGrid<?>) copy).footer()).containsExactly("sum 7");
  }

  /** Reads from the provider through an executor whose work waits in the list. */
  private List<Runnable> onExecutor(OwnTotals provider) {
    List<Runnable> waiting = new ArrayList<>();
    grid.setExecutor(waiting::add);
    grid.setItems(provider);
    return waiting;
  }

  private List<String> finish(List<Runnable> waiting) {
    screen.respond();
    while (!waiting.isEmpty()) {
      List<Runnable> due = List.copyOf(waiting);
      waiting.clear();
      due.forEach(Runnable::run);
      Core.of(grid).background().polled();
      screen.respond();
    }
    return screen.footer();
  }

  /** Each total is the ordinal of its kind. */
  private static final class OwnTotals extends AbstractBackEndDataProvider<Sale, Void>
      implements TotalsProvider {
    private static final long serialVersionUID = 1L;

    final List<List<Total>> asked = new ArrayList<>();
    Set<Kind> kinds;

    @Override
    public Set<Kind> totalKinds(String property) {
      return kinds;
    }

    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      asked.add(totals);
      return totals.stream().<Object>map(total -> total.kind().ordinal()).toList();
    }

    @Override
    protected Stream<Sale> fetchFromBackEnd(Query<Sale, Void> query) {
      return SALES.stream().skip(query.getOffset()).limit(query.getLimit());
    }

    @Override
    protected int sizeInBackEnd(Query<Sale, Void> query) {
      return SALES.size();
    }
  }
}
