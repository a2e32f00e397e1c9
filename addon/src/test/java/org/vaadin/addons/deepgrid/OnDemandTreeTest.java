package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.EndlessTree;
import org.vaadin.addons.deepgrid.testing.Exports;

/** Trees whose nodes are made as they are asked for. */
@SuppressWarnings("serial")
class OnDemandTreeTest {

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void browsingAHugeTreeMakesFewNodes(boolean inMemory) {
    EndlessTree nodes = new EndlessTree(10_000_000, inMemory);
    DeepTreeGrid<String> tree = treeOf(nodes);
    tree.setSelectionMode(Grid.SelectionMode.MULTI);
    tree.scrollToIndex(5, 7_000_000, 3);
    FakeElement element = new FakeElement(tree);
    assertThat(element.respond()).contains("\"/5/7000000/3\"");

    tree.select("/5");
    tree.refreshAll();
    assertThat(element.respond()).contains("\"/5/7000000/3\"", "\"size\":30000000");
    tree.selectAll();
    element.respond();
    assertThat(nodes.made()).isLessThan(3_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anItemNearTheTopOfAnEndlessTreeIsFoundAndASelectionIsKept(boolean inMemory) {
    DeepTreeGrid<String> tree = treeOf(new EndlessTree(3, inMemory));
    tree.setSelectionMode(Grid.SelectionMode.MULTI);
    tree.setSelectionPreservationMode(SelectionPreservationMode.PRESERVE_EXISTING);
    tree.scrollToItem("/2/1/2");
    FakeElement element = new FakeElement(tree);
    assertThat(element.respond()).contains("\"/2/1/2\"");

    List.of("/1", "/2/1").forEach(tree::select);
    tree.refreshAll();
    assertThat(Exports.rows(GridExport.csv(tree).setSelectionOnly(true).setLevelsIncluded(false)))
        .containsExactly("/1", "/2/1");
  }

  @Test
  void whatNeedsAllNodesOfAnEndlessTreeFailsWithTheReason() {
    DeepTreeGrid<String> tree = treeOf(new EndlessTree(3, true));
    assertThatThrownBy(() -> tree.getGenericDataView().getItems())
        .hasMessageContaining("may be endless");
    assertThatThrownBy(() -> Core.of(tree).items().query().count())
        .hasMessageContaining("may be endless");
    assertThat(tree.getGenericDataView().getItem(2)).isEqualTo("/0/0/0");
  }

  @Test
  void treeDataThatGrowsAsItIsReadIsBrowsedAndStillFilters() {
    TreeData<String> data = new TreeData<String>().addRootItems("a", "b");
    Set<String> opened = new HashSet<>();
    DeepTreeGrid<String> tree =
        treeOf(
            new TreeDataProvider<>(data) {
              @Override
              public boolean hasChildren(String node) {
                return node.length() < 3;
              }

              @Override
              public int getChildCount(
                  HierarchicalQuery<String, SerializablePredicate<String>> query) {
                String parent = query.getParent();
                if (parent != null && opened.add(parent)) {
                  data.addItems(parent, parent + "a", parent + "b");
                }
                return super.getChildCount(query);
              }
            });
    tree.expand("a");
    assertThat(DeepGridTester.of(tree).getRowCount()).isEqualTo(4);
    assertThat(opened).containsExactly("a");

    Core.of(tree).items().setFilter("test", RowFilter.equalsText("name", "bab"));
    assertThat(tree.getGenericDataView().getItems()).containsExactly("b", "ba", "bab");
  }

  @Test
  void aWalkEndsAtTheCountOfAProviderThatFillsEveryPage() {
    DeepTreeGrid<String> tree =
        treeOf(
            new AbstractBackEndHierarchicalDataProvider<String, Void>() {
              @Override
              protected Stream<String> fetchChildrenFromBackEnd(
                  HierarchicalQuery<String, Void> query) {
                return IntStream.range(0, query.getLimit())
                    .mapToObj(i -> "n" + (query.getOffset() + i));
              }

              @Override
              public int getChildCount(HierarchicalQuery<String, Void> query) {
                return 3;
              }

              @Override
              public boolean hasChildren(String node) {
                return false;
              }
            });
    assertThat(tree.getGenericDataView().getItems()).containsExactly("n0", "n1", "n2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 1_001, 2_500})
  void aTreeInMemoryMayIgnoreTheRangeHoweverManyChildrenItHas(int count) {
    List<String> names = IntStream.range(0, count).mapToObj(i -> "n" + i).toList();
    DeepTreeGrid<String> tree = treeOf(new Whole(parent -> parent == null ? names : List.of()));
    assertThat(DeepGridTester.of(tree).getItem(count - 1)).isEqualTo("n" + (count - 1));
    assertThat(tree.getGenericDataView().getItems()).isEqualTo(names);
    Core.of(tree).items().setFilter("test", RowFilter.equalsText("name", "n999"));
    assertThat(tree.getGenericDataView().getItems()).containsExactly("n999");
  }

  @Test
  void selectAllListsTheNodesOfASmallTreeInMemory() {
    List<String> roots = new ArrayList<>(List.of("a", "b"));
    DeepTreeGrid<String> tree =
        treeOf(
            new Whole(
                parent -> parent == null ? roots : parent.equals("a") ? List.of("aa") : List.of()));
    tree.setSelectionMode(Grid.SelectionMode.MULTI);
    tree.selectAll();
    assertThat(tree.getSelection().items()).containsExactly("a", "aa", "b");
    roots.add("c");
    assertThat(tree.getSelectedItems()).containsExactly("a", "aa", "b");
  }

  @Test
  void selectAllListsNoNodesThatAreEndlessOrNeverTheSameTwice() {
    Whole strangers =
        new Whole(parent -> parent == null ? List.of("a", "b") : List.of()) {
          @Override
          public Object getId(String node) {
            return new Object();
          }
        };
    for (var provider : List.of(new EndlessTree(3, true), strangers)) {
      DeepTreeGrid<String> tree = treeOf(provider);
      tree.setSelectionMode(Grid.SelectionMode.MULTI);
      tree.selectAll();
      assertThat(tree.getSelection().all()).isTrue();
    }
  }

  @Test
  void aTreeOfAThousandLevelsIsReadWhole() {
    DeepTreeGrid<String> tree =
        treeOf(
            new Whole(
                parent -> {
                  int level = parent == null ? 0 : Integer.parseInt(parent);
                  return level < 1_000 ? List.of(String.valueOf(level + 1)) : List.of();
                }));
    assertThat(Exports.rows(GridExport.csv(tree).setLevelsIncluded(false))).hasSize(1_000);
    Core.of(tree).items().setFilter("test", RowFilter.equalsText("name", "1000"));
    assertThat(Core.of(tree).items().query().count()).isEqualTo(1_000);
  }

  @Test
  void aWideEndlessTreeIsGivenUpBeforeItFillsTheMemory() {
    EndlessTree nodes = new EndlessTree(1_000, true);
    DeepTreeGrid<String> tree = treeOf(nodes);
    assertThatThrownBy(() -> tree.getGenericDataView().getItems())
        .hasMessageContaining("may be endless");
    assertThatThrownBy(() -> Core.of(tree).items().query().count())
        .hasMessageContaining("may be endless");
    assertThat(nodes.made()).isLessThan(510_000);
  }

  @Test
  void thePageSizeHoldsWhenATreeInMemoryIsFiltered() {
    List<String> names = IntStream.range(0, 70).mapToObj(i -> "n" + i).toList();
    DeepTreeGrid<String> tree =
        treeOf(
            new Whole(parent -> parent == null ? names : List.of()) {
              @Override
              public Stream<String> fetchChildren(HierarchicalQuery<String, Void> query) {
                return super.fetchChildren(query)
                    .skip(query.getOffset())
                    .limit(Math.min(20, query.getLimit()));
              }
            });
    tree.setPageSize(20);
    Core.of(tree).items().setFilter("test", RowFilter.equalsText("name", "n66"));
    assertThat(tree.getGenericDataView().getItems()).containsExactly("n66");
  }

  /** A tree in memory that gives all children of a node, whatever the range. */
  private static class Whole extends AbstractHierarchicalDataProvider<String, Void> {
    private final Function<String, List<String>> children;

    Whole(Function<String, List<String>> children) {
      this.children = children;
    }

    @Override
    public Stream<String> fetchChildren(HierarchicalQuery<String, Void> query) {
      return children.apply(query.getParent()).stream();
    }

    @Override
    public int getChildCount(HierarchicalQuery<String, Void> query) {
      return children.apply(query.getParent()).size();
    }

    @Override
    public boolean hasChildren(String node) {
      return !children.apply(node).isEmpty();
    }

    @Override
    public boolean isInMemory() {
      return true;
    }
  }

  private static DeepTreeGrid<String> treeOf(HierarchicalDataProvider<String, ?> provider) {
    DeepTreeGrid<String> tree = new DeepTreeGrid<>(provider);
    tree.addHierarchyColumn(name -> name).setKey("name");
    return tree;
  }
}
