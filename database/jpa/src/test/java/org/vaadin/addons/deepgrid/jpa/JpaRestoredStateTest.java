package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.jpa.Entities.Folder;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** Restores expanded nodes, groups and ticks of entities. */
class JpaRestoredStateTest {
  private static final Store STORE = Store.POSTGRES;

  /** Each folder has three children, and folders 1 and 2 are on top. */
  @BeforeEach
  void fill() {
    STORE.sql().execute("delete from Folder");
    STORE
        .sql()
        .execute(
            "insert into Folder (id, version, parent_id, name, bytes) select x, 0, nullif(x / 3, 0),"
                + " 'f' || mod(x, 4), nullif(mod(x, 5), 0) from generate_series(1, 500) x");
  }

  @Test
  void nodesAreFoundInThreeStatementsForEachLevel() {
    DeepTreeGrid<Folder> old = tree();
    DeepGridTester<Folder> shown = DeepGridTester.of(old);
    old.expandRecursively(List.of(shown.getItem(0), shown.getItem(1)), 3);
    String state = old.saveState();

    DeepTreeGrid<Folder> next = tree();
    next.restoreState(state);

    assertThat(STORE.watch.statementsOf(() -> finishRestoring(next))).hasSize(4 * 3);
    assertThat(DeepGridTester.of(next).getRowCount()).isEqualTo(shown.getRowCount()).isEqualTo(242);
  }

  @Test
  void groupsAndTicksComeBack() {
    DeepGrid<Folder> old = flat();
    old.setGroupBy(old.getColumnByKey("name"), old.getColumnByKey("bytes"));
    old.expandGroup("f1", null);
    old.expandGroup("f1", 2);
    old.getColumnByKey("bytes").setFilterValues(Arrays.asList(2, 3, null));

    DeepGrid<Folder> next = flat();
    next.restoreState(old.saveState());

    assertThat(DeepGridTester.of(next).getRowCount()).isEqualTo(4 + 3 + 2 * 25);
  }

  /** Runs the queries that wait for a response, and not those for the rows. */
  private static void finishRestoring(DeepGrid<Folder> grid) {
    Core.of(grid).prepare();
    Core.of(grid).background().advance(new UI(), false);
  }

  private static DeepTreeGrid<Folder> tree() {
    var tree = new DeepTreeGrid<>(new JpaTreeDataProvider<>(STORE.source(Folder.class), "parent"));
    tree.addHierarchyColumn(folder -> folder.name);
    return tree;
  }

  private static DeepGrid<Folder> flat() {
    DeepGrid<Folder> grid = new DeepGrid<>(STORE.source(Folder.class).dataProvider());
    grid.addColumn(folder -> folder.name).setKey("name").setProperty("name", String.class);
    grid.addColumn(folder -> folder.bytes).setKey("bytes").setProperty("bytes", Integer.class);
    grid.getColumnByKey("bytes").setFilterByValues(true);
    grid.setGroupingAllowed(true);
    return grid;
  }
}
