package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Typed text is saved on its item, or the user is told that it was not. */
class TypingTest extends CratesPage {

  @ParameterizedTest(name = "ahead of the server: {0}")
  @ValueSource(booleans = {true, false})
  void enterLeadsToTheItemThatWasBelowThoughEachSaveReordersTheRows(boolean fast) {
    show(grid -> grid.sort(List.of(ColumnSortOrder.ascending(column("weight")))))
        .cell(1, "weight")
        .click();
    // The first value lands between the next two crates, and the others out of sight.
    Runnable typing =
        () ->
            Stream.of("9001", "9002", "35")
                .forEach(
                    value -> {
                      keys(value, "{Enter}");
                      if (!fast) {
                        waitUntil(() -> log.stream().anyMatch(entry -> entry.endsWith(value)));
                        grid();
                      }
                    });
    if (fast) {
      aheadOfTheServer(typing);
    } else {
      typing.run();
    }

    awaitLog("1=9001", "2=9002", "3=35");
    assertThat(focused()).isEqualTo("4 weight");
  }

  @Test
  void tabFollowsARowThatItsSaveHasSentFarAway() {
    GridDriver grid = show(own -> own.sort(List.of(ColumnSortOrder.ascending(column("label")))));
    grid.cell(0, "label").click();

    keys("zebra", "{Tab}", "77", "{Enter}");

    awaitLog("0=zebra", "0=77");
  }

  @Test
  void enterAndTheArrowsStepOverGroupRows() {
    GridDriver grid =
        show(
            own -> {
              own.setGroupBy(column("bay"));
              own.expandAllGroups();
            });
    grid.cell(4, "weight").click();

    keys("1", "{Enter}", "2", "{ArrowUp}", "3", "{ArrowDown}", "4", "{Shift+Enter}");

    awaitLog("3=1", "4=2", "3=3", "4=4");
  }

  @Test
  void afterF2TheArrowsAndHeldCaretKeysAreTheFields() {
    show(grid -> {}).cell(2, "label").click();

    aheadOfTheServer(() -> keys("{F2}", "{Home}", "big ", "{End}", "{Backspace}", "two"));
    awaitEditor();
    keys("{ArrowDown}", "!", "{Enter}");

    awaitLog("2=big crate two!");
  }

  @Test
  void keysForARowThatIsGoneReachNoOther() {
    GridDriver grid =
        show(
            own ->
                own.getEditor().addSaveListener(event -> crates.removeIf(crate -> crate.id == 3)));
    grid.cell(2, "weight").click();

    aheadOfTheServer(() -> keys("1", "{Enter}", "2", "{Enter}", "3", "{Enter}"));

    awaitNotice(UNSAVED);
    awaitLog("2=1", "4=3");
    screenshot("identity-unsaved");
  }

  @Test
  void textInAColumnThatIsHiddenMeanwhileIsNotSavedInItsNeighbour() {
    show(options().dark().rtl().viewport(480, 600), grid -> {}).cell(2, "label").click();
    keys("12");
    awaitEditor();

    onServer(() -> column("label").setVisible(false));

    awaitNotice(UNSAVED);
    assertThat(focused()).isEqualTo("2 weight");
    assertThat(log).isEmpty();
    screenshot("identity-unsaved-dark-rtl");
  }

  @Test
  void aValueThatArrivesAfterItsEditWasTakenAwayIsNotLostInSilence() {
    show(options().push(), grid -> {}).cell(2, "weight").dblclick();
    awaitEditor();
    UI ui = ui();

    aheadOfTheServer(
        () -> {
          keys("5", "{Enter}");
          page.evaluate(
              "new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");
          ui.accessSynchronously(() -> server.setItems(crates));
        });

    awaitNotice(UNSAVED);
    assertThat(log).isEmpty();
  }

  @Test
  void valuesTypedOnAfterTheirColumnIsHiddenPressNothingInTheNeighbour() {
    show(grid ->
            grid.addComponentColumn(crate -> new Button("Ship", click -> saved(crate, "shipped"))))
        .cell(2, "weight")
        .click();
    onServer(() -> column("weight").setVisible(false));

    // In one go, as a pause would end the typist's run.
    keys("1\n2\n3\n");

    awaitNotice("This cell is read-only.");
    assertThat(log).isEmpty();
  }

  @Test
  void valuesTypedAfterARefusedOneAreDroppedWithANotice() {
    show(grid -> {}).cell(2, "weight").click();

    aheadOfTheServer(() -> keys("x", "{Enter}", "5", "{Enter}", "6"));

    awaitNotice(UNSAVED);
    awaitEditor();
    assertThat(editor().locator("input").inputValue()).isEqualTo("x");
    keys("{Backspace}", "4", "{Enter}");
    awaitLog("2=4");
  }

  @Test
  void escapeGivesUpAValueWhoseErrorShowsBeforeItsSaveIsAnswered() {
    show(grid -> {}).cell(2, "weight").click();
    keys("x", "{Enter}");
    editor().getByText("Enter a number").waitFor();
    awaitEditor();

    aheadOfTheServer(() -> keys("{Enter}", "{Escape}", "7", "{Enter}"));

    awaitLog("2=7");
  }

  @Test
  void clicksAmongValuesAheadOfTheServerLoseNone() {
    GridDriver grid = show(own -> {});

    aheadOfTheServer(
        () ->
            IntStream.of(5, 2, 8)
                .forEach(
                    row -> {
                      grid.cell(row, "weight").click();
                      keys("7" + row);
                    }));
    keys("{Enter}");

    awaitLog("5=75", "2=72", "8=78");
  }

