package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** A key keeps to the cells that it was pressed on, whatever is done before its turn comes. */
class OvertakenKeysTest extends ParcelsPage {
  @Test
  void aCutClearsNoRowThatItsCopyWouldLack() {
    show(options().push(), own -> sortByWeight()).cell(1, "label").click();
    grid().press("Shift+ArrowDown", "Shift+ArrowDown");
    putOnClipboard("kept");

    aheadOfTheServer(
        () -> {
          keys("{Control+x}");
          ui().accessSynchronously(
                  () -> {
                    parcels.get(2).weight = 500;
                    parcels.get(50).weight = 20;
                    server.refreshAll();
                  });
        });

    awaitNotice("The rows have changed. Select the range again.");
    grid();
    assertThat(log).isEmpty();
    assertThat(clipboard()).isEqualTo("kept");
  }

  @Test
  void aValueForANewRowKeepsItsColumnThoughAnUndoMovesTheFocus() {
    show(own ->
            own.getRangeEditor()
                .setRowAdder(
                    focused -> {
                      parcels.add(new Parcel(100));
                      return parcels.get(100);
                    }))
        .cell(1, "weight")
        .click();
    keys("{Delete}");
    awaitSaves("1=null");
    grid().cell(3, "label").click();

    aheadOfTheServer(() -> keys("{Control+z}", "{Insert}", "7", "{Enter}"));

    awaitSaves("1=10", "100=7");
    assertThat(parcels.get(100).label).isEqualTo("7");
  }

  @Test
  void aValueForARowThatAnEarlierKeyHasFilteredOutIsDroppedWithANotice() {
    show(own -> column("label").setFilterType(String.class).setFilterText("parcel"))
        .cell(1, "label")
        .click();

    aheadOfTheServer(() -> keys("{Delete}", "late", "{Enter}", "{Delete}"));
    awaitNotice(UNSAVED);
    awaitSaves("1=");
  }

  @Test
  void anUndoLeavesTheFocusOnACellThatWasClickedAgainSince() {
    GridDriver grid = show(own -> {});
    grid.cell(1, "weight").click();
    keys("{Delete}");
    awaitSaves("1=null");
    grid.cell(3, "label").click();

    aheadOfTheServer(
        () -> {
          keys("{Control+z}");
          grid.cell(3, "label").click();
        });

    awaitOutcome("Cells undone: 1");
    assertFocus(3, "label");
  }
}
