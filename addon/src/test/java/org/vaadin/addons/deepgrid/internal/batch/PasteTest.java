package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.DAY;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.ID;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.NAME;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.PAID;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.PRICE;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.QUANTITY;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.STATUS;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.batch.Stock.Source;

class PasteTest {
  private Stock stock;
  private Sheet<Stock.Line> sheet;

  private void open(Source source, int size) {
    stock = new Stock(source, size);
    sheet = new Sheet<>(stock.grid);
    stock.refreshes = 0;
  }

  @ParameterizedTest
  @EnumSource
  void aBlockReachesEveryKindOfEditorThoughEachSaveRaisesTheVersion(Source source) {
    open(source, 5);
    sheet.paste(1, NAME, "\"a\nb\"\t7\t$1,200.50\t2026-03-01\tshipped\tTRUE\r\n=1+1\t8\r\n");

    assertThat(sheet.report()).isEmpty();
    assertThat(stock.all().get(1))
        .containsExactly(
            1, "a\nb", 7, new BigDecimal("1200.50"), LocalDate.of(2026, 3, 1), "Shipped", true);
    assertThat(stock.all().get(2)).startsWith(2, "=1+1", 8, new BigDecimal("1.2345"));
    assertThat(stock.refreshes).isEqualTo(1);
  }

  @Test
  void aBlockRepeatsWhereItDividesTheRange() {
    open(Source.LOOKUP, 9);
    sheet.paste(sheet.area(0, 4, NAME, PRICE), "5\n6");
    assertThat(stock.values(NAME, 5)).containsExactly("5", "6", "5", "6", "n4");
    assertThat(stock.values(QUANTITY, 5)).containsExactly(5, 6, 5, 6, 4);

    sheet.paste(sheet.area(0, 3, NAME, QUANTITY), "x\ny");
    assertThat(stock.values(NAME, 4)).containsExactly("x", "y", "5", "6");
  }

