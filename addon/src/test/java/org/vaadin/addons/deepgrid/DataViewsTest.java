package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.ViewSettings;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Data views beside what Vaadin's Grid lacks: its own filters, groups, totals and exports. */
class DataViewsTest {
  record Boat(int id, String port) implements Serializable {}

  private final List<Boat> boats =
      IntStream.range(0, 6)
          .mapToObj(id -> new Boat(id, id % 2 == 0 ? "Oslo" : "Bergen"))
          .collect(Collectors.toCollection(ArrayList::new));
  private final DeepGrid<Boat> grid = new DeepGrid<>(Boat.class);
  private final List<Integer> counts = new ArrayList<>();

  @Test
  void aViewReadsTheRowsUnderTheGridsOwnFilterAndItsOwn() {
    grid.setItems(boats);
    GridListDataView<Boat> view = grid.getListDataView().addFilter(boat -> boat.id() > 0);
    grid.getColumnByKey("port").setFilterable(true).setFilterText("oslo");

    assertThat(view.getItems().map(Boat::id)).containsExactly(2, 4);
    assertThat(view.getItemCount()).isEqualTo(DeepGridTester.of(grid).getRowCount()).isEqualTo(2);
    assertThat(view.getItems(1, Integer.MAX_VALUE).map(Boat::id)).containsExactly(4);
    assertThat(grid.getGenericDataView().getItemIndex(boats.get(4))).contains(1);
    assertThat(grid.getGenericDataView().getItemIndex(boats.get(1))).isEmpty();
  }

  @Test
  void aViewsFilterBelongsToItsGridAndBoundsSelectAll() {
    ListDataProvider<Boat> shared = DataProvider.ofCollection(boats);
    var other = new DeepGrid<>(shared);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setItems(shared).setFilter(boat -> boat.id() < 2);
    grid.selectAll();

    assertThat(grid.getSelectedItems()).map(Boat::id).containsExactly(0, 1);
    assertThat(other.getListDataView().getItemCount()).isEqualTo(6);
  }

  @Test
  void replacingTheItemsKeepsTheViewsFilterAndSettingThemEndsIt() {
    grid.setItems(boats);
    GridListDataView<Boat> view = grid.getListDataView().setFilter(boat -> boat.id() < 2);
    grid.replaceItems(new ArrayList<>(boats));
    assertThat(view.getItemCount()).isEqualTo(2);
    grid.setItems(boats);
    assertThat(view.addFilter(boat -> boat.id() > 0).getItemCount()).isEqualTo(5);
  }

  @Test
  void anItemThatAFilterHidesIsNotAddedTwice() {
    grid.setItems(boats);
    GridListDataView<Boat> view = grid.getListDataView().setFilter(boat -> false);
    view.addItem(new Boat(0, "Oslo")).addItems(List.of(new Boat(1, "Bergen")));
    assertThat(boats).map(Boat::id).containsExactly(0, 2, 3, 4, 5, 1);
  }

  @Test
  void aViewReadsTheCollectionAsItIsNow() {
    grid.setItems(boats);
    new FakeElement(grid).respond();
    boats.remove(0);
    assertThat(grid.getListDataView().getItem(0).id()).isOne();
  }

  @Test
  void groupsOrderTheItemsButAreNotCounted() {
    grid.setItems(boats);
    grid.setGroupBy(grid.getColumnByKey("port"));
    GridListDataView<Boat> view = grid.getListDataView();
    view.addItemCountChangeListener(event -> counts.add(event.getItemCount()));
    var element = new FakeElement(grid);
    element.respond();
    view.setFilter(boat -> boat.id() != 3);
    element.respond();

    assertThat(view.getItems().map(Boat::id)).containsExactly(1, 5, 0, 2, 4);
    assertThat(view.getItem(2).id()).isZero();
    assertThat(view.getItems(1, 2).map(Boat::id)).containsExactly(5, 0);
    assertThat(counts).containsExactly(6, 5);
  }

  @Test
  void aTreesViewHasAllNodes() {
    var tree = new DeepTreeGrid<String>();
    tree.setItems(List.of("a", "b"), name -> name.equals("a") ? List.of("a1") : List.of());
    GridDataView<String> view = tree.getGenericDataView();

    assertThat(view.getItems()).containsExactly("a", "a1", "b");
    assertThat(view.getItemIndex("b")).contains(2);
    assertThatThrownBy(() -> view.setIdentifierProvider(String::length))
        .hasMessageContaining("getId");
  }

  @Test
  void theSelectionFollowsTheIdentifierProviderOfLazyItems() {
    grid.setItems(query -> boats.stream().skip(query.getOffset()).limit(query.getLimit()))
        .setIdentifierProvider(Boat::id);
    grid.select(new Boat(2, "renamed"));
    assertThat(new FakeElement(grid).respond()).containsOnlyOnce("\"selected\":true");
    assertThat(grid.isSelected(boats.get(2))).isTrue();
  }

