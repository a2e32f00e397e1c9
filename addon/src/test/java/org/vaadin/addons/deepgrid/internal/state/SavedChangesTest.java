package org.vaadin.addons.deepgrid.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.state.Shop.Sale;

/** A state holds what the user changed, and the rest follows the app. */
class SavedChangesTest {
  private static void richDefaults(Shop shop) {
    shop.sortBy("id");
    shop.column("id").setWidth("90px").setFrozen(true);
    shop.column("day").setVisible(false).setHideable(true);
    shop.column("amount").setTotal(Total.Kind.SUM).setFilterText(">2");
    shop.column("region").setFilterValues(List.of("North"));
    shop.grid.getSearchField().setValue("th");
    shop.grid.setGroupBy(shop.column("weekday"));
    shop.grid.expandAllGroups();
  }

  private static void assertRichDefaults(Shop shop) {
    Shop fresh = new Shop(SavedChangesTest::richDefaults);
    assertThat(shop.grid.getSortOrder()).hasToString("[id DESCENDING]");
    assertThat(shop.column("id").getWidth()).isEqualTo("90px");
    assertThat(shop.column("id").isFrozen()).isTrue();
    assertThat(shop.column("day").isVisible()).isFalse();
    assertThat(shop.total("amount")).isEqualTo(Total.Kind.SUM);
    assertThat(shop.grid.getFilter()).isEqualTo(fresh.grid.getFilter());
    assertThat(shop.grid.getGroupBy()).containsExactly(shop.column("weekday"));
    assertThat(shop.rowCount()).isEqualTo(fresh.rowCount()).isGreaterThan(50);
  }

  private static String clearingOfRichDefaults() {
    Shop shop = new Shop(SavedChangesTest::richDefaults);
    shop.grid.sort(List.of());
    shop.grid.clearFilters();
    shop.column("id").setWidth(null).setFrozen(false);
    shop.column("day").setVisible(true);
    shop.pickTotal("amount", null);
    shop.group();
    return shop.save();
  }

  private static void assertCleared(Shop shop) {
    assertThat(shop.grid.getSortOrder()).isEmpty();
    assertThat(shop.grid.getFilter()).isEmpty();
    assertThat(shop.column("id").getWidth()).isNull();
    assertThat(shop.column("id").isFrozen()).isFalse();
    assertThat(shop.column("day").isVisible()).isTrue();
    assertThat(shop.total("amount")).isNull();
    assertThat(shop.grid.getGroupBy()).isEmpty();
  }

