package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.MenuItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/** A grid's footer as the element would draw it from the responses, and its "Total" menu. */
final class FooterScreen {
  private final DeepGrid<?> grid;
  private final FakeElement element;
  private final Map<Object, Object> states = new HashMap<>();

  FooterScreen(DeepGrid<?> grid) {
    this.grid = grid;
    element = new FakeElement(grid);
    element.ui().setLocale(Locale.US);
  }

  /** Takes in the next response, and returns it. */
  String respond() {
    String response = element.respond();
    response
        .lines()
        .forEach(
            line -> {
              if (((Map<?, ?>) Json.parse(line)).get("states") instanceof Map<?, ?> changed) {
                states.putAll(changed);
              }
            });
    return response;
  }

  /** The texts in the footer after the next response; a total's kind is its wire name. */
  List<String> footer() {
    respond();
    List<String> texts = new ArrayList<>();
    Map<?, ?> figures = states.get("totals") instanceof Map<?, ?> sent ? sent : Map.of();
    for (Map<?, ?> row : maps(((Map<?, ?>) states.get("headings")).get("footer"))) {
      for (Map<?, ?> column : maps(states.get("columns"))) {
        Object id = column.get("id");
        Object label = labelOf(row, id);
        if (row.get("kind").equals("total") && column.get("total") != null) {
          String key = String.valueOf(((Number) id).intValue());
          Object figure = figures.containsKey(key) ? figures.get(key) : "…";
          texts.add((label == null ? column.get("total") : label) + " " + figure);
        } else if (label != null) {
          texts.add(label.toString());
        }
      }
    }
    return texts;
  }

  /** Opens a column's menu, and returns the items of its "Total" submenu. */
  List<MenuItem> menu(String key) {
    respond();
    Object call = Json.object("column", ColumnModel.of(grid.getColumnByKey(key)).id());
    Core.of(grid).channel().receive("headerMenu", Json.write(call));
    return grid.getChildren()
        .filter(ContextMenu.class::isInstance)
        .flatMap(menu -> ((ContextMenu) menu).getItems().stream())
        .filter(item -> item.getText().equals("Total"))
        .flatMap(item -> item.getSubMenu().getItems().stream())
        .toList();
  }

  /** The submenu's texts, with a star after the ticked one. */
  String offered(String key) {
    return String.join(
        " ",
        menu(key).stream().map(item -> item.getText() + (item.isChecked() ? "*" : "")).toList());
  }

  MenuItem item(String key, String text) {
    return menu(key).stream().filter(item -> item.getText().equals(text)).findAny().orElseThrow();
  }

  FooterScreen pick(String key, String text) {
    click(item(key, text));
    return this;
  }

  static void click(MenuItem item) {
    ComponentUtil.fireEvent(item, new ClickEvent<>(item));
  }

  private static Object labelOf(Map<?, ?> row, Object id) {
    return maps(row.get("cells")).stream()
        .filter(cell -> ((List<?>) cell.get("columns")).get(0).equals(id))
        .<Object>map(cell -> cell.get("slot") != null ? "<component>" : cell.get("text"))
        .filter(label -> label != null)
        .findAny()
        .orElse(null);
  }

  private static List<Map<?, ?>> maps(Object list) {
    return ((List<?>) list).stream().<Map<?, ?>>map(one -> (Map<?, ?>) one).toList();
  }
}
