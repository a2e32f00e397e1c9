package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.CloseableDSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.format.TextPattern;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;

/** Stored text is found as it appears, in a collection and in a database alike. */
class TextMatchingTest {
  private static final Field<Integer> ID = DSL.field(DSL.name("id"), Integer.class);
  private static final Field<String> NAME = DSL.field(DSL.name("name"), String.class);
  private static final Table<Record> NAMES = DSL.table(DSL.name("names"));
  private static final List<String> PIECES =
      List.of(
          "a",
          "A",
          "ä",
          "Ä",
          "a\u0308",
          "å",
          "\u212b",
          "ệ",
          "e\u0323\u0302",
          "e",
          "s",
          "S",
          "ß",
          "ẞ",
          "i",
          "I",
          "ı",
          "İ",
          "ø",
          "o",
          "σ",
          "ς",
          "Σ",
          "я",
          "Я",
          "й",
          "한",
          "\u1112\u1161\u11ab",
          "😀",
          " ",
          "  ",
          "\u00a0",
          "\t",
          "\n",
          ".",
          "*",
          "\\",
          "[",
          "(",
          "%",
          "_",
          "'",
          "$",
          "?");

  private static Playground postgres;

  @BeforeAll
  static void createTable() {
    postgres = playground(SQLDialect.POSTGRES);
  }

