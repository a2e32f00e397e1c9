package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.renderer.TextRenderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;

/** Counts the app's comparisons and tests, once items in memory have been sorted and filtered. */
class SortedOnceTest {
  private static final int COUNT = 5_000;

  /**
   * Enough to place an item by a search and to check the order once. A sort takes twelve times
   * that.
   */
  private static final int ONE_PASS = COUNT + 40;

  private final List<Entry> entries =
      new ArrayList<>(IntStream.range(0, COUNT).mapToObj(Entry::new).toList());
  private int comparisons;
  private int tests;
  private DeepComponent<Entry> component;
  private FakeElement element;

  private static final class Entry {
    final int id;
    int score;

    Entry(int id) {
      this.id = id;
      score = 1 + id * 7919 % COUNT;
    }
  }

  enum Source {
    COLLECTION,
    LIST_PROVIDER,
    OWN_WRAPPER,
    VAADINS_WRAPPER
  }

  @ParameterizedTest
  @EnumSource
  void aGridScrollsSelectsOpensDetailsAndRefreshesAnItemWithoutSorting(Source source) {
    DeepGrid<Entry> grid = sortedByScore(new DeepGrid<>());
    ListDataProvider<Entry> list = new ListDataProvider<>(entries);
    list.setFilter(this::notNegative);
    switch (source) {
      case COLLECTION -> {
        grid.setItems(entries);
        grid.getListDataView().setFilter(this::notNegative);
      }
      case LIST_PROVIDER -> grid.setItems(list);
      case OWN_WRAPPER -> grid.setItems(new ProviderWrapper() {}.wrap(list));
      case VAADINS_WRAPPER -> grid.setItems(list.withConfigurableFilter());
    }
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setItemDetailsRenderer(new TextRenderer<>(entry -> "details"));
    show(grid);

    jumpAround();
    grid.select(at(4_000));
    grid.setDetailsVisible(at(4_001), true);
    if (source != Source.VAADINS_WRAPPER) {
      grid.getColumnByKey("id").setTotal(Total.Kind.SUM);
      assertThat(element.respond()).containsPattern("12,?497,?500");
    }
    assertThat(Core.of(grid).items().query().count()).isEqualTo(COUNT);
    jumpAround();
    assertThat(comparisons).isZero();
    assertThat(tests).isZero();

    Entry moved = refreshWith(at(4_000), 0);
    assertThat(at(0)).isSameAs(moved);
    assertThat(comparisons).isBetween(1, ONE_PASS);

    Entry hidden = refreshWith(at(2_000), -1);
    assertThat(at(3_000).score).isEqualTo(3_001);
    // Only Vaadin's wrapper knows its filter, so it is asked for all items again.
    if (source != Source.VAADINS_WRAPPER) {
      assertThat(comparisons).isLessThan(2 * ONE_PASS);
    }
    assertThat(Core.of(grid).items().query().fetch(0, COUNT))
        .hasSize(COUNT - 1)
        .doesNotContain(hidden);
  }

  @Test
  void vaadinsWrapperIsReadAgainWhenItsFilterChanges() {
    DeepGrid<Entry> grid = sortedByScore(new DeepGrid<>());
    var wrapper = new ListDataProvider<>(entries).withConfigurableFilter();
    grid.setItems(wrapper);
    show(grid);

    wrapper.setFilter(entry -> entry.score > 100);
    element.respond();
    assertThat(at(0).score).isEqualTo(101);
  }

  @Test
  void aListKeepsItsProvidersOrder() {
    ListDataProvider<Entry> provider = new ListDataProvider<>(entries);
    provider.setFilter(this::notNegative);
    provider.setSortComparator(this::byScore);
    DeepList<Entry> list = new DeepList<>();
    list.setItems(provider);
    show(list);

    jumpAround();
    Entry moved = refreshWith(at(4_000), 0);
    assertThat(at(0)).isSameAs(moved);
    assertThat(comparisons).isLessThan(ONE_PASS);
    assertThat(tests).isLessThanOrEqualTo(COUNT);
  }

  @Test
  void groupsOpenAndFollowAnItemWithoutSorting() {
    DeepGrid<Entry> grid = sortedByScore(new DeepGrid<>());
    var outer = grid.addColumn(entry -> entry.id % 50).setKey("outer");
    var inner = grid.addColumn(entry -> entry.id % 100).setKey("inner");
    grid.getColumnByKey("id").setTotal(Total.Kind.SUM);
    grid.setItems(entries);
    grid.getListDataView().setFilter(this::notNegative);
    grid.setGroupBy(outer, inner);
    grid.expandGroup(0, 0);
    show(grid);

    grid.expandAllGroups();
    element.respond();
    for (int row = 0; row < COUNT; row += 200) {
      at(row);
    }
    assertThat(comparisons + tests).isZero();

    Entry moved = refreshWith(entries.get(100), 0);
    assertThat(at(2)).isSameAs(moved);
    assertThat(comparisons).isLessThan(ONE_PASS);
    assertThat(tests).isLessThanOrEqualTo(COUNT);
  }

