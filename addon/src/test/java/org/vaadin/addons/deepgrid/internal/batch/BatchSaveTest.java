package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.NAME;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.QUANTITY;

import com.vaadin.flow.shared.Registration;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.internal.batch.Stock.Source;

class BatchSaveTest {
  private static final String BLOCK = "a\t11\nb\t12\nc\t13";

  @ParameterizedTest
  @EnumSource
  void aFailureHalfwayTellsWhatWasSavedAndThatCanBeUndone(Source source) {
    Stock stock = new Stock(source, 4);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid);
    stock.failsAtWrite = 3;
    sheet.paste(0, NAME, BLOCK);

    assertThat(sheet.report())
        .startsWith("Only 3 of 6 cells were saved. They are marked, and undo takes them back.")
        .endsWith(
            source == Source.CALLBACKS
                ? new String[] {
                  "Row 1 (0), Quantity: The disk is full",
                  "Name: Saved in 3 rows, from Row 1 (0) to Row 3 (2)."
                }
                : new String[] {
                  "Row 2 (1), Quantity: The disk is full",
                  "Name: Saved in 2 rows, from Row 1 (0) to Row 2 (1).",
                  "Quantity: Saved in Row 1 (0)."
                });
    assertThat(sheet.undo().report()).isEmpty();
    assertThat(stock.all()).isEqualTo(before);
  }

  @ParameterizedTest
  @EnumSource
  void aTransactionTakesBackTheWholeBatch(Source source) {
    Stock stock = new Stock(source, 4);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid);
    stock.grid.getRangeEditor().setTransaction(stock::inTransaction);
    stock.failsAtWrite = 3;

    assertThat(sheet.paste(0, NAME, BLOCK).report()).hasSize(2).startsWith("Nothing was saved.");
    assertThat(stock.all()).isEqualTo(before);
    assertThat(stock.grid.getRangeEditor().canUndo()).isFalse();
    assertThat(sheet.paste(0, NAME, BLOCK).report()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void whatARollbackLeavesIsTakenBackInMemoryAndElseTold(Source source) {
    Stock stock = new Stock(source, 4);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid);
    stock.grid.getRangeEditor().setTransaction(Runnable::run);
    stock.failsAtWrite = 3;

    assertThat(sheet.paste(0, NAME, BLOCK).report().get(0))
        .startsWith(source == Source.COLLECTION ? "Nothing was saved." : "Only 3 of 6");
    assertThat(stock.grid.getRangeEditor().undo()).isEqualTo(source != Source.COLLECTION);
    assertThat(stock.all()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSameValueFromSomeoneElseIsNeverTakenBack(boolean transaction) {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    stock.grid.getRangeEditor().setTransaction(transaction ? stock::inTransaction : null);
    stock.changeBehindTheUser(2, NAME, "done");
    sheet.paste(sheet.area(0, 4, NAME, QUANTITY), "done").undo();

    assertThat(stock.values(NAME, 4)).containsExactly("n0", "n1", "done", "n3");
  }

  @Test
  void anUpdaterThatStoresWholeItemsLosesNoValueOfARowThatLeavesItsSource() {
    Stock stock = new Stock(Source.CALLBACKS, 4);
    stock.storesWholeItems = true;
    stock.greatestShown = 100;

    assertThat(new Sheet<>(stock.grid).paste(1, NAME, "a\t500\t3\t2026-02-02").report()).isEmpty();
    assertThat(stock.all().get(1))
        .startsWith(1, "a", 500, new BigDecimal(3), LocalDate.of(2026, 2, 2));
  }

  @Test
  void aValueThatIsLostSinceTheProviderReadsOutsideTheTransactionIsTold() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    stock.storesWholeItems = true;
    stock
        .grid
        .getRangeEditor()
        .setTransaction(
            batch -> {
              stock.committed = List.copyOf(stock.rows);
              batch.run();
              stock.committed = null;
            });

    assertThat(new Sheet<>(stock.grid).paste(1, NAME, "a\t500").report().get(0))
        .startsWith("Only 1 of 2");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recordsWithNoIdAreFollowedIntoAListThatIsReadAgainInAnotherOrder(boolean oneCall) {
    Stock stock = new Stock(Source.COLLECTION, 3);
    var before = stock.all();
    stock.grid.setItems(List.copyOf(stock.rows));
    Runnable reload =
        () ->
            stock.grid.setItems(
                stock.rows.stream()
                    .map(line -> new Stock.Line(line.values(), line.version()))
                    .sorted(Comparator.comparing(line -> (String) line.values().get(NAME)))
                    .toList());
    stock.grid.getEditor().addSaveListener(event -> reload.run());
    if (oneCall) {
      stock
          .grid
          .getRangeEditor()
          .setBatchUpdater(
              rows -> {
                rows.forEach(stock::apply);
                reload.run();
              });
    }
    var sheet = new Sheet<>(stock.grid);

    assertThat(sheet.paste(0, NAME, "z\t11\ny\t12\nx\t13").report()).isEmpty();
    assertThat(stock.values(QUANTITY, 3)).containsExactly(11, 12, 13);
    assertThat(sheet.undo().report()).isEmpty();
    assertThat(stock.all()).isEqualTo(before);
  }

  @Test
  void aValueThatAFailedSaveListenerHasLeftIsToldAndCanBeUndone() {
    Stock stock = new Stock(Source.LOOKUP, 3);
    Registration audit =
        stock
            .grid
            .getEditor()
            .addSaveListener(
                event -> {
                  throw new SaveException("No audit");
                });
    var sheet = new Sheet<>(stock.grid).paste(0, NAME, "a\nb");
    audit.remove();

    assertThat(sheet.report().get(0)).startsWith("Only 1 of 2");
    sheet.undo();
    assertThat(stock.values(NAME, 2)).containsExactly("n0", "n1");
  }

  @Test
  void aRollbackThatThrowsNothingIsNoSuccessAndAnErrorAfterTheCommitNoRollback() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    List<Stock.Line> before = List.copyOf(stock.rows);
    stock
        .grid
        .getRangeEditor()
        .setTransaction(
            batch -> {
              batch.run();
              Collections.copy(stock.rows, before);
            });
    assertThat(sheet.paste(0, NAME, BLOCK).report()).startsWith("Nothing was saved.");

    stock
        .grid
        .getRangeEditor()
        .setTransaction(
            batch -> {
              batch.run();
              throw new SaveException("No mail was sent");
            });
    assertThat(sheet.paste(0, NAME, BLOCK).report())
        .startsWith("All cells were saved, but an error followed.");
  }

  @Test
  void aFailureIsCalledUnsureIfItsRowsCannotBeFound() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    stock.greatestShown = 100;
    stock
        .grid
        .getRangeEditor()
        .setBatchUpdater(
            rows -> {
              stock.apply(rows.get(0));
              throw new SaveException("Stopped");
            });

    assertThat(new Sheet<>(stock.grid).paste(0, QUANTITY, "500\n501").report().get(0))
        .startsWith("Saving failed, and");
  }

  @Test
  void aLongTextThatWasRefusedUnreadDoesNotHoldUpAnUndo() {
    Stock stock = new Stock(Source.LOOKUP, 5);
    var sheet = new Sheet<>(stock.grid).paste(0, NAME, "a");
    sheet.paste(sheet.area(0, 100_001, NAME, QUANTITY), "x".repeat(60_000));

    assertThat(stock.grid.getRangeEditor().undo()).isTrue();
    assertThat(stock.values(NAME, 1)).containsExactly("n0");
  }

  @Test
  void anUndoDuringALongCheckStopsThatGestureAlone() {
    Stock stock = new Stock(Source.LOOKUP, 600);
    var sheet = new Sheet<>(stock.grid).paste(0, QUANTITY, "7");
    String response = sheet.begin("paste", sheet.pasteOf(sheet.cell(0, NAME), "x\n".repeat(600)));
    assertThat(stock.grid.getRangeEditor().undo()).isFalse();
    sheet.finish(response + sheet.respond());

    assertThat(sheet.report()).startsWith("Nothing was saved.");
    assertThat(stock.all().get(0)).startsWith(0, "n0", 7);
  }

  @Test
  void aRowThatItsSaveHasMovedOutOfSightIsCopiedAsItIsNow() {
    Stock stock = new Stock(Source.LOOKUP, 600);
    stock.sortBy(QUANTITY);
    var sheet = new Sheet<>(stock.grid);
    var cell = sheet.cell(0, QUANTITY);

    assertThat(sheet.paste(cell, "999").copy(cell)).isEqualTo("999");
  }

  @Test
  void aHistoryListenerThatThrowsDoesNotMakeASaveAFailure() {
    Stock stock = new Stock(Source.LOOKUP, 3);
    stock
        .grid
        .getRangeEditor()
        .addHistoryListener(
            event -> {
              throw new IllegalStateException("expected");
            });

    assertThat(new Sheet<>(stock.grid).paste(0, NAME, "a").report()).isEmpty();
    assertThat(stock.values(NAME, 1)).containsExactly("a");
  }

  @Test
  void aTransactionThatIsRepeatedWritesEveryCellAgain() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    stock
        .grid
        .getRangeEditor()
        .setTransaction(
            batch -> {
              try {
                stock.inTransaction(batch);
              } catch (SaveException once) {
                stock.inTransaction(batch);
              }
            });
    stock.failsAtWrite = 3;

    assertThat(sheet.paste(0, NAME, BLOCK).report()).isEmpty();
    assertThat(stock.values(NAME, 3)).containsExactly("a", "b", "c");
  }

  @Test
  void aTransactionThatFailsToCommitOrNeverRunsIsNoSuccess() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    stock
        .grid
        .getRangeEditor()
        .setTransaction(
            batch ->
                stock.inTransaction(
                    () -> {
                      batch.run();
                      throw new IllegalStateException("secret");
                    }));
    assertThat(sheet.paste(0, NAME, BLOCK).report())
        .containsExactly("Nothing was saved.", "The value could not be saved. Try again.");

    stock.grid.getRangeEditor().setTransaction(batch -> {});
    assertThat(sheet.paste(0, NAME, BLOCK).report()).startsWith("Nothing was saved.");
  }

  @ParameterizedTest
  @EnumSource
  void aBatchUpdaterGetsOneCallWithTheChangedCells(Source source) {
    Stock stock = new Stock(source, 4);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid);
    List<List<RowChange<Stock.Line>>> calls = new ArrayList<>();
    stock
        .grid
        .getRangeEditor()
        .setBatchUpdater(
            rows -> {
              calls.add(rows);
              rows.forEach(stock::apply);
            });
    sheet.paste(0, NAME, "n0\t0\nn1\t5\nx\t6");

    assertThat(calls).hasSize(1);
    assertThat(calls.get(0))
        .map(row -> List.copyOf(row.values().values()))
        .containsExactly(List.of(5), List.of("x", 6));
    assertThat(sheet.undo().report()).isEmpty();
    assertThat(stock.all()).isEqualTo(before);
    assertThat(calls).hasSize(2);
    assertThat(stock.writes).isZero();
  }

  @Test
  void whatAFailedBatchUpdaterHasLeftIsFoundByReading() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    stock
        .grid
        .getRangeEditor()
        .setBatchUpdater(
            rows -> {
              stock.changeBehindTheUser(0, NAME, "a");
              stock.changeBehindTheUser(1, NAME, "theirs");
              throw SaveException.conflict("Press Enter", stock.rows.get(1));
            });

    assertThat(sheet.paste(0, NAME, BLOCK).report())
        .containsExactly(
            "Only 1 of 6 cells were saved. They are marked, and undo takes them back.",
            "Row 2 (1): Someone else has changed this row.",
            "Name: Saved in Row 1 (0).");
  }

  @Test
  void aLazyRecordWithNoIdIsNotGivenToASecondUpdater() {
    Stock stock = new Stock(Source.CALLBACKS, 4);
    stock.grid.setItems(
        query -> stock.rows.stream().skip(query.getOffset()).limit(query.getLimit()));
    var sheet = new Sheet<>(stock.grid);

    assertThat(sheet.paste(0, NAME, BLOCK).report()).startsWith("Nothing was saved.");
    assertThat(stock.writes).isZero();
    assertThat(sheet.paste(0, NAME, "a\nb").report()).isEmpty();
  }

  @Test
  void theFocusFollowsARowThatIsAdded() {
    Stock stock = new Stock(Source.COLLECTION, 500);
    var sheet = new Sheet<>(stock.grid);
    List<Stock.Line> given = new ArrayList<>();
    stock
        .grid
        .getRangeEditor()
        .setRowAdder(
            focused -> {
              given.add(focused);
              if (given.size() == 2) {
                throw new SaveException("The order is closed");
              }
              stock.rows.add(Stock.lineOf(500));
              return stock.rows.get(500);
            });

    String response = sheet.begin("add_row", Map.of("area", sheet.cell(2, NAME)));
    assertThat(given).containsExactly(stock.rows.get(2));
    assertThat(response)
        .contains("[\"focusRow\",{\"key\":" + sheet.core.window().at(500).key(), "rangeEdited");
    assertThat(sheet.gesture("add_row", Map.of()).report())
        .containsExactly("No row was added.", "The order is closed");
  }
}
