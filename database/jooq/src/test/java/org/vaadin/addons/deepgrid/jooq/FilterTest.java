package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import com.vaadin.flow.data.provider.Query;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jooq.CloseableDSLContext;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Filters, totals and groups mean the same on PostgreSQL and through the portable form. */
@ParameterizedClass
@EnumSource(names = {"POSTGRES", "H2"})
class FilterTest {
  private static final String ROWS =
      """
      create table thing (id int primary key, name varchar(20), tag varchar(9), count int, price decimal(9, 2),
        ratio real, due date, seen timestamp(6), paid boolean, token uuid);
      insert into thing values
        (1, '50% off', 'x', 1, 1.50, 0.1, date '2024-01-01', timestamp '2024-01-01 00:00:00', true, '00000000-0000-0000-0000-000000000002'),
        (2, 'a_b', 'x', 2, 2.00, 0.5, date '2024-01-02', timestamp '2024-01-01 23:59:59.999999', false, '00000000-0000-0000-0000-000000000001'),
        (3, 'AxB', 'y', 2, 10.25, 0.25, date '2024-01-03', timestamp '2024-01-02 00:00:00', true, null),
        (4, 'it''s a\\b!', null, -3, null, null, null, null, null, null),
        (5, '', null, null, null, null, null, null, null, null),
        (6, null, 'y', null, null, null, null, null, null, null)
      """;
  private static final LocalDate NEW_YEAR = LocalDate.of(2024, 1, 1);

  private static AutoCloseable database;
  private static JooqSource<Record> source;

  @Parameter SQLDialect dialect;

  @BeforeParameterizedClassInvocation
  static void fill(SQLDialect dialect) {
    DSLContext dsl;
    if (dialect == SQLDialect.H2) {
      CloseableDSLContext h2 = DSL.using("jdbc:h2:mem:;DATABASE_TO_LOWER=TRUE");
      database = h2;
      dsl = h2;
    } else {
      TestDatabase postgres = TestDatabase.create();
      database = postgres;
      dsl = postgres.dsl();
    }
    dsl.execute(ROWS);
    Table<Record> thing = table(dsl, "thing");
    source = JooqSource.of(dsl, thing).withProperty("odd", thing.field("id", Integer.class).mod(2));
  }

  @AfterParameterizedClassInvocation
  static void close() throws Exception {
    database.close();
  }

  private static void matches(RowFilter filter, Object... expected) {
    var provider = source.dataProvider();
    assertThat(ids(provider, filter)).as("%s", filter).containsExactly(expected);
    assertThat(provider.size(new Query<>(filter))).isEqualTo(expected.length);
  }

  @Test
  void textIsLiteralInAnyLetterCase() {
    matches(RowFilter.contains("name", "%"), 1);
    matches(RowFilter.contains("name", "_"), 2);
    matches(RowFilter.contains("name", "\\"), 4);
    matches(RowFilter.contains("name", "'"), 4);
    matches(RowFilter.contains("name", "!"), 4);
    matches(RowFilter.contains("name", "\0"));
    matches(RowFilter.contains("name", "' or 1=1 --"));
    matches(RowFilter.contains("name", ""), 1, 2, 3, 4, 5);
    matches(RowFilter.startsWith("name", "a"), 2, 3);
    matches(RowFilter.equalsText("name", "A_B"), 2);
    matches(RowFilter.equalsText("name", "a"));
  }

  @Test
  void aSearchFindsEachWordInSomeColumn() {
    matches(RowFilter.search(List.of("name", "tag"), " b  Y "), 3);
    matches(RowFilter.search(List.of("name", "price"), "10.25"), 3);
    matches(RowFilter.search(List.of("name"), " "), 1, 2, 3, 4, 5, 6);
    matches(RowFilter.search(List.of(), "a"));
  }

  @Test
  void numbersCompareByValueWhateverTheirClass() {
    matches(RowFilter.between("count", 1.5, null), 2, 3);
    matches(RowFilter.between("count", new BigDecimal("-3.5"), new BigDecimal("1.9")), 1, 4);
    matches(new RowFilter.Range("count", -2.5, false, 1.5, false), 1);
    matches(new RowFilter.Range("count", 1L, false, 2L, false));
    matches(RowFilter.between("count", new BigDecimal("-1e30"), 1L << 40), 1, 2, 3, 4);
    matches(
        RowFilter.between("count", new BigDecimal("1e-999999999"), new BigDecimal("1e999999999")),
        1,
        2,
        3);
    matches(RowFilter.between("count", null, null), 1, 2, 3, 4);
    matches(RowFilter.between("price", 2, new BigDecimal("10.249")), 2);
    matches(RowFilter.between("price", new BigDecimal("1.501"), Double.POSITIVE_INFINITY), 2, 3);
    matches(RowFilter.between("ratio", new BigDecimal("0.1"), new BigDecimal("0.1")), 1);
  }