  @Test
  void aTreeSortsANodesManyChildrenOnce() {
    DeepTreeGrid<Entry> tree = sortedByScore(new DeepTreeGrid<>());
    tree.setTreeData(new TreeData<Entry>().addRootItems(entries));
    show(tree);

    jumpAround();
    tree.select(at(4_000));
    element.respond();
    assertThat(comparisons).isZero();

    Entry moved = refreshWith(at(4_000), 0);
    assertThat(at(0)).isSameAs(moved);
    assertThat(comparisons).isLessThan(ONE_PASS);
  }

  @Test
  void aRefreshOfAllAndANewOrderSeeItemsThatChangedInPlace() {
    DeepGrid<Entry> grid = sortedByScore(new DeepGrid<>());
    grid.setItems(entries);
    show(grid);

    entries.forEach(entry -> entry.score = -entry.id);
    grid.refreshAll();
    element.respond();
    assertThat(at(0).id).isEqualTo(COUNT - 1);

    entries.add(new Entry(COUNT));
    grid.sort(List.of(ColumnSortOrder.descending(grid.getColumnByKey("id"))));
    element.respond();
    assertThat(at(0).id).isEqualTo(COUNT);
  }

  @Test
  void columnsSortAsTheComparatorsThatTheyGive() {
    DeepGrid<Entry> grid = new DeepGrid<>();
    List<String> words = Arrays.asList("b", "Ä", "a", null, "B", "A");
    var text = grid.addColumn(entry -> words.get(entry.score % 6));
    var keyed = grid.addColumn(entry -> 0).setComparator((Entry entry) -> words.get(entry.id % 5));
    var own =
        grid.addColumn(entry -> 0)
            .setComparator(Comparator.comparing((Entry entry) -> entry.id % 7));
    grid.setItems(entries);
    List<ColumnSortOrder<Entry>> order =
        ColumnSortOrder.desc(text).thenAsc(keyed).thenDesc(own).build();
    grid.sort(order);

    Comparator<Entry> plain =
        order.stream()
            .<Comparator<Entry>>map(sort -> sort.getSorted().getComparator(sort.getDirection()))
            .reduce(Comparator::thenComparing)
            .orElseThrow();
    assertThat(grid.getListDataView().getItems())
        .isEqualTo(entries.stream().sorted(plain).toList());
  }

  private int byScore(Entry a, Entry b) {
    comparisons++;
    return Integer.compare(a.score, b.score);
  }

  private boolean notNegative(Entry entry) {
    tests++;
    return entry.score >= 0;
  }

  private <G extends DeepGrid<Entry>> G sortedByScore(G grid) {
    var score = grid.addColumn(entry -> entry.score).setKey("score").setComparator(this::byScore);
    grid.addColumn(entry -> entry.id).setKey("id");
    grid.sort(List.of(ColumnSortOrder.ascending(score)));
    return grid;
  }

  /** Shows the first rows, and starts the counts from there. */
  private void show(DeepComponent<Entry> shown) {
    component = shown;
    element = new FakeElement(shown);
    element.respond();
    assertThat(comparisons).as("one sort").isBetween(COUNT - 1, 14 * COUNT);
    assertThat(tests).as("at most one pass of the filter").isLessThanOrEqualTo(COUNT);
    comparisons = 0;
    tests = 0;
  }

  private void jumpAround() {
    for (int row : List.of(30, 60, 4_900, 2_500, 0)) {
      assertThat(at(row).score).isEqualTo(row + 1);
    }
  }

  private Entry refreshWith(Entry entry, int score) {
    entry.score = score;
    component.refreshItem(entry);
    element.respond();
    return entry;
  }

  /** Scrolls to a row, and returns its item. */
  private Entry at(int row) {
    Core<Entry> core = Core.of(component);
    element.call(
        "window",
        """
        {"generation":%d,"from":%d,"to":%d,"columns":[0,1],"pinned":[],"page":30,
         "position":{"index":%d,"offset":0}}"""
            .formatted(core.pager().generation(), row, row + 45, row));
    return core.window().at(row).item();
  }
}
