package org.vaadin.addons.deepgrid.internal.state;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The names under which a grid's columns are saved: the key, or else a header that is unique. */
record ColumnNames<T>(Columns<T> columns) implements Serializable {
  static final int MAX_COLUMNS = 10_000;
  static final int MAX_LENGTH = 1_000;

  /** The name in an entry of a list. */
  static String read(Payload entry) {
    return entry.text("name", MAX_LENGTH);
  }

  /** A list of entries, each of which names another column. */
  static List<Payload> entries(Payload state, String member, int most) {
    List<Payload> entries = state.objects(member, most);
    checkDistinct(entries.stream().map(ColumnNames::read).toList());
    return entries;
  }

  static void checkDistinct(List<String> names) {
    if (new HashSet<>(names).size() < names.size()) {
      throw new BadInputException("it names a column twice");
    }
  }

  Core<T> core() {
    return columns.core();
  }

  /** The columns that have a name, in their order. */
  Map<String, ColumnModel<T>> all() {
    Function<ColumnModel<T>, String> nameOf =
        column -> Objects.toString(column.key(), column.header());
    Map<String, Long> uses =
        columns.all().stream().collect(Collectors.groupingBy(nameOf, Collectors.counting()));
    Map<String, ColumnModel<T>> named = new LinkedHashMap<>();
    for (ColumnModel<T> column : columns.all()) {
      String name = nameOf.apply(column);
      boolean unique =
          column.key() != null || (!name.isEmpty() && uses.getOrDefault(name, 0L) == 1);
      if (unique && name.length() <= MAX_LENGTH) {
        named.put(name, column);
      }
    }
    return named;
  }

  /** Those that the user sees, or can bring back. */
  Map<String, ColumnModel<T>> inReach() {
    Map<String, ColumnModel<T>> named = all();
    named.values().removeIf(column -> !column.isInReach());
    return named;
  }

  Map<ColumnModel<T>, String> byColumn() {
    Map<ColumnModel<T>, String> names = new HashMap<>();
    all().forEach((name, column) -> names.put(column, name));
    return names;
  }
}
