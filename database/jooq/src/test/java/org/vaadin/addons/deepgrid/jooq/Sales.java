package org.vaadin.addons.deepgrid.jooq;

import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A read-only table long enough to tell a seek from a scan. */
final class Sales {
  static final int ROWS = 200_000;

  private Sales() {}

  /** Regions follow the key, which tempts the planner to walk the primary key for them. */
  static final TestDatabase DATABASE =
      TestDatabase.fixture(
          "sales_v1",
          dsl ->
              dsl.execute(
                  """
                  set local synchronous_commit = on;
                  create table sale (id int not null, region text not null, customer int not null,
                    shipped date, quantity int not null, amount numeric not null);
                  insert into sale select n, 'R' || (n - 1) / 50000, (n * 7919::bigint) %% 70001,
                    date '2024-01-01' + nullif(n %% 7, 0), n * 31 %% 50, n * 37 %% 1009
                  from generate_series(1, %d) n;
                  alter table sale add primary key (id);
                  create index on sale (region, customer, id);
                  create index on sale (region, quantity desc, id desc);
                  create index on sale (shipped, id);
                  create index on sale (quantity, shipped, id);
                  create index on sale (shipped nulls first, quantity desc, id desc)
                  """
                      .formatted(ROWS)));
}
