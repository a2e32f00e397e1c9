package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** Short forms for the tests. A sort is written as "a,-b". */
final class Queries {
  private Queries() {}

  /** A table of the current schema, with its columns and keys. */
  @SuppressWarnings("unchecked")
  static Table<Record> table(DSLContext dsl, String name) {
    String schema = String.valueOf(dsl.fetchValue("select current_schema"));
    return (Table<Record>) dsl.meta().getTables(DSL.name(schema, name)).get(0);
  }

  static List<QuerySortOrder> sort(String sort) {
    return Arrays.stream(sort.split(","))
        .filter(part -> !part.isEmpty())
        .map(
            part ->
                part.startsWith("-")
                    ? new QuerySortOrder(part.substring(1), SortDirection.DESCENDING)
                    : new QuerySortOrder(part, SortDirection.ASCENDING))
        .toList();
  }

  static <T> Query<T, RowFilter> query(int offset, int limit, String sort, RowFilter filter) {
    return new Query<>(offset, limit, sort(sort), null, filter);
  }

  static <T> Query<T, RowFilter> query(String sort) {
    return query(0, Integer.MAX_VALUE, sort, null);
  }

  static <T> List<Object> ids(JooqDataProvider<T> provider, int offset, int limit, String sort) {
    return provider.fetch(query(offset, limit, sort, null)).map(provider::getId).toList();
  }

  static <T> List<Object> ids(JooqDataProvider<T> provider, RowFilter filter) {
    return provider.fetch(query(0, Integer.MAX_VALUE, "", filter)).map(provider::getId).toList();
  }

  static int size(JooqDataProvider<?> provider) {
    return provider.size(new Query<>());
  }

  /** The first column of plain SQL. */
  static List<Object> column(DSLContext dsl, String sql) {
    return dsl.fetch(sql).map(row -> row.get(0));
  }

  /** Waits for something that another thread or process brings about. */
  static void until(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("The awaited state did not come");
      }
      Thread.sleep(5);
    }
  }
}
