package org.vaadin.addons.deepgrid.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.shared.Registration;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.LiveListeners;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.Exports;
import org.vaadin.addons.deepgrid.testing.Folders;
import org.vaadin.addons.deepgrid.testing.Parts;
import org.vaadin.addons.deepgrid.testing.Parts.Grade;
import org.vaadin.addons.deepgrid.testing.Parts.Part;
import org.vaadin.addons.deepgrid.testing.Parts.Table;

@SuppressWarnings({"serial", "unchecked"})
class ProviderWrapperTest {
  private static final RowFilter LOW = RowFilter.oneOf("grade", List.of(Grade.LOW));

  private final DeepGrid<Part> grid = new DeepGrid<>(Part.class);

  private static final class Only extends ProviderWrapper {
    private final RowFilter filter;

    Only(RowFilter filter) {
      this.filter = filter;
    }

    @Override
    public RowFilter filter() {
      return filter;
    }
  }

  @Test
  void aWrappedProviderHasExactlyTheAbilitiesOfTheInnerOne() {
    List<Class<?>> abilities =
        List.of(
            FilteringProvider.class,
            TotalsProvider.class,
            GroupingProvider.class,
            LocatingProvider.class,
            LookupProvider.class,
            StreamingProvider.class,
            TreeProvider.class,
            AnyRangeProvider.class,
            PreloadingProvider.class,
            HierarchicalDataProvider.class);
    for (DataProvider<Part, ?> inner :
        List.<DataProvider<Part, ?>>of(
            new Table(),
            Parts.inMemory(3),
            Parts.tree(),
            DataProvider.ofCollection(Parts.list(3)))) {
      Object wrapped = new Only(null).wrap(new Only(null).wrap(inner));
      assertThat(abilities).allMatch(kind -> kind.isInstance(wrapped) == kind.isInstance(inner));
    }
  }

  @Test
  void wrappedProvidersKeepTheContractWithAndWithoutAFilter() {
    for (DataProvider<Part, ?> provider :
        List.<DataProvider<Part, ?>>of(
            new Only(null).wrap(new Table()),
            new Only(LOW).wrap(new Table(400)),
            new Only(LOW).wrap(Parts.inMemory(200)),
            new Only(null).wrap(Parts.tree()),
            new Only(RowFilter.notEmpty("pieces")).wrap(Parts.tree()))) {
      assertThatCode(Parts.contract(provider)::verify).doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 300})
  void aLookupLeavesOutWhatTheFilterHides(int count) {
    var wrapped = (LookupProvider<Part>) new Only(LOW).wrap(new Table(400));
    assertThat(wrapped.lookUp(Parts.list(count)))
        .hasSize(count / 3)
        .allMatch(part -> part.getGrade() == Grade.LOW);
  }

  @Test
  void aTreeHasNoPathToAHiddenNodeAndNoToggleOverHiddenChildren() {
    var tree =
        (TreeProvider<Part>)
            new Only(RowFilter.oneOf("at", List.of(new Part(4).getAt()))).wrap(Parts.tree());
    List<Part> all = tree.fetchChildren(new HierarchicalQuery<>(null, null)).toList();
    assertThat(all).map(part -> part.id).containsExactly(0);
    assertThat(tree.hasChildren(all.get(0))).isTrue();

    TreeProvider<Part> inner = Parts.tree();
    Part second = inner.fetchChildren(new HierarchicalQuery<>(null, null)).toList().get(1);
    var narrow = (TreeProvider<Part>) new Only(RowFilter.oneOf("grade", List.of())).wrap(inner);
    assertThat(inner.hasChildren(second)).isTrue();
    assertThat(narrow.hasChildren(second)).isFalse();
    assertThat(narrow.pathTo(second)).isEmpty();
  }

