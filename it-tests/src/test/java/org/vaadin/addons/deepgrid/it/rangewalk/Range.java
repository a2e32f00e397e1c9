package org.vaadin.addons.deepgrid.it.rangewalk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A rectangle on the screen as it was at a key, and what each gesture on it means. A meaning is the
 * text that each cell is to have.
 *
 * @param rows the ids of all rows
 * @param columns all visible columns
 */
record Range(List<Integer> rows, int from, int to, List<String> columns, int start, int end) {
  List<Integer> items() {
    return itemsIn(from, to);
  }

  List<String> selectedColumns() {
    return columns.subList(start, end);
  }

  Range withRows(int otherFrom, int otherTo) {
    return new Range(rows, otherFrom, otherTo, columns, start, end);
  }

  Range withColumns(int otherStart, int otherEnd) {
    return new Range(rows, from, to, columns, otherStart, otherEnd);
  }

  List<List<String>> copy(Sheet sheet) {
    return items().stream()
        .map(id -> selectedColumns().stream().map(column -> sheet.text(id, column)).toList())
        .toList();
  }

  /** Null if the block does not fit. */
  Map<Cell, String> paste(List<List<String>> block) {
    int height = items().size() % block.size() == 0 ? items().size() : block.size();
    int across = block.get(0).size();
    int width = (end - start) % across == 0 ? end - start : across;
    List<Integer> below = itemsIn(from, rows.size());
    if (height > below.size() || start + width > columns.size()) {
      return null;
    }
    Map<Cell, String> meant = new LinkedHashMap<>();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        meant.put(
            new Cell(below.get(y), columns.get(start + x)),
            block.get(y % block.size()).get(x % across));
      }
    }
    return meant;
  }

  Map<Cell, String> clear() {
    return paste(List.of(List.of("")));
  }

  /** A single row is filled from the item above it. */
  Map<Cell, String> fillDown(Sheet sheet) {
    List<Integer> above = itemsIn(0, to - from == 1 ? from : from + 1);
    int source = above.get(above.size() - 1);
    return paste(List.of(selectedColumns().stream().map(key -> sheet.text(source, key)).toList()));
  }

  /** For a drag of the handle that stretches this range to a larger one. */
  Map<Cell, String> fill(Sheet sheet, Range whole, boolean control) {
    List<List<Cell>> lines = new ArrayList<>();
    if (whole.selectedColumns().equals(selectedColumns())) {
      for (String column : selectedColumns()) {
        lines.add(whole.items().stream().map(id -> new Cell(id, column)).toList());
      }
    } else {
      for (int id : items()) {
        lines.add(whole.selectedColumns().stream().map(column -> new Cell(id, column)).toList());
      }
    }
    Map<Cell, String> meant = new LinkedHashMap<>();
    for (List<Cell> line : lines) {
      List<Cell> source = line.stream().filter(this::contains).toList();
      int first = line.indexOf(source.get(0));
      Integer step = stepOf(sheet, source, control);
      for (int at = 0; at < line.size(); at++) {
        String repeated = sheet.texts.get(source.get(Math.floorMod(at - first, source.size())));
        if (!contains(line.get(at))) {
          meant.put(
              line.get(at),
              step == null
                  ? repeated
                  : String.valueOf(
                      Integer.parseInt(sheet.texts.get(source.get(0))) + (at - first) * step));
        }
      }
    }
    return meant;
  }

  @Override
  public String toString() {
    List<Integer> ids = rows.subList(from, Math.min(to, from + 12));
    return "rows %d to %d %s, %s".formatted(from, to - 1, ids, selectedColumns());
  }

  /** Null if the cells are to be repeated. */
  private static Integer stepOf(Sheet sheet, List<Cell> source, boolean control) {
    if (source.stream()
        .anyMatch(c -> !Book.NUMBERS.contains(c.column()) || sheet.texts.get(c).isEmpty())) {
      return null;
    }
    int[] numbers = source.stream().map(sheet.texts::get).mapToInt(Integer::parseInt).toArray();
    if (control || numbers.length == 1) {
      return control && numbers.length == 1 ? 1 : null;
    }
    int step = numbers[1] - numbers[0];
    boolean even =
        IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i * step);
    return even ? step : null;
  }

  private boolean contains(Cell cell) {
    return items().contains(cell.id()) && selectedColumns().contains(cell.column());
  }

  private List<Integer> itemsIn(int first, int limit) {
    return rows.subList(first, limit).stream().filter(id -> id != Sheet.GROUP).toList();
  }
}
