package org.vaadin.addons.deepgrid.it.identity;

import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/**
 * The app's own data in the walk of intent: in a collection, or in a table that others write to.
 */
final class Ledger implements AutoCloseable {
  /** Mutable and without equals. Over SQL, each fetch gives new ones. */
  static final class Line {
    final int id;
    final String name;
    int band;
    int amount;
    int units;

    Line(int id, int band, int amount, int units) {
      this.id = id;
      this.name = "line " + id;
      this.band = band;
      this.amount = amount;
      this.units = units;
    }
  }

  final Map<Integer, Line> lines = new ConcurrentHashMap<>();
  private final List<Line> flat = new ArrayList<>();
  private final TreeData<Line> nodes = new TreeData<>();
  private final TestDatabase database;

  Ledger(boolean sql) {
    database = sql ? TestDatabase.create() : null;
    execute(
        "create table line (id int primary key, parent int, name text not null, band int not null, amount int not null, units int not null)");
  }

  void add(Line line, Integer parent) {
    lines.put(line.id, line);
    flat.add(line);
    nodes.addItem(parent == null ? null : lines.get(parent), line);
    execute(
        "insert into line values (?, ?::int, ?, ?, ?, ?)",
        line.id,
        parent,
        line.name,
        line.band,
        line.amount,
        line.units);
  }

  void remove(int id) {
    Line line = lines.remove(id);
    flat.remove(line);
    nodes.removeItem(line);
    execute("delete from line where id = ?", id);
  }

  /** Changes a line, unless it has been removed. */
  void change(int id, Consumer<Line> change) {
    Line line = lines.get(id);
    if (line != null) {
      change.accept(line);
      execute(
          "update line set band = ?, amount = ?, units = ? where id = ?",
          line.band,
          line.amount,
          line.units,
          id);
    }
  }

  void showIn(DeepGrid<Line> grid) {
    if (grid instanceof DeepTreeGrid<Line> tree) {
      tree.setDataProvider(
          database == null
              ? new TreeDataProvider<>(nodes)
              : new JooqTreeDataProvider<>(source(), table().field("parent")));
      tree.expand(nodes.getRootItems());
    } else if (database == null) {
      grid.setItems(flat);
    } else {
      grid.setItems(source().dataProvider());
    }
  }

  @Override
  public void close() {
    if (database != null) {
      database.close();
    }
  }

  private Table<?> table() {
    return database.dsl().meta().getTables(DSL.name(database.schema(), "line")).get(0);
  }

  private JooqSource<Line> source() {
    return JooqSource.of(database.dsl(), table()).map(Ledger::read, line -> line.id);
  }

  private static Line read(Record row) {
    return new Line(
        row.get("id", int.class),
        row.get("band", int.class),
        row.get("amount", int.class),
        row.get("units", int.class));
  }

  private void execute(String sql, Object... values) {
    if (database != null) {
      database.dsl().execute(sql, values);
    }
  }
}