  @Test
  void aWrappedCollectionOrTreeDataKeepsWhatTheGridSuppliesForIt() {
    grid.setItems(new Only(LOW).wrap(DataProvider.ofCollection(Parts.list(30))));
    grid.setGroupBy(grid.getColumnByKey("grade"));
    grid.expandAllGroups();
    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(11);

    DeepTreeGrid<Part> tree = new DeepTreeGrid<>(Part.class);
    tree.setDataProvider(
        new Only(LOW)
            .wrap(new TreeDataProvider<>(new TreeData<Part>().addRootItems(Parts.list(30)))));
    assertThat(DeepGridTester.of(tree).getRowCount()).isEqualTo(10);
  }

  @Test
  void anExportOfASelectionHasOnlyWhatTheFilterLeaves() {
    grid.setItems(new Only(LOW).wrap(new Table()));
    grid.setColumns("grade");
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    Parts.list(7).forEach(grid::select);
    assertThat(Exports.rows(GridExport.csv(grid).setSelectionOnly(true)))
        .containsExactly("LOW", "LOW", "LOW");
  }

  @Test
  void aSelectionOfAllIsDescribedWithTheWrappersFilters() {
    RowFilter named = RowFilter.notEmpty("name");
    grid.setItems(new Only(named).wrap(new Only(LOW).wrap(new Table())));
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.selectAll();
    assertThat(grid.getSelection().filter()).isEqualTo(LOW.and(named));
  }

  @Test
  void aFilterNarrowsTreeDataThatMakesItsNodesOnDemand() {
    DeepTreeGrid<Part> tree = new DeepTreeGrid<>(Part.class);
    tree.setDataProvider(
        new Only(LOW)
            .wrap(
                new TreeDataProvider<>(new TreeData<Part>().addRootItems(Parts.list(30))) {
                  @Override
                  public boolean hasChildren(Part part) {
                    return false;
                  }
                }));
    assertThat(DeepGridTester.of(tree).getRowCount()).isEqualTo(10);
    assertThat(tree.getGenericDataView().getItems()).hasSize(10);
  }

  @Test
  void theAppsCountIsNotUsedUnderAFilter() {
    grid.setItems(new Only(LOW).wrap(new Table(30)));
    grid.getLazyDataView().setItemCountCallback(query -> 30);
    assertThat(Core.of(grid).items().query().count()).isEqualTo(10);
  }

