package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;

import java.util.List;
import java.util.Set;
import org.jooq.CloseableDSLContext;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What MariaDB reads for a page, by its own counters. */
class MariaDbTest {

  @ParameterizedTest
  @CsvSource({"score, HIGHEST", "-score, HIGHEST", "score, LOWEST", "-score, LAST"})
  void anIndexedColumnWithNullsIsReadFromItsIndex(String sort, NullOrder nulls) {
    try (CloseableDSLContext dsl = DSL.using(MariaDb.newDatabase())) {
      dsl.execute(
          "create table item (id int primary key, tenant int, marked int, score int, key (score, id))");
      dsl.execute(
          "insert into item select seq, 1, 0, if(seq % 200 = 0, null, seq * 7 % 9001) from seq_1_to_20000");
      dsl.fetch("analyze table item");
      var score =
          new ColumnKinds.Kind("score", "int", SQLDataType.INTEGER, "", Set.of(), List.of());
      Table<Record> item = Playground.table("item", List.of(score), "id");
      var provider = JooqSource.of(dsl, item).withNullOrder(nulls).dataProvider();
      boolean descending = sort.startsWith("-");
      List<Object> expected =
          column(
              dsl,
              "select id from item order by score is null%s, score%s, id%2$s limit 200"
                  .formatted(nulls.isFirst(descending) ? " desc" : "", descending ? " desc" : ""));
      long before = rowsRead(dsl);

      for (int offset = 0; offset < 200; offset += 40) {
        assertThat(ids(provider, offset, 40, sort))
            .isEqualTo(expected.subList(offset, offset + 40));
      }

      assertThat(rowsRead(dsl) - before).isLessThan(3_000);
    }
  }

  private static long rowsRead(DSLContext dsl) {
    return dsl.fetch("show session status like 'Handler_read%'").getValues(1, Long.class).stream()
        .mapToLong(Long::longValue)
        .sum();
  }
}
