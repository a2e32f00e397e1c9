package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.util.DateTimeUtils;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Pages fetched in any sequence equal the same slice of the whole ordered query. */
class PagingTest {
  private static final int ROWS = 14_000;
  private static final List<String> COLUMNS =
      List.of(
          "three", "maybe", "amount", "single", "twice", "due", "clock", "stamp", "zoned", "span",
          "flag", "mood", "token", "word", "folded", "padded", "blob");
  private static final TimeZone ZONE = TimeZone.getDefault();

  private static TestDatabase database;
  private static DSLContext dsl;
  private static Table<Record> plain;
  private static Table<Record> indexed;

  @BeforeAll
  static void fill() {
    // In this zone the stamps below fall into an hour that does not exist.
    setZone(TimeZone.getTimeZone("Europe/Berlin"));
    database = TestDatabase.fixture("paging_v2", PagingTest::createTables);
    dsl = database.dsl();
    plain = table(dsl, "plain");
    indexed = table(dsl, "indexed");
  }

  @AfterAll
  static void close() {
    setZone(ZONE);
    database.close();
  }

  private static void setZone(TimeZone zone) {
    TimeZone.setDefault(zone);
    DateTimeUtils.resetCalendar();
  }

  private static void createTables(DSLContext dsl) {
    dsl.execute(
        """
        create type mood as enum ('sad', 'fine', 'glad');
        create collation any_case (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
        create table plain (
          id int primary key, three int not null, maybe int, amount numeric, single real,
          twice double precision, due date, clock time, stamp timestamp not null, zoned timestamptz,
          span interval, flag boolean, mood mood, token uuid, word text collate "und-x-icu",
          folded varchar(9) collate any_case, padded char(4), blob bytea);
        select setseed(0.5);
        insert into plain select n, floor(random() * 3), nullif(floor(random() * 4), 0),
          (array[null, 1.0, 1.00, -0.5, 1e30, 1e30 + 0.001, 7])[ceil(random() * 7)],
          (array[null, 0.1, 0.3, 16777217, '-0', 0, 'NaN', '-Infinity']::real[])[ceil(random() * 8)],
          nullif(floor(random() * 9), 0) * 0.1::float8 + floor(random() * 3) * 0.1::float8,
          (array[null, '2024-02-29', '1582-10-10', '0044-03-15 BC', 'infinity']::date[])[ceil(random() * 5)],
          time '12:00' + nullif(floor(random() * 9), 0) * interval '1 microsecond',
          timestamp '2024-03-31 02:30' + floor(random() * 50) * interval '1 microsecond',
          timestamptz '2024-10-27 00:30Z' + nullif(floor(random() * 4), 3) * interval '30 minutes 0.000001 seconds',
          (array[null, '1 month', '30 days', '720 hours', '-1 second']::interval[])[ceil(random() * 5)],
          (array[null, true, false])[ceil(random() * 3)],
          (array[null, 'sad', 'fine', 'glad']::mood[])[ceil(random() * 4)],
          md5(nullif(floor(random() * 40), 0)::text)::uuid,
          (array[null, '', 'a', 'B', 'ä', 'Z', 'it''s', '=', '😀', 'a b', chr(92)])[ceil(random() * 11)],
          (array[null, 'ab', 'AB', 'Ab', 'b', 'C'])[ceil(random() * 6)],
          (array[null, 'a', 'a ', ' a', ''])[ceil(random() * 5)],
          decode((array[null, '', '00', '0000', 'ff', '80'])[ceil(random() * 6)], 'hex')
        from generate_series(1, %d) n;
        create table indexed (like plain including all);
        insert into indexed select * from plain;
        create index on indexed (three, stamp, id);
        create index on indexed (three, stamp desc, id desc);
        create index on indexed (maybe, flag, id);
        create index on indexed (flag nulls first, three desc, mood nulls first, id);
        create index on indexed (lower(word), id)
        """
            .formatted(ROWS));
    COLUMNS.forEach(name -> dsl.execute("create index on indexed (" + name + ", id)"));
  }

