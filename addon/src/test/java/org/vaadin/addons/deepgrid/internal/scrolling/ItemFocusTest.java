package org.vaadin.addons.deepgrid.internal.scrolling;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

class ItemFocusTest {
  private static final int NEW = 5_000;

  private final List<Integer> rows = new ArrayList<>(IntStream.range(0, 1_000).boxed().toList());
  private final List<Boolean> outcomes = new ArrayList<>();
  private final List<Runnable> queued = new ArrayList<>();
  private final List<Throwable> errors = new ArrayList<>();
  private DeepGrid<Integer> grid = new DeepGrid<>();
  private FakeElement element;
  private boolean broken;

  private void lazy(boolean executor) {
    grid.setItems(
        query -> {
          if (broken) {
            throw new IllegalStateException("on purpose");
          }
          return List.copyOf(rows).stream().skip(query.getOffset()).limit(query.getLimit());
        },
        query -> rows.size());
    grid.setExecutor(executor ? queued::add : null);
  }

  private void open() {
    grid.addColumn(row -> row);
    grid.addErrorListener(event -> errors.add(event.getCause()));
    element = new FakeElement(grid);
    settle();
  }

  /** Answers as an element does until nothing is pending, and returns all the responses. */
  private String settle() {
    StringBuilder all = new StringBuilder(element.respond());
    for (int round = 0; Core.of(grid).background().isBusy(); round++) {
      assertThat(round).isLessThan(30);
      while (!queued.isEmpty()) {
        queued.remove(0).run();
      }
      all.append(element.call("poll", "{}"));
    }
    return all.toString();
  }

  private void begin(int item) {
    grid.refreshAll();
    ItemFocus.of(Core.<Integer>of(grid)).move(item, null, outcomes::add);
  }

  private String assertFocuses(int item, int index) {
    outcomes.clear();
    begin(item);
    String sent = settle();
    HeldRow<?> row = Core.of(grid).window().at(index);
    assertThat(outcomes).containsExactly(true);
    assertThat(row.item()).isEqualTo(item);
    assertThat(sent).containsOnlyOnce("focusRow").contains("{\"key\":" + row.key());
    assertThat(sent.indexOf("\"scroll\"")).isLessThan(sent.indexOf("focusRow"));
    return sent;
  }

  private void assertMisses(int item) {
    outcomes.clear();
    begin(item);
    assertThat(settle()).doesNotContain("focusRow");
    assertThat(outcomes).containsExactly(false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRowInTheWindowIsFocusedAmongTheNewRowsWithNoScrolling(boolean executor) {
    lazy(executor);
    open();
    rows.add(3, NEW);
    assertThat(assertFocuses(NEW, 3)).doesNotContain("\"scroll\"");

    rows.remove(3);
    assertMisses(NEW);
  }

  @Test
  void theColumnIsNamed() {
    grid.setItems(rows);
    open();
    ColumnModel<Integer> column = ColumnModel.of(grid.addColumn(row -> ""));
    ItemFocus.of(Core.<Integer>of(grid)).move(2, column, outcomes::add);

    assertThat(settle()).contains("{\"key\":2,\"column\":" + column.id() + "}");
  }

  @Test
  void aCollectionIsSearchedInItsOrderAndUnderItsFilter() {
    var items = grid.setItems(rows);
    var column = grid.addColumn(row -> row % 500).setSortable(true);
    grid.sort(ColumnSortOrder.desc(column).build());
    items.setFilter(row -> row % 2 == 0);
    open();
    rows.add(NEW);
    assertThat(assertFocuses(NEW, 500)).contains("\"scroll\"");

    rows.add(NEW + 1);
    assertMisses(NEW + 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProviderThatCannotLocateIsSearchedAtItsEnds(boolean executor) {
    lazy(executor);
    open();
    rows.add(NEW);
    assertFocuses(NEW, 1_000);
    rows.add(0, NEW + 1);
    assertFocuses(NEW + 1, 0);
    assertMisses(500);
  }

  @Test
  void uncountedRowsAreSearchedAsFarAsTheyAreKnown() {
    rows.subList(100, 1_000).clear();
    grid.setItems(query -> rows.stream().skip(query.getOffset()).limit(query.getLimit()));
    open();
    rows.add(NEW);

    assertFocuses(NEW, 100);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theAppsIndexIsUsedButNotBelieved(boolean executor) {
    lazy(executor);
    grid.setItemIndexProvider((item, query) -> item == 500 ? 500 : 800);
    open();
    assertFocuses(500, 500);
    assertMisses(200);
  }

  @Test
  void aCollapsedGroupIsOpened() {
    grid.setItems(rows);
    grid.setGroupBy(grid.addColumn(row -> row % 2));
    open();
    rows.add(NEW + 1);
    assertFocuses(NEW + 1, 502);
    assertMisses(NEW);
  }

  @Test
  void collapsedNodesAreOpened() {
    var data = new TreeData<Integer>().addRootItems(rows).addItem(900, -1);
    var tree = new DeepTreeGrid<Integer>();
    tree.setTreeData(data);
    grid = tree;
    open();
    data.addItem(-1, NEW);
    assertFocuses(NEW, 902);
    data.removeItem(NEW);
    assertMisses(NEW);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailedQueryEndsIt(boolean executor) {
    lazy(executor);
    grid.setItemIndexProvider((item, query) -> Integer.valueOf("none"));
    open();
    assertMisses(500);
    broken = true;
    assertMisses(1);

    assertThat(errors).hasSize(2);
  }

  @Test
  void anotherMoveACancellationOrADetachEndsItOnce() {
    lazy(true);
    open();
    begin(999);
    element.respond();
    begin(998);
    ItemFocus.of(Core.of(grid)).cancel();
    assertThat(settle()).doesNotContain("focusRow");
    begin(997);
    element.ui().remove(grid);
    begin(996);

    assertThat(outcomes).containsExactly(false, false, false, false);
  }
}
