package org.vaadin.addons.deepgrid.internal.heading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTreeProvider;
import org.vaadin.addons.deepgrid.testing.Exports;

/** What a filtered tree's totals cover, and how the footer and a file say so. */
class TotalScopeTest {
  private static final String MATCHES = "Totals of matching rows only";
  private static final String BOTH = "Totals of matching rows and their parents";

  private record Part(String name, Integer size) {}

  private final Part root = new Part("root", 1_000);
  private final Part box = new Part("red box", 100);
  private final Part pen = new Part("red pen", 10);
  private final Part cup = new Part("blue cup", 1);
  private final TreeData<Part> data =
      new TreeData<Part>().addItem(null, root).addItem(root, box).addItems(box, pen, cup);

  private final DeepTreeGrid<Part> tree = new DeepTreeGrid<>(new TreeDataProvider<>(data));
  private final DeepGrid.Column<Part> name =
      tree.addHierarchyColumn(Part::name)
          .setKey("name")
          .setFilterType(String.class)
          .setFilterable(true);
  private final DeepGrid.Column<Part> size =
      tree.addColumn(Part::size).setKey("size").setTotal(Total.Kind.SUM);
  private final FooterScreen screen = new FooterScreen(tree);
  private final GridExport<Part> export = GridExport.csv(tree).setTotalsIncluded(true);

  @Test
  void theFooterAndTheFileSayWhatTheyCoverOnlyUnderAFilter() {
    assertThat(tree.getTotalScope()).isEqualTo(TotalScope.MATCHES_AND_ANCESTORS);
    assertThat(screen.footer()).containsExactly("sum 1,111");
    name.setFilterText("red");
    assertThat(screen.footer()).containsExactly("sum 1,110", BOTH);
    assertThat(Exports.rows(export)).endsWith("red pen,10", BOTH + ",1110");

    tree.setTotalScope(TotalScope.MATCHES);
    assertThat(screen.footer()).containsExactly("sum 110", MATCHES);
    assertThat(Exports.rows(export))
        .containsExactly("root,1000", "red box,100", "red pen,10", MATCHES + ",110");

    tree.clearFilters();
    assertThat(screen.footer()).containsExactly("sum 1,111");
    assertThat(Exports.rows(export)).endsWith("Total,1111");

    tree.getSearchField().setValue("cup");
    assertThat(screen.footer()).containsExactly("sum 1", MATCHES);
    size.setTotal(null);
    assertThat(screen.footer()).isEmpty();
    assertThat(Exports.rows(export)).endsWith("Total,");
  }

  @Test
  void theNoteHasARowOfItsOwnInAFileWhoseColumnsAllHaveTotals() {
    tree.setTotalScope(TotalScope.MATCHES);
    tree.setTotalChoiceAllowed(true);
    name.setFilterText("red");
    assertThat(screen.pick("name", "Count").pick("size", "Average").footer())
        .containsExactly("count 2", "average 55", MATCHES);
    assertThat(Exports.rows(export)).endsWith(MATCHES + ",", "Count,Average", "2,55");
  }

  @Test
  void aSelectionsTotalLeavesOutWhatDoesNotMatchOnlyIfTheScopeSaysSo() {
    tree.setSelectionMode(Grid.SelectionMode.MULTI);
    List.of(root, pen, cup).forEach(tree::select);
    name.setFilterText("red");
    export.setSelectionOnly(true);
    assertThat(Exports.rows(export)).hasSize(4).endsWith("Total,1011");
    tree.setTotalScope(TotalScope.MATCHES);
    assertThat(Exports.rows(export)).hasSize(4).endsWith(MATCHES + ",10");
  }

  @Test
  void aWrappersFilterNarrowsTheMatchesAndSeesTheirCalls() {
    List<String> calls = new ArrayList<>();
    tree.setDataProvider(
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.between("size", 1, 10);
          }

          @Override
          public void around(String method, Query<?, ?> query, Runnable call) {
            calls.add(method);
            call.run();
          }
        }.wrap(new TreeDataProvider<>(data)));
    assertThat(screen.footer()).containsExactly("sum 1,111");
    tree.setTotalScope(TotalScope.MATCHES);
    assertThat(screen.footer()).containsExactly("sum 11", MATCHES);

    calls.clear();
    name.setFilterText("red");
    assertThat(screen.footer()).containsExactly("sum 10", MATCHES);
    assertThat(Exports.rows(export)).endsWith(MATCHES + ",10");
    assertThat(calls)
        .containsOnlyOnce("fetchTotalsOfMatches", "matchesAmong")
        .doesNotContain("fetchTotals");
  }

  @Test
  void theMenuJudgesAColumnByLeavesWhereParentsHaveNoValue() {
    tree.addColumn(part -> part.size() < 100 ? part.size() : null).setKey("leaves");
    tree.setTotalChoiceAllowed(true);
    assertThat(screen.pick("leaves", "Sum").footer()).containsExactly("sum 1,111", "sum 11");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aProviderThatCannotTellItsMatchesGivesAnErrorAndNoFigure() {
    var able =
        new InMemoryTreeProvider<>(
            new TreeDataProvider<>(data), key -> key.equals("name") ? Part::name : Part::size);
    tree.setDataProvider(
        (TreeProvider<Part>)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {TreeProvider.class},
                (proxy, method, arguments) -> method.invoke(able, arguments)));
    tree.setTotalScope(TotalScope.MATCHES);
    assertThat(screen.footer()).containsExactly("sum 1,111");

    name.setFilterText("red");
    assertThat(screen.footer()).containsExactly("sum null", MATCHES);
    assertThatIllegalStateException()
        .isThrownBy(() -> Exports.rows(export))
        .withMessageContaining("no TreeMatchProvider");
  }
}
