package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.KeyboardModifier;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.PageRequest;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** Providers that were written for Vaadin's grids, and rely on how those ask. */
@SuppressWarnings("serial")
class PagedBackEndsTest extends BrowserTest {

  /** Pages as a Spring Data repository does, behind a service that gives 50 rows at most. */
  private static final class Repository extends AbstractBackEndDataProvider<Integer, RowFilter>
      implements FilteringProvider<Integer> {
    @Override
    protected Stream<Integer> fetchFromBackEnd(Query<Integer, RowFilter> query) {
      var page = PageRequest.of(query.getPage(), query.getPageSize());
      int size = Math.min(50, page.getPageSize());
      return IntStream.range(page.getPageNumber() * size, 5_020).limit(size).boxed();
    }

    @Override
    protected int sizeInBackEnd(Query<Integer, RowFilter> query) {
      return 5_020;
    }
  }

  /** Has no equals, so one that is made again is another. */
  private static final class Folder {
    final String path;

    Folder(String path) {
      this.path = path;
    }
  }

  @Test
  void aCappedRepositoryThatFiltersScrollsToItsEnd() {
    open(this::overRepository);
    for (int step = 0; step < 12; step++) {
      assertThat(grid().wheel(0, 450).visibleRows())
          .allMatch(row -> row.cells().get("c0").text().equals("r" + row.index() + "c0"));
    }
    assertThat(grid().scrollToFraction(1).texts("c0")).endsWith("r5018c0", "r5019c0");
    assertThat(serverLog()).isEmpty();
  }

  @Test
  void aRangeOfRowsOrOfCellsOverManyPagesIsWhole() {
    DeepGrid<Integer> server = open(this::overRepository);
    var shift = new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT));
    onServer(() -> server.setSelectionMode(Grid.SelectionMode.MULTI));
    grid().settle().row(7).locator("[part~=selection-cell]").click();
    grid().scrollToIndex(430).row(433).locator("[part~=selection-cell]").click(shift);
    waitForIdle();
    assertThat(fromServer(() -> List.copyOf(server.getSelectedItems())))
        .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(7, 433).boxed().toList());

    onServer(() -> server.setCellSelectionEnabled(true));
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("navigator.clipboard.writeText('')");
    grid().settle().cell(433, "c0").click();
    grid().scrollToIndex(0).cell(7, "c0").click(shift);
    grid().press("Control+c");
    waitUntil(() -> !"".equals(page.evaluate("navigator.clipboard.readText()")));
    assertThat(page.evaluate("navigator.clipboard.readText()").toString().lines())
        .isEqualTo(IntStream.rangeClosed(7, 433).mapToObj(row -> "r" + row + "c0").toList());
  }

  @Test
  void theLogNamesWhatVaadinsWrapperHidesOnce() {
    DeepGrid<Integer> server = open(this::overRepository);
    onServer(() -> server.setItems(new Repository().withConfigurableFilter()));
    onServer(() -> server.setItems(new Repository().withConfigurableFilter()));
    assertThat(grid().settle().text(3, "c0")).isEqualTo("r3c0");
    assertThat(serverLog())
        .singleElement()
        .asString()
        .contains("withConfigurableFilter()", "FilteringProvider", "ProviderWrapper");
  }

  @Test
  void aProviderThatTheAppPagesByItsOwnButtonsShowsItsRowsOnce() {
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(0, 1);
          grid.setAllRowsVisible(true);
          grid.setItems(query -> Stream.of(20, 21, 22), query -> 3);
          return grid;
        });
    assertThat(grid().texts("c0")).containsExactly("r20c0", "r21c0", "r22c0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEndlessTreeOfNewInstancesOpensAndCloses(boolean inMemory) {
    AtomicInteger made = new AtomicInteger();
    open(
        () -> {
          var tree =
              new DeepTreeGrid<>(
                  new AbstractHierarchicalDataProvider<Folder, Void>() {
                    @Override
                    public Stream<Folder> fetchChildren(HierarchicalQuery<Folder, Void> query) {
                      String above =
                          query.getParentOptional().map(parent -> parent.path).orElse("");
                      return IntStream.range(query.getOffset(), 2)
                          .limit(query.getLimit())
                          .peek(index -> made.incrementAndGet())
                          .mapToObj(index -> new Folder(above + "/" + index));
                    }

                    @Override
                    public int getChildCount(HierarchicalQuery<Folder, Void> query) {
                      return 2;
                    }

                    @Override
                    public boolean hasChildren(Folder folder) {
                      return true;
                    }

                    @Override
                    public boolean isInMemory() {
                      return inMemory;
                    }
                  });
          tree.addHierarchyColumn(folder -> folder.path).setKey("path");
          return tree;
        });
    assertThat(toggle(1).texts("path")).containsExactly("/0", "/1", "/1/0", "/1/1");
    assertThat(toggle(2).texts("path"))
        .containsExactly("/0", "/1", "/1/0", "/1/0/0", "/1/0/1", "/1/1");
    assertThat(toggle(1).texts("path")).containsExactly("/0", "/1");
    assertThat(toggle(0).texts("path")).containsExactly("/0", "/0/0", "/0/1", "/1");
    assertThat(made.get()).isLessThan(200);
  }

  private GridDriver toggle(int row) {
    grid().row(row).locator("[part~=tree-toggle]").click();
    return grid().settle();
  }

  private DeepGrid<Integer> overRepository() {
    DeepGrid<Integer> grid = Generated.grid(0, 1);
    grid.setItems(new Repository());
    return grid;
  }
}
