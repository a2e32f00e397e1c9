package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.scroll;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.EntityManagerFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.jpa.Entities.Customer;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Legacy;
import org.vaadin.addons.deepgrid.jpa.Entities.Money;

/** Values that change on their way through Java, and bounds that a property cannot hold. */
class OddColumnsTest {

  @BeforeAll
  static void fill() {
    for (Store store : Store.values()) {
      List<String> codes = Arrays.asList("ab", "AB", " ab ", "cd", null, "none");
      List<String> emails = List.of("bob", "Bob", "alice", "Carol", "ALICE", "dave", "Zed");
      for (int id = 1; id <= 90; id++) {
        store
            .sql()
            .update(
                "insert into Legacy (id, narrow, dated, timed, code, debt, distance, email) values (?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                id % 7 / 10.0,
                LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(id * 7 % 50),
                LocalTime.of(9, 0, id % 3, id % 4 * 1_000),
                codes.get(id % 6),
                id % 5 == 0 ? null : id % 9 - 4,
                id % 9 - 4,
                emails.get(id % 7));
      }
    }
    Store.POSTGRES
        .sql()
        .execute(
            "create extension if not exists citext schema public; alter table Legacy alter email type public.citext");
  }

  private static List<Object> matching(Store store, RowFilter filter) {
    return ids(store.source(Legacy.class).dataProvider(), all(filter));
  }

  private static List<Long> where(Store store, String condition) {
    List<Long> ids = store.ids("select id from Legacy where " + condition + " order by id");
    assertThat(ids).isNotEmpty();
    return ids;
  }

  @ParameterizedTest
  @EnumSource
  void scrollingAndLocatingFollowWhatIsStored(Store store) {
    for (String property : List.of("narrow", "dated", "timed", "code", "debt", "distance")) {
      JpaDataProvider<Legacy> provider = store.source(Legacy.class).dataProvider();
      List<Long> expected =
          store.ids("select id from Legacy order by " + property + " nulls last, id");
      assertThat(scroll(provider, 4, property)).as(property).isEqualTo(expected);
      assertThat(scroll(provider, 4, "-" + property))
          .as(property)
          .isEqualTo(
              store.ids(
                  "select id from Legacy order by " + property + " desc nulls first, id desc"));
      var sought = new Legacy();
      sought.id = expected.get(47);
      assertThat(provider.indexOf(sought, all(null, property))).as(property).hasValue(47);
    }
  }

  @Test
  void aDoubleInAColumnOfFloatsIsFoundByWhatIsShown() {
    assertThat(matching(Store.POSTGRES, RowFilter.oneOf("narrow", List.of(0.1))))
        .isEqualTo(where(Store.POSTGRES, "mod(id, 7) = 1"));
    assertThat(matching(Store.POSTGRES, RowFilter.between("narrow", 0.1, 0.3)))
        .isEqualTo(where(Store.POSTGRES, "mod(id, 7) between 1 and 3"));
  }

  @Test
  void aCitextColumnIsPagedAndGroupedInItsOwnOrder() {
    // Its operators are found only on the search path.
    DataSource withPublic =
        new org.springframework.jdbc.datasource.DriverManagerDataSource(
            ((com.zaxxer.hikari.HikariDataSource) Store.POSTGRES.pool()).getJdbcUrl() + ",public");
    try (EntityManagerFactory factory = Store.newFactory(withPublic, Map.of())) {
      JpaDataProvider<Legacy> provider = JpaSource.of(factory, Legacy.class).dataProvider();
      assertThat(scroll(provider, 9, "email"))
          .isEqualTo(Store.POSTGRES.ids("select id from Legacy order by lower(email), id"));
      assertThat(provider.fetchGroups("email", List.of(), all(null)))
          .hasSize(5)
          .allMatch(
              group ->
                  provider.size(all(RowFilter.oneOf("email", List.of(group.value()))))
                      == group.count());
    }
  }

