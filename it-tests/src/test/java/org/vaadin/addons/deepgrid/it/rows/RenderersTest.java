package org.vaadin.addons.deepgrid.it.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.grid.ColumnPathRenderer;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.IconRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NativeButtonRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class RenderersTest extends BrowserTest {
  private static final String MODEL =
      "${model.index} ${model.item.name} ${model.selected} ${model.detailsOpened}"
          + " ${model.expanded} ${model.level}";

  private final List<String> clicked = new CopyOnWriteArrayList<>();

  @Test
  void everyRendererOfVaadinDrawsACellAndDetails() {
    List<String> texts =
        List.of(
            "<b>7",
            "Span 7",
            "Lit 7",
            "7.00",
            "07.01.2030",
            "07.01. 12:30",
            "Icon 7",
            "Press",
            "7");
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = new DeepGrid<>();
              for (Renderer<Integer> renderer : renderers()) {
                grid.addColumn(renderer).setKey("c" + (grid.getColumns().size() - 1));
              }
              grid.setItems(List.of(6, 7));
              grid.setDetailsVisibleOnClick(false);
              grid.setDetailsVisible(7, true);
              return grid;
            });
    GridDriver grid = grid();
    assertThat(IntStream.range(0, texts.size()).mapToObj(at -> grid.text(1, "c" + at)))
        .isEqualTo(texts);
    page.getByText("Lit 6").click();
    page.getByText("Press").first().click();

    Locator details = page.locator("[part=details-cell] slot");
    for (int at = 0; at < texts.size(); at++) {
      int index = at;
      onServer(() -> server.setItemDetailsRenderer(renderers().get(index)));
      grid.settle();
      assertThat(details.evaluate("slot => slot.assignedElements()[0].textContent.trim()"))
          .isEqualTo(texts.get(at));
      if (texts.get(at).matches("Lit 7|Press")) {
        page.locator("[slot=" + details.getAttribute("name") + "] button").click();
        waitForIdle();
      }
    }
    assertThat(clicked).containsExactly("lit 6", "native 6", "lit 7", "native 7");
  }

  @Test
  void aTemplateGetsTheWholeModelAndFollowsItsChanges() {
    DeepTreeGrid<String> server =
        open(
            () -> {
              DeepTreeGrid<String> tree = new DeepTreeGrid<>();
              tree.addHierarchyColumn(name -> name).setKey("name");
              tree.addColumn(model("")).setKey("model");
              tree.setItemDetailsRenderer(model("Details: "));
              tree.setItems(
                  List.of("a", "b"), name -> name.equals("a") ? List.of("a1") : List.of());
              return tree;
            });
    GridDriver grid = grid();
    assertThat(grid.texts("model"))
        .containsExactly("0 a false false false 0", "1 b false false false 0");

    grid.cell(1, "name").click();
    onServer(() -> server.expand("a"));
    assertThat(grid.texts("model"))
        .containsExactly(
            "0 a false false true 0", "1 a1 false false false 1", "2 b true true false 0");

    onServer(() -> server.select("a1"));
    assertThat(grid.text(1, "model")).isEqualTo("1 a1 true false false 1");
    assertThat(page.getByText("Details:").innerText()).isEqualTo("Details: 2 b false true false 0");
  }

  private static LitRenderer<String> model(String prefix) {
    return LitRenderer.<String>of(prefix + MODEL).withProperty("name", name -> name);
  }

  private List<Renderer<Integer>> renderers() {
    return List.of(
        new TextRenderer<>(row -> "<b>" + row),
        new ComponentRenderer<Span, Integer>(row -> new Span("Span " + row)),
        LitRenderer.<Integer>of("<button @click=${press}>Lit ${item.row}</button>")
            .withProperty("row", row -> row)
            .withFunction("press", row -> clicked.add("lit " + row)),
        new NumberRenderer<>(row -> row, "%d.00", Locale.US),
        new LocalDateRenderer<>(row -> LocalDate.of(2030, 1, row), "dd.MM.yyyy"),
        new LocalDateTimeRenderer<>(row -> LocalDateTime.of(2030, 1, row, 12, 30), "dd.MM. HH:mm"),
        new IconRenderer<>(row -> VaadinIcon.CHECK.create(), row -> "Icon " + row),
        new NativeButtonRenderer<>("Press", row -> clicked.add("native " + row)),
        new ColumnPathRenderer<>("number", row -> row));
  }
}
