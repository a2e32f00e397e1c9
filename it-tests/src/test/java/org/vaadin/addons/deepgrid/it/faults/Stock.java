package org.vaadin.addons.deepgrid.it.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The plain model of the random walk: what a grid of numbered parts must show. */
final class Stock {
  static final int ROOT = -1;

  final Map<Integer, List<Integer>> children = new HashMap<>();
  final Map<Integer, Integer> amounts = new HashMap<>();
  final Set<Integer> expanded = new HashSet<>();
  final List<String> order = new ArrayList<>(List.of("name", "amount", "band", "tag", "id"));
  final Set<String> hidden = new HashSet<>();
  final Map<String, Integer> widths = new HashMap<>();
  String filter = "";

  /** Null while unsorted. */
  String sortKey;

  boolean descending;

  static String name(int id) {
    return "part " + (100_000 + id * 7919 % 100_000);
  }

  static String band(int amount) {
    return "band " + amount / 4000;
  }

  /** A click leads from ascending to descending to unsorted. */
  void clickHeader(String key) {
    boolean again = key.equals(sortKey);
    sortKey = again && descending ? null : key;
    descending = again && !descending;
  }

  List<String> columns() {
    return order.stream().filter(key -> !hidden.contains(key)).toList();
  }

  List<Integer> childrenOf(int id) {
    return children.getOrDefault(id, List.of());
  }

  /** The ids of all rows, from the top. */
  List<Integer> rows() {
    List<Integer> rows = new ArrayList<>();
    addRows(ROOT, rows);
    return rows;
  }

  boolean passes(int id) {
    return name(id).contains(filter) || childrenOf(id).stream().anyMatch(this::passes);
  }

  String text(int id, String column) {
    return switch (column) {
      case "name" -> name(id);
      case "amount" -> String.valueOf(amounts.get(id));
      case "band" -> band(amounts.get(id));
      case "tag" -> id + "/" + amounts.get(id);
      default -> String.valueOf(id);
    };
  }

  private void addRows(int parent, List<Integer> rows) {
    List<Integer> level = new ArrayList<>(childrenOf(parent));
    if (sortKey != null) {
      Comparator<Integer> ascending =
          sortKey.equals("name")
              ? Comparator.comparing(Stock::name)
              : Comparator.comparing(amounts::get);
      level.sort(descending ? ascending.reversed() : ascending);
    }
    for (int id : level) {
      if (passes(id)) {
        rows.add(id);
        if (expanded.contains(id)) {
          addRows(id, rows);
        }
      }
    }
  }
}