  @Test
  void aSelectionOfAllContainsNoHiddenItem() {
    grid.setItems(new Only(LOW).wrap(limited(new Table(30), FilteringProvider.class)));
    DeepTreeGrid<Part> tree = new DeepTreeGrid<>(Part.class);
    TreeProvider<Part> nodes = Parts.tree();
    List<Part> roots = nodes.fetchChildren(new HierarchicalQuery<>(null, null)).toList();
    tree.setDataProvider(
        new Only(LOW).wrap((TreeProvider<Part>) limited(nodes, TreeProvider.class)));
    for (DeepGrid<Part> each : List.of(grid, tree)) {
      each.setSelectionMode(Grid.SelectionMode.MULTI);
      each.selectAll();
      assertThat(each.getSelectedItems().contains(roots.get(0))).isTrue();
      assertThat(each.getSelectedItems().contains(roots.get(2))).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {FilteringProvider.class, LocatingProvider.class})
  void aHiddenItemIsNotExportedHoweverManyRowsThereAre(Class<?> ability) {
    grid.setItems(
        new Only(LOW).wrap(limited(new Table(303_000), FilteringProvider.class, ability)));
    grid.setColumns("grade");
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    List.of(new Part(1), new Part(302_997)).forEach(grid::select);
    assertThat(Exports.rows(GridExport.csv(grid).setSelectionOnly(true))).containsExactly("LOW");
  }

  @Test
  void aLookupScansInPagesOfTheGridsSize() {
    Table capped =
        new Table(300) {
          @Override
          public Stream<Part> fetch(Query<Part, RowFilter> query) {
            return super.fetch(query).limit(20);
          }
        };
    grid.setItems(
        new Only(LOW).wrap(limited(capped, FilteringProvider.class, LookupProvider.class)));
    grid.setPageSize(20);
    grid.setColumns("grade");
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.select(new Part(297));
    assertThat(Exports.rows(GridExport.csv(grid).setSelectionOnly(true))).containsExactly("LOW");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEditReadsTheRowsAgainOnlyIfAFilterMayHideItsRow(boolean filtered) {
    grid.setItems(new Only(filtered ? LOW : null).wrap(new Table(30)));
    TextField field = new TextField();
    grid.setColumns("name");
    grid.getColumnByKey("name").editAs().custom(field, (part, name) -> {});
    FakeElement element = new FakeElement(grid);
    element.respond();
    List<Items.Change> heard = new ArrayList<>();
    Core.<Part>of(grid).items().onChange(heard::add);

    grid.getEditor().editItem(new Part(0), grid.getColumnByKey("name"));
    field.setValue("Washer");
    assertThat(grid.getEditor().save()).isTrue();
    assertThat(heard.contains(Items.Change.SAVE)).isEqualTo(filtered);
  }

  @Test
  void aFilterIsNeverDroppedSilently() {
    DataProvider<Part, Void> plain =
        new Only(LOW).wrap(DataProvider.fromCallbacks(query -> Stream.of(new Part(1)), query -> 1));
    assertThatThrownBy(() -> plain.fetch(new Query<>())).hasMessageContaining("cannot filter");
    assertThat(new Only(LOW).wrap(new Table(30)).withConfigurableFilter().size(new Query<>()))
        .isEqualTo(10);
    DataProvider<Part, RowFilter> tree =
        new Only(RowFilter.oneOf("grade", List.of())).wrap(Parts.tree());
    assertThat(tree.withConfigurableFilter().size(new HierarchicalQuery<>(null, null))).isZero();
  }

  @Test
  void aroundSeesEachReadAndMayRefuseIt() {
    List<String> seen = new ArrayList<>();
    DataProvider<Part, RowFilter> wrapped =
        new ProviderWrapper() {
          @Override
          public void around(String method, Query<?, ?> query, Runnable call) {
            seen.add(method + (query == null ? "" : " " + query.getLimit()));
            if (method.equals("fetchTotals")) {
              throw new SecurityException("no totals");
            }
            if (!method.equals("size")) {
              call.run();
            }
          }
        }.wrap(new Table());
    assertThat(wrapped.fetch(new Query<>(0, 5, List.of(), null, null))).hasSize(5);
    assertThat(wrapped.getId(new Part(4))).isEqualTo(4);
    assertThatThrownBy(() -> ((TotalsProvider) wrapped).fetchTotals(List.of(), null))
        .isInstanceOf(SecurityException.class);
    assertThat(seen).containsExactly("fetch 5", "fetchTotals");
    assertThatThrownBy(() -> wrapped.size(new Query<>())).hasMessageContaining("must run the call");
  }

  @Test
  void noBatchPassesAnAroundThatRefusesTheChildrenOfOneNode() {
    var guard =
        new ProviderWrapper() {
          @Override
          public void around(String method, Query<?, ?> query, Runnable call) {
            if (method.equals("fetchChildren")
                && Objects.equals(((HierarchicalQuery<?, ?>) query).getParent(), 2)) {
              throw new SecurityException("not below 2");
            }
            call.run();
          }
        };
    Folders folders = new Folders(15, 4);
    var inner = folders.provider(Folders.Kind.BATCHES);
    assertThat(new Only(null).wrap(inner)).isInstanceOf(TreeBatchProvider.class);

    for (var wrapped :
        List.of(
            guard.wrap(inner),
            guard.wrap(new Only(null).wrap(inner)),
            new Only(null).wrap(guard.wrap(inner)))) {
      var tree = new DeepTreeGrid<>(wrapped);
      tree.addHierarchyColumn(number -> number);
      assertThatThrownBy(() -> Exports.rows(GridExport.csv(tree)))
          .hasStackTraceContaining("not below 2");
      assertThat(wrapped).isInstanceOf(TreeProvider.class).isNotInstanceOf(TreeBatchProvider.class);
      assertThat(new Abilities<>(wrapped).hidden()).isEmpty();
    }
    assertThat(new Abilities<>(guard.wrap(inner.withConfigurableFilter())).hidden())
        .contains(TreeProvider.class);
  }

  @Test
  void refreshesAndLiveChangesReachTheGridThroughAWrapper() {
    var inner =
        new Table() {
          final LiveListeners<Part> live = new LiveListeners<>(this);

          @Override
          public Registration addDataProviderListener(DataProviderListener<Part> listener) {
            return live.add(listener, super.addDataProviderListener(listener));
          }
        };
    grid.setItems(new Only(LOW).wrap(inner));
    new FakeElement(grid).respond();
    List<Object> heard = new ArrayList<>();
    Core.<Part>of(grid).items().onChange(heard::add);
    Core.<Part>of(grid).items().onItemRefresh(event -> heard.add(event.isRefreshChildren()));

    inner.refreshAll();
    grid.refreshAll();
    inner.live.tell();
    grid.getDataProvider().refreshItem(new Part(0), true);
    assertThat(heard)
        .containsExactly(Items.Change.REFRESH, Items.Change.REFRESH, Items.Change.LIVE, true);
  }

  @Test
  void aGridWithAWrappedProviderIsSerialisable() throws Exception {
    grid.setItems(new Only(LOW).wrap(new Table(30)));
    DeepGridTester.of(grid).getItem(0);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(grid);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(DeepGridTester.of((DeepGrid<Part>) in.readObject()).getRowCount()).isEqualTo(10);
    }
  }

  @Test
  void whereVaadinsWrappersHideAnAbilityTheMessageSaysWhatToDo() {
    for (DataProvider<Part, ?> hiding :
        List.<DataProvider<Part, ?>>of(
            new Table().withConfigurableFilter(),
            new Table().withConvertedFilter((String text) -> RowFilter.contains("name", text)),
            DataProvider.ofCollection(Parts.list(3)).withConfigurableFilter())) {
      DeepGrid<Part> hidden = new DeepGrid<>(Part.class);
      hidden.setItems(hiding);
      assertHidden(() -> hidden.setGroupBy(hidden.getColumnByKey("grade")), "GroupingProvider");
      assertHidden(() -> hidden.scrollToItem(new Part(99)), "LocatingProvider");
      assertHidden(
          () -> hidden.getColumnByKey("name").setFilterable(true).setFilterText("a"),
          "FilteringProvider");
    }

    DeepTreeGrid<Part> tree = new DeepTreeGrid<>(Part.class);
    HierarchicalDataProvider<Part, RowFilter> lazy =
        (HierarchicalDataProvider<Part, RowFilter>)
            Proxy.newProxyInstance(
                TreeProvider.class.getClassLoader(),
                new Class<?>[] {TreeProvider.class},
                (proxy, method, arguments) ->
                    method.isDefault() && method.getName().startsWith("with")
                        ? InvocationHandler.invokeDefault(proxy, method, arguments)
                        : method.getName().equals("isInMemory")
                            ? false
                            : method.invoke(Parts.tree(), arguments));
    tree.setDataProvider(lazy.withConfigurableFilter());
    tree.getColumnByKey("pieces").setTotal(Total.Kind.SUM);
    List<String> failures = new ArrayList<>();
    tree.addErrorListener(event -> failures.add(event.getCause().getMessage()));
    FakeElement element = new FakeElement(tree);
    element.respond();
    element.call("poll", "{}");
    assertThat(failures)
        .singleElement()
        .asString()
        .contains("withConfigurableFilter()", "TotalsProvider");
  }

  /** A lazy provider with only some of another's abilities. */
  private static DataProvider<Part, RowFilter> limited(Object provider, Class<?>... abilities) {
    return (DataProvider<Part, RowFilter>)
        Proxy.newProxyInstance(
            TreeProvider.class.getClassLoader(),
            Arrays.stream(abilities).distinct().toArray(Class<?>[]::new),
            (proxy, method, arguments) ->
                method.getName().equals("isInMemory") ? false : method.invoke(provider, arguments));
  }

  private static void assertHidden(Runnable use, String ability) {
    assertThatThrownBy(use::run)
        .hasMessageContainingAll(
            "withConfigurableFilter()", "serve as " + ability, "ProviderWrapper");
  }
}
