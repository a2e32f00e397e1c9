package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.data.provider.Query;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.SharedCache;
import org.vaadin.addons.deepgrid.internal.seek.Viewer;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/**
 * Orders, searches and groups that no index serves: their rows, and how often they read the table.
 */
class NoIndexTest {
  private static final int ROWS = 120_000;
  private static final int PAGE = 100;
  private static final List<Total> TOTALS =
      List.of(
          new Total("amount", Total.Kind.SUM),
          new Total("amount", Total.Kind.AVERAGE),
          new Total("note", Total.Kind.MAXIMUM));

  private static final TestDatabase DATABASE =
      TestDatabase.fixture(
          "no_index_v1",
          dsl ->
              dsl.execute(
                  """
                  create table line (id int primary key, region text not null, amount numeric,
                    created int not null, note text not null, tags int[] not null);
                  insert into line select n, case when n > 119990 then 'rare' else 'R' || n %% 4 end,
                    nullif(n * 7919::bigint %% 1009, 7), n / 3, md5(n::text), array[n %% 97, n %% 5]
                    from generate_series(1, %d) n;
                  create index on line (region, id);
                  create view seen as select * from line
                  """
                      .formatted(ROWS)));
  private static final DSLContext SQL = DATABASE.dsl();
  private static final Table<Record> LINE = table(SQL, "line");

  private final Meter meter = new Meter(DATABASE);
  private final JooqSource<Record> source = JooqSource.of(meter.dsl(), LINE);
  private final JooqDataProvider<Record> provider = source.dataProvider();

