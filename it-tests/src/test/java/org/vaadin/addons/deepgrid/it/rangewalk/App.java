package org.vaadin.addons.deepgrid.it.rangewalk;

import static java.util.concurrent.CompletableFuture.delayedExecutor;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.vaadin.flow.data.validator.IntegerRangeValidator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.EditColumnConfigurator;
import org.vaadin.addons.deepgrid.it.rangewalk.Book.Line;
import org.vaadin.addons.deepgrid.it.rangewalk.Sheet.Shape;

/**
 * The grid, and what its app and other users do to it. Each change is made to the {@link Sheet}
 * too, and returns its description. They all need the session's lock.
 */
final class App {
  private static final int ROOTS = 12;
  private static final int LINES = 320;

  final DeepGrid<Line> grid;
  private final Book book;
  private final Sheet sheet;
  private final Random random;

  App(Book book, Sheet sheet, Random random) {
    this.book = book;
    this.sheet = sheet;
    this.random = random;
    book.inTransaction(() -> IntStream.range(0, LINES).forEach(id -> insert(id < ROOTS)));
    grid = sheet.shape == Shape.TREE ? new DeepTreeGrid<>() : new DeepGrid<>();
    Book.COLUMNS.forEach(this::addColumn);
    book.showIn(grid);
    column("name").setFrozen(true);
    column("note").setFilterable(true);
    column("band")
        .setMerged(sheet.shape.merges())
        .setSubtotalsVisible(sheet.shape == Shape.SUBTOTALS);
    grid.setMergedColumnsSortedFirst(true);
    if (grid instanceof DeepTreeGrid<Line> tree) {
      tree.setHierarchyColumn(column("name"));
    }
    applyGrouping();
    applyOrder();
    grid.setRangeEditingEnabled(true);
    grid.getRangeEditor()
        .setRowAdder(
            focused -> {
              Line now = book.current(focused.id);
              String band = Objects.toString(now.values.get("band"), "");
              return book.add(now.parent, valuesBeside(band, (String) now.values.get("note")));
            });
    // Notices stand below it.
    grid.setHeight("620px");
  }

  /** Those of a line that the user adds beside another. */
  static Map<String, String> valuesBeside(String band, String note) {
    return Map.of(
        "band", band, "note", note.substring(note.length() / 2), "amount", "", "units", "1");
  }

  /** Bands are few. Other values all but never come twice. */
  static String newValue(String column, Random random) {
    return switch (column) {
      case "band" -> String.valueOf(random.nextInt(6));
      case "note", "name" -> "n" + random.nextInt(10_000, 100_000);
      default -> String.valueOf(random.nextInt(100_000, 600_000));
    };
  }

  String sort() {
    sheet.sorted = Dice.anyOf(random, List.of("amount", "amount", "units", "name"));
    sheet.descending = random.nextBoolean();
    applyOrder();
    return "sort by " + sheet.sorted + (sheet.descending ? " descending" : "");
  }

  String filter() {
    sheet.filter = sheet.filter.isEmpty() ? String.valueOf(random.nextInt(1, 10)) : "";
    column("note").setFilterText(sheet.filter);
    return "filter '" + sheet.filter + "'";
  }

  String hideOrShow() {
    sheet.hidden = sheet.hidden.isEmpty() ? Dice.anyOf(random, List.of("amount", "units")) : "";
    grid.getColumns().forEach(column -> column.setVisible(!column.getKey().equals(sheet.hidden)));
    return "hide '" + sheet.hidden + "'";
  }

  /** The first column stays, as it has a group's label and a node's toggle. */
  String rearrange() {
    Collections.shuffle(sheet.order.subList(1, sheet.order.size()), random);
    int frozen = random.nextInt(3);
    sheet.order.forEach(key -> column(key).setFrozen(sheet.order.indexOf(key) < frozen));
    grid.setColumnOrder(sheet.order.stream().map(this::column).toList());
    return "columns " + sheet.order + ", " + frozen + " frozen";
  }

  /** Closes the group or the node that holds a line, or now and then ends or begins grouping. */
  String fold(int id) {
    if (grid instanceof DeepTreeGrid<Line> tree) {
      int parent = Objects.requireNonNullElse(sheet.parents.get(id), id);
      tree.expand(IntStream.range(0, ROOTS).mapToObj(book::item).toList());
      tree.collapse(List.of(book.item(parent)));
      return "collapse " + parent;
    } else if (sheet.shape != Shape.GROUPED) {
      return sort();
    } else if (sheet.grouped && random.nextInt(3) > 0) {
      grid.expandAllGroups();
      grid.collapseGroup(new Object[] {Book.parse("band", sheet.text(id, "band"))});
      return "collapse band " + sheet.text(id, "band");
    }
    sheet.grouped = !sheet.grouped;
    applyGrouping();
    return "grouped " + sheet.grouped;
  }

