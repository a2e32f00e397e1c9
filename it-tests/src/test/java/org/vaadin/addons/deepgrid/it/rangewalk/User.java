package org.vaadin.addons.deepgrid.it.rangewalk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vaadin.addons.deepgrid.it.rangewalk.Desk.Spots;

/** Selects ranges and makes gestures on them, and says what each was meant to do. */
final class User {
  /**
   * A batch that is on its way.
   *
   * @param meaning gives the texts by cell, or null if a block does not fit
   */
  record Batch(String kind, Range range, Function<Range, Map<Cell, String>> meaning) {}

  private final Desk desk;
  private final Sheet sheet;
  private final Random random;
  private final List<String> log;
  private int lastRow;
  private String lastColumn = "";

  User(Desk desk, Sheet sheet, Random random, List<String> log) {
    this.desk = desk;
    this.sheet = sheet;
    this.random = random;
    this.log = log;
  }

  /** The indexes of the items' rows that can be clicked. */
  static List<Integer> itemRows(Spots spots, List<Integer> rows) {
    return spots.rows().keySet().stream()
        .filter(row -> row < rows.size() && rows.get(row) != Sheet.GROUP)
        .toList();
  }

  /** Selects a range in view. Half begin where the last did, and few have the read-only column. */
  Range select(List<Integer> rows, int maxHeight, int maxWidth) {
    Spots spots = desk.spots();
    List<Integer> choices = itemRows(spots, rows);
    List<String> columns = sheet.columns();
    boolean again =
        choices.contains(lastRow) && columns.contains(lastColumn) && random.nextBoolean();
    int one = again ? choices.indexOf(lastRow) : random.nextInt(choices.size());
    int other = near(one, maxHeight, 0, choices.size());
    int first = random.nextInt(16) == 0 ? 0 : 1;
    int left =
        again
            ? Math.max(first, columns.indexOf(lastColumn))
            : random.nextInt(first, columns.size());
    lastRow = choices.get(one);
    lastColumn = columns.get(left);
    int right = near(left, maxWidth, first, columns.size());
    desk.click(spots, choices.get(one), columns.get(left));
    if (one != other || left != right) {
      desk.shiftClick(spots, choices.get(other), columns.get(right));
    }
    return new Range(
        rows,
        choices.get(Math.min(one, other)),
        choices.get(Math.max(one, other)) + 1,
        columns,
        Math.min(left, right),
        Math.max(left, right) + 1);
  }

  /** The range that the screen marks, or null unless all of it is well in view. */
  Range marked(List<Integer> rows) {
    // A group's heading reaches across columns.
    List<Desk.Mark> marks =
        desk.marks().stream().filter(mark -> rows.get(mark.row()) != Sheet.GROUP).toList();
    List<Integer> choices = itemRows(desk.spots(), rows);
    List<String> columns = sheet.columns();
    var down = marks.stream().filter(m -> !m.merged()).mapToInt(Desk.Mark::row).summaryStatistics();
    var across = marks.stream().mapToInt(m -> columns.indexOf(m.column())).summaryStatistics();
    boolean plain = marks.stream().anyMatch(mark -> !mark.column().equals("band"));
    boolean endsOnItems =
        desk.marks().stream()
            .allMatch(
                mark ->
                    mark.merged() || (mark.row() >= down.getMin() && mark.row() <= down.getMax()));
    return plain
            && endsOnItems
            && choices.contains(down.getMin())
            && choices.contains(down.getMax())
        ? new Range(
            rows, down.getMin(), down.getMax() + 1, columns, across.getMin(), across.getMax() + 1)
        : null;
  }

  Batch pasteValue(Range range) {
    List<String> columns = range.selectedColumns();
    String kind =
        columns.contains("band") ? "band" : columns.size() > 1 ? "amount" : columns.get(0);
    return paste("paste a value", range, List.of(List.of(App.newValue(kind, random))));
  }

  Batch pasteBlock(Range range, int maxHeight) {
    return paste("paste a block", range, block(range, random.nextInt(1, maxHeight + 1)));
  }

  /** It reaches rows that are not loaded, and now and then past the last. */
  Batch pasteFar(Range range) {
    int room = range.withRows(range.from(), range.rows().size()).items().size();
    int height = random.nextInt(8) == 0 ? room + 1 : Math.min(room, random.nextInt(130, 200));
    return paste(
        "paste far", range, block(range.withColumns(range.start(), range.start() + 1), height));
  }

