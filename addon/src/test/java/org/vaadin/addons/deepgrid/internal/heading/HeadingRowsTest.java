package org.vaadin.addons.deepgrid.internal.heading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/** Which header and footer rows a grid has, and which of them it draws. */
class HeadingRowsTest {
  private final DeepGrid<Integer> grid = new DeepGrid<>();
  private final DeepGrid.Column<Integer> a = grid.addColumn(row -> row);
  private final DeepGrid.Column<Integer> b = grid.addColumn(row -> row);
  private final DeepGrid.Column<Integer> c = grid.addColumn(row -> row);
  private final FakeElement element = new FakeElement(grid);
  private String sent = "";

  @Test
  void theListsOfRowsAreTheCallersOwn() {
    grid.appendFooterRow();
    grid.getHeaderRows().clear();
    grid.getFooterRows().clear();
    assertThat(grid.getHeaderRows()).hasSize(1);
    assertThat(grid.getFooterRows()).hasSize(1);
  }

  @Test
  void theTitlesAreDrawnWhileAVisibleColumnHasOne() {
    assertThat(drawn()).doesNotContain("title");
    a.setHeader("A");
    assertThat(drawn()).contains("title");
    a.setVisible(false);
    assertThat(drawn()).doesNotContain("title");
    b.setHeader(new Span());
    assertThat(drawn()).contains("title");
  }

  @Test
  void blankTitlesAreDrawnWhileTheUserCanDoSomethingWithThem() {
    List<Consumer<Boolean>> features =
        List.of(
            a::setSortable,
            a::setResizable,
            grid::setColumnReorderingAllowed,
            grid::setHeaderMenuEnabled,
            on -> a.setHeaderPopover(on ? new Span() : null),
            on -> grid.setSelectionMode(on ? Grid.SelectionMode.MULTI : Grid.SelectionMode.NONE));
    for (Consumer<Boolean> feature : features) {
      feature.accept(true);
      assertThat(drawn()).contains("title");
      feature.accept(false);
      assertThat(drawn()).doesNotContain("title");
    }
  }

  @Test
  void filtersAndGroupsAreDrawnWithoutBlankTitles() {
    a.setFilterType(Integer.class).setFilterable(true);
    grid.prependHeaderRow().join(a, b).setText("Both");
    assertThat(drawn()).contains("filter", "Both").doesNotContain("title");
  }

  @Test
  void withGridsDefaultsSortingAloneGivesNoHeader() {
    a.setSortable(true).setResizable(true);
    assertThat(drawn()).contains("title");
    grid.useGridDefaults();
    assertThat(drawn()).doesNotContain("title");
    a.setHeader("");
    assertThat(drawn()).contains("title");
  }

  @Test
  void withGridsDefaultsTheFirstRowAddedHoldsTheColumnsOwnHeaders() {
    grid.useGridDefaults();
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    a.setHeaderPartName("first");
    assertThat(grid.getHeaderRows()).isEmpty();

    HeaderRow first = grid.prependHeaderRow();
    HeaderRow below = grid.appendHeaderRow();
    a.setHeader("A");
    assertThat(grid.getHeaderRows()).containsExactly(first, below);
    assertThat(first).isSameAs(grid.getDefaultHeaderRow());
    assertThat(first.getCell(a).getText()).isEqualTo("A");
    assertThat(first.getCell(a).getPartName()).isEqualTo("first");
  }

  @Test
  void withGridsDefaultsTheHeadersOfABeanCountAsTheFirstRow() {
    DeepGrid<Boat> boats = new DeepGrid<>(Boat.class);
    boats.useGridDefaults();
    HeaderRow added = boats.appendHeaderRow();
    assertThat(boats.getHeaderRows()).containsExactly(boats.getDefaultHeaderRow(), added);
  }

  @Test
  void theDefaultRowCanBeRemovedOnlyAsTheLast() {
    a.setHeader("A").setSortable(true);
    HeaderRow titles = grid.getDefaultHeaderRow();
    HeaderRow other = grid.appendHeaderRow();
    assertThatThrownBy(() -> grid.removeHeaderRow(titles))
        .isInstanceOf(UnsupportedOperationException.class);

    grid.removeHeaderRow(other);
    grid.removeHeaderRow(titles);
    assertThat(grid.getHeaderRows()).isEmpty();
    assertThat(a.getHeaderText()).isEmpty();
    assertThat(drawn()).doesNotContain("title");
    assertThatIllegalArgumentException().isThrownBy(() -> grid.removeHeaderRow(titles));
    grid.useGridDefaults();
    assertThatThrownBy(() -> grid.removeHeaderRow(other))
        .isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void removingAllRowsDetachesTheirComponentsAndFreesTheirGroups() {
    a.setHeader(new Span()).setFooter(new Span());
    grid.prependHeaderRow().join(a, b).setComponent(new Span());
    grid.appendFooterRow().join(b, a).setComponent(new Span());
    drawn();
    assertThat(grid.getChildren()).hasSize(4);

    grid.removeAllHeaderRows();
    grid.removeAllFooterRows();
    assertThat(drawn()).isEqualTo("{\"header\":[],\"footer\":[]}");
    assertThat(grid.getChildren()).isEmpty();
    grid.setColumnOrder(List.of(a, c, b));

    b.setHeader("B").setFooter("Sum");
    assertThat(grid.getHeaderRows()).hasSize(1);
    assertThat(drawn()).contains("title", "Sum");
  }

  @Test
  void aPartNameAddsNoRowAndReachesTheRowThatComesLater() {
    a.setFooterPartName("sum strong").setHeaderPartName("top");
    assertThat(grid.getFooterRows()).isEmpty();
    FooterRow.FooterCell cell = grid.appendFooterRow().getCell(a);
    cell.setText("Sum");
    assertThat(drawn()).contains("sum strong");
    cell.setPartName("plain");
    assertThat(List.of(a.getHeaderPartName(), a.getFooterPartName()))
        .containsExactly("top", "plain");
    assertThat(b.getHeaderPartName()).isNull();
  }

  @Test
  void aCollectionOfCellsIsJoined() {
    HeaderRow row = grid.prependHeaderRow();
    HeaderRow.HeaderCell last = row.getCell(c);
    HeaderRow.HeaderCell joined = row.join(row.getCells().subList(0, 2));
    assertThat(row.getCells()).containsExactly(joined, last);
  }

  @Test
  void withGridsDefaultsCellsBehaveAsGridsDo() {
    grid.useGridDefaults();
    a.setHeader("A").setHeader((Span) null);
    assertThat(a.getHeaderText()).isEmpty();

    HeaderRow row = grid.prependHeaderRow();
    row.join(a, b);
    row.join(b, c).setText("All");
    assertThat(row.getCells()).hasSize(1);
    assertThat(drawn()).contains("\"align\":\"start\"");

    grid.appendFooterRow();
    FooterRow top = grid.prependFooterRow();
    a.setFooter("Own");
    assertThat(top.getCell(a).getText()).isEqualTo("Own");
  }

  public record Boat(String name) {}

  /** The header and footer rows as the element last got them. */
  private String drawn() {
    String response = element.respond();
    if (!response.isEmpty()
        && ((Map<?, ?>) Json.parse(response)).get("states") instanceof Map<?, ?> states
        && states.containsKey("headings")) {
      sent = Json.write(states.get("headings"));
    }
    return sent;
  }
}
