package org.vaadin.addons.deepgrid.internal.heading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.grid;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.join;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnChooser;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.Json;

class HeadingsTest {
  private final DeepGrid<Integer> grid = grid("abc");
  private final DeepGrid.Column<Integer> a = grid.getColumnByKey("a");

  @Test
  void aColumnAndItsCellInTheDefaultRowAgree() {
    HeadingCell cell = grid.getDefaultHeaderRow().getCell(a);
    Span icon = new Span();
    cell.setText("Name");
    a.setHeader(icon);
    assertThat(a.getHeaderText()).isEqualTo("Name");
    assertThat(cell.getComponent()).isSameAs(icon);
    a.setHeader("Other");
    assertThat(cell.getText()).isEqualTo("Other");
    assertThat(a.getHeaderComponent()).isNull();
  }

  @Test
  void theFirstFooterRowMadeHoldsTheColumnsOwnFooters() {
    FooterRow first = grid.appendFooterRow();
    FooterRow above = grid.prependFooterRow();
    a.setFooter("Own");
    assertThat(grid.getFooterRows()).containsExactly(above, first);
    assertThat(first.getCell(a).getText()).isEqualTo("Own");
    grid.removeFooterRow(first);
    assertThat(a.getFooterText()).isEmpty();
    assertThatIllegalArgumentException().isThrownBy(() -> grid.removeFooterRow(first));
  }

  @Test
  void theMenuIsLeftEmptyForAColumnThatIsHiddenOrHasNone() {
    grid.setHeaderMenuEnabled(true);
    grid.getColumnByKey("b").setVisible(false);
    grid.getColumnByKey("c").setHeaderMenuEnabled(false);
    assertThat(Stream.of("a", "b", "a", "c").map(key -> openMenu(grid, key).getItems().size()))
        .containsExactly(6, 0, 6, 0);
  }

  @Test
  void aChoiceIsCheckedAgainWhenItIsMade() {
    grid.setHeaderMenuEnabled(true);
    List<MenuItem> items = openMenu(grid, "a").getItems();
    a.setSortable(false).setFreezable(false).setHideable(false);
    String before = grid.saveState();
    items.forEach(HeadingsTest::click);
    assertThat(grid.saveState()).isEqualTo(before);
  }

  @Test
  void theMenuSortsWithinMergedColumnsThatLead() {
    a.setMerged(true);
    grid.setMergedColumnsSortedFirst(true);
    grid.setHeaderMenuEnabled(true);
    click(openMenu(grid, "c").getItems().get(0));
    click(openMenu(grid, "a").getItems().get(1));
    assertThat(grid.getSortOrder()).hasToString("[a DESCENDING, c ASCENDING]");
    click(openMenu(grid, "b").getItems().get(1));
    assertThat(grid.getSortOrder()).hasToString("[a DESCENDING, b DESCENDING]");
    click(openMenu(grid, "b").getItems().get(1));
    assertThat(grid.getSortOrder()).hasToString("[a DESCENDING]");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aGridWithEveryColumnFeatureWorksAfterSerialisation() throws Exception {
    join(grid, grid.prependHeaderRow(), "ab").setComponent(new Span("Group"));
    a.setTotal(Total.Kind.COUNT, count -> count + " rows")
        .setAutoWidth(true)
        .setColumnSpan(row -> 2)
        .setHeaderPopover(new Span("About"));
    grid.setColumnReorderingAllowed(true);
    grid.addHeaderMenuItems((column, menu) -> menu.addItem("Own"));
    openMenu(grid, "a");
    String state = grid.saveState();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new Div(new ColumnChooser(grid), grid));
    }
    Div parent =
        (Div) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    DeepGrid<Integer> copy = (DeepGrid<Integer>) parent.getComponentAt(1);
    assertThat(copy.saveState()).isEqualTo(state);
    click(openMenu(copy, "a").getItems().get(5));
    assertThat(copy.getColumnByKey("a").isVisible()).isFalse();
  }

  private static ContextMenu openMenu(DeepGrid<?> grid, String key) {
    Object call = Json.object("column", ColumnModel.of(grid.getColumnByKey(key)).id());
    Core.of(grid).channel().receive("headerMenu", Json.write(call));
    return grid.getChildren()
        .filter(ContextMenu.class::isInstance)
        .map(ContextMenu.class::cast)
        .findFirst()
        .orElseThrow();
  }

  private static void click(MenuItem item) {
    ComponentUtil.fireEvent(item, new ClickEvent<>(item));
  }
}