  @Test
  void aLoopThatDeletesLazyItemsSkipsNone() {
    List<Integer> table =
        IntStream.range(0, 2500).boxed().collect(Collectors.toCollection(ArrayList::new));
    var numbers = new DeepGrid<Integer>();
    numbers
        .setItems(
            query -> List.copyOf(table).stream().skip(query.getOffset()).limit(query.getLimit()))
        .getItems()
        .forEach(table::remove);
    assertThat(table).isEmpty();
  }

  @Test
  void aStreamThatNobodyClosesLeavesNothingOpen() {
    var open = new AtomicInteger();
    class Numbers extends CallbackDataProvider<Integer, RowFilter>
        implements StreamingProvider<Integer> {
      int size;

      Numbers() {
        super(query -> Stream.empty(), query -> 0);
      }

      @Override
      public Stream<Integer> stream(Query<Integer, RowFilter> query) {
        open.incrementAndGet();
        return IntStream.range(0, size).boxed().onClose(open::decrementAndGet);
      }
    }
    var numbers = new Numbers();
    GridDataView<Integer> view = new DeepGrid<>(numbers).getGenericDataView();

    numbers.size = 10;
    assertThat(view.getItems().findFirst()).contains(0);
    numbers.size = 100_010;
    assertThat(view.getItems().mapToInt(n -> n).max()).hasValue(100_009);
    assertThat(open).hasValue(0);
  }

  @Test
  void theWrongViewIsRefusedByName() {
    grid.getLazyDataView().setItemIndexProvider((boat, query) -> boat.id() + 100);
    grid.setItems(boats);
    assertThatThrownBy(grid::getLazyDataView).hasMessageContaining("getListDataView");
    grid.setItems(query -> Stream.empty());
    assertThatThrownBy(grid::getListDataView).hasMessageContaining("getLazyDataView");
    assertThat(grid.getLazyDataView().getItemIndex(boats.get(1))).contains(101);
  }

  @Test
  void aPageableHasThePageAndTheOrder() {
    List<Pageable> asked = new ArrayList<>();
    grid.setPageSize(4);
    grid.sort(ColumnSortOrder.desc(grid.getColumnByKey("port")).build());
    GridLazyDataView<Boat> view =
        grid.setItemsPageable(
            page -> {
              asked.add(page);
              return boats.stream().skip(page.getOffset()).limit(page.getPageSize()).toList();
            },
            page -> 3_000_000_000L);

    assertThat(view.getItem(5).id()).isEqualTo(5);
    assertThat(asked).containsExactly(PageRequest.of(1, 4, Sort.by("port").descending()));
    assertThat(view.getItemCount()).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void pagesOfAnySizeGiveTheRowsAskedFor() {
    List<Integer> table = IntStream.range(0, 23).boxed().toList();
    DataProvider<Integer, Void> provider =
        DataProvider.fromCallbacks(
            query ->
                table.stream()
                    .skip((long) query.getPage() * query.getPageSize())
                    .limit(query.getPageSize()),
            query -> table.size());
    for (int size = 1; size < 26; size++) {
      var query =
          new RowQuery<>(
              new Abilities<>(provider),
              null,
              List.of(),
              null,
              ViewSettings.<Integer>none().withPageSize(size));
      for (int from = 0; from < 26; from++) {
        assertThat(query.fetch(from, 7)).isEqualTo(table.stream().skip(from).limit(7).toList());
      }
    }
  }

  @Test
  void thePreservationModeHoldsWithoutAUiAndUnderTheGridsFilter() {
    grid.setItems(boats);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setSelectionPreservationMode(SelectionPreservationMode.PRESERVE_EXISTING);
    grid.selectAll();
    boats.remove(0);
    grid.getDataProvider().refreshAll();
    assertThat(grid.getSelectedItems()).hasSize(5);

    grid.getColumnByKey("port").setFilterable(true).setFilterText("oslo");
    assertThat(grid.getSelectedItems()).map(Boat::id).containsExactly(2, 4);
  }

  @Test
  void aModelOfAnEarlierModeChangesNothing() {
    grid.setItems(boats);
    GridSelectionModel<Boat> single = grid.getSelectionModel();
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    assertThatThrownBy(() -> single.select(boats.get(0))).hasMessageContaining("no longer SINGLE");
  }

  @Test
  void aGetterLeavesTheSavedStateAlone() {
    String before = grid.saveState();
    grid.getFilter();
    assertThat(grid.saveState()).isEqualTo(before);
  }

  @Test
  void aColumnThatWasFrozenWithAnotherThawsWithIt() {
    grid.useGridDefaults();
    var element = new FakeElement(grid);
    grid.getColumnByKey("port").setFrozen(true);
    assertThat(element.respond().split("\"frozen\"")).hasSize(3);
    grid.restoreState(grid.saveState());
    grid.getColumnByKey("port").setFrozen(false);
    assertThat(element.respond()).contains("\"columns\"").doesNotContain("\"frozen\"");
  }
}