  @Test
  void theFocusStaysWithItsCellThroughEveryChange() {
    show(grid -> {}).cell(6, "label").click();
    List<Runnable> changes =
        List.of(
            () -> column("bay").setVisible(false),
            () ->
                server.setColumnOrder(
                    Stream.of("label", "weight", "bay", "id").map(this::column).toList()),
            this::sortDescending,
            () -> server.setItems(new ArrayList<>(crates)),
            () -> {
              server.setGroupBy(column("bay"));
              server.expandAllGroups();
            },
            server::setGroupBy,
            () -> column("id").setFilterType(Integer.class).setFilterText("< 200"));

    for (Runnable change : changes) {
      onServer(change);
      assertThat(focused()).as("after change %d", changes.indexOf(change)).isEqualTo("6 label");
    }

    keys("{ArrowDown}");
    assertThat(focused()).isEqualTo("5 label");
    onServer(() -> column("id").setFilterText("> 300"));
    assertThat(focused()).isEqualTo("399 label");
    onServer(() -> column("id").setFilterText("> 3000"));
    assertThat(focused()).isEqualTo("deep-grid");
  }

  @Test
  void aProviderThatCannotLocateStillGetsTheFocusedItem() {
    show(grid ->
            grid.setItems(
                new CallbackDataProvider<Crate, Void>(
                    query -> crates.stream().skip(query.getOffset()).limit(query.getLimit()),
                    query -> crates.size(),
                    crate -> crate.id)))
        .cell(3, "weight")
        .click();
    onServer(
        () -> {
          Collections.reverse(crates);
          server.refreshAll();
        });
    grid();

    keys("8", "{Enter}");

    awaitLog("3=8");
  }

  @Test
  void lineBreaksSurviveAFieldOfOneLine() {
    crates.get(1).label = "first\r\nsecond\nthird";
    show(grid -> {}).cell(1, "label").dblclick();
    awaitEditor();
    screenshot("identity-line-breaks");
    keys("{Enter}", "{ArrowUp}", "{F2}", "{End}", "!", "{Enter}");

    awaitLog("1=first\r\nsecond\nthird!");
  }

  @Test
  void severalPastedCellsAreRefusedAndOneIsTaken() {
    show(grid -> {}).cell(1, "weight").dblclick();
    awaitEditor();

    paste("100\t200");
    awaitNotice("Several cells cannot be pasted into one.");
    paste("300\r\n");
    keys("{Enter}");

    awaitLog("1=300");
  }

  @Test
  void aTextAreaTakesPastedLines() {
    show(grid -> column("label").editAs().custom(new TextArea(), this::saved))
        .cell(1, "label")
        .dblclick();
    awaitEditor();

    paste("one\ntwo");
    keys("{Enter}");

    awaitLog("1=one\ntwo");
  }

  @Test
  void aPopupInsideAFieldTakesEnterAndEscapeFirstAndTheNextRowStartsClean() {
    GridDriver grid =
        show(
            own ->
                own.addEditColumn(crate -> crate.packed)
                    .custom(new DateTimePicker(), this::saved)
                    .setKey("packed")
                    .setWidth("320px"));
    Locator calendar = page.locator("vaadin-date-picker[opened]");
    grid.cell(1, "packed").dblclick();
    awaitEditor();
    keys("nonsense");
    calendar.waitFor();
    keys("{Escape}");
    waitUntil(() -> calendar.count() == 0);
    assertThat(editor().count()).isOne();
    keys("{Escape}");
    waitUntil(() -> editor().count() == 0);

    grid.cell(2, "packed").dblclick();
    awaitEditor();
    assertThat(editor().locator("input").first().inputValue()).isEqualTo("3/9/2026");
    keys("4/1/2026");
    calendar.waitFor();
    keys("{Enter}");
    waitUntil(() -> calendar.count() == 0);
    keys("{Enter}");
    awaitLog("2=2026-04-01T07:30:45.123456");

    aheadOfTheServer(() -> keys("5/2/2026", "{Enter}"));
    awaitLog("2=2026-04-01T07:30:45.123456", "3=2026-05-02T07:30:45.123456");
  }

  @Test
  void aComboBoxSavesAnOptionTypedAheadAndTellsOfTextThatNamesNone() {
    show(grid ->
            column("bay")
                .editAs()
                .custom(new ComboBox<>(null, List.of("bay 0", "north", "south")), this::saved))
        .cell(1, "bay")
        .click();

    aheadOfTheServer(() -> keys("south", "{Enter}", "west", "{Enter}", "north", "{Enter}"));

    awaitNotice(UNSAVED);
    awaitLog("1=south", "3=north");
  }

  @Test
  void aCheckedExceptionInASaveLeavesTheEditOpen() {
    allowErrors("could not be saved");
    show(grid ->
            grid.getEditor()
                .addSaveListener(event -> TypingTest.<RuntimeException>sneak(new IOException())))
        .cell(1, "weight")
        .click();

    keys("5", "{Enter}");

    editor().getByText("The value could not be saved").waitFor();
    assertThat(crates.get(1).weight).isEqualTo(10);
  }

  private void paste(String text) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    keys("{Control+v}");
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> void sneak(Exception e) throws E {
    throw (E) e;
  }
}