  @ParameterizedTest
  @EnumSource
  void storedValuesThatAreReadAsOneFormOneGroup(Store store) {
    JpaDataProvider<Legacy> provider = store.source(Legacy.class).dataProvider();
    List<Group> groups =
        provider.fetchGroups("code", List.of(new Total("debt", Kind.SUM)), all(null, "-debt"));
    assertThat(provider.countGroups("code", null)).isEqualTo(3);
    assertThat(groups).extracting(Group::value).containsExactlyInAnyOrder("AB", "CD", "NONE");
    assertThat(groups)
        .extracting(group -> (BigDecimal) group.totals().get(0))
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (Group group : groups) {
      List<Legacy> rows =
          provider.fetch(all(RowFilter.oneOf("code", List.of(group.value())))).toList();
      assertThat(rows).hasSize(group.count()).allMatch(row -> row.code.equals(group.value()));
      assertThat(group.totals())
          .containsExactly(BigDecimal.valueOf(rows.stream().mapToInt(row -> row.debt).sum()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void pagesOfValuesAreTheGroupsInTheirOrder(Store store) {
    JpaDataProvider<Legacy> provider = store.source(Legacy.class).dataProvider();
    assertThat(provider.fetchValues("code", all(RowFilter.oneOf("code", List.of("AB")))))
        .as("a value with several spellings, before any was read")
        .isEqualTo(
            provider.fetchGroups("code", List.of(), all(null)).stream()
                .filter(group -> "AB".equals(group.value()))
                .toList());
    RowFilter some = RowFilter.contains("id", "1");
    for (String property : List.of("id", "code", "debt", "narrow")) {
      List<Group> values = new ArrayList<>();
      for (int offset = 0; values.size() == offset; offset += 2) {
        values.addAll(
            provider.fetchValues(property, new Query<>(offset, 2, List.of(), null, some)));
      }
      assertThat(values)
          .as(property)
          .hasSizeGreaterThan(1)
          .isEqualTo(provider.fetchGroups(property, List.of(), all(some)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void filtersAndTotalsSpeakOfWhatEntitiesHold(Store store) {
    assertThat(matching(store, RowFilter.between("debt", 0, 2.5)))
        .isEqualTo(where(store, "coalesce(-debt, 0) between 0 and 2"));
    assertThat(matching(store, RowFilter.between("debt", null, -1.5)))
        .isEqualTo(where(store, "debt >= 2"));
    assertThat(matching(store, RowFilter.notEmpty("code"))).hasSize(90);
    assertThat(matching(store, RowFilter.empty("debt"))).isEmpty();

    JpaDataProvider<Legacy> provider = store.source(Legacy.class).dataProvider();
    assertThat(
            provider.fetchTotals(
                List.of(
                    new Total("distance", Kind.SUM),
                    new Total("distance", Kind.MINIMUM),
                    new Total("debt", Kind.COUNT)),
                null))
        .containsExactly(BigDecimal.valueOf(200), 0, 90L);
    assertThatThrownBy(() -> matching(store, RowFilter.between("distance", 1, 2)))
        .hasMessageContaining("does not keep the order");
  }

  @ParameterizedTest
  @EnumSource
  void aBoundNeedNotFitItsProperty(Store store) {
    JpaDataProvider<Invoice> provider = store.source(Invoice.class).dataProvider();
    Map<RowFilter, String> cases =
        Map.of(
            RowFilter.between("price", new BigDecimal("-6.675"), new BigDecimal("3.315")),
                "price between -667 and 331",
            RowFilter.between("price", -1e30, Double.POSITIVE_INFINITY), "price is not null",
            RowFilter.between("quantity", 0.5, new BigDecimal("1e40")), "quantity >= 1",
            RowFilter.between("quantity", new BigDecimal("1e-999999"), 2), "quantity in (1, 2)",
            RowFilter.between("edited", LocalDate.of(2024, 5, 2), LocalDate.of(2024, 5, 3)),
                "edited >= date '2024-05-02' and edited < date '2024-05-04'",
            RowFilter.between(
                    "issued",
                    LocalDateTime.of(2024, 2, 22, 1, 0),
                    LocalDateTime.of(2024, 2, 25, 1, 0)),
                "issued between date '2024-02-23' and date '2024-02-25'",
            RowFilter.oneOf("price", List.of(new BigDecimal("3.320"), new BigDecimal("6.651"))),
                "price = 332",
            RowFilter.contains("ordinal", "raf"), "ordinal = 1");
    cases.forEach(
        (filter, sql) ->
            assertThat(ids(provider, all(filter)))
                .as("%s", filter)
                .isNotEmpty()
                .isEqualTo(store.ids("select id from Invoice where " + sql + " order by id")));
    assertThatThrownBy(() -> provider.size(all(RowFilter.between("issued", "soon", null))))
        .hasMessageContaining("cannot be bounded by a String");
  }

  @ParameterizedTest
  @EnumSource
  void amountsAndDurationsAreSummedInTheirClass(Store store) {
    List<Invoice> invoices = store.source(Invoice.class).dataProvider().fetch(all(null)).toList();
    assertThat(
            store
                .source(Invoice.class)
                .dataProvider()
                .fetchTotals(
                    List.of(new Total("fee", Kind.SUM), new Total("effort", Kind.SUM)), null))
        .containsExactly(
            new Money(
                invoices.stream()
                    .filter(row -> row.fee != null)
                    .mapToLong(row -> row.fee.cents())
                    .sum()),
            invoices.stream()
                .map(row -> row.effort)
                .filter(Objects::nonNull)
                .reduce(Duration.ZERO, Duration::plus));
  }

  @ParameterizedTest
  @EnumSource
  void aSumOfLongsIsWholeAndDoesNotOverflow(Store store) {
    assertThat(
            store
                .source(Invoice.class)
                .dataProvider()
                .fetchTotals(List.of(new Total("huge", Kind.SUM)), null))
        .containsExactly(
            store.ids("select huge from Invoice where huge is not null").stream()
                .map(BigDecimal::valueOf)
                .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  @ParameterizedTest
  @EnumSource
  void textIsLiteralAndMatchedAsInMemory(Store store) {
    JpaDataProvider<Customer> provider = store.source(Customer.class).dataProvider();
    Map<RowFilter, String> cases =
        Map.of(
            RowFilter.contains("name", "%"), "100%",
            RowFilter.contains("name", "_"), "a_b",
            RowFilter.contains("name", "'"), "O'Neil",
            RowFilter.startsWith("name", "éL"), "Élan",
            RowFilter.contains("name", "elan").ignoringAccents(), "Élan",
            RowFilter.equalsText("name", "STRASSE"), "Straße",
            RowFilter.search(List.of("name", "country.name"), "tools  ACME"), "acme tools");
    cases.forEach(
        (filter, name) ->
            assertThat(provider.fetch(all(filter)).map(Customer::getName)).containsOnly(name));
    assertThat(provider.size(all(RowFilter.contains("name", "a\0'); drop table Customer; --"))))
        .isZero();
  }
}
