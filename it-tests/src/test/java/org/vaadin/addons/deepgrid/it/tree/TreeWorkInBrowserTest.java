package org.vaadin.addons.deepgrid.it.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Counts the statements behind what a user does to a tree with 1,000 expanded nodes. */
class TreeWorkInBrowserTest extends BrowserTest {
  private final TestDatabase db = TestDatabase.create();
  private final AtomicInteger statements = new AtomicInteger();

  @AfterEach
  void dropSchema() {
    db.close();
  }

  @Test
  @SuppressWarnings("unchecked")
  void aSortARefreshAndAWorkbookTakeAFewStatements() {
    DSLContext plain = db.dsl();
    plain.execute(
        """
        create table folder as select i as id, nullif(i / 10, 0) as parent, 'n' || i as name
          from generate_series(1, 10000) i;
        alter table folder add primary key (id);
        create index on folder (parent, id)
        """);
    var folder =
        (Table<Record>)
            plain
                .meta()
                .filterSchemas(one -> one.getName().equals(db.schema()))
                .getTables("folder")
                .get(0);
    var counter = ExecuteListener.onExecuteStart(run -> statements.incrementAndGet());
    DSLContext counted = plain.configuration().deriveAppending(counter).dsl();
    DeepTreeGrid<Record> tree =
        open(
            () -> {
              var nodes =
                  new DeepTreeGrid<>(
                      new JooqTreeDataProvider<>(
                          JooqSource.of(counted, folder), folder.field("parent")));
              nodes.setHierarchyColumn(JooqColumns.addColumns(nodes, folder).get(0));
              nodes.expandRecursively(plain.fetch(folder, folder.field("parent").isNull()), 9);
              return nodes;
            });
    grid().clickHeader("name").settle();

    assertThat(statementsOf(() -> grid().clickHeader("name"))).isLessThan(15);
    assertThat(grid().texts("name")).startsWith("n9", "n99", "n999", "n9999", "n9998");
    assertThat(grid().rowCount()).isEqualTo(10_000);

    plain.execute("insert into folder values (0, 555, 'new')");
    Record parent = plain.fetchSingle(folder, folder.field("id", Integer.class).eq(555));
    assertThat(statementsOf(() -> onServer(() -> tree.refreshItem(parent, true)))).isLessThan(25);
    assertThat(grid().rowCount()).isEqualTo(10_001);

    assertThat(statementsOf(() -> onServer(() -> writeWorkbook(tree)))).isLessThan(35);
  }

  private static void writeWorkbook(DeepTreeGrid<Record> tree) {
    try {
      GridExport.xlsx(tree).writeTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int statementsOf(Runnable gesture) {
    statements.set(0);
    gesture.run();
    grid().settle();
    return statements.get();
  }
}
