package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.NAME;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.PAID;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.PRICE;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.QUANTITY;
import static org.vaadin.addons.deepgrid.internal.batch.Stock.STATUS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.internal.batch.Stock.Source;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

class HistoryTest {
  @ParameterizedTest
  @EnumSource
  void stepsOutlastASortAndGoBackAndForthOneGestureAtATime(Source source) {
    Stock stock = new Stock(source, 300);
    var sheet = new Sheet<>(stock.grid);
    List<List<List<Object>>> states = new ArrayList<>(List.of(stock.all()));
    sheet.paste(0, NAME, "x\t900\n".repeat(150));
    states.add(stock.all());
    sheet.type(1, NAME, "typed");
    states.add(stock.all());
    stock.sortBy(QUANTITY);
    sheet.respond();
    sheet.on("clear", sheet.area(0, 3, PRICE, STATUS));
    states.add(stock.all());

    for (int step = 2; step >= 0; step--) {
      assertThat(sheet.undo().report()).isEmpty();
      assertThat(stock.all()).isEqualTo(states.get(step));
    }
    assertThat(stock.grid.getRangeEditor().undo()).isFalse();
    for (int step = 1; step <= 3; step++) {
      assertThat(stock.grid.getRangeEditor().redo()).isTrue();
      assertThat(stock.all()).isEqualTo(states.get(step));
    }
  }

  @Test
  void anUndoOverwritesNoCellThatSomeoneElseHasChanged() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    sheet.paste(3, NAME, "first").paste(0, NAME, "a\nb");
    stock.changeBehindTheUser(1, NAME, "theirs");

    assertThat(sheet.undo().report())
        .containsExactly(
            "Nothing was undone. Undo again to skip this step.",
            "1, Name: Someone else has changed this cell, to “theirs”.");
    assertThat(stock.values(NAME, 4)).containsExactly("a", "theirs", "n2", "first");
    sheet.undo();
    assertThat(stock.values(NAME, 4)).containsExactly("a", "theirs", "n2", "n3");
  }

  @Test
  void gesturesOnRowsThatAnUndoHasScrolledAwayDoNotConflictWithEachOther() {
    Stock stock = new Stock(Source.LOOKUP, 2000);
    var sheet = new Sheet<>(stock.grid);
    Map<String, Object> area = sheet.area(0, 2, NAME, QUANTITY);
    stock.grid.scrollToIndex(1500);
    sheet.respond();
    assertThat(sheet.core.window().at(0)).isNull();

    sheet.paste(area, "a").paste(area, "b");

    assertThat(sheet.report()).isEmpty();
    assertThat(stock.values(NAME, 3)).containsExactly("b", "b", "n2");
  }

  @Test
  void anUndoThatWritesNothingSaysSo() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid).paste(0, NAME, "a").paste(1, NAME, "b");
    stock.changeBehindTheUser(0, NAME, "theirs");
    stock.changeBehindTheUser(1, NAME, "n1");

    assertThat(sheet.begin("undo", Map.of())).contains("Cells undone: 0");
    assertThat(sheet.begin("undo", Map.of())).doesNotContain("There is nothing to undo.");
    assertThat(sheet.begin("undo", Map.of())).contains("There is nothing to undo.");
  }

  @Test
  void aChangeToAnotherCellOfTheRowIsNoObstacleAndIsKept() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid).paste(0, NAME, "a");
    stock.changeBehindTheUser(0, QUANTITY, 77);

    assertThat(sheet.undo().report()).isEmpty();
    assertThat(stock.all().get(0)).startsWith(0, "n0", 77);
  }

  @Test
  void aDeletedRowOrACellThatHasBeenLockedStopsAnUndo() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid).paste(0, PRICE, "5\n6\n7");
    stock.changeBehindTheUser(0, PAID, true);
    stock.rows.remove(1);

    assertThat(sheet.undo().report())
        .endsWith("0, Price: This cell is read-only.", "1: This row is gone, or cannot be found.");
    assertThat(stock.writes).isEqualTo(3);
  }

  @Test
  void aCellThatItsOwnStepHasLockedCanBeUndoneAndRedone() {
    Stock stock = new Stock(Source.LOOKUP, 2);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid).paste(0, PRICE, "5\t2026-01-01\tOpen\ttrue");
    var after = stock.all();

    assertThat(sheet.undo().report()).isEmpty();
    assertThat(stock.all()).isEqualTo(before);
    assertThat(sheet.redo().report()).isEmpty();
    assertThat(stock.all()).isEqualTo(after);
  }

  @Test
  void anUndoThatFailsHalfwayGoesOnWithTheNext() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid).paste(0, NAME, "a\nb\nc");
    stock.failsAtWrite = 4;

    assertThat(sheet.undo().report()).startsWith("Only 1 of 3 cells were undone. They are marked.");
    assertThat(sheet.undo().report()).isEmpty();
    assertThat(stock.all()).isEqualTo(before);
  }

  @Test
  void aNewGestureEndsRedoAndOtherItemsEndAll() {
    Stock stock = new Stock(Source.LOOKUP, 4);
    var sheet = new Sheet<>(stock.grid);
    List<String> heard = new ArrayList<>();
    stock
        .grid
        .getRangeEditor()
        .addHistoryListener(event -> heard.add(event.canUndo() + " " + event.canRedo()));
    sheet.paste(0, NAME, "a").undo().paste(0, NAME, "b");
    stock.grid.setItems(List.of(Stock.lineOf(0)));

    assertThat(heard).containsExactly("true false", "false true", "true false", "false false");
  }

  @Test
  void theOldestStepsGoByNumberAndByWeight() {
    Stock stock = new Stock(Source.LOOKUP, 2);
    var sheet = new Sheet<>(stock.grid);
    IntStream.rangeClosed(1, History.MAX_STEPS + 5).forEach(i -> sheet.paste(0, QUANTITY, "" + i));
    while (stock.grid.getRangeEditor().canUndo()) {
      stock.grid.getRangeEditor().undo();
    }
    assertThat(stock.values(QUANTITY, 1)).containsExactly(5);

    var history = new History<Stock.Line>();
    var cell =
        new Step.Change<>(
            ColumnModel.<Stock.Line>of(stock.grid.getColumns().get(NAME)), "a", "b", null);
    var row = new Step.Changes<>(stock.rows.get(0), 0, List.of(cell));
    var half = new Step<>(Collections.nCopies(History.MAX_WEIGHT / 2, row), false);
    var none = new Step<Stock.Line>(List.of(), false);
    IntStream.range(0, 3).forEach(i -> history.add(half));
    history.reversed(History.Way.UNDO, none, true);
    assertThat(history.next(History.Way.UNDO)).isNotNull();
    history.reversed(History.Way.UNDO, none, true);
    assertThat(history.next(History.Way.UNDO)).isNull();
  }

  @Test
  void theHistoryOutlastsSerialisation() throws Exception {
    Stock stock = new Stock(Source.LOOKUP, 3);
    var before = stock.all();
    var sheet = new Sheet<>(stock.grid).paste(0, NAME, "a\t5");
    sheet.paste(0, QUANTITY, "no number");
    sheet.copy(sheet.cell(0, NAME));
    stock.grid.getElement().removeFromTree();
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(stock);
    }
    Stock copy =
        (Stock) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy.grid.getRangeEditor().undo()).isTrue();
    assertThat(copy.all()).isEqualTo(before);
  }
}
