package org.vaadin.addons.deepgrid.it.harness;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.server.VaadinRequest;
import org.jooq.DSLContext;
import org.vaadin.addons.deepgrid.demo.data.Seeder;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The demo's {@code ORDER_LINE} table, filled with the same rows as in the demo. */
public final class OrderLines {
  public static final int COUNT = 1_000_000;

  private static final String TABLES = Seeder.script("migration/V1__tables");
  private static TestDatabase million;

  private OrderLines() {}

  /** A million rows that all tests share, and that none may change. */
  public static synchronized TestDatabase million() {
    if (VaadinRequest.getCurrent() != null) {
      throw new IllegalStateException("Get the rows before open(): seeding can outlast its wait");
    }
    if (million == null) {
      int version = (TABLES + Seeder.script("seed/order_line")).hashCode();
      million = TestDatabase.fixture("orders_" + Integer.toHexString(version), d -> fill(d, COUNT));
    }
    return million;
  }

  /** A schema of the caller's own, for a test that writes. */
  public static TestDatabase writable(int rows) {
    TestDatabase database = TestDatabase.create();
    fill(database.dsl(), rows);
    return database;
  }

  private static void fill(DSLContext dsl, int rows) {
    dsl.execute(TABLES);
    Seeder.fill(dsl, ORDER_LINE, rows);
  }
}
