package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.data.provider.Query;
import java.util.HashSet;
import java.util.Set;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Text filters on PostgreSQL beside ILIKE. */
final class TextBench implements Bench.Part {
  private static final int ROWS = 1_000_000;
  private static final String SOUGHT = "müller 4711";
  private static final String FILL =
      """
      create extension if not exists pg_trgm with schema public;
      create table firm (id int primary key, plain text, indexed text);
      insert into firm
      select n, name, name from (
        select n, (array['Müller', 'acme', 'Östberg', 'Zebra', 'de Vries', 'Smith'])[1 + n %% 6]
          || ' ' || n * 7919::bigint %% 999983 || ' ' || left(md5(n::text), 8) as name
        from generate_series(1, %d) n) named;
      create index on firm using gin (indexed public.gin_trgm_ops);
      create index on firm using gin (
        regexp_replace(normalize(indexed, NFD), '[\\u0300-\\u036f]', '', 'g') public.gin_trgm_ops)
      """;

  @Override
  public String name() {
    return "text";
  }

  @Override
  public void run(Report report, boolean brief) {
    TestDatabase database =
        TestDatabase.fixture("firm_v1", dsl -> dsl.execute(FILL.formatted(ROWS)));
    DSLContext dsl = database.dsl();
    Table<?> table = dsl.meta().getTables(DSL.name(database.schema(), "firm")).get(0);
    int rounds = brief ? 3 : 7;
    count(report, dsl, table, "plain", rounds);
    count(report, dsl, table, "indexed", rounds);
  }

  private static void count(
      Report report, DSLContext dsl, Table<?> table, String column, int rounds) {
    RowFilter filter = RowFilter.contains(column, SOUGHT);
    Samples ours = Samples.milliseconds();
    Samples bare = Samples.milliseconds();
    Samples like = Samples.milliseconds();
    Set<Integer> counts = new HashSet<>();
    for (int round = 0; round < rounds; round++) {
      ours.time(() -> counts.add(size(dsl, table, filter)));
      bare.time(() -> counts.add(size(dsl, table, filter.ignoringAccents())));
      like.time(
          () ->
              counts.add(
                  dsl.fetchCount(
                      table,
                      table.field(column, String.class).likeIgnoreCase("%" + SOUGHT + "%"))));
    }
    if (counts.size() > 1) {
      throw new IllegalStateException("The methods count different rows: " + counts);
    }
    String measure = "Counting a text's matches in 1 million rows, " + column;
    report.times(measure, ours, "ILIKE", like, null);
    report.times(measure + ", accents ignored", bare, "ILIKE", like, null);
  }

  private static <R extends Record> int size(DSLContext dsl, Table<R> table, RowFilter filter) {
    return JooqSource.of(dsl, table).dataProvider().size(new Query<>(filter));
  }
}