  @AfterEach
  void close() throws SQLException {
    meter.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "line | amount | | amount, id",
        "line | -amount,note | | amount desc, note, id",
        "line | created | | created, id",
        "line | -tags | | tags desc, id desc",
        "line | amount | a1 | amount, id",
        "line | -region | abc | region desc, id desc",
        "line | id | a | id",
        "seen | -amount | | amount desc, id desc",
        "seen | note | a | note, id"
      })
  void everyPageAndPositionIsThatOfOrderBy(String name, String sort, String text, String order) {
    Table<Record> table = table(SQL, name);
    var rows = JooqSource.of(SQL, table, table.field("id")).dataProvider();
    RowFilter filter = text == null ? null : RowFilter.contains("note", text);
    List<Object> expected =
        column(
            SQL,
            "select id from line where note like '%%%s%%' order by %s"
                .formatted(text == null ? "" : text, order));
    int count = expected.size();
    assertThat(rows.size(new Query<>(filter))).isEqualTo(count);
    var random = new Random(3);
    int offset = 0;
    for (int step = 0; step < 28; step++) {
      List<Record> page = rows.fetch(query(offset, PAGE, sort, filter)).toList();
      assertThat(page.stream().map(rows::getId).toList())
          .as("at %d", offset)
          .isEqualTo(expected.subList(offset, Math.min(count, offset + PAGE)));
      if (step % 9 == 4) {
        assertThat(rows.indexOf(page.get(9), query(0, 1, sort, filter))).hasValue(offset + 9);
      }
      int move =
          switch (step % 7) {
            case 0, 1 -> PAGE - 1;
            case 2 -> random.nextInt(count) - offset;
            case 3 -> -PAGE - random.nextInt(200);
            case 4 -> random.nextInt(9_000) - 4_500;
            case 5 -> step % 2 == 0 ? count : -count;
            default -> offset == 0 ? 6_000 : -PAGE;
          };
      offset = Math.max(0, Math.min(count - 20, offset + move));
    }
    assertThat(rows.fetch(query(count + 9_000, PAGE, sort, filter))).isEmpty();
  }

  @Test
  void scrollingPastTheEndOfAListOfKeysGoesOnWithTheNextRow() {
    List<Object> expected = column(SQL, "select id from line order by amount desc, id desc");
    List<Object> down = new ArrayList<>();
    List<Object> up = new ArrayList<>();
    size(provider);
    while (down.size() < 20_000) {
      down.addAll(ids(provider, down.size(), 1_000, "-amount"));
    }
    while (up.size() < 20_000) {
      up.addAll(0, ids(provider, ROWS - up.size() - 1_000, 1_000, "-amount"));
    }
    assertThat(down).isEqualTo(expected.subList(0, 20_000));
    assertThat(up).isEqualTo(expected.subList(ROWS - 20_000, ROWS));
  }

  @ParameterizedTest
  @ValueSource(strings = {"line", "seen"})
  void thirtyPagesReadTheTableOnceOrTwice(String name) {
    Table<Record> table = table(SQL, name);
    var rows = JooqSource.of(meter.dsl(), table, table.field("id")).dataProvider();

    assertThat(
            scans(
                () ->
                    IntStream.range(0, 30).forEach(page -> ids(rows, page * PAGE, PAGE, "amount"))))
        .isBetween(1.0, 2.2);
  }

  @Test
  void aJumpDrawsOneSampleAndSortsOnlyItsSurroundings() {
    var statements = new Statements(meter.dsl());
    var rows = JooqSource.of(statements.dsl(), LINE).dataProvider();
    size(rows);

    assertThat(statements.count("declare", () -> ids(rows, 50_000, PAGE, "amount"))).isZero();
    assertThat(statements.count("bernoulli", () -> ids(rows, 90_000, PAGE, "amount"))).isZero();
    // One jump in a hundred misses its row and reads the table again.
    assertThat(
            scans(
                () ->
                    IntStream.of(20_000, 30_000, 70_000, 105_000)
                        .forEach(at -> ids(rows, at, PAGE, "amount"))))
        .isBetween(4.0, 6.1);
  }

  @ParameterizedTest
  @CsvSource({"id, xyz", "region, abcd", "amount, xyz", "amount, abc", "region, a"})
  void aSearchReadsTheTableOnceForItsRowsItsCountAndItsTotals(String sort, String text) {
    RowFilter filter = RowFilter.search(List.of("note", "region"), text);
    List<Object> found = new ArrayList<>();

    double scans =
        scans(
            () -> {
              provider.fetch(query(0, PAGE, sort, filter)).close();
              found.addAll(provider.fetchTotals(TOTALS, filter));
              found.add(provider.size(new Query<>(filter)));
            });

    assertThat(scans).isBetween(1.0, 1.2);
    assertThat(found)
        .isEqualTo(figures("note like '%%%s%%' or region like '%%%1$s%%'".formatted(text)));
  }

  @Test
  void aCountThatComesFirstSharesTheStatementOfTheTotalsThatWereShown() {
    provider.fetchTotals(TOTALS, null);
    RowFilter filter = RowFilter.contains("note", "a");

    assertThat(
            scans(
                () -> {
                  provider.size(new Query<>(filter));
                  provider.fetchTotals(TOTALS, filter);
                }))
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"region, ''", "amount, abc", "created, xyz"})
  void oneStatementGivesTheGroupsTheirNumberAndAllTotals(String property, String text) {
    RowFilter filter = RowFilter.contains("note", text);
    String where = "note like '%" + text + "%'";
    List<Object> found = new ArrayList<>();

    double scans =
        scans(
            () -> {
              provider.fetchGroups(property, TOTALS, query(0, 50, "", filter));
              found.addAll(provider.fetchTotals(TOTALS, filter));
              found.add(provider.countGroups(property, filter));
              provider.fetchGroups(property, TOTALS, query(2, 50, "", filter));
            });

    assertThat(scans).isEqualTo(1);
    assertThat(found.subList(0, 3)).isEqualTo(figures(where).subList(0, 3));
    assertThat(found.get(3))
        .isEqualTo(
            SQL.fetch("select 1 from line where %s group by %s".formatted(where, property)).size());
  }

  @Test
  void aSmallGroupIsReadFromItsIndexAfterManyLargeOnes() {
    List<String> regions = new ArrayList<>(Collections.nCopies(15, "R1"));
    regions.add("rare");

    long read =
        meter.rowsRead(
            () ->
                regions.forEach(
                    region ->
                        source
                            .dataProvider()
                            .fetch(query(0, 10, "", RowFilter.oneOf("region", List.of(region))))
                            .close()));

    assertThat(read).isBetween(160L, 2_000L);
  }

  @Test
  void aLeapLandsOnTheRowThatItNames() {
    RowSet rows = RowSet.of(source.engine(), new Viewer(), "", DSL.noCondition(), null);
    var ordered = new OrderedRows(rows, rows.relation().order(Queries.sort("region")));
    List<Object> expected = column(SQL, "select id::text from line order by region, line.id");
    // Of so few pages, a sample may draw none.
    List<Anchor> landed =
        IntStream.range(0, 40)
            .mapToObj(turn -> ordered.leap(turn % 2 == 0 ? 40_000 : 80_000, ROWS))
            .filter(Objects::nonNull)
            .limit(6)
            .toList();

    assertThat(landed)
        .hasSize(6)
        .allSatisfy(
            anchor ->
                assertThat(anchor.key().values()[1]).isEqualTo(expected.get(anchor.position())));
  }

  @Test
  void theListsOfOneUserAreFewAndGoWithARefresh() {
    SharedCache cache = source.engine().cache();
    for (int least = 0; least < 12; least++) {
      provider.fetch(query(0, PAGE, "note", RowFilter.between("amount", least, null))).close();
    }
    assertThat(cache.bytes()).isBetween(1_000_000L, 4_000_000L);

    provider.refreshItem(provider.fetch(query(0, 1, "", null)).findFirst().orElseThrow());

    assertThat(cache.bytes()).isLessThan(300_000);
  }

  private double scans(Runnable work) {
    return (double) meter.rowsRead(work) / ROWS;
  }

  /** The totals and then the count, by plain SQL. */
  private static List<Object> figures(String where) {
    return SQL.fetchSingle(
            "select sum(amount), avg(amount), max(note), count(*)::int from line where " + where)
        .intoList();
  }
}
