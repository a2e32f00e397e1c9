package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTreeProvider;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.Exports;

/** Each way to read rows, over providers that page by number and cap their pages at 50. */
@SuppressWarnings("serial")
class PagedProvidersTest {
  private static final List<Integer> ROWS = IntStream.range(0, 2_345).boxed().toList();

  private final List<Query<?, ?>> asked = new ArrayList<>();
  private final InMemoryProvider<Integer> table =
      new InMemoryProvider<>(
          new ListDataProvider<>(ROWS), name -> row -> name.equals("ten") ? row / 10 : row);
  private final DeepGrid<Integer> grid = new DeepGrid<>();

  private class Capped extends AbstractBackEndDataProvider<Integer, RowFilter>
      implements FilteringProvider<Integer>, GroupingProvider {
    @Override
    protected Stream<Integer> fetchFromBackEnd(Query<Integer, RowFilter> query) {
      return table.fetch(byNumber(query));
    }

    @Override
    protected int sizeInBackEnd(Query<Integer, RowFilter> query) {
      return table.size(query);
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      return table.fetchGroups(property, totals, byNumber(query));
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      return table.countGroups(property, filter);
    }
  }

  private final class Unbounded extends Capped implements AnyRangeProvider {
    @Override
    protected Stream<Integer> fetchFromBackEnd(Query<Integer, RowFilter> query) {
      asked.add(query);
      return table.fetch(query);
    }
  }

  PagedProvidersTest() {
    grid.addColumn(row -> "row " + row).setKey("row");
    grid.setItems(new Capped());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theScreenHasTheRightRowsWithAndWithoutACount(boolean counted) {
    grid.setItemCountUnknown(!counted);
    grid.setExecutor(Runnable::run);
    FakeElement element = new FakeElement(grid);
    element.respond();
    for (int from : List.of(61, 777, 790, 2_330)) {
      element.call("window", window(from));
      assertThat(Core.<Integer>of(grid).window().at(from + 9).item()).isEqualTo(from + 9);
    }
    assertAligned();
  }

  @Test
  void exportsDataViewsAndSelectionsHaveEveryRow() {
    assertThat(Exports.rows(GridExport.csv(grid))).isEqualTo(texts());
    assertThat(grid.getGenericDataView().getItems()).isEqualTo(ROWS);
    assertThat(grid.getGenericDataView().getItem(1_234)).isEqualTo(1_234);
    assertThat(grid.getGenericDataView().getItemIndex(2_001)).hasValue(2_001);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.selectAll();
    assertThat(List.copyOf(grid.getSelectedItems())).isEqualTo(ROWS);
    assertAligned();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7, 1_000, 2_345})
  void rowsThatAProviderMakesUpPastItsCountAreNotRead(int count) {
    grid.setItems(
        query -> IntStream.range(query.getOffset(), query.getRequestedRangeEnd()).boxed(),
        query -> count);
    assertThat(grid.getGenericDataView().getItems()).isEqualTo(ROWS.subList(0, count));
  }

  @Test
  void aCountThatIsTooLowCutsNothingOffAndUncountedItemsStaySo() {
    AtomicInteger counts = new AtomicInteger();
    grid.setItems(
        query -> ROWS.stream().skip(query.getOffset()).limit(query.getLimit()),
        query -> 500 + counts.incrementAndGet());
    assertThat(grid.getGenericDataView().getItems()).isEqualTo(ROWS);
    grid.setItemCountUnknown(true);
    assertThat(grid.getGenericDataView().getItems()).isEqualTo(ROWS);
    assertThat(counts).hasValue(1);
  }

  @Test
  void aProviderThatGivesItsThousandRowsForAnyRangeIsReadOnce() {
    // These items have no equals, so a repeated page cannot be told by its ids.
    DeepGrid<Object> fresh = new DeepGrid<>();
    fresh.setItems(
        new AbstractBackEndDataProvider<Object, Void>() {
          @Override
          protected Stream<Object> fetchFromBackEnd(Query<Object, Void> query) {
            return Stream.generate(Object::new).limit(1_000);
          }

          @Override
          protected int sizeInBackEnd(Query<Object, Void> query) {
            return 1_000;
          }
        });
    assertThat(fresh.getGenericDataView().getItems().limit(3_000).count()).isEqualTo(1_000);
  }