  /** One of its values is unreadable or out of range, or it is too wide. */
  Batch pasteInvalid(Range range) {
    List<List<String>> block = block(range.withColumns(range.start(), range.columns().size()), 3);
    List<String> line = Dice.anyOf(random, block);
    int at = random.nextInt(line.size());
    if (Book.NUMBERS.contains(range.columns().get(range.start() + at))) {
      line.set(at, Dice.anyOf(random, List.of("many", "-1", "1.5", "1000000")));
    } else {
      block.forEach(own -> own.addAll(Collections.nCopies(Book.COLUMNS.size(), "1")));
    }
    return paste("paste a block", range, block);
  }

  Batch pasteUnsavable(Range range) {
    List<List<String>> block = block(range, 4);
    block.get(random.nextInt(1, 4)).set(0, Book.UNSAVABLE);
    return paste("paste a block", range, block);
  }

  Batch paste(String kind, Range range, List<List<String>> block) {
    String end = Dice.anyOf(random, List.of("\n", "\r\n"));
    String text =
        block.stream().map(line -> String.join("\t", line)).collect(Collectors.joining(end));
    log.add(
        "%s %s of %d lines on %s"
            .formatted(kind, block.subList(0, Math.min(4, block.size())), block.size(), range));
    desk.paste(random.nextBoolean() ? text : text + end);
    return new Batch(kind, range, own -> own.paste(block));
  }

  /** Pastes what the user has cut. */
  Batch pasteBack(Range range, List<List<String>> block) {
    press("Control+v", range);
    return new Batch("paste a cut", range, own -> own.paste(block));
  }

  Batch clear(Range range) {
    press(Dice.anyOf(random, List.of("Delete", "Backspace")), range);
    return new Batch("clear", range, Range::clear);
  }

  Batch cut(Range range) {
    press("Control+x", range);
    return new Batch("cut", range, Range::clear);
  }

  /** The first item has none above it. */
  Batch fillDown(Range range) {
    if (range.withRows(0, range.to()).items().size() == 1) {
      return clear(range);
    }
    press("Control+d", range);
    return new Batch("fill down", range, own -> own.fillDown(sheet));
  }

  Batch dragHandle(Range range) {
    Spots spots = desk.spots();
    boolean control = random.nextInt(4) == 0;
    List<Integer> rows =
        spots.rows().keySet().stream()
            .filter(row -> row < range.from() || row >= range.to())
            .toList();
    int column = random.nextInt(1, range.columns().size());
    boolean sideways = (column < range.start() || column >= range.end()) && random.nextInt(3) == 0;
    if (!sideways && rows.isEmpty()) {
      return clear(range);
    }
    Integer row = sideways ? null : Dice.anyOf(random, rows);
    Range whole =
        sideways
            ? range.withColumns(Math.min(range.start(), column), Math.max(range.end(), column + 1))
            : range.withRows(Math.min(range.from(), row), Math.max(range.to(), row + 1));
    log.add("drag%s from %s to %s".formatted(control ? " with Control" : "", range, whole));
    desk.dragHandle(spots, row, range.columns().get(column), control);
    return new Batch("drag", whole, own -> range.fill(sheet, whole, control));
  }

  void press(String key, Range range) {
    log.add(key + " on " + range);
    desk.press(key);
  }

  /** Valid values. Numbers often go down with an even step, so that a drag finds a series. */
  private List<List<String>> block(Range range, int height) {
    int room = range.columns().size() - range.start();
    int width = random.nextBoolean() ? range.end() - range.start() : random.nextInt(1, room + 1);
    int step = random.nextInt(-20, 40);
    List<List<String>> block = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      List<String> line = new ArrayList<>();
      for (int x = 0; x < width; x++) {
        String column = range.columns().get(range.start() + x);
        boolean goesOn = y > 0 && step > 0 && column.equals("amount");
        line.add(
            goesOn
                ? String.valueOf(Integer.parseInt(block.get(0).get(x)) + y * step)
                : x > 0 && column.equals("note") && random.nextInt(6) == 0
                    ? ""
                    : App.newValue(column, random));
      }
      block.add(line);
    }
    return block;
  }

  private int near(int index, int span, int from, int to) {
    return random.nextInt(Math.max(from, index - span + 1), Math.min(to, index + span));
  }
}
