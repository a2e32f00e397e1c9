package org.vaadin.addons.deepgrid.internal.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.event.FilterEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.grouping.GroupChoice;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class FilterByValuesTest {
  public enum Size {
    S,
    L
  }

  public record Owner(String name) implements Serializable {}

  public record Shop(
      int id, String city, Size size, BigDecimal rent, LocalDate opened, boolean open, Owner owner)
      implements Serializable {}

  /** Where the values come from. */
  enum Source {
    COLLECTION,
    VALUES,
    GROUPS
  }

  private final List<Shop> shops =
      new ArrayList<>(
          List.of(
              shop(1, "Oslo", Size.S),
              shop(2, "Lima", Size.S),
              shop(3, "Oslo", Size.L),
              shop(12, null, Size.L),
              shop(21, "Tromsø", Size.L),
              shop(30, "", Size.S)));
  private final DeepGrid<Shop> grid = new DeepGrid<>(Shop.class, false);
  private final DeepGrid.Column<Shop> id = grid.addColumn("id").setFilterByValues(true);
  private final DeepGrid.Column<Shop> city = grid.addColumn("city").setFilterByValues(true);
  private final DeepGrid.Column<Shop> size = grid.addColumn("size").setFilterByValues(true);
  private final List<FilterEvent<Shop>> events = new ArrayList<>();
  private FakeElement element;
  private Lazy lazy;

  @AfterEach
  void forgetTheUi() {
    UI.setCurrent(null);
  }

  @ParameterizedTest
  @EnumSource
  void countsAreThoseUnderTheOtherFiltersAndNotUnderTheColumnsOwn(Source source) {
    TickList list = open(source, city);
    assertThat(list.entries())
        .containsExactly("Empty 1", "Blank 1", "Lima 1", "Oslo 2", "Tromsø 1");

    list.click("Oslo", true).click("Empty", true);
    assertThat(city.getFilter()).contains(RowFilter.oneOf("city", Arrays.asList("Oslo", null)));
    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(3);
    assertThat(events).hasSize(2).allMatch(FilterEvent::isFromClient);
    assertThat(list.entries())
        .containsExactly("*Empty 1", "Blank 1", "Lima 1", "*Oslo 2", "Tromsø 1");

    size.setFilterValues(List.of(Size.S));
    assertThat(list.entries()).containsExactly("*Empty 0", "Blank 1", "Lima 1", "*Oslo 1");
    grid.getSearchField().setValue("lim");
    assertThat(list.entries()).containsExactly("*Empty 0", "*Oslo 0", "Lima 1");

    list.click("Oslo", false).click("Empty", false);
    assertThat(city.getFilter()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void tickedValuesStandFirstWhenTheListOpensAndStayWhenTheirRowsGo(Source source) {
    city.setFilterValues(List.of("Oslo", "Atlantis"));
    TickList list = open(source, city);
    assertThat(list.entries())
        .containsExactly("*Atlantis 0", "*Oslo 2", "Empty 1", "Blank 1", "Lima 1", "Tromsø 1");

    list.click("Tromsø", true).click("Oslo", false);
    shops.removeIf(shop -> shop.size() == Size.L);
    grid.refreshAll();
    assertThat(list.entries())
        .containsExactly("*Atlantis 0", "Oslo 1", "*Tromsø 0", "Blank 1", "Lima 1");

    shops.set(1, shop(2, "Oslo", Size.S));
    grid.refreshItem(shops.get(1));
    assertThat(list.entries()).containsExactly("*Atlantis 0", "Oslo 2", "*Tromsø 0", "Blank 1");

    city.setFilterValues(List.of(""));
    assertThat(list.entries()).containsExactly("*Blank 1", "Oslo 2");
    grid.clearFilters();
    assertThat(list.entries()).containsExactly("Blank 1", "Oslo 2");
  }

  @ParameterizedTest
  @EnumSource
  void theSearchFindsWhatTheUserSees(Source source) {
    var rent =
        grid.addColumn(Shop::rent, amount -> "€" + amount).setProperty("rent", BigDecimal.class);
    var opened = grid.addColumn("opened");
    var open = grid.addColumn("open");
    var untyped = grid.addColumn(Shop::id).setKey("untyped");
    var named =
        grid.addColumn(Shop::size, own -> own == Size.S ? "Kiosk" : "Store").setKey("named");
    Stream.of(rent, opened, open, untyped, named).forEach(column -> column.setFilterByValues(true));
    open(source, city).close();

    assertThat(found(city, " OS")).containsExactly("Oslo 2");
    assertThat(found(city, "emp")).containsExactly("Empty 1");
    assertThat(found(city, "%")).isEmpty();
    assertThat(found(city, "tromso")).isEmpty();
    grid.setFilterAccentsIgnored(true);
    assertThat(found(city, "tromso")).containsExactly("Tromsø 1");
    assertThat(found(id, "2")).containsExactly("2 1", "12 1", "21 1");
    assertThat(found(untyped, "> 12")).containsExactly("21 1", "30 1");
    assertThat(found(rent, "€12.50")).containsExactly("€12.50 1");
    assertThat(found(rent, "2..4")).containsExactly("€2.50 1", "€3.50 1");
    assertThat(found(opened, "2024-02")).containsExactly("2024-02-01 1");
    assertThat(found(opened, "-03-0")).containsExactly("2024-03-01 1");
    assertThat(found(open, "ye")).containsExactly("Yes 3");
    assertThat(found(named, "kio")).containsExactly("Kiosk 3");
  }

  @ParameterizedTest
  @EnumSource
  void tickAllTakesWhatTheSearchFindsAndShiftARange(Source source) {
    TickList list = open(source, id);
    list.click("1", true).click("3", true, true);
    list.search("2").press("Tick all");

    assertThat(id.getFilter()).contains(RowFilter.oneOf("id", List.of(1, 2, 3, 12, 21)));
    assertThat(list.text("status")).isEqualTo("5 ticked");
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.selectAll();
    assertThat(grid.getSelectedItems())
        .extracting(Shop::id)
        .containsExactlyInAnyOrder(1, 2, 3, 12, 21);
    assertThat(list.press("Clear").entries()).containsExactly("2 1", "12 1", "21 1");
    assertThat(id.getFilter()).isEmpty();
  }

  @Test
  void atTheLimitNothingIsAddedAndNothingIsLost() {
    fill(1_500);
    List<Integer> almost = IntStream.range(500, 1_499).boxed().toList();
    id.setFilterValues(almost);
    TickList list = open(Source.VALUES, id);
    list.scrollTo(990, 1_010);
    list.click("0", true);
    RowFilter full = id.getFilter().orElseThrow();
    assertThat(((RowFilter.OneOf) full).values()).hasSize(1_000);
    assertThat(list.text("alert")).isEmpty();

    list.click("1", true);
    assertThat(list.text("alert")).contains("At most 1,000 values");
    assertThat(list.entries()).contains("*0 1", "1 1");
    list.click("5", true, true).press("Tick all");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> id.setFilterValues(IntStream.range(0, 1_001).boxed().toList()))
        .withMessageContaining("at most 1000 values, not 1001");
    String state = grid.saveState();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.restoreState(state.replace("\"ticked\":[", "\"ticked\":[null,")))
        .withMessageContaining("at most 1000");
    assertThat(id.getFilter()).contains(full);
    assertThat(events).hasSize(1);

    list.click("0", false).click("1", true);
    assertThat(list.text("alert")).isEmpty();
    assertThat(list.entries()).contains("0 1", "*1 1");
  }

  @Test
  void aLongListReadsAndHoldsWhatAShortOneDoesUntilItIsScrolled() {
    fill(20);
    TickList few = open(Source.VALUES, id);
    List<Integer> pagesOfFew = List.copyOf(lazy.pages);
    List<String> entriesOfFew = few.entries();
    few.close();
    fill(100_000);
    lazy.pages.clear();
    grid.refreshAll();

    TickList many = new TickList(element, id);
    assertThat(many.entries()).isEqualTo(entriesOfFew).hasSize(20);
    assertThat(lazy.pages).isEqualTo(pagesOfFew).containsExactly(0, 20);

    for (int from = 10; from <= 400; from += 10) {
      many.scrollTo(from, from + 20);
    }
    assertThat(many.entries()).hasSize(20).startsWith("400 1");
    assertThat(lazy.pages).containsExactly(0, 20, 200, 200);
    many.click("400", true);
    assertThat(lazy.pages).as("a tick reads no values").hasSize(4);
  }

  @Test
  void aSearchOfLabelsSaysIfItHasNotReachedAllValues() {
    fill(10_001);
    var coded =
        grid.addColumn(Shop::city, name -> name + "!").setKey("coded").setFilterByValues(true);
    TickList list = open(Source.VALUES, coded).search("00007!");

    assertThat(list.entries()).containsExactly("C00007! 1");
    assertThat(list.text("status")).contains("Only the first 10,000 values were searched.");
    assertThat(list.search("").text("status")).isEqualTo("0 ticked");
  }

  @Test
  void withAnExecutorNoValueIsReadUnderTheLockAndTickAllOutlastsTheList() {
    Queue<Runnable> waiting = new ArrayDeque<>();
    open(Source.VALUES, city).close();
    lazy.pages.clear();
    grid.setExecutor(waiting::add);
    TickList list = new TickList(element, size).search("l");
    list.press("Tick all");
    assertThat(list.entries()).isEmpty();
    assertThat(lazy.pages).isEmpty();

    runAll(waiting);
    assertThat(size.getFilter()).contains(RowFilter.oneOf("size", List.of(Size.L)));
    list.search("").press("Tick all").close();
    runAll(waiting);
    assertThat(size.getFilter()).contains(RowFilter.oneOf("size", List.of(Size.S, Size.L)));
  }

  @Test
  void aSlowTickAllAddsToTheOneBeforeAndEndsWithClearOrOtherItems() {
    Queue<Runnable> waiting = new ArrayDeque<>();
    TickList list = open(Source.VALUES, city);
    grid.setExecutor(waiting::add);
    list.search("lim").press("Tick all").search("osl").press("Tick all");
    runAll(waiting);
    assertThat(city.getFilter()).contains(RowFilter.oneOf("city", List.of("Lima", "Oslo")));

    list.search("tro").press("Tick all");
    grid.setItems(new Listing());
    runAll(waiting);
    assertThat(city.getFilter()).contains(RowFilter.oneOf("city", List.of("Lima", "Oslo")));

    list.close();
    new TickList(element, size).search("l").press("Tick all").press("Clear");
    runAll(waiting);
    assertThat(size.getFilter()).isEmpty();
  }

  @Test
  void tickAllHoldsIfTheListClosesInTheSameRequest() {
    TickList list = open(Source.VALUES, size);
    list.button("Tick all").click();
    list.close();
    element.respond();

    assertThat(size.getFilter()).contains(RowFilter.oneOf("size", List.of(Size.S, Size.L)));
  }

  @Test
  void aSearchThatOutlastsItsCollectionReadsTheNextProviderOnTheExecutor() {
    Queue<Runnable> waiting = new ArrayDeque<>();
    TickList list = open(Source.COLLECTION, size).search("l");
    assertThat(list.entries()).containsExactly("L 3");
    grid.setExecutor(waiting::add);
    lazy = new Listing();
    grid.setItems(lazy);

    assertThat(list.entries()).isEmpty();
    assertThat(lazy.pages).isEmpty();
    runAll(waiting);
    assertThat(list.entries()).containsExactly("L 3");
  }

  @Test
  void aFailedQueryReachesTheGridsListenersAndKeepsTheTicks() {
    List<String> errors = new ArrayList<>();
    grid.addErrorListener(event -> errors.add(event.getCause().getMessage()));
    size.setFilterValues(List.of(Size.S));
    TickList list = open(Source.VALUES, size);
    lazy.failing = true;
    grid.refreshAll();
    element.respond();
    assertThat(errors).containsExactly("down");

    assertThat(list.search("s").entries()).isEmpty();
    assertThat(errors).hasSize(2);
    lazy.failing = false;
    grid.refreshAll();
    assertThat(list.entries()).containsExactly("*S 3");
  }

  @Test
  void aHiddenColumnGivesAwayNoValues() {
    fill(100);
    city.setFilterValues(List.of("C00001"));
    TickList list = open(Source.VALUES, city);
    Button opener = TickList.all(grid, ValuesButton.class).get(1);
    lazy.pages.clear();

    city.setVisible(false);
    assertThat(list.scrollTo(50, 70)).doesNotContain("C000");
    assertThat(list.isOpen()).isFalse();
    opener.click();
    assertThat(element.respond()).doesNotContain("C000");
    assertThat(lazy.pages).isEmpty();
    assertThat(grid.getFilterSummary().getElement().getTextRecursively())
        .isEqualTo("City: 1 ticked");
    assertThat(grid.saveState()).doesNotContain("C000");
  }

  @ParameterizedTest
  @EnumSource
  void aColumnThatIsSortedByAHiddenOneDoesNotListThatOnesValues(Source source) {
    List<String> errors = new ArrayList<>();
    grid.addErrorListener(event -> errors.add(event.getCause().getMessage()));
    grid.addColumn("rent").setVisible(false);
    var band = grid.addColumn(shop -> shop.id() > 9 ? "High" : "Low").setKey("band");
    band.setFilterByValues(true);
    TickList list = open(source, band);
    assertThat(list.entries()).containsExactly("High 3", "Low 3");

    band.setSortProperty("rent");
    assertThat(list.press("Tick all").entries()).isEmpty();
    assertThat(band.getFilter()).isEmpty();
    assertThat(errors).singleElement().asString().contains("the values of column 'rent'");
    band.setFilterByValues(false);
    assertThatIllegalStateException()
        .isThrownBy(() -> band.setFilterByValues(true))
        .withMessage(errors.get(0));
  }

  @Test
  void aColumnCannotListAHiddenOneWithItsPropertyAndType() {
    open(Source.COLLECTION, city);
    var masked = grid.addColumn(shop -> "***").setProperty("city", String.class);
    city.setVisible(false);

    assertThatIllegalStateException()
        .isThrownBy(() -> masked.setFilterByValues(true))
        .withMessageContaining("the values of column 'city'");
  }

  @Test
  void aHiddenColumnThatHasOnlyASortPropertyIsNeitherListedNorGroupedByAnother() {
    open(Source.GROUPS, city);
    grid.addColumn(Shop::rent).setSortProperty("rent").setVisible(false);
    var band = grid.addColumn(shop -> shop.id() > 9).setSortProperty("rent").setGroupable(true);
    grid.setGroupingAllowed(true);

    assertThatIllegalStateException().isThrownBy(() -> band.setFilterByValues(true));
    UserGrouping.<Shop>of(grid)
        .restore(List.of(new GroupChoice<>(ColumnModel.of(band), List.of())));
    assertThat(grid.getGroupBy()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"COLLECTION", "GROUPS"})
  void subtotalsExportsAndSelectAllCoverTheTickedRows(Source source) throws IOException {
    size.setMerged(true).setSubtotalsVisible(true);
    id.setTotal(Total.Kind.SUM);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    GridExport<Shop> export = GridExport.csv(grid).setTotalsIncluded(true);
    TickList list = open(source, city).click("Oslo", true).click("Empty", true);
    assertThat(list.entries())
        .containsExactly("*Empty 1", "Blank 1", "Lima 1", "*Oslo 2", "Tromsø 1");

    DeepGridTester<Shop> shown = DeepGridTester.of(grid);
    assertThat(IntStream.range(0, shown.getRowCount()).mapToObj(n -> shown.getCellText(n, "id")))
        .containsExactly("1", "1", "3", "12", "15");
    assertThat(firstCells(export)).containsExactly("1", "1", "3", "12", "15", "16");
    grid.selectAll();
    assertThat(grid.getSelectedItems()).extracting(Shop::id).containsExactlyInAnyOrder(1, 3, 12);
    assertThat(firstCells(export.setSelectionOnly(true).setSubtotalsIncluded(false)))
        .containsExactly("1", "3", "12", "16");

    list.click("Lima", true);
    assertThat(shown.getCellText(2, "id")).isEqualTo("3");
    assertThat(grid.getSelectedItems()).as("a tick selects no row").doesNotContain(shops.get(1));
  }

  @Test
  void theListTakesOnlyEntriesThatItHasShownAndClosesWithItsGrid() {
    TickList list = open(Source.COLLECTION, city);
    list.call("select", "{\"key\":9999,\"selected\":true}");
    assertThat(list.call("selectAll", "{\"generation\":1}")).contains("Refused");
    assertThat(grid.getFilter()).isEmpty();

    grid.setEnabled(false);
    assertThat(list.isOpen()).isFalse();
    grid.setEnabled(true);
    list = new TickList(element, city);
    element.ui().remove(grid);
    element.ui().add(grid);
    assertThat(list.isOpen()).isFalse();
    list = new TickList(element, city).click("Oslo", true);
    city.setFilterByValues(false);
    assertThat(list.isOpen()).isFalse();
    assertThat(city.isFilterable()).isFalse();
    assertThat(grid.getFilter()).isEmpty();
  }

  @Test
  void theAppsOwnFiltersHideValues() {
    var provider = DataProvider.ofCollection(shops);
    provider.setFilter(shop -> shop.id() > 1);
    grid.setItems(
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.oneOf("size", List.of(Size.S));
          }
        }.wrap(provider));
    element = new FakeElement(grid);

    assertThat(new TickList(element, city).entries()).containsExactly("Blank 1", "Lima 1");
  }

  @Test
  void aTreeCountsItsMatchingNodesOnAllLevelsAndNotTheirAncestors() {
    DeepTreeGrid<Shop> tree = new DeepTreeGrid<>(Shop.class, false);
    var place = tree.addColumn("city").setFilterByValues(true);
    var kind = tree.addColumn("size").setFilterable(true);
    tree.setItems(
        shops.subList(1, 2),
        shop -> shop.id() == 2 ? List.of(shops.get(0), shops.get(2)) : List.of());
    TickList list = new TickList(new FakeElement(tree), place);
    assertThat(list.entries()).containsExactly("Lima 1", "Oslo 2");

    kind.setFilterValues(List.of(Size.L));
    assertThat(list.entries()).containsExactly("Oslo 1");
  }

  @Test
  void aWrappedTreeListsNoNodeThatItsWrapperHides() {
    DeepTreeGrid<Shop> tree = new DeepTreeGrid<>(Shop.class, false);
    var place = tree.addColumn("city").setFilterByValues(true);
    tree.addColumn("size");
    TreeData<Shop> nodes = new TreeData<Shop>().addRootItems(shops.subList(0, 2));
    nodes.addItems(shops.get(0), shops.subList(2, 5));
    tree.setItems(
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.oneOf("size", List.of(Size.L));
          }
        }.wrap(new TreeDataProvider<>(nodes)));

    assertThat(new TickList(new FakeElement(tree), place).entries())
        .containsExactly("Empty 1", "Oslo 1", "Tromsø 1");
  }

  @ParameterizedTest
  @EnumSource(names = {"COLLECTION", "GROUPS"})
  void aGroupedGridCountsRowsAndItsGroupsFollowTheTicks(Source source) {
    TickList list = open(source, city);
    grid.setGroupBy(city, size);
    grid.expandAllGroups();

    assertThat(list.click("Oslo", true).entries())
        .containsExactly("Empty 1", "Blank 1", "Lima 1", "*Oslo 2", "Tromsø 1");
    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(1 + 2 + 2);
  }

  @Test
  void aProviderThatCannotListValuesIsRefusedInEitherOrder() {
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.setItems(new Lazy()))
        .withMessageContaining("Column 'id' filters by its values")
        .withMessageContaining("ValuesProvider or GroupingProvider");
    element = new FakeElement(grid);
    element.respond();
    assertThat(TickList.all(grid, ValuesButton.class)).hasSize(3).noneMatch(Button::isEnabled);
    var opened = grid.addColumn("opened").setFilterable(true);
    assertThatIllegalStateException().isThrownBy(() -> opened.setFilterByValues(true));
    assertThat(opened.isFilterByValues()).isFalse();

    grid.setItems(shops);
    assertThat(new TickList(element, size).entries()).containsExactly("S 3", "L 3");
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.addComponentColumn(shop -> new Button()).setFilterByValues(true))
        .withMessageContaining("has only a renderer");
  }

  @Test
  void aValueOfAnotherTypeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> size.setFilterValues(List.of("S")))
        .withMessage("Column 'size' holds Size, so it cannot be filtered by a String");
    id.setFilterValues(List.of(12L, 12));
    assertThat(open(Source.COLLECTION, id).entries()).startsWith("*12 1", "1 1").hasSize(6);
  }

  @ParameterizedTest
  @EnumSource
  void ticksOfEveryTypeAreSavedAndRestored(Source source) {
    var owner = grid.addColumn("owner").setFilterByValues(true);
    var untyped = grid.addColumn(Shop::size).setKey("untyped").setFilterByValues(true);
    var opened = grid.addColumn("opened").setFilterByValues(true);
    city.setFilterValues(Arrays.asList(null, "", "Gone"));
    id.setFilterValues(List.of(12));
    owner.setFilterValues(List.of(new Owner("O12")));
    untyped.setFilterValues(List.of(Size.L));
    opened.setFilterValues(List.of(shops.get(3).opened()));
    TickList list = open(source, city);
    RowFilter filter = grid.getFilter().orElseThrow();
    String state = grid.saveState();
    grid.clearFilters();

    grid.restoreState(state);
    assertThat(grid.getFilter()).contains(filter);
    assertThat(list.entries()).containsExactly("*Empty 1", "*Blank 0", "*Gone 0");
  }

  @Test
  void aTickedValueOfTheAppsClassSurvivesARestoreThoughNoRowHasIt() {
    var owner = grid.addColumn("owner").setFilterByValues(true);
    open(Source.VALUES, city).close();
    owner.setFilterValues(List.of(new Owner("Gone")));
    lazy.pages.clear();

    grid.restoreState(grid.saveState());
    assertThat(owner.getFilter()).contains(RowFilter.oneOf("owner", List.of(new Owner("Gone"))));
    assertThat(lazy.pages).isEmpty();
  }

  @Test
  void anotherLocaleDoesNotMakeTheAppsTicksAChoiceOfTheUser() {
    city.setFilterValues(List.of("Århus", "Oslo"));
    open(Source.COLLECTION, city).close();
    String state = grid.saveState();

    element.ui().setLocale(Locale.forLanguageTag("sv"));
    element.respond();
    assertThat(grid.saveState()).isEqualTo(state).doesNotContain("Oslo");
  }

  @ParameterizedTest
  @EnumSource
  void aRangeLeavesOutATickOfAnotherType(Source source) {
    var untyped = grid.addColumn(Shop::id).setKey("untyped").setFilterByValues(true);
    TickList list = open(source, untyped);
    list.search("> 12").entries();
    untyped.setFilterValues(List.of("once a text", 30));

    assertThat(list.entries()).containsExactly("*30 1", "21 1");
  }

  @Test
  void whatAFilterOfChoicesSavedOpensAsTicks() {
    grid.setItems(shops);
    size.setFilterType(Size.class).setFilterValues(List.of(Size.L));
    String state = grid.saveState();
    size.setFilterByValues(true);

    grid.restoreState(state);
    assertThat(size.getFilter()).contains(RowFilter.oneOf("size", List.of(Size.L)));
  }

  @Test
  void anOpenListIsSerialisable() throws Exception {
    grid.setItems(shops);
    element = new FakeElement(grid);
    new TickList(element, city).search("o").click("Oslo", true);
    element.ui().getInternals().setSession(null);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(grid);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(((DeepGrid<?>) in.readObject()).getFilter()).isEqualTo(grid.getFilter());
    }
  }

  private TickList open(Source source, DeepGrid.Column<Shop> column) {
    if (source == Source.COLLECTION) {
      grid.setItems(shops);
    } else {
      lazy = source == Source.VALUES ? new Listing() : new Grouping();
      grid.setItems(lazy);
    }
    element = new FakeElement(grid);
    element.ui().setLocale(Locale.US);
    grid.addFilterListener(events::add);
    return new TickList(element, column);
  }

  private List<String> found(DeepGrid.Column<Shop> column, String text) {
    TickList list = new TickList(element, column);
    List<String> entries = list.search(text).entries();
    list.close();
    return entries;
  }

  private static List<String> firstCells(GridExport<Shop> export) throws IOException {
    var file = new ByteArrayOutputStream();
    export.writeTo(file);
    return file.toString(UTF_8).lines().skip(1).map(line -> line.split(",")[0]).toList();
  }

  private void runAll(Queue<Runnable> waiting) {
    while (!waiting.isEmpty()) {
      waiting.remove().run();
      Core.of(grid).requestResponse();
      TickList.all(grid, DeepList.class).forEach(list -> Core.of(list).requestResponse());
      element.respond();
    }
  }

  private void fill(int count) {
    shops.clear();
    IntStream.range(0, count)
        .forEach(n -> shops.add(shop(n, "C" + (100_000 + n + "").substring(1), Size.S)));
  }

  private static Shop shop(int id, String city, Size size) {
    return new Shop(
        id,
        city,
        size,
        BigDecimal.valueOf(id * 100L + 50, 2),
        LocalDate.of(2023, 12, 1).plusMonths(id),
        size == Size.L,
        new Owner("O" + id));
  }

  /** Filters the shops as a database would, by their values and not by their cells. */
  private class Lazy extends AbstractDataProvider<Shop, RowFilter>
      implements FilteringProvider<Shop> {
    /** The length of each page of values. */
    final List<Integer> pages = new ArrayList<>();

    boolean failing;

    InMemoryProvider<Shop> rows() {
      return new InMemoryProvider<>(
          DataProvider.ofCollection(shops),
          name -> shop -> Core.<Shop>of(grid).items().property(name).apply(shop));
    }

    List<Group> page(String property, Query<?, RowFilter> query) {
      if (failing) {
        throw new IllegalStateException("down");
      }
      List<Group> page = rows().fetchGroups(property, List.of(), query);
      pages.add(page.size());
      return page;
    }

    @Override
    public boolean isInMemory() {
      return false;
    }

    @Override
    public int size(Query<Shop, RowFilter> query) {
      return rows().size(query);
    }

    @Override
    public Stream<Shop> fetch(Query<Shop, RowFilter> query) {
      return rows().fetch(query);
    }
  }

  private final class Listing extends Lazy implements ValuesProvider {
    @Override
    public List<Group> fetchValues(String property, Query<?, RowFilter> query) {
      return page(property, query);
    }
  }

  private final class Grouping extends Lazy implements GroupingProvider, TotalsProvider {
    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      return rows().fetchTotals(totals, filter);
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      return totals.isEmpty() ? page(property, query) : rows().fetchGroups(property, totals, query);
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      return rows().countGroups(property, filter);
    }
  }
}
