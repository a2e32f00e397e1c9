package org.vaadin.addons.deepgrid.it.rows;

import static com.microsoft.playwright.options.KeyboardModifier.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class CellRangeTest extends RowsTest {

  @Test
  void copiesARangeAsTextThatASpreadsheetReadsCellForCell() {
    List<String> awkward = List.of("=1+1", "-1,234.50", "a\tb", "say \"hi\"\nagain", "😀 שלום");
    open(
        () -> {
          DeepGrid<Integer> built = new DeepGrid<>();
          built.addColumn(row -> "group" + row / 3).setKey("group").setMerged(true);
          built.addColumn(row -> "secret").setVisible(false);
          built.addColumn(awkward::get).setKey("text");
          built.addColumn(row -> row).setKey("index");
          built.setItems(List.of(0, 1, 2, 3, 4));
          built.setCellSelectionEnabled(true);
          return built;
        });
    GridDriver grid = grid();
    grid.cell(4, "text").hover();
    page.mouse().down();
    BoundingBox merged = grid.cell(0, "group").boundingBox();
    page.mouse().move(merged.x + 20, merged.y + 10);
    page.mouse().up();
    grid.settle();
    assertThat(page.locator("[part~=selected-cell]").count()).isEqualTo(7);
    screenshot("cell-range");

    assertThat(copy())
        .isEqualTo(
            "group0\t'=1+1\ngroup0\t-1,234.50\ngroup0\t\"a\tb\"\n"
                + "group1\t\"say \"\"hi\"\"\nagain\"\ngroup1\t😀 שלום");

    grid.press("Escape");
    assertThat(page.locator("[part~=selected-cell]").count()).isZero();
    click(grid.cell(0, "index"));
    grid.press("Shift+ArrowDown", "Shift+ArrowDown");
    page.evaluate("() => { navigator.clipboard.write = undefined; }");
    assertThat(copy()).as("without the asynchronous clipboard").isEqualTo("0\n1\n2");
  }

  @Test
  void aRangeReachesRowsAndColumnsThatAreNotLoadedUpToALimit() {
    open(
        () -> {
          DeepGrid<Integer> built = Generated.grid(1_000_000, 100);
          built.setHeight("400px");
          built.setCellSelectionEnabled(true);
          return built;
        });
    GridDriver grid = grid();
    click(grid.cell(1, "c1"));
    grid.scrollToIndex(900).scrollSidewaysToFraction(1);
    click(grid.cell(902, "c98"), SHIFT);
    List<String> lines = copy().lines().toList();
    assertThat(lines).hasSize(902);
    assertThat(lines.get(500).split("\t")).hasSize(98).startsWith("r501c1").endsWith("r501c98");

    grid.press("Control+Shift+End", "Control+c");
    awaitNotice("At most 100,000 cells can be copied at once.");
    assertThat(clipboard()).startsWith("r1c1\t");

    grid.scrollToIndex(0).scrollSidewaysToFraction(0);
    grid.cell(2, "c2").hover();
    page.mouse().down();
    page.mouse().move(300, 500);
    waitUntil(() -> grid.lastVisibleRow().index() >= 40);
    page.mouse().up();
    grid.settle();
    assertThat(copy()).startsWith("r2c2\nr3c2\n").contains("r20c2");
  }

  @Test
  void groupRowsAreCopiedWithTheirTotalsAndDebtsWithoutAnApostrophe() {
    NumberFormat zloty = NumberFormat.getCurrencyInstance(Locale.forLanguageTag("pl-PL"));
    open(
        () -> {
          DeepGrid<Integer> built = new DeepGrid<>();
          var team = built.addColumn(row -> row < 3 ? "=a" : "b").setKey("team").setHeader("Team");
          built
              .addColumn(new NumberRenderer<>(row -> -row, zloty))
              .setKey("debt")
              .setTotal(Total.Kind.SUM);
          built.setItems(List.of(3, 1, 2));
          built.setGroupBy(team);
          built.expandAllGroups();
          built.setCellSelectionEnabled(true);
          return built;
        });
    click(grid().cell(4, "team"));
    grid()
        .press(
            "Shift+ArrowRight", "Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowUp", "Shift+ArrowUp");

    assertThat(copy().replace('\u00a0', ' ').lines())
        .containsExactly(
            "Team: =a\t-3,00 zł",
            "'=a\t-1,00 zł",
            "'=a\t-2,00 zł",
            "Team: b\t-3,00 zł",
            "b\t-3,00 zł");
  }

  private String copy() {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("() => navigator.clipboard.writeText('')");
    page.keyboard().press("Control+c");
    waitUntil(() -> !clipboard().isEmpty());
    return clipboard();
  }

  private String clipboard() {
    return (String) page.evaluate("() => navigator.clipboard.readText()");
  }
}