  @Test
  void aFailurePastTheCountIsTheEndUnlessTheItemsAreUncounted() {
    grid.setItems(
        query -> {
          if (query.getOffset() >= ROWS.size()) {
            throw new IllegalStateException("404 Not Found");
          }
          return ROWS.stream().skip(query.getOffset()).limit(query.getLimit());
        },
        query -> ROWS.size());
    assertThat(Exports.rows(GridExport.csv(grid))).isEqualTo(texts());

    grid.setItemCountUnknown(true);
    assertThatThrownBy(() -> grid.getGenericDataView().getItems().toList())
        .hasMessage("404 Not Found");
  }

  @Test
  void groupsArePagedAsRowsAre() {
    DeepGrid.Column<Integer> ten = grid.addColumn(row -> row / 10).setKey("ten");
    grid.setGroupBy(ten);
    grid.expandAllGroups();
    DeepGridTester<Integer> tester = DeepGridTester.of(grid);
    assertThat(tester.getRowCount()).isEqualTo(2_345 + 235);
    assertThat(tester.getItem(123 * 11 + 5)).isEqualTo(1_234);

    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    List.of(2_301, 7, 1_234).forEach(grid::select);
    assertThat(Exports.rows(GridExport.csv(grid).setSelectionOnly(true)))
        .containsExactly("row 7,0", "row 1234,123", "row 2301,230");
    assertAligned();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTreesChildrenArePagedAsRowsAre(boolean inMemory) {
    var tree =
        new DeepTreeGrid<>(
            new AbstractHierarchicalDataProvider<Integer, RowFilter>() {
              @Override
              public Stream<Integer> fetchChildren(HierarchicalQuery<Integer, RowFilter> query) {
                return table.fetch(byNumber(query));
              }

              @Override
              public int getChildCount(HierarchicalQuery<Integer, RowFilter> query) {
                return ROWS.size();
              }

              @Override
              public boolean hasChildren(Integer item) {
                return false;
              }

              @Override
              public boolean isInMemory() {
                return inMemory;
              }
            });
    tree.addHierarchyColumn(row -> "row " + row);
    tree.scrollToItem(2_222);
    assertThat(new FakeElement(tree).respond()).contains("\"row 2222\"", "\"index\":2222");
    assertThat(tree.getGenericDataView().getItems()).isEqualTo(ROWS);
    assertAligned();
  }

  @Test
  void aTreeProviderGetsAlignedPagesToo() {
    TreeData<Integer> data = new TreeData<Integer>().addRootItems(ROWS);
    TreeProvider<Integer> memory =
        new InMemoryTreeProvider<>(new TreeDataProvider<>(data), name -> null);
    @SuppressWarnings("unchecked")
    var paged =
        (TreeProvider<Integer>)
            Proxy.newProxyInstance(
                TreeProvider.class.getClassLoader(),
                new Class<?>[] {TreeProvider.class},
                (proxy, method, arguments) ->
                    method.getName().equals("fetchChildren")
                        ? table.fetch(byNumber((Query<?, RowFilter>) arguments[0]))
                        : method.invoke(memory, arguments));
    var tree = new DeepTreeGrid<>(paged);
    assertThat(DeepGridTester.of(tree).getItem(777)).isEqualTo(777);
    assertThat(tree.getGenericDataView().getItems()).isEqualTo(ROWS);
    assertAligned();
  }

  @Test
  void thePageSizeHoldsForAllButAnAnyRangeProvider() {
    grid.setPageSize(20);
    assertThat(grid.getGenericDataView().getItem(77)).isEqualTo(77);
    grid.setItems(new Unbounded());
    assertThat(grid.getGenericDataView().getItem(77)).isEqualTo(77);
    assertThat(asked)
        .map(query -> query.getOffset() + "+" + query.getLimit())
        .containsExactly("60+20", "77+1");
  }

  private Query<Integer, RowFilter> byNumber(Query<?, RowFilter> query) {
    asked.add(query);
    int size = Math.min(50, query.getLimit());
    return new Query<>(
        query.getPage() * size, size, List.of(), null, query.getFilter().orElse(null));
  }

  private void assertAligned() {
    assertThat(asked)
        .isNotEmpty()
        .allMatch(query -> query.getLimit() <= 1_000 && query.getOffset() % query.getLimit() == 0);
  }

  private static List<String> texts() {
    return ROWS.stream().map(row -> "row " + row).toList();
  }

  private String window(int from) {
    return "{\"generation\":%d,\"from\":%d,\"to\":%d,\"columns\":[0],\"pinned\":[],\"page\":30,\"position\":{\"index\":%d,\"offset\":0}}"
        .formatted(Core.of(grid).pager().generation(), from, from + 45, from);
  }
}
