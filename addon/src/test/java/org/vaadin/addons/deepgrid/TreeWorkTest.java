package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.Exports;
import org.vaadin.addons.deepgrid.testing.Folders;
import org.vaadin.addons.deepgrid.testing.Folders.Kind;

/** A lazy tree is asked about what has changed and what is shown, and its rows stay right. */
class TreeWorkTest {
  private Folders folders;
  private DeepTreeGrid<Integer> tree;
  private FakeElement element;
  private RowFilter filter;
  private Comparator<Integer> order;

  private void show(HierarchicalDataProvider<Integer, ?> provider) {
    tree = new DeepTreeGrid<>(provider);
    tree.addHierarchyColumn(number -> number).setKey("number").setSortable(true);
    element = new FakeElement(tree);
    filter = null;
    order = null;
  }

  /** 10,000 nodes on five levels, of which all 1,000 parents are expanded. */
  private void showExpanded(Kind kind) {
    folders = new Folders(10_000, 10);
    show(folders.provider(kind));
    tree.expandRecursively(folders.data.getRootItems(), 9);
    element.respond();
  }

  @ParameterizedTest
  @EnumSource
  void rowsEqualANaiveWalkWhileTheTreeChanges(Kind kind) {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      folders = new Folders(250, seed % 2 == 0 ? 4 : 12);
      show(folders.provider(kind));
      tree.expandRecursively(folders.data.getRootItems(), seed % 3 * 2);
      for (int step = 0; step < 40; step++) {
        for (int i = random.nextInt(2); i < 2; i++) {
          act(random, kind, 1_000 + 2 * step + i);
        }
        element.respond();
        assertThat(rows()).as("seed %d, step %d", seed, step).isEqualTo(walk(null, true));
      }
      assertThat(exported()).isEqualTo(walk(null, false));
    }
  }

  private void act(Random random, Kind kind, int unused) {
    List<Integer> all = new ArrayList<>();
    collect(null, all);
    int node = all.get(random.nextInt(all.size()));
    int other = all.get(random.nextInt(all.size()));
    Integer parent = folders.data.getParent(node);
    switch (random.nextInt(9)) {
      case 0 -> tree.expandRecursively(List.of(node, other), random.nextInt(3));
      case 1 -> tree.collapse(node);
      case 2 -> sort(random.nextBoolean());
      case 3 -> filter(kind == Kind.PLAIN || random.nextBoolean() ? null : "" + random.nextInt(10));
      case 4, 5 -> {
        folders.change(data -> data.addItem(node, unused));
        tree.refreshItem(node, true);
      }
      case 6 -> {
        if (parent != null) {
          folders.change(data -> data.removeItem(node));
          tree.refreshItem(parent, true);
        }
      }
      default -> {
        List<Integer> below = new ArrayList<>(List.of(node));
        collect(node, below);
        if (parent != null && !below.contains(other)) {
          folders.change(data -> data.setParent(node, other));
          // One refresh is enough for the rows that are then read.
          int told = filter == null ? random.nextInt(4) : 0;
          List.of(List.of(parent, other), List.of(parent), List.of(other), List.of(node))
              .get(told)
              .forEach(item -> tree.refreshItem(item, true));
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "TREE", "BATCHES"})
  void aChangeBelowOneNodeReadsNoOtherBranchOutOfSight(Kind kind) {
    showExpanded(kind);
    int rows = 10_000;
    for (int parent : List.of(1, 777, 78)) {
      List<String> adding = callsOf(() -> changeBelow(parent, data -> data.addItem(parent, 0)));
      assertThat(count()).isEqualTo(rows + 1);
      List<String> removing = callsOf(() -> changeBelow(parent, data -> data.removeItem(0)));
      assertThat(count()).isEqualTo(rows);

      int below = parent == 1 ? 112 : 11;
      assertThat(adding).hasSizeLessThan(2 * below + 50).doesNotContain("count 5", "fetch 500");
      assertThat(removing).hasSizeLessThan(2 * below + 50);
    }

    List<String> moving =
        callsOf(
            () -> {
              changeBelow(77, data -> data.setParent(777, 888));
              tree.refreshItem(888, true);
            });
    assertThat(moving).hasSizeLessThan(80);
    assertThat(count()).isEqualTo(rows);
    assertThat(rows()).isEqualTo(walk(null, true));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "BATCHES"})
  void aRefreshOfOneNodeShowsEveryChangeInTheWindow(Kind kind) {
    showExpanded(kind);

    changeBelow(999, data -> data.addItem(101, 20_000).addItem(1, 20_001).removeItem(1_021));

    element.respond();
    assertThat(count()).isEqualTo(10_001);
    assertThat(Core.of(tree).window().byId(20_000)).isNotNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "BATCHES"})
  void togglingAShownNodeCountsThatNodeAlone(Kind kind) {
    showExpanded(kind);

    assertThat(callsOf(() -> tree.collapse(101))).noneMatch(call -> call.startsWith("count"));
    assertThat(callsOf(() -> tree.expand(101)))
        .hasSizeLessThan(30)
        .filteredOn(call -> call.startsWith("count"))
        .containsExactly("count 101");
  }

  @Test
  void batchesSortFilterAndRefreshAThousandExpandedNodesInAFewCalls() {
    showExpanded(Kind.BATCHES);

    for (Runnable change :
        List.<Runnable>of(() -> sort(true), () -> filter("7"), tree::refreshAll)) {
      assertThat(callsOf(change)).hasSizeLessThan(12);
      assertThat(count()).isEqualTo(walk(null, true).size());
      assertThat(rows()).isEqualTo(walk(null, true));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 250, 100", "-1, 250, 100", "2, 250, 60", "-70, 300, 50"})
  void thePagesDecideWhereAnExpandedNodeStands(int drift, int from, int count) {
    folders = new Folders(2_000, 2_001);
    folders.change(data -> data.addItems(310, 3_000, 3_001).addItems(320, 3_002, 3_003));
    show(folders.provider(Kind.BATCHES));
    element.respond();

    folders.drift = drift;
    tree.expand(310, 320);
    element.respond();

    List<Row<Integer>> window = Core.<Integer>of(tree).pager().source().fetch(from, count + 1);
    assertThat(window).map(Row::item).isEqualTo(walk(null, true).subList(from, from + count + 1));
    assertThat(rows()).isEqualTo(walk(null, true));
  }

  @Test
  void theTopLevelIsCountedBeforeAnyOther() {
    showExpanded(Kind.BATCHES);

    assertThat(callsOf(() -> sort(true))).first().isEqualTo("count null");
  }

  @Test
  void nodesThatWereNeverSeenAreFoundLevelByLevel() {
    folders = new Folders(10_000, 10);
    show(folders.provider(Kind.BATCHES));

    assertThat(callsOf(() -> tree.expand(IntStream.rangeClosed(1, 1_000).boxed().toList())))
        .hasSizeLessThan(20);
    assertThat(count()).isEqualTo(10_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 1_500})
  void aWalkReadsPagesWhateverTheShapeOfTheTree(int width) {
    folders = new Folders(10_000, width);
    show(folders.provider(Kind.BATCHES));
    element.respond();

    assertThat(callsOf(() -> assertThat(exported()).isEqualTo(walk(null, false))))
        .hasSizeLessThan(60);
    assertThat(callsOf(() -> tree.expandRecursively(folders.data.getRootItems(), 20)))
        .hasSizeLessThan(80);
    assertThat(count()).isEqualTo(10_000);
  }

  @Test
  void aWrapperKeepsTheBatchesAndNarrowsThem() {
    folders = new Folders(10_000, 10);
    RowFilter sevens = RowFilter.contains("number", "77");
    var wrapper =
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return sevens;
          }
        };
    var wrapped = wrapper.wrap(folders.provider(Kind.BATCHES));
    show(wrapped);
    filter = sevens;
    tree.expandRecursively(folders.data.getRootItems(), 9);
    element.respond();

    assertThat(callsOf(() -> sort(true))).hasSizeLessThan(12);
    assertThat(rows()).isEqualTo(walk(null, true));
    assertThat(exported()).isEqualTo(walk(null, false));
    assertThat(new Abilities<>(wrapped).treeBatches().pathsTo(List.of(1, 177, 178, 1_770, 1_780)))
        .extracting(List::size)
        .containsExactly(1, 3, 0, 4, 0);
  }

  private void changeBelow(int parent, Consumer<TreeData<Integer>> change) {
    folders.change(change);
    tree.refreshItem(parent, true);
  }

  private void sort(boolean descending) {
    order = descending ? Comparator.reverseOrder() : Comparator.naturalOrder();
    DeepGridTester.of(tree)
        .sort("number", descending ? SortDirection.DESCENDING : SortDirection.ASCENDING);
  }

  private void filter(String digits) {
    filter = digits == null ? null : RowFilter.contains("number", digits);
    Core.of(tree).items().setFilter("test", filter);
  }

  private List<String> callsOf(Runnable work) {
    folders.calls.clear();
    work.run();
    element.respond();
    return List.copyOf(folders.calls);
  }

  private int count() {
    return DeepGridTester.of(tree).getRowCount();
  }

  private List<Integer> rows() {
    return Core.<Integer>of(tree).pager().source().fetch(0, 20_000).stream()
        .map(Row::item)
        .toList();
  }

  private List<Integer> exported() {
    return Exports.rows(GridExport.csv(tree)).stream()
        .map(line -> Integer.valueOf(line.replaceAll("\\D", "")))
        .toList();
  }

  private List<Integer> walk(Integer parent, boolean expandedOnly) {
    List<Integer> rows = new ArrayList<>();
    for (Integer child : folders.childrenOf(parent, filter, order)) {
      rows.add(child);
      if (!expandedOnly || tree.isExpanded(child)) {
        rows.addAll(walk(child, expandedOnly));
      }
    }
    return rows;
  }

  private void collect(Integer parent, List<Integer> nodes) {
    for (Integer child : folders.data.getChildren(parent)) {
      nodes.add(child);
      collect(child, nodes);
    }
  }
}