  @Test
  void aDayCoversAllOfItsTime() {
    matches(RowFilter.between("seen", NEW_YEAR, NEW_YEAR), 1, 2);
    matches(new RowFilter.Range("seen", NEW_YEAR, false, null, true), 3);
    matches(new RowFilter.Range("seen", null, true, NEW_YEAR.plusDays(1), false), 1, 2);
    matches(RowFilter.between("seen", NEW_YEAR.atTime(0, 1), null), 2, 3);
    matches(RowFilter.between("due", NEW_YEAR.plusDays(1), null), 2, 3);
    matches(RowFilter.between("due", NEW_YEAR.atTime(12, 0), null), 2, 3);
  }

  @Test
  void setsAndEmptinessTreatNullAsAValue() {
    matches(RowFilter.oneOf("tag", Arrays.asList("x", null)), 1, 2, 4, 5);
    matches(RowFilter.oneOf("tag", List.of("X")));
    matches(RowFilter.oneOf("tag", List.of()));
    matches(RowFilter.oneOf("count", List.of(1.5, 2L)), 2, 3);
    matches(RowFilter.oneOf("paid", List.of(false)), 2);
    matches(RowFilter.empty("name"), 5, 6);
    matches(RowFilter.notEmpty("name").and(RowFilter.empty("price")), 4);
    matches(new RowFilter.All(List.of()), 1, 2, 3, 4, 5, 6);
  }

  @Test
  void aValueOfTheWrongKindIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> matches(RowFilter.between("count", "many", null)))
        .withMessageContaining("'count' holds Integer");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> source.dataProvider().fetchTotals(List.of(new Total("name", Kind.SUM)), null))
        .withMessageContaining("needs a number");
  }

  @Test
  void totalsHaveTheirDocumentedTypesAndFollowTheFilter() {
    List<Total> totals =
        List.of(
            new Total("count", Kind.COUNT),
            new Total("count", Kind.SUM),
            new Total("count", Kind.AVERAGE),
            new Total("ratio", Kind.SUM),
            new Total("price", Kind.MAXIMUM),
            new Total("paid", Kind.MINIMUM),
            new Total("token", Kind.MAXIMUM));
    var provider = source.dataProvider();

    List<Object> all = provider.fetchTotals(totals, null);

    assertThat(all.subList(0, 2)).containsExactly(4L, BigDecimal.valueOf(2));
    assertThat((BigDecimal) all.get(2)).isEqualByComparingTo("0.5");
    assertThat((Double) all.get(3)).isCloseTo(0.85, within(1e-6));
    assertThat(all.subList(4, 7)).containsExactly(new BigDecimal("10.25"), false, new UUID(0, 2));
    assertThat(provider.fetchTotals(totals, RowFilter.empty("name")))
        .containsExactly(0L, null, null, null, null, null, null);
  }

  @Test
  void groupsFollowTheFilterAndSortByValueOrTotal() {
    var provider = source.dataProvider();
    List<Total> totals = List.of(new Total("id", Kind.SUM));
    Group x = new Group("x", 2, List.of(BigDecimal.valueOf(3)));
    Group y = new Group("y", 2, List.of(BigDecimal.valueOf(9)));
    Group none = new Group(null, 2, List.of(BigDecimal.valueOf(9)));

    assertThat(provider.fetchGroups("tag", totals, query("name,other")))
        .containsExactly(x, y, none);
    assertThat(provider.fetchGroups("tag", totals, query("-tag"))).containsExactly(none, y, x);
    assertThat(provider.fetchGroups("tag", totals, query("-id"))).containsExactly(y, none, x);
    assertThat(provider.fetchGroups("tag", totals, query(1, 1, "", null))).containsExactly(y);
    assertThat(provider.fetchGroups("tag", totals, query(7, 1, "", null))).isEmpty();
    assertThat(provider.countGroups("tag", null)).isEqualTo(3);
    assertThat(provider.countGroups("tag", RowFilter.contains("name", "none"))).isZero();
    assertThat(provider.fetchGroups("odd", List.of(), query(0, 9, "", RowFilter.notEmpty("tag"))))
        .containsExactly(new Group(0, 2, List.of()), new Group(1, 2, List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"name", "price", "ratio", "due", "seen", "paid", "token"})
  void eachGroupsValueFindsItsRows(String property) {
    var provider = source.dataProvider();

    assertThat(provider.fetchGroups(property, List.of(), query("")))
        .isNotEmpty()
        .allSatisfy(
            group ->
                assertThat(ids(provider, RowFilter.oneOf(property, Arrays.asList(group.value()))))
                    .hasSize(group.count()));
  }
}
