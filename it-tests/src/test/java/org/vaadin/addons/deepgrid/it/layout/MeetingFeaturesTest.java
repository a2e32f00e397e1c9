package org.vaadin.addons.deepgrid.it.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class MeetingFeaturesTest extends BrowserTest {
  /** Whether the minus of the first negative number in an element stands left of its digits. */
  private static final String MINUS_IS_LEFT =
      """
      element => {
        const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        let text;
        do text = walker.nextNode(); while (!/-\\d/.test(text.data));
        const leftOf = (at) => {
          const range = new Range();
          range.setStart(text, at);
          range.setEnd(text, at + 1);
          return range.getBoundingClientRect().left;
        };
        const minus = text.data.indexOf('-');
        return leftOf(minus) < leftOf(minus + 1);
      }""";

  @Test
  void negativeNumbersKeepTheirMinusInFrontInRightToLeft() {
    open(
        options().rtl(),
        () -> {
          var grid = new DeepGrid<Integer>();
          var tens = grid.addColumn(n -> n / 10).setKey("tens").setHeader("-10");
          grid.addColumn(n -> n / 5).setKey("merged").setMerged(true);
          grid.addColumn(n -> n).setKey("n").setTotal(Total.Kind.SUM);
          grid.setItems(-96, -97);
          grid.setGroupBy(tens);
          grid.expandAllGroups();
          var list = new DeepList<Integer>();
          list.setItems(-96);
          return new Div(grid, list);
        });
    GridDriver grid = grid();
    assertThat(
            List.of(
                grid.header("tens"),
                grid.cell(0, "n"),
                grid.cell(1, "n"),
                grid.cell(1, "merged"),
                page.locator("[part=group-label]"),
                page.locator("[part=total-value]"),
                grid("deep-list").row(0)))
        .allMatch(element -> (Boolean) element.evaluate(MINUS_IS_LEFT));
  }

  @Test
  void anEditorReadsAsItsCellDoesInRightToLeft() {
    DeepGrid<Integer> g =
        open(
            options().rtl(),
            () -> {
              var grid = new DeepGrid<Integer>();
              grid.addEditColumn(n -> n).number(Integer.class, (n, value) -> {}).setKey("n");
              grid.setItems(-96);
              return grid;
            });
    onServer(() -> g.getEditor().editItem(-96, g.getColumnByKey("n")));
    Locator input = page.locator("[slot=editor] input:focus");
    assertThat(input.evaluate("input => getComputedStyle(input).unicodeBidi"))
        .isEqualTo("plaintext");
  }

  @Test
  void anAppCanStyleTheCellOfAGroupsLabel() {
    open(() -> Feature.gridWith(EnumSet.of(Feature.GROUPING, Feature.MERGED, Feature.STRIPES)));
    grid();
    page.addStyleTag(
        new Page.AddStyleTagOptions()
            .setContent("deep-grid::part(group-heading-cell) { background: rgb(1, 2, 3) }"));
    assertThat(
            page.locator("[part~=group-heading-cell]")
                .first()
                .evaluate("cell => getComputedStyle(cell).backgroundColor"))
        .isEqualTo("rgb(1, 2, 3)");
  }

  @Test
  void aSpanLosesAHiddenColumnAndTakesNoOther() {
    DeepGrid<Integer> g =
        open(
            () -> {
              var grid = Generated.grid(3, 6);
              grid.getColumnByKey("c1").setColumnSpan(row -> row + 1);
              return grid;
            });
    onServer(() -> g.getColumnByKey("c2").setVisible(false));
    assertThat(grid().visibleRows())
        .extracting(row -> String.join(" ", row.cells().keySet()))
        .containsExactly("c0 c1 c3 c4 c5", "c0 c1 c3 c4 c5", "c0 c1 c4 c5");
    onServer(() -> g.getColumnByKey("c2").setVisible(true));
    assertThat(grid().visibleRows().get(1).cells()).containsOnlyKeys("c0", "c1", "c3", "c4", "c5");
  }

  @Test
  void aMergedHierarchyColumnHidesNoToggle() {
    open(
        () -> {
          var tree = new DeepTreeGrid<Integer>();
          tree.addHierarchyColumn(n -> "same").setKey("name").setMerged(true);
          tree.setTreeData(
              new TreeData<Integer>()
                  .addRootItems(1, 2, 3)
                  .addItems(1, 10, 11, 12)
                  .addItems(12, 120));
          tree.expand(1);
          return tree;
        });
    assertThat(grid().runs("name")).extracting(GridDriver.Run::span).containsExactly(1, 2, 1, 2);
  }

  @Test
  void theAppOpensAndClosesTheHeadersPopover() {
    DeepGrid<Integer> g =
        open(
            () -> {
              var grid = Generated.grid(100, 40);
              var far = grid.getColumnByKey("c35");
              far.setHeaderPopover(new Button("Apply", click -> far.setHeaderPopoverOpened(false)));
              far.setHeaderPopoverOpened(true);
              return grid;
            });
    var far = g.getColumnByKey("c35");
    for (int round = 0; round < 2; round++) {
      page.getByText("Apply").waitFor();
      assertThat(fromServer(far::isHeaderPopoverOpened)).isTrue();
      assertThat(grid().header("c35").boundingBox().x).isBetween(0.0, 1280.0 - 130);
      page.getByText("Apply").click();
      waitUntil(() -> !page.getByText("Apply").isVisible());
      assertThat(fromServer(far::isHeaderPopoverOpened)).isFalse();
      grid().scrollSidewaysToFraction(0);
      onServer(() -> far.setHeaderPopoverOpened(true));
    }
    assertThatThrownBy(() -> onServer(() -> g.getColumnByKey("c1").setHeaderPopoverOpened(true)))
        .hasMessageContaining("setHeaderPopover");
  }

  @Test
  void skeletonsStandInForRowsWhileTheAppLoads() {
    DeepGrid<Integer> g = Generated.grid(0, 20);
    DeepList<Integer> list = new DeepList<>();
    open(
        () -> {
          g.getColumnByKey("c0").setFrozen(true).setFooter("Footer");
          g.setHeight("300px");
          g.setAriaLabel("Grid");
          list.setAriaLabel("List");
          list.setLaneCount(3);
          list.setItemSize(80);
          List.of(g, list).forEach(each -> each.setLoading(true));
          return new Div(g, list);
        });
    Locator cells = page.locator("[part~=loading-cell]");
    Locator items = page.locator("[part~=loading-item]");
    waitUntil(() -> cells.count() >= 60 && items.count() == 15);
    assertThat(page.locator("[data-row-index]").count()).isZero();
    assertThat(
            page.locator("deep-grid [part~=scroller]")
                .evaluate("s => s.scrollHeight - s.clientHeight"))
        .isEqualTo(0);
    screenshot("layout-skeletons");
    assertAccessible();

    onServer(() -> List.of(g, list).forEach(each -> each.setItems(1, 2)));
    waitUntil(() -> page.locator("[data-row-index]").count() == 4);
    assertThat(cells.count() + items.count()).isZero();
  }
}