  @AfterAll
  static void dropTable() {
    postgres.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mu\u0308ller          | MÜLLER       | true  | true
          Müller                | mu\u0308ller | true  | true
          Mu\u0308ller          | muller       | false | true
          Mu\u0308ller          | mu           | false | true
          Muller                | Müller       | false | true
          Łódź                  | lodz         | false | true
          Acme\u00a0Oy          | acme oy      | true  | true
          'Acme \t\u2003 Oy'    | acme oy      | true  | true
          Acme Oy               | acme   oy    | true  | true
          AcmeOy                | acme oy      | false | false
          ışık                  | IŞIK         | true  | true
          İZMİR                 | izmir        | true  | true
          izmir                 | İZMİR        | true  | true
          sınır                 | sinir        | false | true
          Straße                | STRASSE      | true  | true
          STRASSE               | straße       | true  | true
          ΟΔΟΣ                  | οδος         | true  | true
          SINIR | SİNİR | false | true
          sinir | sınır | false | true
          abc | a.c          | false | false
          """)
  void aTextIsFoundAsItAppears(
      String stored, String typed, boolean found, boolean foundWithoutAccents) {
    store(postgres, List.of(stored));
    RowFilter filter = RowFilter.contains("name", typed);
    assertThat(idsInBoth(postgres, filter)).hasSize(found ? 1 : 0);
    assertThat(idsInBoth(postgres, filter.ignoringAccents())).hasSize(foundWithoutAccents ? 1 : 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRES", "H2", "MARIADB"})
  void aDatabaseFindsWhatACollectionFinds(SQLDialect dialect) {
    Random random = new Random(17);
    List<String> stored = Stream.generate(() -> text(random, 5)).limit(400).toList();
    try (Playground playground = playground(dialect)) {
      store(playground, stored);
      for (int i = 0; i < 200; i++) {
        int own = random.nextInt(stored.size());
        String typed = i % 2 == 0 ? stored.get(own) : text(random, 2);
        RowFilter filter =
            switch (random.nextInt(4)) {
              case 0 -> RowFilter.contains("name", typed);
              case 1 -> RowFilter.startsWith("name", typed);
              case 2 -> RowFilter.equalsText("name", typed);
              default -> RowFilter.search(List.of("name"), typed);
            };
        List<Integer> found =
            idsInBoth(playground, random.nextBoolean() ? filter : filter.ignoringAccents());
        if (i % 2 == 0) {
          assertThat(found).as("%s", filter).contains(own);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theManualsTrigramIndexServesTheSearch(boolean ignoresAccents) {
    try (Playground playground = playground(SQLDialect.POSTGRES)) {
      playground.execute("create extension if not exists pg_trgm with schema public");
      playground.execute(
          "insert into names select n, md5(n::text) from generate_series(1, 30000) n");
      playground.execute("insert into names values (0, 'Gebr. Mu\u0308ller\u00a0Straßenbau')");
      playground.execute(
          "create index grams on names using gin (%s public.gin_trgm_ops)"
              .formatted(
                  ignoresAccents
                      ? "regexp_replace(normalize(name, NFD), '[\\u0300-\\u036f]', '', 'g')"
                      : "name"));
      playground.execute("analyze names");
      Statements statements = new Statements(playground.dsl());
      var provider =
          JooqSource.of(statements.dsl(), DSL.select(ID, NAME).from(NAMES), ID).dataProvider();

      for (String typed : List.of("müller", "STRASSENBAU", "müller straßenbau", "gebr")) {
        RowFilter search = RowFilter.search(List.of("name"), typed);
        RowFilter filter = ignoresAccents ? search.ignoringAccents() : search;
        var run =
            statements.of(() -> assertThat(provider.size(new Query<>(filter))).as(typed).isOne());
        assertThat(playground.dsl().explain(run.get(run.size() - 1)).plan())
            .as(typed)
            .contains("Bitmap Index Scan on grams");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "ß", "ệ", "İ", "한", "😀", "a ", "\u0301"})
  void theLongestTextsOvertaxNoEngine(String piece) {
    store(postgres, List.of(piece.repeat(50)));
    for (int length : List.of(TextPattern.MAX_LENGTH, 20 * TextPattern.MAX_LENGTH)) {
      RowFilter filter =
          RowFilter.contains("name", "x" + piece.repeat((length - 1) / piece.length()));
      assertThat(idsInBoth(postgres, filter)).isEmpty();
      assertThat(idsInBoth(postgres, filter.ignoringAccents())).isEmpty();
    }
  }

  @Test
  void aDatabaseInAnOlderEncodingStillIgnoresLetterCase() {
    String name = "latin2_" + UUID.randomUUID().toString().replace("-", "");
    postgres.execute(
        "create database " + name + " template template0 encoding 'LATIN2' locale 'C'");
    try (CloseableDSLContext dsl =
        DSL.using(postgres.url().replaceFirst("(//[^/]+/)[^?]*", "$1" + name))) {
      var rows = DSL.select(DSL.inline(1).as(ID), DSL.inline("ŁÓDŹ i Żory").as(NAME));
      assertThat(
              Queries.ids(
                  JooqSource.of(dsl, rows, ID).dataProvider(),
                  RowFilter.contains("name", "łódź I żORY")))
          .hasSize(1);
    } finally {
      postgres.execute("drop database " + name);
    }
  }

  private static Playground playground(SQLDialect dialect) {
    Playground playground = new Playground(dialect);
    playground.execute("create table names (id int primary key, name varchar(100))");
    return playground;
  }

  private static void store(Playground playground, List<String> names) {
    playground.dsl().deleteFrom(NAMES).execute();
    playground
        .dsl()
        .insertInto(NAMES, ID, NAME)
        .valuesOfRows(
            IntStream.range(0, names.size()).mapToObj(id -> DSL.row(id, names.get(id))).toList())
        .execute();
  }

  private static List<Integer> idsInBoth(Playground playground, RowFilter filter) {
    var sql =
        JooqSource.of(playground.dsl(), DSL.select(List.of(ID, NAME)).from(NAMES), ID)
            .dataProvider();
    var memory =
        new InMemoryProvider<Record>(
            new ListDataProvider<>(sql.fetch(Queries.query("")).toList()),
            name -> row -> row.get(name));
    Query<Record, RowFilter> query = new Query<>(filter);
    List<Integer> ids = sql.fetch(query).map(ID::get).toList();
    assertThat(ids).as("%s", filter).isEqualTo(memory.fetch(query).map(ID::get).toList());
    return ids;
  }

  private static String text(Random random, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
