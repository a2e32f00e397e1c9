package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.Exports;

@SuppressWarnings("serial")
class PreloadingTest {
  /** Like an entity, it fails where it was not loaded. */
  public static final class Sale {
    private final int id;
    private final Set<String> loaded;

    Sale(int id, Set<String> loaded) {
      this.id = id;
      this.loaded = Set.copyOf(loaded);
    }

    public String getBuyer() {
      return read("buyer");
    }

    public String getSeller() {
      return read("seller");
    }

    private String read(String property) {
      if (!loaded.contains(property)) {
        throw new IllegalStateException(property + " is not loaded");
      }
      return property + " " + id;
    }
  }

  private final List<String> calls = new ArrayList<>();
  private final Set<String> loaded = new TreeSet<>();
  private final List<Throwable> failures = new ArrayList<>();
  private final DeepGrid<Sale> grid = new DeepGrid<>(Sale.class, false);

  private class Sales extends AbstractDataProvider<Sale, Void> implements PreloadingProvider {
    @Override
    public boolean preload(Set<String> properties) {
      calls.add("preload " + new TreeSet<>(properties));
      boolean more = loaded.addAll(properties);
      return more && properties.contains("seller");
    }

    @Override
    public Stream<Sale> fetch(Query<Sale, Void> query) {
      calls.add("fetch");
      return IntStream.range(query.getOffset(), 500)
          .limit(query.getLimit())
          .mapToObj(id -> new Sale(id, loaded));
    }

    @Override
    public int size(Query<Sale, Void> query) {
      return 500;
    }

    @Override
    public Object getId(Sale sale) {
      return sale.id;
    }

    @Override
    public boolean isInMemory() {
      return false;
    }
  }

  private final class SalesTree extends Sales implements HierarchicalDataProvider<Sale, Void> {
    @Override
    public Stream<Sale> fetchChildren(HierarchicalQuery<Sale, Void> query) {
      return super.fetch(query);
    }

    @Override
    public int getChildCount(HierarchicalQuery<Sale, Void> query) {
      return 500;
    }

    @Override
    public boolean hasChildren(Sale sale) {
      return false;
    }
  }

  PreloadingTest() {
    grid.setItems(new Sales());
    grid.addColumn("buyer");
    grid.addErrorListener(event -> failures.add(event.getCause()));
  }

  @Test
  void theProviderHearsOfAllColumnsOnceBeforeTheFirstFetch() {
    grid.getColumnByKey("buyer").setKey("renamed").setProperty("buyer.name", String.class);
    grid.addColumn("seller").setVisible(false);
    grid.addColumn(sale -> 1).setSortProperty("day", "hour");
    grid.addColumn(sale -> 1)
        .setSortOrderProvider(way -> Stream.of(new QuerySortOrder("rank", way)));
    grid.addColumn(sale -> 1).setKey("region");
    grid.addColumn(sale -> 1);
    FakeElement element = new FakeElement(grid);
    element.respond();
    element.call("poll", "{}");

    assertThat(calls)
        .containsExactly("preload [buyer, buyer.name, day, hour, rank, region, seller]", "fetch");
  }

  @Test
  void rowsAreReadAgainInPlaceOnlyIfTheProviderSaysSo() {
    grid.scrollToIndex(300);
    FakeElement element = new FakeElement(grid);
    element.respond();
    calls.clear();
    grid.addColumn(sale -> 1).setKey("plain");
    element.respond();
    assertThat(calls).containsExactly("preload [buyer, plain]");

    grid.addColumn("seller");
    assertThat(element.respond()).contains("seller 301");
    assertThat(failures).isEmpty();
  }

  @Test
  void whileASlowQueryRunsTheNewColumnDoesNotReadTheOldItems() {
    FakeElement element = new FakeElement(grid);
    element.respond();
    List<Runnable> queries = new ArrayList<>();
    grid.setExecutor(queries::add);
    grid.addColumn("seller");
    assertThat(element.respond()).doesNotContain("seller 1");

    List.copyOf(queries).forEach(Runnable::run);
    assertThat(element.call("poll", "{}")).contains("seller 1");
    assertThat(failures).isEmpty();
  }

  @Test
  void aGridThatIsNotAttachedPreloadsForItsViewsAndExports() {
    assertThat(grid.getGenericDataView().getItem(3).getBuyer()).isEqualTo("buyer 3");
    grid.addColumn("seller");
    assertThat(Exports.rows(GridExport.csv(grid))).contains("buyer 7,seller 7");
  }

  @Test
  void eachNewProviderIsToldAlsoWithinAWrapperAndInATree() {
    DeepGridTester.of(grid).getItem(0);
    loaded.clear();
    grid.setItems(new ProviderWrapper() {}.wrap(new Sales()));
    assertThat(DeepGridTester.of(grid).getCellText(2, "buyer")).isEqualTo("buyer 2");

    DeepTreeGrid<Sale> tree = new DeepTreeGrid<>(Sale.class, false);
    tree.addErrorListener(event -> failures.add(event.getCause()));
    tree.setDataProvider(new SalesTree());
    tree.addColumn("buyer");
    FakeElement element = new FakeElement(tree);
    element.respond();
    tree.addColumn("seller");
    assertThat(element.respond()).contains("seller 1");
    assertThat(failures).isEmpty();
  }
}
