package org.vaadin.addons.deepgrid.internal.drag;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.RowDragWire;

/** The texts that dragged items carry, by type. */
final class DragData<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String TEXT = "text/plain";

  /** More cells than this give no default text. */
  private static final int MAX_CELLS = 100_000;

  private final Core<T> core;
  private final Map<String, SerializableFunction<T, String>> generators = new LinkedHashMap<>();
  private @Nullable Integer selectionCount;
  private @Nullable Map<String, String> selectionData;

  DragData(Core<T> core) {
    this.core = core;
  }

  void setGenerator(String type, SerializableFunction<T, String> generator) {
    generators.put(normalized(type), generator);
  }

  void setSelectionDetails(int count, @Nullable Map<String, String> data) {
    Map<String, String> copy = new LinkedHashMap<>();
    if (data != null) {
      data.forEach((type, text) -> copy.put(normalized(type), Objects.requireNonNull(text, type)));
    }
    selectionCount = count > 1 ? count : null;
    selectionData = data == null ? null : copy;
  }

  RowDragWire.Dragging toWire() {
    return new RowDragWire.Dragging(selectionCount, selectionData);
  }

  /** What travels with an item's row, or null if there are no generators. */
  @Nullable Map<String, String> ofRow(T item) {
    return generators.isEmpty() ? null : generated(List.of(item));
  }

  /** All that a drag of these items carries. */
  Map<String, String> ofDrag(List<T> items, boolean selection) {
    Map<String, String> own = selection && selectionData != null ? selectionData : generated(items);
    Map<String, String> data = new LinkedHashMap<>();
    List<ColumnModel<T>> columns = Columns.<T>of(core.component()).visible();
    if (!own.containsKey(TEXT) && (long) items.size() * columns.size() <= MAX_CELLS) {
      data.put(TEXT, lines(items, item -> cellTexts(columns, item)));
    }
    data.putAll(own);
    return data;
  }

  private Map<String, String> generated(List<T> items) {
    Map<String, String> data = new LinkedHashMap<>();
    generators.forEach((type, generator) -> data.put(type, lines(items, generator)));
    return data;
  }

  private String lines(List<T> items, Function<T, String> line) {
    return items.stream().map(line).map(text -> Objects.toString(text, "")).collect(joining("\n"));
  }

  private String cellTexts(List<ColumnModel<T>> columns, T item) {
    return columns.stream()
        .map(column -> column.content().textOf(item).strip())
        .filter(text -> !text.isEmpty())
        .collect(joining("\t"));
  }

  /** The name that a browser keeps a type under. */
  private static String normalized(String type) {
    String name = type.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "text" -> TEXT;
      case "url" -> "text/uri-list";
      default -> name;
    };
  }
}
