package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.List;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A table of sales, made once and then kept in the folder that {@code -Ddb.dir} names. */
record BenchData(DataSource pool, DSLContext dsl, Table<Record> table, int rows) {
  static final List<QuerySortOrder> BY_ID = QuerySortOrder.asc("id").build();

  /** Three text columns, with an index. */
  static final List<QuerySortOrder> BY_CUSTOMER =
      QuerySortOrder.asc("region").thenAsc("country").thenAsc("customer").build();

  /** A nullable column, then another in the opposite direction, with an index. */
  static final List<QuerySortOrder> MIXED =
      QuerySortOrder.asc("shipped_on").thenDesc("quantity").build();

  static final List<QuerySortOrder> UNINDEXED = QuerySortOrder.asc("amount").build();

  private static final String FILL =
      """
      select setseed(0.25);
      create table sale (id bigint not null, region text not null, country text not null,
        customer text not null, product text not null, shipped_on date, quantity int not null,
        amount numeric(12, 2) not null);
      insert into sale
      select n, 'Region ' || c %% 4, 'Country ' || c %% 16, 'Customer ' || c, 'Product ' || n %% 90,
        date '2020-01-01' + nullif(greatest((random() * 2000)::int - 200, 0), 0),
        1 + (random() * 49)::int, (random() * 1000000)::int / 100.0
      from (select generate_series(1, %d) n, (random() * 49999)::int c) numbered;
      alter table sale add primary key (id);
      create index on sale (region, country, customer, id);
      create index on sale (shipped_on, quantity desc, id desc)
      """;

  @SuppressWarnings("unchecked")
  static BenchData open(int rows) {
    TestDatabase database =
        TestDatabase.fixture(
            "sale_v1_" + rows,
            dsl -> {
              System.err.printf("Making %,d rows; later runs reuse them.%n", rows);
              dsl.execute(FILL.formatted(rows));
            });
    DSLContext dsl = database.dsl();
    Table<?> table = dsl.meta().getTables(DSL.name(database.schema(), "sale")).get(0);
    return new BenchData(database.dataSource(), dsl, (Table<Record>) table, rows);
  }

  /** A page by customer, as a plain data provider reads it. */
  List<Record> pageByOffset(int offset, int limit) {
    return dsl.selectFrom(table).orderBy(customerOrder()).limit(limit).offset(offset).fetch();
  }

  /** The same, hand-tuned: an offset over the index alone, then a join. */
  List<Record> pageByIndexOffset(int offset, int limit) {
    Field<Long> id = table.field("id", Long.class);
    Table<?> page =
        DSL.select(id)
            .from(table)
            .orderBy(customerOrder())
            .limit(limit)
            .offset(offset)
            .asTable("p");
    return dsl.select(table.fields())
        .from(table.join(page).on(id.eq(page.field(id))))
        .orderBy(customerOrder())
        .fetch();
  }

  private Field<?>[] customerOrder() {
    return table.fields("region", "country", "customer", "id");
  }
}
