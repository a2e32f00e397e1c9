package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.HasValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/**
 * Makes a user's gestures on a grid, as the element sends them. Rows and columns count from zero.
 */
final class Sheet<T> {
  final DeepGrid<T> grid;
  final FakeElement element;
  final Core<T> core;
  final List<String> progress = new ArrayList<>();
  private @Nullable Map<?, ?> report;
  private int ticket;
  String copied;

  Sheet(DeepGrid<T> grid) {
    this.grid = grid;
    grid.setRangeEditingEnabled(true);
    core = Core.of(grid);
    element = new FakeElement(grid);
    element.ui().setLocale(Locale.US);
    settle(element.respond());
  }

  /** The rows from one index up to another, in the columns between two others. */
  Map<String, Object> area(int from, int to, int firstColumn, int endColumn) {
    Map<String, Object> area = new HashMap<>();
    area.put("generation", core.pager().generation());
    area.put("from", from);
    area.put("to", to);
    area.put("columns", ids().subList(firstColumn, endColumn));
    Optional.ofNullable(core.window().at(from)).ifPresent(row -> area.put("first", row.key()));
    Optional.ofNullable(core.window().at(to - 1)).ifPresent(row -> area.put("last", row.key()));
    area.put("seenFrom", Math.max(from, core.window().from()));
    area.put(
        "seen",
        core.window().rows().stream()
            .filter(row -> row.index() >= from)
            .map(HeldRow::key)
            .toList());
    return area;
  }

  Map<String, Object> cell(int row, int column) {
    return area(row, row + 1, column, column + 1);
  }

  Map<String, Object> pasteOf(Map<String, Object> area, String text) {
    List<?> columns = (List<?>) area.get("columns");
    List<Integer> further =
        ids().subList(ids().indexOf(columns.get(columns.size() - 1)) + 1, ids().size());
    int pieces = 0;
    for (; text.length() > 50_000; text = text.substring(50_000)) {
      call(
          "pastePiece",
          Map.of("ticket", ticket + 1, "number", pieces++, "text", text.substring(0, 50_000)));
    }
    return Map.of(
        "area", area, "paste", Map.of("pieces", pieces, "text", text, "further", further));
  }

  Sheet<T> paste(Map<String, Object> area, String text) {
    return gesture("paste", pasteOf(area, text));
  }

  Sheet<T> paste(int row, int column, String text) {
    return paste(cell(row, column), text);
  }

  Sheet<T> on(String action, Map<String, Object> area) {
    return gesture(action, Map.of("area", area));
  }

  Sheet<T> fill(Map<String, Object> area, String towards, int source) {
    return gesture(
        "fill", Map.of("area", area, "fill", Map.of("towards", towards, "source", source)));
  }

  Sheet<T> undo() {
    return gesture("undo", Map.of());
  }

  Sheet<T> redo() {
    return gesture("redo", Map.of());
  }

  Sheet<T> gesture(String action, Map<String, Object> parts) {
    finish(begin(action, parts));
    return this;
  }

  String begin(String action, Map<String, Object> parts) {
    Map<String, Object> call = new HashMap<>(parts);
    call.put("ticket", ++ticket);
    call.put("action", action);
    return call("rangeEdit", call);
  }

  void finish(String first) {
    String response = first;
    while (response.contains("\"rangeProgress\"") && !response.contains("\"rangeEdited\"")) {
      response = call("rangeEditProceed", Map.of("ticket", ticket));
    }
  }

  String copy(Map<String, Object> area) {
    call("copy", area);
    return copied;
  }

  /** Types into a cell's text field and saves. */
  @SuppressWarnings("unchecked")
  void type(int row, int column, String text) {
    DeepGrid.Column<T> edited = grid.getColumns().get(column);
    call("edit", Map.of("key", core.window().at(row).key(), "column", ids().get(column)));
    ((HasValue<?, String>) edited.getEditorComponent()).setValue(text);
    assertThat(grid.getEditor().save()).isTrue();
    respond();
  }

  /** The title and the lines of the report, or nothing. */
  List<String> report() {
    List<String> lines = new ArrayList<>();
    if (report != null) {
      lines.add((String) report.get("title"));
      for (Object each : (List<?>) report.get("lines")) {
        Map<?, ?> line = (Map<?, ?>) each;
        lines.add((line.get("place") == null ? "" : line.get("place") + ": ") + line.get("text"));
      }
    }
    return lines;
  }

  String respond() {
    return settle(element.respond());
  }

  String call(String name, Map<String, ?> payload) {
    return settle(element.call(name, Json.write(payload)));
  }

  private String settle(String response) {
    for (String text : response.lines().toList()) {
      Map<?, ?> message = (Map<?, ?>) Json.parse(text);
      if (message.get("states") instanceof Map<?, ?> states && states.containsKey("rangeReport")) {
        report = (Map<?, ?>) states.get("rangeReport");
      }
      for (Object each : message.get("commands") instanceof List<?> all ? all : List.of()) {
        List<?> command = (List<?>) each;
        if (command.get(0).equals("copied")) {
          copied = (String) command.get(1);
        } else if (command.get(0).equals("rangeProgress")) {
          progress.add((String) ((Map<?, ?>) command.get(1)).get("text"));
        }
      }
    }
    return core.background().isBusy() ? response + call("poll", Map.of()) : response;
  }

  private List<Integer> ids() {
    return Columns.<T>of(grid).visible().stream().map(ColumnModel::id).toList();
  }
}
