package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** What the user does ahead of the server reaches it in order, each on the cells that they saw. */
class SlowServerTest extends ParcelsPage {

  @Test
  void typingPastingAndUndoingKeepTheirOrderThoughEachSaveReordersTheRows() {
    show(own -> sortByWeight()).cell(1, "weight").click();
    putOnClipboard("995");

    aheadOfTheServer(
        () -> {
          keys("5", "{Enter}", "{Control+z}");
          keys("{Control+v}", "{ArrowDown}", "{Control+v}", "{ArrowDown}");
          keys("77", "{Enter}", "{Delete}", "{Control+z}", "{Control+z}");
        });

    awaitSaves("1=5", "1=10", "2=995", "3=995", "4=77", "5=null", "5=50", "4=40");
    awaitOutcome("Cells undone: 1");
    assertFocus(2, "weight");
  }

  @Test
  void aCopyHasWhatWasJustTypedAndAPasteWhatWasJustCopied() {
    show(own -> {}).cell(1, "label").click();
    putOnClipboard("stale");

    aheadOfTheServer(
        () -> {
          keys("fresh", "{Enter}", "{ArrowUp}", "{Control+x}");
          keys("{ArrowDown}", "{ArrowDown}", "{Control+v}");
        });

    awaitSaves("1=fresh", "1=", "3=fresh");
  }

  @Test
  void anUndoThatFollowsARefusedChangeTakesBackNothingElse() {
    GridDriver grid = show(own -> {});
    grid.cell(1, "weight").click();
    keys("{Delete}");
    awaitSaves("1=null");

    putOnClipboard("heavy");
    aheadOfTheServer(() -> keys("{Control+v}", "{Control+z}"));
    awaitNotice(UNSAVED);
    assertThat(part("refused-cell").count()).isOne();

    aheadOfTheServer(() -> keys("heavy", "{Enter}", "{Control+z}"));
    page.locator("deep-grid > [slot=editor][invalid] input:focus").waitFor();
    grid().press("Escape");
    page.locator("deep-grid td:focus").waitFor();
    grid.cell(5, "weight").click();
    keys("{Delete}");
    awaitSaves("5=null");
  }

  @Test
  void keysThatFollowANewRowGoToItOrNowhere() {
    GridDriver grid =
        show(
            own ->
                own.getRangeEditor()
                    .setRowAdder(
                        focused -> {
                          if (parcels.size() == 102) {
                            return null;
                          }
                          parcels.add(new Parcel(parcels.size()));
                          return parcels.get(parcels.size() - 1);
                        }));
    grid.cell(1, "label").click();

    aheadOfTheServer(
        () ->
            keys(
                "old",
                "{Enter}",
                "{Control+Enter}",
                "new",
                "{Tab}",
                "7",
                "{Enter}",
                "{Insert}",
                "8",
                "{Enter}"));
    awaitSaves("1=old", "100=new", "100=7", "101=8");
    assertFocus(101, "weight");

    aheadOfTheServer(() -> keys("{Insert}", "9", "{Enter}"));
    awaitNotice(UNSAVED);
    assertThat(log).isEmpty();
  }

  @Test
  void aHeldKeyAddsOneRowToAnEmptyGrid() {
    parcels.clear();
    GridDriver grid =
        show(
            own ->
                own.getRangeEditor()
                    .setRowAdder(
                        focused -> {
                          parcels.add(new Parcel(parcels.size()));
                          return parcels.get(parcels.size() - 1);
                        }));
    grid.header("label").click();

    page.keyboard().down("Insert");
    page.keyboard().down("Insert");
    awaitOutcome("A row was added.");
    page.keyboard().down("Insert");
    page.keyboard().up("Insert");
    keys("first", "{Enter}");

    awaitSaves("0=first");
    assertThat(parcels).hasSize(1);
  }

  @Test
  void aCutWhoseRowsCannotBeReadClearsNothingAndHoldsNothingUp() {
    allowErrors("unreadable");
    GridDriver grid =
        show(
            own ->
                own.setItems(
                    query -> {
                      if (query.getOffset() + query.getLimit() > 2000) {
                        throw new IllegalStateException("unreadable");
                      }
                      return IntStream.range(0, query.getLimit())
                          .mapToObj(at -> new Parcel(query.getOffset() + at));
                    },
                    query -> 5000));
    grid.cell(1, "label").click();
    putOnClipboard("kept");

    keys("{Control+a}", "{Control+x}");
    awaitNotice("The rows could not be loaded.");
    grid.cell(2, "label").click();
    keys("{Control+v}");

    awaitSaves("2=kept");
  }

  @Test
  void aSilentServerShowsABarAndAReattachFreesTheKeys() {
    GridDriver grid = show(own -> {});
    grid.cell(1, "label").click();
    aheadOfTheServer(
        () -> {
          keys("{Delete}");
          part("range-progress").getByText("Saving").waitFor();
        });
    awaitSaves("1=");
    assertThat(part("range-progress").isVisible()).isFalse();

    onServer(() -> host().remove(server));
    onServer(() -> host().add(server));
    grid().cell(2, "label").click();
    keys("{Delete}");
    awaitSaves("2=");
  }
}
