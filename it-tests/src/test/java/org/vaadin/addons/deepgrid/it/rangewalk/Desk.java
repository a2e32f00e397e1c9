package org.vaadin.addons.deepgrid.it.rangewalk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.rangewalk.Forecast.Said;

/** The user's mouse, keyboard, clipboard and eyes. Nothing here waits for the server. */
final class Desk {
  /** The middles of the rows that are well in view, by index, and of the columns. */
  record Spots(TreeMap<Integer, Double> rows, Map<String, Double> columns) {}

  record Mark(int row, String column, boolean merged) {}

  private static final Gson JSON = new Gson();
  private final Page page;

  Desk(Page page) throws IOException {
    this.page = page;
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    try (InputStream script = getClass().getResourceAsStream("/harness/listener.js")) {
      page.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  Spots spots() {
    return read("listener.spots()", Spots.class);
  }

  List<Mark> marks() {
    return List.of(read("listener.marked()", Mark[].class));
  }

  List<Mark> cellsWith(String part) {
    return List.of(read("listener.withPart('" + part + "')", Mark[].class));
  }

  List<Said> heard() {
    return List.of(read("listener.heard", Said[].class));
  }

  void forgetWhatWasHeard() {
    page.evaluate("listener.heard.length = 0");
  }

  /** The name in the row that was under the pointer at the last press. */
  String pressedName() {
    return read("listener.pressed()", String.class);
  }

  void click(Spots spots, int row, String column) {
    page.mouse().click(spots.columns().get(column), spots.rows().get(row));
  }

  void shiftClick(Spots spots, int row, String column) {
    page.keyboard().down("Shift");
    click(spots, row, column);
    page.keyboard().up("Shift");
  }

  void press(String key) {
    page.keyboard().press(key);
  }

  void enter(String text) {
    page.keyboard().type(text);
    press("Enter");
  }

  void paste(String text) {
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    press("Control+v");
  }

  String clipboard() {
    return (String) page.evaluate("navigator.clipboard.readText()");
  }

  void clearClipboard() {
    page.evaluate("navigator.clipboard.writeText('')");
  }

  /** No value of the walk needs quotes. */
  List<List<String>> clipboardLines() {
    return clipboard().lines().map(line -> Arrays.asList(line.split("\t", -1))).toList();
  }

  /** Compares the screen with the model's rows, and returns the ids of those in view. */
  List<Integer> checkRows(GridDriver grid, Sheet sheet, List<Integer> rows) {
    assertThat(grid.rowCount()).as("the number of rows").isEqualTo(rows.size());
    Map<String, String> above = new HashMap<>();
    List<Integer> inView = new ArrayList<>();
    Set<Integer> unstuck = new HashSet<>();
    List<GridDriver.Row> drawn = grid.renderedRows();
    for (GridDriver.Row row : drawn) {
      int id = rows.get(row.index());
      row.cells().forEach((column, cell) -> above.put(column, cell.text()));
      if (row.visible() && id == Sheet.GROUP && sheet.shape == Sheet.Shape.SUBTOTALS) {
        assertThat(above.get("band")).as("row %d", row.index()).endsWith(" total");
      } else if (row.visible() && id == Sheet.GROUP) {
        assertThat(above.get("name")).as("row %d", row.index()).startsWith("band");
      } else if (row.visible()) {
        assertThat(sheet.columns().stream().map(above::get))
            .as("row %d", row.index())
            .isEqualTo(sheet.columns().stream().map(column -> sheet.text(id, column)).toList());
      }
      if (row.visible()) {
        // A row that sticks to the top is apart from the others.
        if (!unstuck.contains(row.index() - 1)) {
          inView.clear();
        }
        unstuck.add(row.index());
        inView.add(id);
      }
    }
    return inView;
  }

  /** Drags the fill handle straight to a row or, if that is null, to a column. */
  void dragHandle(Spots spots, Integer row, String column, boolean control) {
    page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
    Locator handle = page.locator("deep-grid [part~=fill-handle]");
    BoundingBox box = handle.boundingBox();
    double x = box.x + box.width / 2;
    double y = box.y + box.height / 2;
    Mouse mouse = page.mouse();
    mouse.move(x, y);
    mouse.down();
    mouse.move(
        row == null ? spots.columns().get(column) : x, row == null ? y : spots.rows().get(row));
    if (control) {
      page.keyboard().down("Control");
    }
    mouse.up();
    page.keyboard().up("Control");
  }

  private <T> T read(String expression, Class<T> type) {
    return JSON.fromJson((String) page.evaluate("JSON.stringify(" + expression + ")"), type);
  }
}
