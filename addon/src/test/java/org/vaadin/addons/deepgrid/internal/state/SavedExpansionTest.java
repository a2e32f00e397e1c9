package org.vaadin.addons.deepgrid.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.state.Shop.Sale;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class SavedExpansionTest {
  record Folder(String name, int secret) implements Serializable {}

  /** Node n has the children 10n to 10n + 9, and 1 to 9 are on top. */
  private static final class Numbers
      extends AbstractBackEndHierarchicalDataProvider<Integer, Void> {
    private static final long serialVersionUID = 1L;

    final Set<Integer> gone = new HashSet<>();
    boolean failing;

    @Override
    public int getChildCount(HierarchicalQuery<Integer, Void> query) {
      return (int) below(query.getParent()).count();
    }

    @Override
    public boolean hasChildren(Integer node) {
      return node < 10_000;
    }

    @Override
    protected Stream<Integer> fetchChildrenFromBackEnd(HierarchicalQuery<Integer, Void> query) {
      return below(query.getParent()).skip(query.getOffset()).limit(query.getLimit());
    }

    private Stream<Integer> below(Integer parent) {
      if (failing) {
        throw new IllegalStateException("The database is down");
      }
      int first = parent == null ? 0 : 10 * parent;
      return IntStream.range(Math.max(1, first), first + 10).boxed().filter(n -> !gone.contains(n));
    }
  }

  private static DeepTreeGrid<Integer> lazy(Numbers numbers) {
    DeepTreeGrid<Integer> tree = new DeepTreeGrid<>(numbers);
    tree.addHierarchyColumn(node -> "Node " + node).setKey("name");
    return tree;
  }

  private static DeepTreeGrid<Integer> held() {
    DeepTreeGrid<Integer> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(node -> "Node " + node).setKey("name");
    fill(tree);
    return tree;
  }

  private static void fill(DeepTreeGrid<Integer> tree) {
    tree.setItems(range(1, 10), n -> n < 2_000 ? range(10 * n, 10 * n + 10) : List.of());
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  private static FakeElement show(DeepGrid<?> grid) {
    FakeElement element = new FakeElement(grid);
    element.respond();
    return element;
  }

  private static String stateAfter(DeepGrid<?> grid, Runnable change) {
    FakeElement element = show(grid);
    change.run();
    element.respond();
    return grid.saveState();
  }

  private static List<Integer> expanded(DeepTreeGrid<Integer> tree) {
    return range(1, 2_000).stream().filter(tree::isExpanded).toList();
  }

  private static String lazyState() {
    DeepTreeGrid<Integer> old = lazy(new Numbers());
    return stateAfter(
        old,
        () -> {
          old.expand(2, 25, 251, 7, 70);
          old.setScrollPosition(new ScrollPosition(30, 0));
        });
  }

  @Test
  void nodesAreDifferencesFromWhatTheAppExpands() {
    DeepTreeGrid<Integer> old = held();
    old.expand(1, 12, 2);
    String state =
        stateAfter(
            old,
            () -> {
              old.expand(13, 135);
              old.collapse(12);
            });

    DeepTreeGrid<Integer> next = held();
    next.expand(1, 12, 3, 4);
    FakeElement element = show(next);
    next.expand(9);
    List<String> heard = new ArrayList<>();
    next.addExpandListener(event -> heard.add("+" + new TreeSet<>(event.getItems())));
    next.addCollapseListener(event -> heard.add("-" + new TreeSet<>(event.getItems())));
    next.restoreState(state);

    assertThat(expanded(next)).containsExactly(1, 3, 4, 13, 135);
    assertThat(heard).containsExactly("-[9, 12]", "+[13, 135]");
    element.respond();
    assertThat(DeepGridTester.of(next).getRowCount()).isEqualTo(9 + 50);
    assertThat(next.saveState()).isEqualTo(state);
    next.restoreState(Shop.NO_CHANGE);
    assertThat(expanded(next)).containsExactly(1, 3, 4, 12);
  }

  @Test
  void aTreeThatWasNeverShownSavesItsNodes() {
    DeepTreeGrid<Integer> old = held();
    old.expand(2, 25, 251, 77);
    DeepTreeGrid<Integer> next = held();
    next.restoreState(old.saveState());
    assertThat(expanded(next)).containsExactly(2, 25, 251);
  }

  @Test
  void version1LeavesTheNodesAsTheyAre() {
    DeepTreeGrid<Integer> tree = held();
    stateAfter(tree, () -> tree.expand(4));
    tree.restoreState(
        "{\"version\":1,\"columns\":[],\"sort\":[],\"position\":{\"index\":0,\"offset\":0}}");
    assertThat(expanded(tree)).containsExactly(4);
  }

  @Test
  void ofTooManyNodesTheUpperOnesAreSaved() {
    DeepTreeGrid<Integer> old = held();
    DeepTreeGrid<Integer> next = held();
    next.restoreState(stateAfter(old, () -> old.expandRecursively(range(1, 10), 3)));
    assertThat(expanded(old)).hasSize(1_999);
    assertThat(expanded(next)).hasSize(1_000).containsAll(range(1, 1_000));
  }

  @Test
  void whatTheAppExpandsInNewItemsIsTheDefaultUnlessTheUserHadExpandedIt() {
    DeepTreeGrid<Integer> old = held();
    FakeElement element = show(old);
    old.expand(5);
    element.respond();
    fill(old);
    old.expand(1, 5);
    element.respond();

    DeepTreeGrid<Integer> next = held();
    next.restoreState(old.saveState());
    assertThat(expanded(next)).containsExactly(5);
  }

  @Test
  void nodesThatHaveGoneOrMovedAmongTheirSiblingsAreTolerated() {
    Numbers numbers = new Numbers();
    numbers.gone.addAll(List.of(1, 25));
    DeepTreeGrid<Integer> next = lazy(numbers);
    next.restoreState(lazyState());
    show(next);
    assertThat(expanded(next)).containsExactly(2, 7, 70);
  }

  @Test
  void onASlowServerNothingIsLostWhileTheNodesAreLookedFor() {
    String state = lazyState();
    Deque<Runnable> queries = new ArrayDeque<>();
    DeepTreeGrid<Integer> next = lazy(new Numbers());
    next.setExecutor(queries::add);
    next.restoreState(state);
    FakeElement element = show(next);
    assertThat(expanded(next)).isEmpty();
    assertThat(next.saveState()).isEqualTo(state);

    element.ui().remove(next);
    element.ui().add(next);
    do {
      element.respond();
      queries.forEach(Runnable::run);
      queries.clear();
      Core.of(next).requestResponse();
    } while (Core.of(next).background().isBusy());

    assertThat(expanded(next)).containsExactly(2, 7, 25, 70, 251);
    assertThat(next.getScrollPosition().index()).isEqualTo(30);
    assertThat(next.saveState()).isEqualTo(state);
  }

  @Test
  void aLaterRestoreOrScrollTakesThePlaceOfOneThatWaits() {
    DeepTreeGrid<Integer> next = lazy(new Numbers());
    next.restoreState(lazyState());
    next.setScrollPosition(new ScrollPosition(3, 0));
    FakeElement element = show(next);
    assertThat(next.getScrollPosition().index()).isEqualTo(3);
    assertThat(expanded(next)).hasSize(5);

    next.restoreState(lazyState());
    next.restoreState(Shop.NO_CHANGE);
    element.respond();
    assertThat(expanded(next)).isEmpty();
  }

  @Test
  void whatIsToggledWhileTheNodesAreLookedForStaysSo() {
    DeepTreeGrid<Integer> next = lazy(new Numbers());
    next.expand(3, 4);
    next.restoreState(lazyState());
    next.expand(9);
    next.collapse(3);
    show(next);
    assertThat(expanded(next)).containsExactly(2, 4, 7, 9, 25, 70, 251);
  }

  @Test
  void aSearchThatFailsIsReportedAndNotRepeated() {
    Numbers numbers = new Numbers();
    DeepTreeGrid<Integer> next = lazy(numbers);
    FakeElement element = show(next);
    List<Object> errors = new ArrayList<>();
    next.addErrorListener(errors::add);
    numbers.failing = true;
    next.restoreState(lazyState().replaceAll(",\"position.*", "}"));
    element.respond();
    assertThat(errors).hasSize(1);
    assertThat(expanded(next)).isEmpty();
  }

  @Test
  @SuppressWarnings("unchecked")
  void aSearchThatWaitsOutlastsSerialisation() throws Exception {
    DeepTreeGrid<Integer> tree = lazy(new Numbers());
    tree.addStateChangeListener(event -> {});
    tree.restoreState(lazyState());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(tree);
    }
    var copy =
        (DeepTreeGrid<Integer>)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    show(copy);
    assertThat(expanded(copy)).containsExactly(2, 7, 25, 70, 251);
  }

  @Test
  void aNodeThatIsItsOwnIdIsKnownByItsTextAndPlaceAlone() {
    List<String> states = new ArrayList<>();
    for (int secret : List.of(100, 200)) {
      DeepTreeGrid<Folder> old = folders(secret);
      states.add(stateAfter(old, () -> old.expand(new Folder("Twin", secret + 1))));
    }
    assertThat(states.get(0)).isEqualTo(states.get(1));

    DeepTreeGrid<Folder> next = folders(300);
    next.restoreState(states.get(0));
    assertThat(Stream.of(300, 301).filter(secret -> next.isExpanded(new Folder("Twin", secret))))
        .containsExactly(301);
  }

  private static DeepTreeGrid<Folder> folders(int secret) {
    DeepTreeGrid<Folder> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(Folder::name);
    tree.setItems(
        List.of(new Folder("Twin", secret), new Folder("Twin", secret + 1)),
        f -> f.name().equals("Twin") ? List.of(new Folder("Leaf", f.secret())) : List.of());
    return tree;
  }

  @Test
  void anIdThatAHiddenColumnShowsIsNeitherWrittenNorGuessed() {
    DeepTreeGrid<Integer> open = held();
    String byId = stateAfter(open, () -> open.expand(2));
    DeepTreeGrid<Integer> hiding = held();
    hiding.addColumn(node -> node).setKey("number").setVisible(false);
    String byText = stateAfter(hiding, () -> hiding.expand(2));

    assertThat(byId).contains("\"id\"");
    assertThat(byText).doesNotContain("\"id\"");
    hiding.restoreState(byId);
    assertThat(expanded(hiding)).isEmpty();
    hiding.restoreState(byText);
    assertThat(expanded(hiding)).containsExactly(2);
  }

  @Test
  void groupsAreDifferencesFromWhatTheAppExpands() {
    Consumer<Shop> app =
        shop -> {
          shop.grid.setGroupBy(shop.column("region"), shop.column("amount"));
          shop.grid.expandAllGroups();
        };
    Shop old = new Shop(app);
    old.grid.collapseGroup("South");
    old.grid.collapseGroup("North", 4);
    assertThat(new Shop(app).restore(old.save()).rowCount()).isEqualTo(624 - 155 - 30);

    old.grid.collapseAllGroups();
    old.grid.expandGroup("West", 2);
    assertThat(new Shop(app).restore(old.save()).rowCount()).isEqualTo(4 + 5 + 30);
  }

  @Test
  void theGroupsOfAnotherGroupingAreIgnored() {
    Shop old = new Shop(app -> app.grid.setGroupBy(app.column("amount")));
    old.grid.expandGroup(4);
    Shop next = new Shop(app -> app.grid.setGroupBy(app.column("id"))).restore(old.save());
    assertThat(next.rowCount()).isEqualTo(600);
  }

  @Test
  void aGroupThatIsFilteredOutOpensWhenItIsBack() {
    Shop old = new Shop();
    old.group("region");
    old.grid.expandGroup("North");
    old.column("region").setFilterValues(List.of("West"));
    Shop next = new Shop().restore(old.save());
    next.grid.clearFilters();
    assertThat(next.rowCount()).isEqualTo(4 + 150);
  }

  @Test
  void anEnumsGroupIsFoundThoughItsColumnHasNoType() {
    Consumer<Shop> app = shop -> shop.grid.addColumn(Sale::weekday).setKey("untyped");
    Shop old = new Shop(app);
    old.group("untyped", "region");
    old.grid.expandGroup(DayOfWeek.TUESDAY, "North");
    assertThat(new Shop(app).restore(old.save()).rowCount()).isEqualTo(5 + 4 + 30);
  }

  @Test
  void theGroupsOfAHiddenColumnAreSavedWithoutItsValues() {
    Consumer<Shop> shown =
        shop -> shop.grid.setGroupBy(shop.column("region"), shop.column("amount"));
    Consumer<Shop> hidden =
        shown.andThen(shop -> shop.grid.getGroupBy().forEach(column -> column.setVisible(false)));
    Shop old = new Shop(hidden);
    old.grid.expandGroup("North", 4);
    assertThat(old.save()).doesNotContain("North", "number");
    assertThat(new Shop(hidden).restore(old.save()).rowCount()).isEqualTo(4 + 5 + 30);

    Shop guessing = new Shop(shown);
    guessing.grid.expandGroup("North");
    assertThat(new Shop(hidden).restore(guessing.save()).rowCount()).isEqualTo(4);
  }

  @Test
  void ofTooManyGroupsTheFirstThatHaveRowsAreSaved() {
    Shop old = new Shop();
    old.group("id");
    range(-50, 300).forEach(old.grid::expandGroup);
    Shop next = new Shop().restore(old.save());
    assertThat(range(0, 300).stream().filter(next.grid::isGroupExpanded)).isEqualTo(range(0, 200));
  }
}
