package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.data.DatePeriod.DAY;
import static org.vaadin.addons.deepgrid.data.DatePeriod.MONTH;
import static org.vaadin.addons.deepgrid.data.DatePeriod.YEAR;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.UserChoices;
import org.vaadin.addons.deepgrid.internal.grouping.GroupChoice;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class UserGroupingTest {
  public record Sale(String shop, String seller, LocalDate day, int pieces)
      implements Serializable {}

  private static final List<Sale> SALES =
      List.of(
          new Sale("North", "Secret Ann", LocalDate.of(2025, 3, 17), 1),
          new Sale("North", "Secret Bob", LocalDate.of(2025, 4, 18), 2),
          new Sale("East", "Secret Ann", LocalDate.of(2026, 4, 19), 3));

  private final DeepGrid<Sale> grid = new DeepGrid<>(Sale.class);
  private final DeepGrid.Column<Sale> shop = grid.getColumnByKey("shop");
  private final DeepGrid.Column<Sale> seller = grid.getColumnByKey("seller");
  private final DeepGrid.Column<Sale> day = grid.getColumnByKey("day");
  private final DeepGrid.Column<Sale> pieces = grid.getColumnByKey("pieces");
  private final GroupingBar bar = new GroupingBar(grid);
  private final FakeElement element = new FakeElement(grid);
  private final List<String> events = new ArrayList<>();

  UserGroupingTest() {
    grid.setItems(SALES);
    grid.setGroupingAllowed(true);
    grid.addGroupByListener(
        event ->
            events.add(
                (event.isFromClient() ? "user " : "app ")
                    + event.getColumns().stream().map(column -> column.getKey()).toList()));
    element.ui().add(bar);
    element.respond();
  }

  @Test
  void theHeaderMenuGroupsUngroupsAndChangesAPeriod() {
    click(headerMenu(shop), "Group by this column");
    click(subMenu(headerMenu(day), "Group by"), "Year");
    assertThat(subMenu(headerMenu(day), "Group by"))
        .filteredOn(MenuItem::isChecked)
        .extracting(MenuItem::getText)
        .containsExactly("Year");
    click(subMenu(headerMenu(day), "Group by"), "Month");
    assertThat(click(headerMenu(shop), "Ungroup")).contains("March 2025", "April 2026");
    click(headerMenu(day), "Ungroup");

    assertThat(day.getGroupPeriods()).as("the app's again").isEmpty();
    assertThat(events)
        .containsExactly(
            "user [shop]", "user [shop, day]", "user [shop, day]", "user [day]", "user []");
  }

  @Test
  void theAppsChangesReachListenersAndTheBarOnceEach() {
    grid.setGroupBy(shop, day);
    grid.setGroupBy(shop, day);
    day.setGroupPeriods(YEAR, MONTH);
    shop.setHeader("Store");
    assertThat(element.respond())
        .contains("\"label\":\"Store\"", "\"label\":\"Day\",\"period\":\"Year, Month\"");
    grid.removeColumn(shop);
    grid.setI18n(new DeepGridI18n().set("groupingYear", "Vuosi"));

    assertThat(element.respond()).contains("\"period\":\"Vuosi, Month\"").doesNotContain("Store");
    assertThat(events).containsExactly("app [shop, day]", "app [shop, day]", "app [day]");
  }

  @Test
  void groupingIsOffUntilTheAppAllowsItOrMakesABar() {
    DeepGrid<Sale> other = new DeepGrid<>(Sale.class);
    assertThat(other.isGroupingAllowed()).isFalse();
    other.getElement().appendChild(new GroupingBar(other).getElement());
    assertThat(other.isGroupingAllowed()).isTrue();
    assertThat(other.isHeaderMenuEnabled()).isFalse();

    drop(shop);
    grid.setGroupingAllowed(false);
    element.ui().add(new GroupingBar(grid));
    assertThat(element.respond()).contains("\"fixed\":true", "\"addable\":[]");
    assertThat(drop(seller)).contains("may not change the grouping");
    call("groupRemove", shop, "");
    restore(choice(seller));
    assertThat(headerMenu(shop)).noneMatch(item -> item.getText().matches(".*[gG]roup.*"));
    assertThat(grid.getGroupBy()).containsExactly(shop);
  }

  @Test
  void hiddenUngroupableRemovedAndUnknownColumnsAreRefused() {
    seller.setVisible(false);
    shop.setGroupable(false);
    grid.removeColumn(pieces);
    UserChoices.show(ColumnModel.of(day), false);
    grid.addColumn(Sale::pieces).setHeader("Computed");
    grid.addComponentColumn(sale -> null).setHeader("No value");

    assertThat(offered()).containsExactly("Computed");
    for (DeepGrid.Column<Sale> column : List.of(seller, shop, pieces, day)) {
      assertThat(drop(column)).contains("Refused").doesNotContain("Secret");
    }
    assertThat(call("groupPlace", "{\"column\":99}")).contains("hidden or unknown");
    assertThat(call("groupPlace", "{\"column\":\"shop\"}")).contains("Refused");
    restore(choice(seller), choice(shop), choice(pieces));
    assertThat(events).isEmpty();
  }

  @Test
  void aComputedColumnCannotStandForTheHiddenOneThatItSortsBy() {
    seller.setVisible(false);
    var initial = grid.addColumn(sale -> sale.seller().charAt(0)).setSortProperty("seller");

    assertThat(drop(initial.setGroupable(true))).contains("Refused").doesNotContain("Secret");
  }

  @Test
  void aColumnCannotStandForAHiddenOneWithItsPropertyAndType() {
    var masked = grid.addColumn(sale -> "***").setProperty("seller", String.class);
    drop(masked);
    seller.setVisible(false);

    assertThat(element.respond()).doesNotContain("Secret");
    assertThat(drop(masked)).contains("Refused").doesNotContain("Secret");
  }

  @Test
  void whatAListenerDoesToColumnsWhenAGroupingEndsReachesTheSameResponse() {
    DeepGrid<Sale> other = new DeepGrid<>(Sale.class);
    other.setItems(SALES);
    var total = other.getColumnByKey("pieces").setTotal(Total.Kind.SUM, sum -> "Secret " + sum);
    var first = other.getColumnByKey("shop");
    var second = other.getColumnByKey("seller").setHeader("Secret agent");
    other.setGroupingAllowed(true);
    UserGrouping.<Sale>of(other).restore(List.of(choice(first), choice(second)));
    other.addGroupByListener(event -> List.of(total, second).forEach(c -> c.setVisible(false)));
    first.setGroupable(false);

    assertThat(new FakeElement(other).respond()).contains("North").doesNotContain("Secret");
  }

  @Test
  void subtotalsComeBackInTheirOrderWhenTheAppEndsTheUsersGrouping() {
    DeepGrid<Sale> other = new DeepGrid<>(Sale.class);
    other.setItems(List.of(SALES.get(0), SALES.get(2), SALES.get(1)));
    other.getColumnByKey("shop").setMerged(true).setSubtotalsVisible(true);
    other.setGroupingAllowed(true);
    FakeElement shown = new FakeElement(other);
    UserGrouping.<Sale>of(other).restore(List.of(choice(other.getColumnByKey("seller"))));
    shown.respond();
    other.getColumnByKey("seller").setGroupable(false);

    assertThat(shown.respond()).containsSubsequence("East", "North");
    assertThat(DeepGridTester.of(other).getRowCount()).isEqualTo(3 + 2);
  }

  @Test
  void aSavedStateCannotReorderColumnsThatTheUserCannotMove() {
    grid.setGroupBy(shop, seller.setGroupable(false), pieces.setGroupable(false));
    restore(choice(pieces), choice(shop), choice(seller));
    assertThat(grid.getGroupBy()).containsExactly(seller, shop, pieces);

    grid.setGroupingAllowed(false);
    restore(choice(seller), choice(pieces), choice(shop));
    assertThat(grid.getGroupBy()).containsExactly(seller, shop, pieces);
  }

  @Test
  void aLateClickOnAGroupOfTheGroupingBeforeExpandsNothing() {
    grid.setGroupBy(seller, shop);
    grid.expandGroup("Secret Ann");
    element.respond();
    List<Integer> old = Core.of(grid).window().rows().stream().map(HeldRow::key).toList();
    grid.setGroupBy(pieces);
    element.respond();
    old.forEach(key -> element.call("toggle", "{\"key\":%d,\"expanded\":true}".formatted(key)));
    assertThat(grid.saveState()).doesNotContain("Secret", "East");

    drop(shop);
    int kept = Core.of(grid).window().rows().get(0).key();
    element.call("toggle", "{\"key\":%d,\"expanded\":true}".formatted(kept));
    assertThat(grid.isGroupExpanded(1)).as("a group that both groupings have").isTrue();
  }

  @Test
  void aMenuThatWasOpenWhileTheAppChangedItsMindDoesNothing() {
    List<MenuItem> header = headerMenu(seller);
    List<MenuItem> adding = barMenu("{}");
    seller.setGroupable(false);
    click(header, "Group by this column");
    shop.setVisible(false);
    click(adding, "Shop");
    grid.setEnabled(false);
    click(adding, "Pieces");
    drop(pieces);
    grid.setEnabled(true);
    bar.setEnabled(false);
    drop(pieces);

    assertThat(events).isEmpty();
  }

  @Test
  void hidingAColumnEndsTheUsersGroupingByItBeforeAnythingIsSentOrExported() throws Exception {
    drop(shop);
    drop(seller);
    grid.expandAllGroups();
    element.respond();
    seller.setVisible(false);

    var file = new ByteArrayOutputStream();
    GridExport.csv(grid).setSubtotalsIncluded(true).writeTo(file);
    assertThat(file.toString(StandardCharsets.UTF_8)).contains("North").doesNotContain("Secret");
    assertThat(element.respond()).contains("Shop: North").doesNotContain("Secret", "Seller");
    assertThat(events).endsWith("app [shop]");

    shop.setGroupable(false);
    assertThat(grid.getGroupBy()).isEmpty();
  }

  @Test
  void withSlowQueriesNoLabelOfAHiddenColumnIsSentAgain() {
    drop(seller);
    drop(shop);
    Queue<Runnable> queries = new ArrayDeque<>();
    grid.setExecutor(queries::add);
    seller.setVisible(false);
    shop.setHeader("Store");

    StringBuilder sent = new StringBuilder(element.respond());
    while (!queries.isEmpty()) {
      queries.remove().run();
      sent.append(element.call("poll", "{}"));
    }
    assertThat(sent).contains("Store: North").doesNotContain("Secret");
  }

  @Test
  void aColumnThatTheUserHasHiddenStaysGroupedAndCanBeRemoved() {
    drop(shop);
    UserChoices.show(ColumnModel.of(shop), false);
    assertThat(grid.getGroupBy()).containsExactly(shop);
    call("groupRemove", shop, "");
    assertThat(grid.getGroupBy()).isEmpty();

    restore(choice(shop));
    assertThat(grid.getGroupBy()).containsExactly(shop);
    shop.setHideable(false);
    assertThat(grid.getGroupBy()).as("it cannot be shown again").isEmpty();
  }

  @Test
  void theAppsGroupingByAHiddenColumnStaysAndTheUserCannotRefineIt() {
    grid.setGroupBy(day.setGroupPeriods(YEAR));
    click(barMenu("{\"column\":%d}".formatted(idOf(day))), "Day");
    day.setVisible(false);
    assertThat(element.respond()).contains("Day: 2025").doesNotContain("03-17", "Mar");

    assertThat(call("groupMenu", day, "")).contains("Refused");
    call("groupRemove", day, "");
    restore(choice(shop), choice(day, DAY));
    assertThat(grid.getGroupBy()).containsExactly(day, shop);
    assertThat(day.getGroupPeriods()).containsExactly(YEAR);
  }

  @Test
  void aColumnOfTheAppsThatTheUserRemovedAndAddedIsTheUsers() {
    grid.setGroupBy(seller);
    call("groupRemove", seller, "");
    drop(seller);
    seller.setVisible(false);

    assertThat(element.respond()).doesNotContain("Secret");
    assertThat(grid.getGroupBy()).isEmpty();
  }

  @Test
  void nothingGoesBeforeTheOutermostColumnsThatTheAppHasFixed() {
    grid.setGroupBy(shop.setGroupable(false), seller);
    call("groupPlace", pieces, ",\"before\":" + idOf(shop));
    call("groupStep", pieces, "");
    assertThat(grid.getGroupBy()).containsExactly(shop, pieces, seller);
    call("groupStep", pieces, ",\"inward\":true");
    call("groupStep", pieces, ",\"inward\":true");
    assertThat(grid.getGroupBy()).containsExactly(shop, seller, pieces);

    restore(choice(pieces), choice(pieces), choice(day, YEAR, DAY));
    assertThat(grid.getGroupBy()).containsExactly(shop, pieces, day);
    assertThat(day.getGroupPeriods()).as("periods that no menu offers").containsExactly(MONTH);
  }

  @Test
  void theUserCanGoBackToTheAppsPeriodsAndTheAppsCallReplacesTheUsers() {
    day.setGroupPeriods(YEAR, MONTH);
    drop(day);
    String chip = "{\"column\":%d}".formatted(idOf(day));
    click(barMenu(chip), "Day");
    click(barMenu(chip), "Year, Month");
    assertThat(day.getGroupPeriods()).containsExactly(YEAR, MONTH);

    click(barMenu(chip), "Day");
    grid.setGroupBy(day);
    assertThat(day.getGroupPeriods()).containsExactly(YEAR, MONTH);
  }

  @Test
  void aTreeAndAProviderWithoutGroupsOfferNothingAndEndTheUsersGrouping() {
    drop(shop);
    grid.setItems(DataProvider.fromCallbacks(query -> page(query), query -> SALES.size()));
    assertThat(element.respond()).contains("Secret Bob", "\"chips\":[]", "\"addable\":[]");
    assertThat(drop(shop)).contains("Refused");

    DeepTreeGrid<Sale> tree = new DeepTreeGrid<>(Sale.class);
    tree.setTreeData(new TreeData<Sale>().addRootItems(SALES));
    tree.setGroupingAllowed(true);
    assertThat(UserGrouping.<Sale>of(tree).isFree(ColumnModel.of(tree.getColumnByKey("shop"))))
        .isFalse();
  }

  @Test
  void aBackEndIsAskedOnlyForPropertiesThatTheAppHasNamedAndThatItKnows() {
    drop(day);
    grid.addColumn(Sale::shop).setHeader("Computed").setGroupable(true);
    grid.addColumn(Sale::shop).setHeader("Keyed").setKey("store");
    grid.addColumn(Sale::shop).setHeader("Vouched").setSortProperty("shop").setGroupable(true);
    grid.setItems(new NoPieces());

    assertThat(grid.getGroupBy()).as("it has no months").isEmpty();
    assertThat(offered()).containsExactly("Shop", "Seller", "Day", "Vouched");
    drop(day);
    assertThat(grid.getGroupBy()).containsExactly(day);
    assertThat(day.getGroupPeriods()).isEmpty();
  }

  @Test
  void aGridWithABarAndTheUsersChoicesSerialises() throws Exception {
    DeepGrid<Sale> other = new DeepGrid<>(Sale.class);
    other.setItems(new ArrayList<>(SALES));
    other.setGroupingAllowed(true);
    UserGrouping.<Sale>of(other).restore(List.of(choice(other.getColumnByKey("day"), YEAR)));
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(new GroupingBar(other));
      out.writeObject(other);
    }

    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(in.readObject()).isInstanceOf(GroupingBar.class);
      DeepGrid<?> copy = (DeepGrid<?>) in.readObject();
      assertThat(copy.getGroupBy().get(0).getGroupPeriods()).containsExactly(YEAR);
    }
  }

  private String drop(DeepGrid.Column<Sale> column) {
    return call("groupPlace", column, "");
  }

  private String call(String name, DeepGrid.Column<Sale> column, String more) {
    return call(name, "{\"column\":%d%s}".formatted(idOf(column), more));
  }

  /** Makes a call as the bar's element does, and returns the response. */
  private String call(String name, String json) {
    try {
      Method receive = GroupingBar.class.getDeclaredMethod("receive", String.class, String.class);
      receive.setAccessible(true);
      receive.invoke(bar, name, json);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return element.respond();
  }

  @SafeVarargs
  private void restore(GroupChoice<Sale>... choices) {
    List<GroupChoice<Sale>> saved = new ArrayList<>();
    for (GroupChoice<Sale> choice : choices) {
      saved.add(choice);
    }
    UserGrouping.<Sale>of(grid).restore(saved);
  }

  private List<String> offered() {
    return barMenu("{}").stream().map(MenuItem::getText).toList();
  }

  private List<MenuItem> barMenu(String json) {
    call("groupMenu", json);
    return itemsIn(bar);
  }

  private List<MenuItem> headerMenu(DeepGrid.Column<Sale> column) {
    element.call("headerMenu", "{\"column\":%d}".formatted(idOf(column)));
    return itemsIn(grid);
  }

  private String click(List<MenuItem> items, String text) {
    MenuItem item = named(items, text);
    ComponentUtil.fireEvent(item, new ClickEvent<>(item));
    return element.respond();
  }

  private static List<MenuItem> itemsIn(Component owner) {
    return owner
        .getChildren()
        .filter(ContextMenu.class::isInstance)
        .flatMap(menu -> ((ContextMenu) menu).getItems().stream())
        .toList();
  }

  private static List<MenuItem> subMenu(List<MenuItem> items, String text) {
    return named(items, text).getSubMenu().getItems();
  }

  private static MenuItem named(List<MenuItem> items, String text) {
    return items.stream().filter(item -> item.getText().equals(text)).findFirst().orElseThrow();
  }

  private static GroupChoice<Sale> choice(DeepGrid.Column<Sale> column, DatePeriod... periods) {
    return new GroupChoice<>(ColumnModel.of(column), List.of(periods));
  }

  private static int idOf(DeepGrid.Column<Sale> column) {
    return ColumnModel.of(column).id();
  }

  private static Stream<Sale> page(Query<Sale, ?> query) {
    return SALES.stream().skip(query.getOffset()).limit(query.getLimit());
  }

  /** An empty table that can group by all but one property, and knows no periods. */
  private static final class NoPieces extends NoRows<Sale> {
    @Override
    public boolean canGroupBy(String property) {
      return !property.equals("pieces");
    }
  }
}
