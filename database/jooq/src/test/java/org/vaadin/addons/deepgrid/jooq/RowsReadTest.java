package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Query;
import org.jooq.Record;
import org.jooq.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** With an index, a page reads a bounded number of rows wherever it lies. */
class RowsReadTest {
  private static final int PAGE = 100;
  private static final Pattern SCAN =
      Pattern.compile(
          "(Seq|Index|Index Only|Bitmap Heap) Scan .*actual rows=([\\d.]+) loops=(\\d+)");
  private static final Pattern REMOVED = Pattern.compile("Rows Removed by .*: (\\d+)");
  private static final DSLContext SQL = Sales.DATABASE.dsl();
  private static final Table<Record> SALE = table(SQL, "sale");

  private final Statements statements = new Statements(SQL);

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "id HIGHEST",
        "region,customer HIGHEST",
        "-region,-customer HIGHEST",
        "region,-quantity HIGHEST",
        "shipped HIGHEST",
        "-shipped HIGHEST",
        "quantity,shipped HIGHEST",
        "shipped,-quantity LOWEST"
      })
  void jumpsAndScrollingReadIndexRangesUnderCustomAndGenericPlans(String sort, NullOrder nulls) {
    var source = JooqSource.of(statements.dsl(), SALE).withNullOrder(nulls);
    var provider = ready(source, sort);

    // These lie at the edges of runs of equal values and of NULLs, and between them.
    for (int offset : new int[] {28_500, 49_950, 77_777, 150_010, 171_400, 190_000}) {
      List<Query> jump = statements.of(() -> ids(provider, offset, PAGE, sort));
      List<Query> down = statements.of(() -> ids(provider, offset + PAGE - 1, PAGE, sort));
      List<Query> up = statements.of(() -> ids(provider, offset - PAGE, PAGE, sort));

      assertThat(down).hasSize(1);
      assertThat(up).hasSize(1);
      // The planner may sort a range that it knows to be short, hence the margin.
      assertReadsAtMost(jump, 2 * Landmarks.FIRST_STRIDE);
      assertReadsAtMost(down, 10 * PAGE);
      assertReadsAtMost(up, 10 * PAGE);
    }
  }

  @Test
  void theFirstAndLastPagesNeedNoLandmarksAndTheFirstNoCount() {
    var provider = JooqSource.of(statements.dsl(), SALE).dataProvider();

    List<Query> first = statements.of(() -> ids(provider, 0, PAGE, "region,customer"));
    size(provider);
    List<Query> last =
        statements.of(() -> ids(provider, Sales.ROWS - PAGE, PAGE, "region,customer"));

    // Two statements ask about the session and the plan, and read no row.
    assertThat(first).hasSize(3);
    assertThat(last).hasSize(1);
    assertReadsAtMost(first.subList(2, 3), PAGE);
    assertReadsAtMost(last, PAGE);
  }

  @Test
  void anIndexThatBeginsWithTheFilteredColumnServesTheOrder() {
    var source =
        JooqSource.of(statements.dsl(), SALE).where(SALE.field("quantity", Integer.class).eq(7));
    var provider = ready(source, "shipped");
    ids(provider, 2_000, PAGE, "shipped");

    List<Query> down = statements.of(() -> ids(provider, 2_000 + PAGE, PAGE, "shipped"));

    assertReadsAtMost(down, 10 * PAGE);
  }

  @Test
  void anItemIsLocatedThroughTheLandmarks() {
    var source = JooqSource.of(statements.dsl(), SALE);
    var provider = ready(source, "region,customer");
    Record item =
        provider.fetch(query(123_456, 1, "region,customer", null)).findFirst().orElseThrow();

    List<Query> queries =
        statements.of(
            () -> assertThat(provider.indexOf(item, query("region,customer"))).hasValue(123_456));

    assertReadsAtMost(queries, 2 * Landmarks.FIRST_STRIDE + 10);
  }

  @Test
  void aPartitionedTableIsSoughtInEachPartition() {
    try (var database =
        TestDatabase.fixture(
            "partitioned_v1",
            dsl ->
                dsl.execute(
                    """
                    set local synchronous_commit = on;
                    create table part (id int primary key, score int) partition by hash (id);
                    create table part0 partition of part for values with (modulus 3, remainder 0);
                    create table part1 partition of part for values with (modulus 3, remainder 1);
                    create table part2 partition of part for values with (modulus 3, remainder 2);
                    insert into part select n, nullif(n * 37 % 101, 0) from generate_series(1, 60000) n;
                    create index on part (score, id)
                    """))) {
      DSLContext dsl = database.dsl();
      var recorded = new Statements(dsl);
      var provider = ready(JooqSource.of(recorded.dsl(), table(dsl, "part")), "-score");
      List<Object> expected =
          column(dsl, "select id from part order by score desc, id desc offset 31000 limit 100");

      List<Query> jump =
          recorded.of(() -> assertThat(ids(provider, 31_000, PAGE, "-score")).isEqualTo(expected));

      assertThat(jump.stream().mapToLong(query -> rowsRead(plan(dsl, query, "auto"))).sum())
          .isBetween((long) PAGE, Landmarks.FIRST_STRIDE + 5L * PAGE);
    }
  }

  private static JooqDataProvider<Record> ready(JooqSource<Record> source, String sort) {
    var provider = source.withExecutor(Runnable::run).dataProvider();
    size(provider);
    ids(provider, 0, PAGE, sort);
    return provider;
  }

  private static void assertReadsAtMost(List<Query> queries, long rows) {
    for (String mode : List.of("force_custom_plan", "force_generic_plan")) {
      List<String> plans = queries.stream().flatMap(query -> plan(query, mode).stream()).toList();
      assertThat(rowsRead(plans)).as("%s%n%s", mode, String.join("\n", plans)).isBetween(1L, rows);
    }
  }

  private static List<String> plan(Query query, String mode) {
    return plan(SQL, query, mode);
  }

  /** Runs the statement as a prepared one, with its bind values as parameters. */
  private static List<String> plan(DSLContext dsl, Query query, String mode) {
    int[] parameter = {0};
    String sql =
        Pattern.compile("\\?").matcher(dsl.render(query)).replaceAll(m -> "\\$" + ++parameter[0]);
    String values =
        query.getBindValues().stream()
            .map(value -> "'" + value + "'")
            .collect(Collectors.joining(","));
    return dsl.transactionResult(
        transaction -> {
          DSLContext session = transaction.dsl();
          session.execute("set local plan_cache_mode = " + mode + "; prepare page as " + sql);
          String execute = values.isEmpty() ? "execute page" : "execute page(" + values + ")";
          List<Object> plan =
              column(session, "explain (analyze, costs off, timing off) " + execute);
          session.execute("deallocate page");
          return plan.stream().map(String::valueOf).toList();
        });
  }

  private static long rowsRead(List<String> plan) {
    long rows = 0;
    long loops = 1;
    for (String line : plan) {
      Matcher scan = SCAN.matcher(line);
      Matcher removed = REMOVED.matcher(line);
      if (scan.find()) {
        loops = Long.parseLong(scan.group(3));
        rows += (long) (Double.parseDouble(scan.group(2)) * loops);
      } else if (removed.find()) {
        rows += Long.parseLong(removed.group(1)) * loops;
      }
    }
    return rows;
  }
}
