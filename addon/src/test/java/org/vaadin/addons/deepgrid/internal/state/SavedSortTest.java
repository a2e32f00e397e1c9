package org.vaadin.addons.deepgrid.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.ScrollPosition;

/** Merged columns may lead the order by themselves, and that is nobody's choice of a sort. */
class SavedSortTest {
  private static void subtotals(Shop shop) {
    shop.column("region").setMerged(true).setSubtotalsVisible(true);
  }

  private static void sortByRegion(Shop shop) {
    shop.grid.sort(List.of(ColumnSortOrder.ascending(shop.column("region"))));
  }

  private static String ownSort(Shop shop) {
    shop.column("region").setMerged(false);
    shop.element.respond();
    return shop.grid.getSortOrder().toString();
  }

  @Test
  void theLeadOfSubtotalsIsNotSaved() {
    Shop old = new Shop(SavedSortTest::subtotals);
    assertThat(old.save()).isEqualTo(Shop.NO_CHANGE);
    old.sortBy("amount");
    old.element.respond();
    old.grid.setScrollPosition(new ScrollPosition(400, 0));

    Shop next = new Shop(SavedSortTest::subtotals).restore(old.save());

    assertThat(next.save()).isEqualTo(old.save()).contains("400");
    assertThat(next.grid.getSortOrder()).hasToString("[region ASCENDING, amount DESCENDING]");
    assertThat(ownSort(next)).isEqualTo("[amount DESCENDING]");
  }

  @Test
  void aResetToAWholeStateLeavesTheLeadToTheSubtotals() {
    List<String> defaults = new ArrayList<>();
    Shop shop =
        new Shop(
            app -> {
              subtotals(app);
              defaults.add(app.grid.saveState());
            });
    shop.sortBy("amount");

    assertThat(shop.restore(defaults.get(0)).save()).isEqualTo(Shop.NO_CHANGE);
    assertThat(ownSort(shop)).isEqualTo("[]");
  }

  @Test
  void theLeadThatVersion1WroteIsNoChoice() {
    Shop shop =
        new Shop(
            app -> {
              app.column("region").setMerged(true);
              app.grid.setMergedColumnsSortedFirst(true);
            });
    shop.restore(
        """
        {"version":1,"columns":[],"sort":[{"name":"region"},{"name":"id","descending":true}],
        "position":{"index":0,"offset":0}}""");

    assertThat(shop.grid.getSortOrder()).hasToString("[region ASCENDING, id DESCENDING]");
    assertThat(ownSort(shop)).isEqualTo("[id DESCENDING]");
  }

  @Test
  void aChosenSortIsKeptThoughItsColumnLeads() {
    Shop old = new Shop();
    sortByRegion(old);
    subtotals(old);
    assertThat(ownSort(new Shop().restore(old.save()))).isEqualTo("[region ASCENDING]");
  }

  @Test
  void aDefaultSortIsKeptThoughItsColumnLeads() {
    Shop shop =
        new Shop(
            app -> {
              subtotals(app);
              sortByRegion(app);
            });
    assertThat(ownSort(shop.restore(Shop.NO_CHANGE))).isEqualTo("[region ASCENDING]");
    assertThat(shop.save()).isEqualTo(Shop.NO_CHANGE);
  }

  @Test
  void aLeadGivesAStateNoRightToSortByItsColumn() {
    Shop shop =
        new Shop(
            app -> {
              subtotals(app);
              app.column("region").setSortable(false);
            });
    shop.restore("{\"version\":2,\"sort\":[{\"name\":\"region\"},{\"name\":\"id\"}]}");
    assertThat(ownSort(shop)).isEqualTo("[id ASCENDING]");
  }
}
