package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class DeepTreeGridTest {

  /** Three roots, each with a million children, each with two. It pages as Spring Data does. */
  private static final class Paths extends AbstractBackEndHierarchicalDataProvider<String, Void> {
    int read;

    @Override
    public int getChildCount(HierarchicalQuery<String, Void> query) {
      String parent = query.getParent();
      return parent == null ? 3 : parent.contains("/") ? 2 : 1_000_000;
    }

    @Override
    public boolean hasChildren(String item) {
      return item.indexOf('/') == item.lastIndexOf('/') || !item.contains("/");
    }

    @Override
    protected Stream<String> fetchChildrenFromBackEnd(HierarchicalQuery<String, Void> query) {
      int from = query.getOffset() / query.getLimit() * query.getLimit();
      int to = Math.min(getChildCount(query), from + query.getLimit());
      read += to - from;
      String prefix = query.getParentOptional().map(parent -> parent + "/").orElse("");
      return IntStream.range(from, to).mapToObj(i -> prefix + i);
    }
  }

  @Test
  void anyHierarchicalProviderIsReadInWindowsAndKeepsItsExpandedNodesThroughARefresh() {
    Paths paths = new Paths();
    DeepTreeGrid<String> tree = new DeepTreeGrid<>(paths);
    tree.addHierarchyColumn(path -> path);
    tree.scrollToIndex(1, 777_777, -1);
    FakeElement element = new FakeElement(tree);

    assertThat(element.respond()).contains("\"1/777777/1\"", "\"index\":777781");
    assertThat(tree.isExpanded("1/777777")).isTrue();
    tree.refreshAll();
    assertThat(element.respond()).contains("\"1/777777/1\"", "\"size\":1000005");
    assertThat(paths.read).isLessThan(3_000);
    assertThat(Core.of(tree).window().all()).hasSizeLessThan(200);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aProviderThatFillsEveryPageShowsAsManyChildrenAsItCounts(boolean inMemory) {
    DeepTreeGrid<Integer> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(number -> "Item " + number);
    tree.setDataProvider(
        new AbstractHierarchicalDataProvider<Integer, Void>() {
          @Override
          public int getChildCount(HierarchicalQuery<Integer, Void> query) {
            return 7;
          }

          @Override
          public Stream<Integer> fetchChildren(HierarchicalQuery<Integer, Void> query) {
            return Stream.iterate(query.getOffset(), i -> i + 1)
                .limit(Math.min(query.getLimit(), 10_000));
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

    assertThat(new FakeElement(tree).respond())
        .contains("\"Item 6\"", "\"size\":7")
        .doesNotContain("\"Item 7\"");
  }

  @Test
  void aFilterKeepsAncestorsAndSortingOrdersEachLevel() {
    DeepTreeGrid<String> tree = animals();
    tree.expandRecursively(tree.getTreeData().getRootItems(), 5);
    assertThat(tree.isExpanded("owl")).isFalse();

    DeepGridTester.of(tree).sort("name", SortDirection.DESCENDING);
    assertThat(rows(tree))
        .containsExactly("mammals", "whale", "cats", "tiger", "lion", "birds", "owl");
    Core.of(tree).items().setFilter("test", RowFilter.contains("name", "LION"));
    assertThat(rows(tree)).containsExactly("mammals", "cats", "lion");
    assertThat(Core.of(tree).items().query().count()).isEqualTo(3);
  }

  @Test
  void aNodeMovedToAnotherParentStaysExpanded() {
    DeepTreeGrid<String> tree = animals();
    tree.expand("cats", "mammals", "birds");
    FakeElement element = new FakeElement(tree);
    element.respond();

    tree.getTreeData().setParent("cats", "birds");
    tree.refreshAll();
    element.respond();
    assertThat(rows(tree))
        .containsExactly("mammals", "whale", "birds", "owl", "cats", "lion", "tiger");
  }

  @Test
  void scrollingToAnItemExpandsItsAncestors() {
    DeepTreeGrid<String> tree = animals();
    tree.scrollToItem("tiger");

    assertThat(new FakeElement(tree).respond()).contains("\"index\":3");
    assertThat(rows(tree)).containsExactly("mammals", "cats", "lion", "tiger", "whale", "birds");
  }

  @Test
  void theBrowserCanToggleOnlyShownParentsOfAnEnabledTree() {
    DeepTreeGrid<String> tree = animals();
    tree.expand("birds");
    FakeElement element = new FakeElement(tree);
    element.respond();
    int mammals = Core.of(tree).window().byId("mammals").key();
    int owl = Core.of(tree).window().byId("owl").key();
    String expand = "{\"key\":%d,\"expanded\":true}";

    assertThat(element.call("toggle", expand.formatted(owl))).contains("no children");
    assertThat(element.call("toggle", expand.formatted(999))).isEmpty();
    tree.setEnabled(false);
    assertThat(element.call("toggle", expand.formatted(mammals))).contains("disabled");
    assertThat(tree.isExpanded("mammals")).isFalse();
    tree.setEnabled(true);
    assertThat(element.call("toggle", expand.formatted(mammals)))
        .contains("whale")
        .doesNotContain("pending");
  }

  @Test
  @SuppressWarnings("unchecked")
  void aSerialisedTreeKeepsItsExpandedNodes() throws Exception {
    DeepTreeGrid<String> tree = animals();
    tree.expand("mammals", "cats");
    List<String> before = rows(tree);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(tree);
    }
    Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(rows((DeepTreeGrid<String>) copy)).isEqualTo(before).hasSize(6);
  }

  @Test
  void whatATreeCannotDoIsRefused() {
    DeepTreeGrid<String> tree = animals();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.setItems(List.of("flat")))
        .withMessageContaining("HierarchicalDataProvider");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.expandRecursively(List.of("cats"), -1))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tree.setHierarchyColumn("colour"))
        .withMessageContaining("colour");
    assertThatIllegalStateException()
        .isThrownBy(() -> tree.setGroupBy(tree.getColumns()))
        .withMessageContaining("not a tree");
    tree.setGroupBy();
    assertThat(rows(tree)).containsExactly("mammals", "birds");
  }

  private static DeepTreeGrid<String> animals() {
    DeepTreeGrid<String> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(name -> name).setKey("name").setSortable(true);
    tree.setTreeData(
        new TreeData<String>()
            .addRootItems("mammals", "birds")
            .addItems("mammals", "cats", "whale")
            .addItems("cats", "lion", "tiger")
            .addItem("birds", "owl"));
    return tree;
  }

  private static List<String> rows(DeepTreeGrid<String> tree) {
    DeepGridTester<String> tester = DeepGridTester.of(tree);
    return IntStream.range(0, tester.getRowCount()).mapToObj(tester::getItem).toList();
  }
}
