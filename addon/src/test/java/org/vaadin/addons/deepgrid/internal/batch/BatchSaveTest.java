package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
  void whatARollbackLeavesIsTakenBackThroughTheUpdaters(Source source) {
    Stock stock = new Stock(source, 4);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid);
    stock.grid.getRangeEditor().setTransaction(Runnable::run);
    stock.failsAtWrite = 3;

    assertThat(sheet.paste(0, NAME, BLOCK).report()).startsWith("Nothing was saved.");
    assertThat(stock.all()).isEqualTo(before);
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
              rows.forEach(
                  row ->
                      row.values()
                          .forEach(
                              (column, value) ->
                                  stock.changeBehindTheUser(
                                      row.item().id(),
                                      stock.grid.getColumns().indexOf(column),
                                      value)));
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
