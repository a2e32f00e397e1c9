package org.vaadin.addons.deepgrid.it.rangewalk;

import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.DataSourceConnectionProvider;
import org.jooq.impl.DefaultConfiguration;
import org.jooq.impl.ThreadLocalTransactionProvider;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.JooqTreeDataProvider;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The app's data: in a collection, or in a table with optimistic locking. */
final class Book implements AutoCloseable {
  static final List<String> COLUMNS = List.of("name", "band", "note", "amount", "units");
  static final List<String> NUMBERS = List.of("band", "amount", "units");
  static final int MAX_NUMBER = 999_999;

  /** It passes validation, and then cannot be saved. */
  static final String UNSAVABLE = "666666";

  /** Mutable and without equals. Over SQL, each fetch gives new ones. */
  static final class Line {
    final int id;
    final Integer parent;
    final int version;
    final Map<String, Object> values = Collections.synchronizedMap(new HashMap<>());

    Line(int id, Integer parent, int version) {
      this.id = id;
      this.parent = parent;
      this.version = version;
    }
  }

  private final Map<Integer, Line> lines = new ConcurrentHashMap<>();
  private final List<Line> flat = new CopyOnWriteArrayList<>();
  private final TreeData<Line> nodes = new TreeData<>();
  private final TestDatabase database;
  private final DSLContext dsl;
  private int nextId;

  Book(boolean sql) {
    database = sql ? TestDatabase.create() : null;
    dsl = sql ? joiningTransactions(database) : null;
    if (sql) {
      dsl.execute(
          "create table line (id int primary key, parent int, version int not null, name text not null, band int, note text not null, amount int, units int not null)");
    }
  }

  static String nameOf(int id) {
    return "line %04d".formatted(id);
  }

  /** Whether the line's units are read-only. */
  static boolean isLocked(int id) {
    return id % 41 == 17;
  }

  static Object parse(String column, String text) {
    return !NUMBERS.contains(column) ? text : text.isEmpty() ? null : Integer.valueOf(text);
  }

  /** Stores a line under the next id, counting from zero. */
  Line add(Integer parent, Map<String, String> texts) {
    Line line = new Line(nextId++, parent, 0);
    texts.forEach((column, text) -> line.values.put(column, parse(column, text)));
    line.values.put("name", nameOf(line.id));
    lines.put(line.id, line);
    flat.add(line);
    nodes.addItem(parent == null ? null : lines.get(parent), line);
    if (dsl != null) {
      dsl.execute(
          "insert into line values (?, ?::int, 0, ?, ?::int, ?, ?::int, ?)",
          Stream.concat(Stream.of(line.id, parent), COLUMNS.stream().map(line.values::get))
              .toArray());
    }
    return line;
  }

  void remove(int id) {
    Line line = lines.remove(id);
    flat.remove(line);
    nodes.removeItem(line);
    if (dsl != null) {
      dsl.execute("delete from line where id = ?", id);
    }
  }

  /** An item with that id. */
  Line item(int id) {
    return lines.get(id);
  }

  /** The line as it is now, or null. */
  Line current(int id) {
    return dsl == null
        ? lines.get(id)
        : dsl.fetchOptional("select * from line where id = ?", id).map(Book::read).orElse(null);
  }

  /** The columns' updater. */
  void save(Line line, String column, Object value) {
    if (UNSAVABLE.equals(String.valueOf(value))) {
      throw new SaveException("Not this value");
    } else if (!lines.containsKey(line.id)) {
      throw new SaveException("This line is gone");
    } else if (dsl == null) {
      line.values.put(column, value);
    } else if (dsl.execute(
            "update line set {0} = {1}, version = version + 1 where id = {2} and version = {3}",
            DSL.name(column), DSL.inline(value), line.id, line.version)
        == 0) {
      throw SaveException.conflict("This line has changed", current(line.id));
    }
  }

  /** A rollback does not reach the items of a collection. */
  void inTransaction(Runnable batch) {
    if (dsl == null) {
      batch.run();
    } else {
      dsl.transaction(batch::run);
    }
  }

  /** The text of every stored value. */
  Map<Cell, String> contents() {
    Map<Cell, String> texts = new HashMap<>();
    for (Line line : dsl == null ? flat : dsl.fetch("select * from line").map(Book::read)) {
      for (String column : COLUMNS) {
        texts.put(new Cell(line.id, column), Objects.toString(line.values.get(column), ""));
      }
    }
    return texts;
  }

  void showIn(DeepGrid<Line> grid) {
    if (grid instanceof DeepTreeGrid<Line> tree) {
      tree.setDataProvider(
          dsl == null
              ? new TreeDataProvider<>(nodes)
              : new JooqTreeDataProvider<>(source(), table().field("parent")));
      tree.expand(nodes.getRootItems());
    } else if (dsl == null) {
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

  private static DSLContext joiningTransactions(TestDatabase database) {
    var connections = new DataSourceConnectionProvider(database.dataSource());
    return DSL.using(
        new DefaultConfiguration()
            .set(SQLDialect.POSTGRES)
            .set(new ThreadLocalTransactionProvider(connections)));
  }

  private Table<?> table() {
    return dsl.meta().getTables(DSL.name(database.schema(), "line")).get(0);
  }

  private JooqSource<Line> source() {
    return JooqSource.of(dsl, table()).map(Book::read, line -> line.id);
  }

  private static Line read(Record row) {
    Line line =
        new Line(
            row.get("id", int.class),
            row.get("parent", Integer.class),
            row.get("version", int.class));
    COLUMNS.forEach(column -> line.values.put(column, row.get(column)));
    return line;
  }
}