  /** An undo or a new line opens what hides its row, so the grid is asked what is closed. */
  void noteCollapsed() {
    sheet.collapsed.clear();
    for (int id : sheet.parents.keySet()) {
      String band = sheet.text(id, "band");
      if (grid instanceof DeepTreeGrid<Line> tree
          && id < ROOTS
          && !tree.isExpanded(book.item(id))) {
        sheet.collapsed.add(Book.nameOf(id));
      } else if (sheet.grouped && !grid.isGroupExpanded(new Object[] {Book.parse("band", band)})) {
        sheet.collapsed.add(band);
      }
    }
  }

  String useExecutor() {
    Random lag = new Random(random.nextLong());
    grid.setExecutor(
        task -> delayedExecutor(lag.nextInt(4) == 0 ? 60 : 0, MILLISECONDS).execute(task));
    return "executor";
  }

  String useTransaction(boolean on) {
    grid.getRangeEditor().setTransaction(on ? book::inTransaction : null);
    return "transaction " + on;
  }

  /** Someone else's change, of which the grid is not told. Nor is it of the next three. */
  String write(Cell cell) {
    return write(cell, newValue(cell.column(), random));
  }

  /** Has two lines change places, unless they are sorted by name. */
  String swap(int one, int other) {
    String first = sheet.text(one, sheet.sorted);
    return write(new Cell(one, sheet.sorted), sheet.text(other, sheet.sorted))
        + ", "
        + write(new Cell(other, sheet.sorted), first);
  }

  private String write(Cell cell, String text) {
    book.save(book.current(cell.id()), cell.column(), Book.parse(cell.column(), text));
    sheet.texts.put(cell, text);
    return "others write %s = %s".formatted(cell, text);
  }

  /** A tree's roots stay. */
  String delete(int id) {
    if (id < ROOTS) {
      return "others keep " + id;
    }
    book.remove(id);
    sheet.remove(id);
    return "others delete " + id;
  }

  String insert(boolean root) {
    Integer parent = root || sheet.shape != Shape.TREE ? null : random.nextInt(ROOTS);
    Map<String, String> values = new HashMap<>();
    Book.COLUMNS.forEach(column -> values.put(column, newValue(column, random)));
    book.add(parent, values);
    return "others insert " + sheet.add(parent, values);
  }

  String refresh() {
    grid.refreshAll();
    return "refresh";
  }

  private void addColumn(String key) {
    DeepGrid.Column<Line> column;
    if (Book.NUMBERS.contains(key)) {
      column = grid.addColumn(line -> (Integer) line.values.get(key));
      EditColumnConfigurator<Line> editor = column.setProperty(key, Integer.class).editAs();
      if (key.equals("units")) {
        editor.asRequired("Enter units").withCellEditableProvider(line -> !Book.isLocked(line.id));
      }
      editor.number(
          Integer.class,
          (line, value) -> book.save(line, key, value),
          new IntegerRangeValidator("Out of range", 0, Book.MAX_NUMBER));
    } else {
      column = grid.addColumn(line -> (String) line.values.get(key)).setProperty(key, String.class);
      if (key.equals("note")) {
        column.editAs().text((line, value) -> book.save(line, key, value));
      }
    }
    column.setKey(key).setHeader(key).setSortable(true);
  }

  private DeepGrid.Column<Line> column(String key) {
    return grid.getColumnByKey(key);
  }

  /** The name breaks ties. */
  private void applyOrder() {
    var first = column(sheet.sorted);
    List<ColumnSortOrder<Line>> order = new ArrayList<>();
    order.add(
        sheet.descending ? ColumnSortOrder.descending(first) : ColumnSortOrder.ascending(first));
    if (!sheet.sorted.equals("name")) {
      order.add(ColumnSortOrder.ascending(column("name")));
    }
    grid.sort(order);
  }

  private void applyGrouping() {
    if (sheet.grouped) {
      grid.setGroupBy(column("band"));
      grid.expandAllGroups();
    } else if (sheet.shape == Shape.GROUPED) {
      grid.setGroupBy();
    }
  }
}
