package org.vaadin.addons.deepgrid.internal.state;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.grouping.GroupChoice;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.heading.TotalChoices;
import org.vaadin.addons.deepgrid.internal.heading.Totals;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** One visit to a grid of sales, in which the user may change everything. */
final class Shop {
  public record Seller(String name, int salary) implements Serializable {}

  public record Sale(
      int id, String region, DayOfWeek weekday, LocalDate day, int amount, Seller seller)
      implements Serializable {}

  static final String NO_CHANGE = "{\"version\":2}";
  static final List<Sale> SALES = IntStream.range(0, 600).mapToObj(Shop::sale).toList();

  final DeepGrid<Sale> grid = new DeepGrid<>(Sale.class, false);
  final FakeElement element;

  /** Shows the grid, with the app's defaults. */
  Shop(Consumer<Shop> app) {
    grid.addColumns("id", "region", "weekday", "day", "amount");
    grid.addColumn(Sale::seller, Seller::name).setKey("seller").setSearchable(false);
    grid.getColumns().forEach(column -> column.setResizable(true));
    column("region").setFilterByValues(true);
    column("amount").setFilterable(true);
    grid.setGroupingAllowed(true);
    grid.setTotalChoiceAllowed(true);
    grid.setItems(SALES);
    app.accept(this);
    element = new FakeElement(grid);
    element.respond();
  }

  Shop() {
    this(shop -> {});
  }

  Shop restore(String state) {
    grid.restoreState(state);
    element.respond();
    return this;
  }

  String save() {
    element.respond();
    return grid.saveState();
  }

  DeepGrid.Column<Sale> column(String key) {
    return grid.getColumnByKey(key);
  }

  List<String> order() {
    return grid.getColumns().stream().map(DeepGrid.Column::getKey).toList();
  }

  void reorder(String... keys) {
    grid.setColumnOrder(Stream.of(keys).map(this::column).toList());
  }

  void sortBy(String key) {
    grid.sort(List.of(ColumnSortOrder.descending(column(key))));
  }

  /** Groups as the user does. Dates go by quarter. */
  void group(String... keys) {
    List<GroupChoice<Sale>> choices = new ArrayList<>();
    for (String key : keys) {
      List<DatePeriod> periods = key.equals("day") ? List.of(DatePeriod.QUARTER) : List.of();
      choices.add(new GroupChoice<>(ColumnModel.of(column(key)), periods));
    }
    UserGrouping.<Sale>of(grid).restore(choices);
  }

  void pickTotal(String key, Total.Kind kind) {
    TotalChoices.restore(ColumnModel.of(column(key)), new TotalChoices.Choice(kind));
  }

  Total.Kind total(String key) {
    return Totals.kindOf(ColumnModel.of(column(key)));
  }

  int rowCount() {
    return DeepGridTester.of(grid).getRowCount();
  }

  private static Sale sale(int id) {
    return new Sale(
        id,
        id % 4 == 3 ? null : List.of("North", "South", "West").get(id % 4),
        DayOfWeek.of(1 + id % 5),
        LocalDate.of(2023, 1, 1).plusDays(id),
        id % 10,
        new Seller("Seller " + id % 3, 77_000 + id % 3));
  }
}
