package org.vaadin.addons.deepgrid.demo.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.name;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.CHAT_MESSAGE;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.DOCUMENT;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.PRODUCT;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.SEEDED;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.jooq.DSLContext;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fills the demo's tables with generated rows, the same on every run. */
public final class Seeder {
  private static final Logger LOG = LoggerFactory.getLogger(Seeder.class);
  private static final int DEFAULT_ROWS = 1_000_000;
  private static final int MAX_ROWS = 2_000_000_000;
  private static final int SMALL_TABLE_ROWS = 100_000;
  private static final int SMALL_TREE_ROWS = 1_000;
  private static final int BATCH_ROWS = 100_000;

  private Seeder() {}

  /**
   * Fills every table unless it already has the wanted size. It is one transaction, so a killed run
   * leaves nothing half done.
   *
   * @param wanted the number of order lines; null keeps what is there, or makes a million
   */
  static void seed(DSLContext dsl, @Nullable Integer wanted) {
    if (wanted != null && (wanted < 0 || wanted > MAX_ROWS)) {
      throw new IllegalArgumentException(
          "--demo.rows must be between 0 and " + MAX_ROWS + ", but is " + wanted);
    }
    Integer present = dsl.select(SEEDED.ROW_COUNT).from(SEEDED).fetchOne(SEEDED.ROW_COUNT);
    if (present != null && (wanted == null || wanted.equals(present))) {
      LOG.info("Using the {} order lines of an earlier start", present);
      return;
    }
    int rows = Objects.requireNonNullElse(wanted, DEFAULT_ROWS);
    dsl.transaction(
        transaction -> {
          DSLContext sql = transaction.dsl();
          // Vacuum marks no page as visible until the commit has been flushed.
          sql.execute("set local synchronous_commit = on");
          fill(sql, ORDER_LINE, rows);
          fill(sql, DOCUMENT, rows + SMALL_TREE_ROWS);
          fill(sql, PRODUCT, Math.min(rows, SMALL_TABLE_ROWS));
          fill(sql, CHAT_MESSAGE, Math.min(rows, SMALL_TABLE_ROWS));
          sql.deleteFrom(SEEDED).execute();
          sql.insertInto(SEEDED).set(SEEDED.ROW_COUNT, rows).execute();
        });
    // Index-only scans need the visibility map, and the planner needs statistics.
    dsl.execute("vacuum analyze {0}, {1}, {2}, {3}", ORDER_LINE, DOCUMENT, PRODUCT, CHAT_MESSAGE);
  }

  /** Replaces a table's rows with those of its script in {@code db/seed}. */
  public static void fill(DSLContext dsl, Table<?> table, int rows) {
    dsl.truncate(table).restartIdentity().execute();
    // Building an index once is several times faster than keeping it up to date row by row.
    Map<String, String> indexes =
        dsl.fetch(
                "select indexname, indexdef from pg_indexes where schemaname = current_schema"
                    + " and tablename = ? and indexname not like '%_pkey'",
                table.getName())
            .intoMap(DSL.field("indexname", String.class), DSL.field("indexdef", String.class));
    indexes.keySet().forEach(index -> dsl.dropIndex(name(index)).execute());
    String insert = script("seed/" + table.getName());
    for (int done = 0; done < rows; done += BATCH_ROWS) {
      int last = Math.min(rows, done + BATCH_ROWS);
      dsl.execute(insert, inline(done + 1), inline(last), inline(rows));
      LOG.info("Seeding {}: {} of {} rows ({}%)", table.getName(), last, rows, 100L * last / rows);
    }
    indexes.forEach(
        (index, definition) -> {
          LOG.info("Building index {}", index);
          dsl.execute(definition);
        });
  }

  /** Reads {@code db/<path>.sql} from the class path. */
  public static String script(String path) {
    try (InputStream in = Seeder.class.getResourceAsStream("/db/" + path + ".sql")) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
