package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.Version;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class LookTest extends BrowserTest {
  private static final String CLEAR = "rgba(0, 0, 0, 0)";

  /** Vaadin 24 always has Lumo. Vaadin 25 has its base styles until a theme is loaded. */
  static List<String> themes() {
    return Version.getMajorVersion() < 25 ? List.of("default") : List.of("default", "aura", "lumo");
  }

  @ParameterizedTest
  @MethodSource("themes")
  void matchesVaadinsOwnGrid(String theme) {
    open(
        () -> {
          Grid<Sales.Sale> stock = new Grid<>(Sales.Sale.class, false);
          stock.setColumns("region", "customer", "product", "quantity", "amount");
          stock.getColumns().forEach(column -> column.setResizable(true));
          stock.getColumnByKey("region").setFooter("All regions");
          stock.setItems(Sales.rows(300));
          stock.setHeight("320px");
          DeepGrid<Sales.Sale> own = Sales.fullGrid();
          own.setHeight("360px");
          Div both = new Div(stock, own);
          both.getStyle().set("display", "grid").set("gap", "12px").set("padding", "12px");
          return both;
        });
    if (!theme.equals("default")) {
      page.addStyleTag(new Page.AddStyleTagOptions().setUrl("/" + theme + "/" + theme + ".css"));
    }
    GridDriver grid = grid();
    screenshot("look-" + theme);
    page.evaluate("() => document.documentElement.setAttribute('theme', 'dark')");
    page.evaluate("() => { document.documentElement.style.colorScheme = 'dark' }");
    grid.settle();
    screenshot("look-" + theme + "-dark");

    Locator stock = page.locator("vaadin-grid");
    Locator stockCell =
        stock.locator("vaadin-grid-cell-content").getByText("Harbour Foods").first();
    assertSameStyle(
        grid.cell(1, "customer"), stockCell, "font-family", "font-size", "padding-left");
    assertSameStyle(grid.element(), stock, "border-top-color", "border-top-left-radius");
    assertThat(Headers.style(grid.row(1), "background-color"))
        .as("opaque")
        .doesNotContain("rgba", "/");
  }

  private static void assertSameStyle(Locator own, Locator stock, String... properties) {
    assertThat(Stream.of(properties).map(name -> name + ": " + Headers.style(own, name)))
        .containsExactlyElementsOf(
            Stream.of(properties).map(name -> name + ": " + Headers.style(stock, name)).toList());
  }

  @Test
  void eachVariantAndCustomPropertyChangesItsPart() {
    DeepGrid<Sales.Sale> server = open(Sales::fullGrid);
    GridDriver grid = grid();
    Locator cell = grid.cell(1, "customer");
    Locator titles = grid.element().locator("[part~=title-row]");
    String plain = Headers.style(grid.row(0), "background-color");
    cell.hover();
    assertThat(List.of(grid.row(1), titles))
        .extracting(row -> Headers.style(row, "background-color"))
        .containsOnly(plain);
    assertAccessible();

    show(
        server,
        DeepGridVariant.HOVER_HIGHLIGHT,
        DeepGridVariant.NO_ROW_BORDERS,
        DeepGridVariant.NO_BORDER);
    assertThat(Headers.style(grid.row(1), "background-color")).isNotEqualTo(plain);
    assertThat(Headers.style(grid.row(2), "border-bottom-color")).isEqualTo(CLEAR);
    assertThat(Headers.style(grid.element(), "border-top-width")).isEqualTo("0px");

    show(
        server,
        DeepGridVariant.ROW_STRIPES,
        DeepGridVariant.COLUMN_BORDERS,
        DeepGridVariant.COMPACT,
        DeepGridVariant.TINTED_HEADER);
    assertThat(Headers.style(grid.row(2), "background-color")).isEqualTo(plain);
    assertThat(List.of(grid.row(3), titles))
        .extracting(row -> Headers.style(row, "background-color"))
        .doesNotContain(plain);
    assertThat(Headers.style(cell, "border-right-width")).isEqualTo("1px");
    assertThat(grid.row(1).boundingBox().height).isEqualTo(30);
    screenshot("look-variants");

    onServer(() -> server.getColumnByKey("customer").setWidth("110px").setFlexGrow(0));
    show(server, DeepGridVariant.WRAP_CELL_CONTENT);
    assertThat(grid.row(1).boundingBox().height).isGreaterThan(45);

    onServer(
        () ->
            server
                .getStyle()
                .set("--deep-grid-font-size", "13px")
                .set("--deep-grid-font-weight", "300")
                .set("--deep-grid-header-font-size", "11px")
                .set("--deep-grid-header-font-weight", "700")
                .set("--deep-grid-footer-font-size", "12px")
                .set("--deep-grid-footer-font-weight", "600")
                .set("--deep-grid-first-column-padding", "31px")
                .set("--deep-grid-last-column-padding", "33px"));
    Headers headers = new Headers(grid.settle());
    assertThat(List.of(grid.header("amount"), cell, headers.footer("amount")))
        .extracting(
            part -> Headers.style(part, "font-size") + " " + Headers.style(part, "font-weight"))
        .containsExactly("11px 700", "13px 300", "12px 600");
    assertThat(List.of(grid.header("region"), grid.cell(0, "region"), headers.footer("region")))
        .extracting(part -> Headers.style(part, "padding-left"))
        .containsOnly("31px");
    assertThat(Headers.style(grid.cell(0, "amount"), "padding-right")).isEqualTo("33px");
  }

  @Test
  void staysLegibleAndAlignedWhenDarkNarrowAndRightToLeft() {
    open(options().dark().rtl().viewport(480, 520), Sales::fullGrid);
    GridDriver grid = grid().scrollToIndex(22).scrollSidewaysToFraction(0.8);
    Headers headers = new Headers(grid);
    for (String key : List.of("region", "quantity")) {
      assertThat(headers.footer(key).boundingBox().x)
          .isEqualTo(headers.box(key).x)
          .isEqualTo(grid.cell(25, key).boundingBox().x);
    }
    screenshot("look-dark-narrow-rtl");
    assertAccessible();
  }

  private void show(DeepGrid<?> server, DeepGridVariant... variants) {
    onServer(
        () -> {
          server.removeThemeVariants(DeepGridVariant.values());
          server.addThemeVariants(variants);
        });
    grid().settle();
  }
}