  static Stream<String> columns() {
    return COLUMNS.stream();
  }

  @ParameterizedTest
  @MethodSource("columns")
  void everyColumnTypeIsSoughtExactly(String name) {
    var random = new Random(name.hashCode());
    String sort = random.nextBoolean() ? name : "-" + name;
    check(dsl, indexed, sort, NullOrder.HIGHEST, random);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-id", "three,stamp", "three,-stamp", "-maybe,-flag", "id,three"})
  void indexedOrdersOfSeveralColumnsAreExact(String sort) {
    check(dsl, indexed, sort, NullOrder.HIGHEST, new Random(sort.hashCode()));
  }

  @Test
  void anIndexedOrderWithMixedDirectionsAndNullsFirstIsExact() {
    check(dsl, indexed, "flag,-three,mood", NullOrder.FIRST, new Random(1));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("paging.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomOrdersAreExact(int seed) {
    var random = new Random(seed * 7919L);
    NullOrder nulls = NullOrder.values()[seed % 4];
    check(dsl, seed % 3 == 0 ? indexed : plain, randomSort(COLUMNS, random), nulls, random);
  }

  @Test
  void anExpressionAndAnotherCollationAreSoughtAsTheyAreSorted() {
    Field<String> word = indexed.field("word", String.class);
    JooqSource<Record> source =
        JooqSource.of(dsl, indexed)
            .withProperty("lower", DSL.lower(word))
            .withProperty("word", word.collate(DSL.name("C")))
            .withProperty("rest", indexed.field("id", Integer.class).mod(7))
            .withProperty("big", DSL.field(indexed.field("maybe", Integer.class).gt(1)));
    String sql = "select id from indexed order by ";

    walk(source, "lower", column(dsl, sql + "lower(word), id"), new Random(1));
    walk(source, "-word", column(dsl, sql + "word collate \"C\" desc, id desc"), new Random(2));
    walk(source, "big,-rest", column(dsl, sql + "maybe > 1, id % 7 desc, id desc"), new Random(3));
  }

  @Test
  void aConverterThatLosesDetailDoesNotDisturbTheSeek() {
    Field<Integer> id = DSL.field(DSL.name("id"), SQLDataType.INTEGER);
    Field<String> word =
        DSL.field(
            DSL.name("word"),
            SQLDataType.VARCHAR.asConvertedDataType(
                String.class, text -> text == null ? "" : text.toUpperCase(Locale.ROOT), t -> t));
    var source = JooqSource.of(dsl, dsl.select(id, word).from(indexed), id);

    walk(source, "word", column(dsl, "select id from plain order by word, id"), new Random(4));
    assertThat(source.dataProvider().fetch(query(ROWS / 2, 5, "word", null)))
        .allSatisfy(row -> assertThat(row.value2()).doesNotContainPattern("[a-z]"));
  }

  @Test
  void aColumnThatAnOuterJoinMakesNullIsPagedWhole() {
    Table<Record> other = plain.as("other");
    Field<Integer> id = indexed.field("id", Integer.class);
    var select =
        dsl.select(id, other.field("three"))
            .from(indexed.leftJoin(other).on(other.field("id", Integer.class).eq(id.mul(2))));
    String sql =
        "select a.id from indexed a left join plain b on b.id = a.id * 2 order by b.three, a.id";

    walk(JooqSource.of(dsl, select, id), "three", column(dsl, sql), new Random(5));
  }

  @Test
  void otherDialectsGetTheSameRowsThroughThePortableForm() {
    var pool = JdbcConnectionPool.create("jdbc:h2:mem:paging;DATABASE_TO_LOWER=TRUE", "", "");
    try {
      DSLContext h2 = DSL.using(pool, SQLDialect.H2);
      h2.execute(
          """
          create table plain (id int primary key, three int not null, maybe int,
            amount decimal(9, 2), single real, stamp timestamp(6), flag boolean, word varchar(9));
          insert into plain select n, mod(n * 7, 3), nullif(mod(n * 13, 5), 0),
            nullif(mod(n, 11), 0) * 0.25, nullif(mod(n, 7), 0) * 0.1,
            dateadd(microsecond, nullif(mod(n, 17), 0), timestamp '2024-03-31 02:30:00'),
            nullif(mod(n / 4, 3), 2) = 1, nullif(char(97 + mod(n, 19)), 'c')
          from system_range(1, 10500) r(n)
          """);
      Table<Record> table = table(h2, "plain");
      List<String> sorts = List.of("three,-stamp", "-flag,word", "single,maybe", "-amount,-maybe");
      for (int i = 0; i < sorts.size(); i++) {
        check(h2, table, sorts.get(i), NullOrder.values()[i], new Random(i));
      }
    } finally {
      pool.dispose();
    }
  }

  private static String randomSort(List<String> columns, Random random) {
    List<String> names = new ArrayList<>(columns);
    Collections.shuffle(names, random);
    return String.join(
        ",",
        names.subList(0, 1 + random.nextInt(3)).stream()
            .map(name -> random.nextBoolean() ? name : "-" + name)
            .toList());
  }

  private static void check(
      DSLContext dsl, Table<Record> table, String sort, NullOrder nulls, Random random) {
    var order = new StringBuilder();
    boolean descending = false;
    for (String part : sort.isEmpty() ? new String[0] : sort.split(",")) {
      descending = part.startsWith("-");
      boolean first =
          nulls == NullOrder.FIRST || nulls == (descending ? NullOrder.HIGHEST : NullOrder.LOWEST);
      order.append(part.replace("-", "")).append(descending ? " desc" : "");
      order.append(first ? " nulls first, " : " nulls last, ");
    }
    String sql = "select id from %s order by %s id %s";
    List<Object> expected =
        column(dsl, sql.formatted(table.getName(), order, descending ? "desc" : ""));
    walk(JooqSource.of(dsl, table).withNullOrder(nulls), sort, expected, random);
  }

  /** Jumps about, scrolls both ways from each place, and locates a row that it saw. */
  private static <T> void walk(
      JooqSource<T> source, String sort, List<Object> expected, Random random) {
    int rows = expected.size();
    JooqDataProvider<T> provider = source.dataProvider();
    int[] jumps = {rows / 2 + random.nextInt(999), random.nextInt(rows), rows - 70, 0, rows + 9};
    int counted = random.nextInt(3);
    for (int jump = 0; jump < jumps.length; jump++) {
      if (jump == counted) {
        assertThat(size(provider)).isEqualTo(rows);
      }
      int start = jumps[jump];
      int end = start + 1 + random.nextInt(60);
      expect(provider, sort, expected, start, end);
      for (int step = 0; step < 3 && start < rows; step++) {
        int length = 1 + random.nextInt(60);
        int overlap = random.nextInt(2);
        if (random.nextBoolean()) {
          expect(provider, sort, expected, end - overlap, end + length);
          end += length;
        } else {
          expect(provider, sort, expected, Math.max(0, start - length), start + overlap);
          start = Math.max(0, start - length);
        }
      }
    }
    int position = random.nextInt(rows);
    T item = provider.fetch(query(position, 1, sort, null)).findFirst().orElseThrow();
    JooqDataProvider<T> other = source.dataProvider();
    assertThat(other.indexOf(item, query(sort))).as("index by %s", sort).hasValue(position);
    expect(other, sort, expected, Math.max(0, position - 20), position + 20);
  }

  private static void expect(
      JooqDataProvider<?> provider, String sort, List<Object> expected, int start, int end) {
    int rows = expected.size();
    assertThat(ids(provider, start, end - start, sort))
        .as("rows %d to %d by %s", start, end, sort)
        .isEqualTo(expected.subList(Math.min(start, rows), Math.min(end, rows)));
  }
}
