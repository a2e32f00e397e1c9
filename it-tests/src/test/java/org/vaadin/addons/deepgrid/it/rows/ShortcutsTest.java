package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.KeyModifier;
import com.vaadin.flow.component.Shortcuts;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** Which keys the app's shortcuts hear from inside a grid or a list. */
class ShortcutsTest extends BrowserTest {
  private final List<String> heard = new CopyOnWriteArrayList<>();

  @Test
  void keysThatTheGridDoesNotUseGoOn() {
    DeepGrid<Integer> server = open(() -> listen(gridWithFields()));
    GridDriver grid = grid();

    page.locator("deep-grid input").first().click();
    assertThat(heardOf("Enter", "Escape")).containsExactly("Enter", "Escape");
    assertThat(page.locator("td:focus").getAttribute("data-column-key")).isEqualTo("field");
    assertThat(heardOf("Control+Enter", "Escape", "Space"))
        .containsExactly("Control+Enter", "Escape", "Space");
    assertThat(heardOf("ArrowDown", "Control+ArrowDown")).containsExactly("Control+ArrowDown");

    grid.clickHeader("c0");
    assertThat(heardOf("Control+Enter", "Enter")).containsExactly("Control+Enter");
    assertThat(grid.header("c0").getAttribute("aria-sort")).isEqualTo("descending");

    onServer(() -> server.setSelectionMode(Grid.SelectionMode.MULTI));
    grid.cell(0, "c0").click();
    assertThat(heardOf("Enter", "Control+Shift+A", "Home", "Control+Enter", "Space"))
        .containsExactly("Enter", "Control+Shift+A", "Control+Enter");
    assertThat(fromServer(server::getSelectedItems)).hasSize(1);

    onServer(server::useGridDefaults);
    assertThat(heardOf("ArrowDown", "Space")).containsExactly("ArrowDown", "Space");
    assertThat(fromServer(server::getSelectedItems)).hasSize(2);
  }

  @Test
  void escapeFromAFieldLeavesADialogOpenUnlessTheDefaultsAreGrids() {
    DeepGrid<Integer> server = gridWithFields();
    server.setWidth("500px");
    server.setHeight("300px");
    open(Div::new);
    Dialog dialog = fromServer(() -> new Dialog(server));
    onServer(dialog::open);

    page.locator("deep-grid input").first().click();
    grid().press("Escape");
    assertThat(fromServer(dialog::isOpened)).isTrue();

    onServer(server::useGridDefaults);
    page.locator("deep-grid input").first().click();
    page.keyboard().press("Escape");
    waitUntil(() -> !fromServer(dialog::isOpened));
  }

  @Test
  void keysThatAListDoesNotUseGoOn() {
    open(
        () -> {
          DeepList<Integer> list = new DeepList<>();
          list.setRenderer(new ComponentRenderer<TextField, Integer>(row -> new TextField()));
          list.setItems(1, 2, 3);
          return listen(list);
        });
    page.locator("deep-list input").first().click();
    assertThat(heardOf("Escape", "Control+Enter", "ArrowDown", "Enter", "Enter"))
        .containsExactly("Escape", "Control+Enter", "Enter");
  }

  private static DeepGrid<Integer> gridWithFields() {
    DeepGrid<Integer> grid = Generated.grid(0, 1);
    grid.getColumnByKey("c0").setSortable(true);
    grid.addComponentColumn(row -> new TextField()).setKey("field");
    grid.setItems(List.of(1, 2, 3, 4));
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    return grid;
  }

  private <C extends Component> C listen(C owner) {
    listen(owner, "Enter", Key.ENTER);
    listen(owner, "Escape", Key.ESCAPE);
    listen(owner, "Space", Key.SPACE);
    listen(owner, "ArrowDown", Key.ARROW_DOWN);
    listen(owner, "Control+Enter", Key.ENTER, KeyModifier.CONTROL);
    listen(owner, "Control+ArrowDown", Key.ARROW_DOWN, KeyModifier.CONTROL);
    listen(owner, "Control+Shift+A", Key.KEY_A, KeyModifier.CONTROL, KeyModifier.SHIFT);
    return owner;
  }

  private void listen(Component owner, String name, Key key, KeyModifier... modifiers) {
    Shortcuts.addShortcutListener(owner, () -> heard.add(name), key, modifiers);
  }

  private List<String> heardOf(String... keys) {
    heard.clear();
    for (String key : keys) {
      page.keyboard().press(key);
      waitForIdle();
    }
    return List.copyOf(heard);
  }
}