  @ParameterizedTest
  @EnumSource
  void aPasteThatReordersItsRowsLandsWhereTheUserSawThem(Source source) {
    open(source, 300);
    stock.sortBy(QUANTITY);
    sheet.respond();
    List<Integer> seen =
        stock.grid.getGenericDataView().getItems().limit(200).map(Stock.Line::id).toList();
    sheet.paste(
        0,
        QUANTITY,
        IntStream.range(0, 200)
            .mapToObj(i -> (999 - i) + "\t" + i)
            .collect(Collectors.joining("\n")));

    assertThat(sheet.report()).isEmpty();
    for (int i = 0; i < 200; i++) {
      assertThat(stock.all().get(seen.get(i)).subList(QUANTITY, DAY))
          .containsExactly(999 - i, new BigDecimal(i));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRowThatLeavesItsSourceStillGetsItsOtherCells(Source source) {
    open(source, 5);
    stock.greatestShown = 100;
    sheet.paste(1, QUANTITY, "500\t3");

    assertThat(sheet.report()).isEmpty();
    assertThat(stock.all().get(1).subList(QUANTITY, DAY)).containsExactly(500, new BigDecimal(3));
  }

  @Test
  void aGestureOnOlderRowsReachesThoseThatWereSeen() {
    open(Source.LOOKUP, 5);
    var area = sheet.area(0, 2, NAME, QUANTITY);
    sheet.paste(0, QUANTITY, "99");
    stock.sortBy(QUANTITY);
    sheet.respond();
    sheet.paste(area, "x");

    assertThat(stock.values(NAME, 3)).containsExactly("x", "x", "n2");
  }

  @Test
  void unloadedRowsAreRefusedIfThoseThatWereSeenHaveMoved() {
    open(Source.LOOKUP, 500);
    stock.rows.remove(3);
    sheet.paste(0, NAME, "x\n".repeat(300));

    assertThat(sheet.report()).contains("The rows have changed. Select the range again.");
    assertThat(stock.writes).isZero();
  }

  @Test
  void aRowThatSomeoneElseHasChangedSinceItWasShownIsAConflict() {
    open(Source.LOOKUP, 500);
    stock.changeBehindTheUser(0, NAME, "theirs");
    sheet.paste(0, NAME, "x\n".repeat(300));

    assertThat(sheet.report())
        .containsExactly(
            "Nothing was saved.", "Row 1 (0), Name: Someone else has changed this row.");
    assertThat(stock.values(NAME, 2)).containsExactly("theirs", "n1");
  }

  @Test
  void oneBadCellSavesNothingAndEveryBadCellIsNamed() {
    open(Source.LOOKUP, 5);
    stock.changeBehindTheUser(3, PAID, true);
    stock.grid.refreshAll();
    sheet.respond();
    sheet.paste(0, QUANTITY, "1\t2\n1000\t2\n1\tabc\n\t2");

    assertThat(sheet.report())
        .containsExactly(
            "Nothing was saved.",
            "Row 2 (1), Quantity: 0 to 999",
            "Row 3 (2), Price: Enter a number, such as 1234.5.",
            "Row 4 (3), Quantity: Enter a quantity",
            "Row 4 (3), Price: This cell is read-only.");
    assertThat(stock.writes).isZero();
  }

  @Test
  void aBlockThatDoesNotFitSavesNothing() {
    open(Source.LOOKUP, 5);
    assertThat(sheet.paste(3, NAME, "a\nb\nc").report())
        .contains("The block has 3 rows, and there is room for 2.");
    assertThat(sheet.paste(0, STATUS, "Shipped\ttrue\tx").report())
        .contains("The block has 3 columns, and there is room for 2.");
    assertThat(stock.writes).isZero();
  }

  @Test
  void moreThanTheLimitIsRefusedBeforeAnyRowIsRead() {
    open(Source.LOOKUP, 5);
    String limit = "At most 100,000 cells can be changed at once.";
    assertThat(sheet.paste(0, NAME, "a\n".repeat(100_001)).report()).contains(limit);
    assertThat(sheet.on("clear", sheet.area(0, 50_001, NAME, PRICE)).report()).contains(limit);
    assertThat(sheet.paste(sheet.area(0, 60_000, NAME, QUANTITY), "a\t1").report()).contains(limit);
  }

  @Test
  void aLongBatchShowsProgressAndReadsItsRowsAgainInBulk() {
    open(Source.LOOKUP, 2000);
    sheet.paste(0, NAME, "x\t500\t9\n".repeat(2000));

    assertThat(sheet.progress).endsWith("Saving 6,000 cells");
    assertThat(stock.writes).isEqualTo(6000);
    assertThat(stock.lookups).isLessThanOrEqualTo(60);
    assertThat(stock.refreshes).isEqualTo(1);
  }

  @Test
  void aColumnThatIsHiddenWhileABatchWaitsIsNotWritten() {
    open(Source.LOOKUP, 600);
    String response = sheet.begin("paste", sheet.pasteOf(sheet.cell(0, NAME), "x\n".repeat(600)));
    stock.grid.getColumns().get(NAME).setVisible(false);
    sheet.finish(response);

    assertThat(sheet.report()).startsWith("Nothing was saved.");
    assertThat(stock.writes).isZero();
  }

  @Test
  void aGridThatIsDisabledOrHasNoRangeEditingTakesNoPaste() {
    open(Source.LOOKUP, 5);
    stock.grid.setEnabled(false);
    sheet.paste(0, NAME, "x");
    stock.grid.setEnabled(true);
    stock.grid.setRangeEditingEnabled(false);
    sheet.paste(0, NAME, "x");

    assertThat(stock.writes).isZero();
    assertThat(stock.grid.isCellSelectionEnabled()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void copyingAndPastingBackChangesNothing(boolean grouped) {
    List<String> parts =
        List.of("=", "'", "\"", "\t", "\n", "\r\n", "\r", " ", "-", "+", "@", "a", "1");
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      stock = new Stock(Source.COLLECTION, 6);
      for (int id = 0; id < 6; id++) {
        String name =
            random
                .ints(random.nextInt(4), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
        stock.changeBehindTheUser(id, NAME, random.nextInt(6) == 0 ? null : name);
        stock.changeBehindTheUser(id, PAID, random.nextBoolean());
      }
      if (grouped) {
        stock.grid.setGroupBy(List.of(stock.grid.getColumns().get(PAID)));
        stock.grid.expandAllGroups();
      }
      sheet = new Sheet<>(stock.grid);
      int from = random.nextInt(5);
      int first = random.nextInt(2);
      var area =
          sheet.area(from, from + 1 + random.nextInt(6 - from), first, 2 + random.nextInt(2) * 5);
      String text = sheet.copy(area);
      sheet.paste(area, random.nextBoolean() ? text : text.replaceAll("(?<!\r)\n", "\r\n"));

      assertThat(sheet.report()).as(text).isEmpty();
      assertThat(stock.writes).as(text).isZero();
    }
  }

  @Test
  void aCopyKeepsItsTextsInOtherCells() {
    open(Source.COLLECTION, 6);
    stock.changeBehindTheUser(0, NAME, "=SUM(A1)");
    stock.changeBehindTheUser(1, NAME, "'=quoted");
    stock.changeBehindTheUser(2, NAME, "");
    stock.grid.refreshAll();
    sheet.respond();
    sheet.paste(3, NAME, sheet.copy(sheet.area(0, 3, NAME, QUANTITY)));

    assertThat(stock.values(NAME, 6)).endsWith("=SUM(A1)", "'=quoted", "");
  }

  @Test
  void groupsRowsAreSteppedOver() {
    stock = new Stock(Source.COLLECTION, 4);
    stock.changeBehindTheUser(2, STATUS, "Shipped");
    stock.changeBehindTheUser(3, STATUS, "Shipped");
    stock.grid.setGroupBy(List.of(stock.grid.getColumns().get(STATUS)));
    stock.grid.expandAllGroups();
    sheet = new Sheet<>(stock.grid);

    sheet.paste(0, NAME, "lone");
    assertThat(stock.writes).isZero();
    sheet.paste(2, NAME, "a\nb\nc");
    assertThat(stock.values(NAME, 4)).containsExactly("n0", "a", "b", "c");
    sheet.paste(sheet.area(0, 6, NAME, QUANTITY), "x\ny");
    assertThat(stock.values(NAME, 4)).containsExactly("x", "y", "x", "y");
  }

  @Test
  void groupsLinesThatComeBackFromASpreadsheetAreNoValues() {
    stock = new Stock(Source.COLLECTION, 4);
    stock.changeBehindTheUser(3, STATUS, "Shipped");
    stock.grid.getColumns().get(PRICE).setTotal(Total.Kind.SUM);
    stock.grid.setGroupBy(List.of(stock.grid.getColumns().get(STATUS)));
    stock.grid.expandAllGroups();
    sheet = new Sheet<>(stock.grid);
    assertThat(sheet.copy(sheet.area(0, 6, PRICE, DAY)))
        .isEqualTo("$3.70\n$1.23\n$1.23\n$1.23\n$1.23\n$1.23");

    assertThat(sheet.paste(0, PRICE, "3.7\n1\n2\n3\n9\n4").report()).hasSize(2);
    assertThat(sheet.paste(0, PRICE, "3.7\n1\n2\n3\n1.23\n4").report()).isEmpty();
    assertThat(stock.values(PRICE, 4)).map(String::valueOf).containsExactly("1", "2", "3", "4");
  }

  @Test
  void clearingGivesEachEditorItsEmptyValueUnlessItHasNone() {
    open(Source.LOOKUP, 3);
    sheet.on("clear", sheet.area(0, 2, PRICE, STATUS)).on("clear", sheet.cell(0, NAME));
    assertThat(stock.all().get(0)).containsExactly(0, "", 0, null, null, "Open", false);

    assertThat(sheet.on("clear", sheet.area(2, 3, ID, PAID)).report())
        .hasSize(4)
        .contains(
            "Row 3 (2), Id: This cell is read-only.", "Row 3 (2), Quantity: Enter a quantity");
  }

  @Test
  void fillingDownCopiesValuesThatTheCellsShowRounded() {
    open(Source.LOOKUP, 4);
    sheet
        .paste(0, PRICE, "9.8765\t2026-05-05\tShipped")
        .on("fill_down", sheet.area(0, 3, NAME, PAID));

    assertThat(stock.all().get(2).subList(NAME, PAID))
        .isEqualTo(stock.all().get(0).subList(NAME, PAID));
    assertThat(stock.values(PRICE, 4)).endsWith(new BigDecimal("9.8765"), new BigDecimal("1.2345"));
  }

  @Test
  void theHandleContinuesSeriesAndRepeatsAllElse() {
    open(Source.LOOKUP, 5);
    sheet
        .paste(0, NAME, "a\t10\t1\t2026-01-31\nb\t20\t1\t2026-02-28")
        .fill(sheet.area(0, 4, NAME, STATUS), "down", 2);
    assertThat(stock.values(NAME, 5)).containsExactly("a", "b", "a", "b", "n4");
    assertThat(stock.values(QUANTITY, 4)).containsExactly(10, 20, 30, 40);
    assertThat(stock.values(DAY, 4)).endsWith(LocalDate.of(2026, 3, 31), LocalDate.of(2026, 4, 30));

    sheet.paste(2, QUANTITY, "8\n9").fill(sheet.area(0, 4, QUANTITY, PRICE), "up", 2);
    assertThat(stock.values(QUANTITY, 4)).containsExactly(6, 7, 8, 9);

    sheet
        .fill(sheet.area(0, 1, QUANTITY, DAY), "end", 1)
        .fill(sheet.area(0, 1, NAME, PRICE), "start", 1);
    assertThat(stock.all().get(0)).startsWith(0, "6", 6, new BigDecimal(6));
  }
}