  @Test
  void theAppsDefaultsAreNoChange() {
    assertThat(new Shop(SavedChangesTest::richDefaults).save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void anOldStateLeavesNewDefaultsAlone() {
    Shop old = new Shop();
    old.column("amount").setWidth("55px");

    Shop next = new Shop(SavedChangesTest::richDefaults).restore(old.save());

    assertRichDefaults(next);
    assertThat(next.column("amount").getWidth()).isEqualTo("55px");
    assertThat(next.save()).isEqualTo(old.save());
  }

  @Test
  void clearedDefaultsStayCleared() {
    assertCleared(new Shop(SavedChangesTest::richDefaults).restore(clearingOfRichDefaults()));
  }

  @Test
  void aChoiceOutlastsATimeInWhichItWasTheDefault() {
    String meanwhile = new Shop().restore(clearingOfRichDefaults()).save();
    assertCleared(new Shop(SavedChangesTest::richDefaults).restore(meanwhile));
  }

  @Test
  void aChoiceThatWasOnceTheDefaultIsAChange() {
    Shop shop = new Shop(app -> app.sortBy("amount"));
    shop.sortBy("id");
    assertThat(new Shop(app -> app.sortBy("day")).restore(shop.save()).grid.getSortOrder())
        .hasToString("[id DESCENDING]");

    shop.sortBy("amount");
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void oneViewLeavesNothingBehindInTheNext() {
    Shop shop = new Shop(SavedChangesTest::richDefaults).restore(clearingOfRichDefaults());
    shop.reorder("seller", "amount", "day", "weekday", "region", "id");
    shop.group("region");
    shop.grid.expandGroup("North");
    shop.pickTotal("id", Total.Kind.COUNT);

    shop.restore(Shop.NO_CHANGE);

    assertRichDefaults(shop);
    assertThat(shop.order()).isEqualTo(new Shop().order());
    assertThat(shop.total("id")).isNull();
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void aGridThatWasNeverShownSavesEverything() {
    List<String> saved = new ArrayList<>();
    new Shop(
        app -> {
          richDefaults(app);
          saved.add(app.grid.saveState());
        });

    assertRichDefaults(new Shop().restore(saved.get(0)));
    assertThat(new Shop(SavedChangesTest::richDefaults).restore(saved.get(0)).save())
        .isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void aRestoreBeforeTheFirstResponseIsNotTakenForTheDefaults() {
    String state = clearingOfRichDefaults();
    Shop shop =
        new Shop(
            app -> {
              richDefaults(app);
              app.grid.restoreState(state);
            });
    assertThat(shop.save()).isEqualTo(state);
    assertRichDefaults(shop.restore(Shop.NO_CHANGE));
  }

  @Test
  void newColumnsTakeTheirPlacesInTheUsersOrder() {
    Shop old = new Shop();
    old.reorder("seller", "amount", "id", "region", "weekday", "day");

    Shop next =
        new Shop(
            app -> {
              app.grid.removeColumnByKey("weekday");
              Stream.of("first", "tax", "last")
                  .forEach(key -> app.grid.addColumn(Sale::id).setKey(key));
              app.reorder("first", "id", "region", "day", "amount", "tax", "seller", "last");
            });

    assertThat(next.restore(old.save()).order())
        .containsExactly("first", "seller", "amount", "tax", "id", "region", "day", "last");
  }

  @Test
  void aColumnWithNoNameStaysAtTheEndAndIsResetWithTheOthers() {
    Consumer<Shop> app = shop -> shop.grid.addColumn(Sale::id);
    Shop old = new Shop(app);
    List<String> byDefault = old.order();
    var moved = new ArrayList<>(old.grid.getColumns());
    moved.add(0, moved.remove(5));
    old.grid.setColumnOrder(moved);

    assertThat(new Shop(app).restore(old.save()).order()).isEqualTo(old.order());

    moved.add(1, moved.remove(6));
    old.grid.setColumnOrder(moved);
    assertThat(old.restore(Shop.NO_CHANGE).order()).isEqualTo(byDefault);
    assertThat(old.save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void aColumnThatIsAddedLaterBringsItsOwnDefaults() {
    Shop shop = new Shop();
    shop.grid.addColumn(Sale::amount).setKey("late").setResizable(true).setWidth("70px");
    shop.column("late").setFilterType(Integer.class).setFilterText("3");
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);

    shop.column("late").setWidth("80px").setFilterText("");
    assertThat(shop.save()).contains("80px", "\"late\":{}");
    shop.restore(Shop.NO_CHANGE);
    assertThat(shop.column("late").getWidth()).isEqualTo("70px");
    assertThat(shop.rowCount()).isEqualTo(60);
  }

  @Test
  void aFilterStaysTheUsersWhenTheAppRenewsItsChoices() {
    Shop shop = new Shop(app -> app.column("region").setFilterChoices(List.of("North", "West")));
    shop.column("region").setFilterChoices(List.of("North")).setFilterValues(List.of("North"));
    assertThat(shop.save()).contains("North");
  }

  @Test
  void theManualsExampleOfTheFormatMeansWhatItSays() throws IOException {
    String page = Files.readString(Path.of("../docs/saved-state.md"));
    Shop shop = new Shop().restore(page.split("```json")[1].split("```")[0]);
    assertThat(shop.column("day").getGroupPeriods()).containsExactly(DatePeriod.YEAR);
    assertThat(shop.grid.isGroupExpanded("North", Year.of(2024))).isTrue();
    assertThat(shop.total("amount")).isEqualTo(Total.Kind.AVERAGE);
    assertThat(shop.save()).contains("{\"ticked\":[null,\"North\"]}", "\"search\":\"tea\"");
  }

  @Test
  void aGridWhoseColumnsAreAllReplacedHasNewDefaults() {
    Shop shop = new Shop();
    shop.grid.setColumns("amount", "region");
    shop.sortBy("amount");
    shop.grid.setGroupBy(shop.column("region"));
    shop.grid.expandAllGroups();
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void aRemovedColumnTakesItsDefaultsWithIt() {
    Shop shop = new Shop(SavedChangesTest::richDefaults);
    Stream.of("id", "weekday", "amount").forEach(shop.grid::removeColumnByKey);
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);
    assertThat(shop.restore(Shop.NO_CHANGE).grid.getSortOrder()).isEmpty();
  }

  @Test
  void theDefaultsStandInForASortAndAGroupingWhoseColumnHasGone() {
    Shop old = new Shop();
    old.sortBy("seller");
    old.group("seller");
    Shop next = new Shop(SavedChangesTest::richDefaults);
    next.grid.removeColumnByKey("seller");
    assertRichDefaults(next.restore(old.save()));
  }

  @Test
  void hidingAMergedColumnThatLeadsIsNoChoiceOfASort() {
    Shop shop =
        new Shop(
            app -> {
              app.column("region").setMerged(true).setHideable(true);
              app.grid.setMergedColumnsSortedFirst(true);
            });
    shop.column("region").setVisible(false);
    assertThat(shop.save()).doesNotContain("sort");
  }

  @Test
  void groupingTotalsAndTicksComeBack() {
    Shop old = new Shop();
    old.group("region", "day");
    old.pickTotal("amount", Total.Kind.AVERAGE);
    old.column("region").setFilterValues(Arrays.asList("West", null));
    old.grid.expandGroup(null, LocalDate.of(2023, 4, 1));

    Shop next = new Shop().restore(old.save());

    assertThat(next.grid.getGroupBy()).containsExactly(next.column("region"), next.column("day"));
    assertThat(next.column("day").getGroupPeriods()).containsExactly(DatePeriod.QUARTER);
    assertThat(next.total("amount")).isEqualTo(Total.Kind.AVERAGE);
    assertThat(next.rowCount()).isEqualTo(2 + 7 + 23);
    assertThat(next.save()).isEqualTo(old.save());
  }

  @Test
  void aStateMakesNoChoiceThatTheUserCouldNot() {
    Shop old = new Shop();
    old.group("region");
    old.grid.expandGroup("North");
    old.pickTotal("amount", Total.Kind.MAXIMUM);
    old.column("region").setFilterValues(List.of("North"));
    old.column("amount").setFilterText(">5");
    List<Consumer<Shop>> apps =
        List.of(
            app -> Stream.of("region", "amount").forEach(key -> app.column(key).setVisible(false)),
            app -> {
              app.column("region").setGroupable(false).setFilterable(false);
              app.column("amount").setTotalChoices(Total.Kind.SUM).setFilterable(false);
            },
            app -> {
              app.grid.setGroupingAllowed(false);
              app.grid.setTotalChoiceAllowed(false);
              Stream.of("region", "amount").forEach(key -> app.column(key).setFilterable(false));
            });
    for (Consumer<Shop> app : apps) {
      Shop next = new Shop(app).restore(old.save());
      assertThat(next.grid.getGroupBy()).isEmpty();
      assertThat(next.total("amount")).isNull();
      assertThat(next.rowCount()).isEqualTo(600);
      assertThat(next.save()).doesNotContain("North");
    }
  }

  @Test
  void aStateLeavesTheAppsOwnGroupingAndHiddenFilterInForce() {
    Shop shop = new Shop(app -> app.grid.setGroupingAllowed(false));
    shop.grid.setGroupBy(shop.column("weekday"));
    shop.column("region").setFilterValues(List.of("North")).setVisible(false);
    assertThat(shop.save()).doesNotContain("North", "groupBy");

    shop.restore("{\"version\":2,\"groupBy\":[],\"filters\":{\"columns\":{\"region\":{}}}}");

    assertThat(shop.grid.getGroupBy()).hasSize(1);
    assertThat(shop.grid.getFilter()).isPresent();
  }

  @Test
  void anObjectOfTheAppIsSavedWithoutItsFields() {
    List<Shop.Seller> sellers = Shop.SALES.stream().map(Sale::seller).distinct().toList();
    List<Consumer<Shop>> apps =
        List.of(
            app -> app.column("seller").setFilterByValues(true),
            app -> app.column("seller").setFilterChoices(sellers));
    for (Consumer<Shop> app : apps) {
      Shop old = new Shop(app);
      old.column("seller").setFilterValues(sellers.subList(0, 2));
      old.group("seller");
      old.grid.expandGroup(sellers.get(1));

      assertThat(old.save()).doesNotContain("7700", "salary");
      assertThat(new Shop(app).restore(old.save()).rowCount()).isEqualTo(2 + 200);
    }
  }

  @Test
  void aListenerHearsOnceOfEachRequestThatChangesTheState() {
    List<String> heard = new ArrayList<>();
    List<Registration> added = new ArrayList<>();
    Shop shop =
        new Shop(app -> added.add(app.grid.addStateChangeListener(e -> heard.add(e.getState()))));
    List<Runnable> changes =
        List.of(
            () -> shop.group("region", "weekday"),
            () -> shop.grid.expandGroup("North"),
            () -> shop.pickTotal("amount", Total.Kind.SUM),
            () -> shop.column("region").setFilterValues(List.of("North")),
            () -> shop.grid.collapseGroup("North"),
            () -> shop.grid.restoreState(Shop.NO_CHANGE));
    assertThat(heard).isEmpty();

    for (Runnable change : changes) {
      change.run();
      String state = shop.save();
      shop.grid.refreshAll();
      shop.element.respond();
      assertThat(heard).containsExactly(state);
      heard.clear();
    }

    added.get(0).remove();
    shop.sortBy("id");
    shop.element.respond();
    assertThat(heard).isEmpty();
  }

  @Test
  void aListenerHasTheUiAndMayChangeTheGridOrFail() {
    Shop shop = new Shop();
    List<UI> current = new ArrayList<>();
    shop.grid.addStateChangeListener(
        event -> {
          current.add(UI.getCurrent());
          shop.grid.setAriaLabel("Changed view");
          throw new IllegalStateException("The store is full");
        });
    shop.sortBy("id");
    assertThat(shop.element.respond()).contains("Changed view");
    assertThat(current).containsExactly(shop.element.ui());
  }
}
