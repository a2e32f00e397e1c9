package org.vaadin.addons.deepgrid.it.rangewalk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the values should be and how they should be laid out, worked out in the plainest way. */
final class Sheet {
  enum Shape {
    FLAT,
    MERGED,
    GROUPED,
    TREE,
    SUBTOTALS;

    boolean merges() {
      return this == MERGED || this == SUBTOTALS;
    }
  }

  /** Stands for a group's or a subtotal's row in a list of ids. */
  static final int GROUP = -1;

  final Shape shape;
  final Map<Cell, String> texts = new HashMap<>();

  /** Every line, with its parent in a tree or null. */
  final NavigableMap<Integer, Integer> parents = new TreeMap<>();

  final List<String> order = new ArrayList<>(Book.COLUMNS);

  /** The bands of closed groups, or the names of closed nodes. */
  final Set<String> collapsed = new HashSet<>();

  String hidden = "";
  String filter = "";
  String sorted = "amount";
  boolean descending;
  boolean grouped;
  private int nextId;

  Sheet(Shape shape) {
    this.shape = shape;
    grouped = shape == Shape.GROUPED;
  }

  int add(Integer parent, Map<String, String> values) {
    int id = nextId++;
    parents.put(id, parent);
    values.forEach((column, text) -> texts.put(new Cell(id, column), text));
    texts.put(new Cell(id, "name"), Book.nameOf(id));
    return id;
  }

  void remove(int id) {
    parents.remove(id);
    texts.keySet().removeIf(cell -> cell.id() == id);
  }

  String text(int id, String column) {
    return texts.get(new Cell(id, column));
  }

  List<String> columns() {
    return order.stream().filter(column -> !column.equals(hidden)).toList();
  }

  /** Whether an editor would let the user enter a text. */
  static boolean accepts(Cell cell, String text) {
    return switch (cell.column()) {
      case "name" -> false;
      case "note" -> true;
      case "units" -> !Book.isLocked(cell.id()) && text.matches("\\d{1,6}");
      default -> text.matches("\\d{0,6}");
    };
  }

  /** Whether the filter lets a line through. */
  boolean passes(int id) {
    return text(id, "note").contains(filter)
        || (shape == Shape.TREE && childrenOf(id).anyMatch(this::passes));
  }

  /** The ids of all rows, from the top. */
  List<Integer> rows() {
    Comparator<Integer> byColumn = by(sorted);
    Comparator<Integer> within =
        (descending ? byColumn.reversed() : byColumn).thenComparing(id -> id);
    boolean banded = grouped || (shape.merges() && !hidden.equals("band"));
    boolean subtotals = banded && shape == Shape.SUBTOTALS;
    List<Integer> rows = new ArrayList<>();
    String band = null;
    for (int id :
        childrenOf(null)
            .filter(this::passes)
            .sorted(banded ? by("band").thenComparing(within) : within)
            .toList()) {
      if (grouped && !text(id, "band").equals(band)) {
        band = text(id, "band");
        rows.add(GROUP);
      }
      if (subtotals
          && !rows.isEmpty()
          && !text(id, "band").equals(text(rows.get(rows.size() - 1), "band"))) {
        rows.add(GROUP);
      }
      if (!grouped || !collapsed.contains(band)) {
        rows.add(id);
      }
      if (shape == Shape.TREE && !collapsed.contains(Book.nameOf(id))) {
        childrenOf(id).filter(this::passes).sorted(within).forEach(rows::add);
      }
    }
    if (subtotals && !rows.isEmpty()) {
      rows.add(GROUP);
    }
    return rows;
  }

  private Stream<Integer> childrenOf(Integer parent) {
    return parents.entrySet().stream()
        .filter(line -> Objects.equals(line.getValue(), parent))
        .map(Map.Entry::getKey);
  }

  /** Blanks come last. */
  private Comparator<Integer> by(String column) {
    return Comparator.comparing(
        id ->
            column.equals("name")
                ? id
                : text(id, column).isEmpty()
                    ? Integer.MAX_VALUE
                    : Integer.parseInt(text(id, column)));
  }
}
