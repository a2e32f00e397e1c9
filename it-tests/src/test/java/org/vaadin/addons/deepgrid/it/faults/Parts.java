package org.vaadin.addons.deepgrid.it.faults;

import com.vaadin.flow.data.provider.hierarchy.TreeData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import org.jooq.DSLContext;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The app's own data in the random walk, in memory and in a table. An item is a part's id. */
final class Parts implements AutoCloseable {
  private final Map<Integer, Integer> amounts = new ConcurrentHashMap<>();
  private final List<Integer> flat = new ArrayList<>();
  private final TreeData<Integer> nodes = new TreeData<>();
  private final TestDatabase database = TestDatabase.create();
  private final DSLContext dsl = database.dsl();

  Parts() {
    dsl.execute(
        """
        create table part (id int primary key, parent int references part on delete cascade,
          name text not null, amount int not null)""");
  }

  int amount(int id) {
    return amounts.get(id);
  }

  void setAmount(int id, int amount) {
    amounts.put(id, amount);
    dsl.execute("update part set amount = ? where id = ?", amount, id);
  }

  void add(int id, Integer parent, int amount) {
    amounts.put(id, amount);
    flat.add(id);
    nodes.addItem(parent, id);
    dsl.execute("insert into part values (?, ?::int, ?, ?)", id, parent, Stock.name(id), amount);
  }

  void remove(Integer id) {
    if (nodes.contains(id)) {
      flat.remove(id);
      nodes.removeItem(id);
      dsl.execute("delete from part where id = ?", id);
    }
  }

  void showFromMemory(DeepGrid<Integer> grid) {
    if (grid instanceof DeepTreeGrid<Integer> tree) {
      tree.setTreeData(nodes);
    } else {
      grid.setItems(flat);
    }
  }

  void showFromSql(DeepGrid<Integer> grid) {
    Table<?> part = dsl.meta().getTables(DSL.name(database.schema(), "part")).get(0);
    JooqSource<Integer> source =
        JooqSource.of(dsl, part).map(row -> row.get("id", Integer.class), id -> id);
    grid.setExecutor(ForkJoinPool.commonPool());
    if (grid instanceof DeepTreeGrid<Integer> tree) {
      tree.setDataProvider(new JooqTreeDataProvider<>(source, part.field("parent")));
    } else {
      grid.setItems(source.dataProvider());
    }
  }

  @Override
  public void close() {
    database.close();
  }
}
