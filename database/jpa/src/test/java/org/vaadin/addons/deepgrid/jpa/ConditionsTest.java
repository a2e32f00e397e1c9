package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;
import static org.vaadin.addons.deepgrid.jpa.Asking.scroll;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaDelete;
import jakarta.persistence.criteria.CriteriaUpdate;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jpa.Entities.Customer;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Line;
import org.vaadin.addons.deepgrid.jpa.Entities.Reading;
import org.vaadin.addons.deepgrid.jpa.Entities.Stock;

/** Specifications on their way in, and selections on their way out. */
class ConditionsTest {
  private static final String JOINED =
      "select i.id from Invoice i left join Customer c on c.id = i.customer_id where %s order by i.id";

  private static void assertRows(
      Store store, Specification<Invoice> specification, String condition) {
    List<Long> expected = store.ids(JOINED.formatted(condition));
    assertThat(expected).isNotEmpty();
    JpaDataProvider<Invoice> provider =
        store.source(Invoice.class).withSpecification(specification).dataProvider();
    assertThat(provider.size(all(null))).isEqualTo(expected.size());
    assertThat(scroll(provider, 50)).isEqualTo(expected);
    assertThat(scroll(provider, 50, "customer.name")).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(provider.fetchTotals(List.of(new Total("number", Total.Kind.COUNT)), null))
        .containsExactly((long) expected.size());
  }

  @ParameterizedTest
  @EnumSource
  void aSpecificationGivesEachEntityOnceWhateverItDoesToItsQuery(Store store) {
    assertRows(store, (root, query, builder) -> null, "1 = 1");
    assertRows(
        store,
        (root, query, builder) -> builder.ge(root.get("lines").get("id").get("place"), 0),
        "mod(i.id, 3) > 0");
    assertRows(
        store,
        (root, query, builder) -> root.get("customer").get("name").isNull(),
        "c.id is not null and c.name is null");
    assertRows(
        store,
        (root, query, builder) -> {
          query.distinct(true).orderBy(builder.desc(root.get("amount")));
          return builder.ge(root.join("lines").get("id").get("place"), 0);
        },
        "mod(i.id, 3) > 0");
    assertRows(
        store,
        (root, query, builder) -> {
          root.fetch("lines", JoinType.LEFT);
          return builder.equal(((Join<?, ?>) root.fetch("customer")).get("name"), "Acme");
        },
        "c.name = 'Acme'");
    assertRows(
        store,
        (root, query, builder) -> builder.equal(query.from(Line.class).get("invoice"), root),
        "mod(i.id, 3) > 0");
    assertRows(
        store,
        (root, query, builder) -> query.where(builder.isTrue(root.get("urgent"))).getRestriction(),
        "i.urgent");
    assertRows(
        store,
        (root, query, builder) -> {
          Subquery<Long> lines = query.subquery(Long.class);
          Root<Line> line = lines.from(Line.class);
          return builder.equal(
              lines.select(builder.count(line)).where(builder.equal(line.get("invoice"), root)),
              2L);
        },
        "mod(i.id, 3) = 2");
  }

  @Test
  void aSpecificationThatGroupsIsRefused() {
    Specification<Invoice> grouping =
        (root, query, builder) -> query.groupBy(root.get("id")).getRestriction();
    JpaDataProvider<Invoice> provider =
        Store.H2.source(Invoice.class).withSpecification(grouping).dataProvider();
    assertThatThrownBy(() -> provider.size(all(null))).hasMessageContaining("cannot group");
  }

  @Test
  void aProvidersOwnConditionIsNeverSharedAndCanBeRemoved() {
    Store store = Store.POSTGRES;
    store.fillReadings(36_000);
    JpaSource<Reading> source =
        store.source(Reading.class).withScope(() -> "all").withMaxAge(Duration.ofHours(1));
    var most = new AtomicLong(12_000);
    Specification<Reading> few = (root, query, builder) -> builder.le(root.get("id"), most.get());
    JpaDataProvider<Reading> one = source.dataProvider();
    JpaDataProvider<Reading> other = source.dataProvider();
    List<Object> events = new ArrayList<>();
    one.addDataProviderListener(events::add);
    one.setSpecification(few);
    other.setSpecification(few);
    assertThat(one.size(all(null))).isEqualTo(12_000);
    most.set(20_000);
    assertThat(other.size(all(null))).isEqualTo(20_000);

    one.setCondition(null);
    assertThat(one.size(all(null))).isEqualTo(36_000);
    assertThat(events).hasSize(2);
  }

  @ParameterizedTest
  @EnumSource
  void aSelectionServesASelectAnUpdateAndADelete(Store store) {
    JpaDataProvider<Invoice> provider =
        store
            .source(Invoice.class)
            .where((root, query, builder) -> builder.gt(root.get("id"), 20))
            .dataProvider();
    provider.setCondition(
        (root, query, builder) ->
            builder.equal(builder.mod(root.<Long>get("id").as(Integer.class), 3), 0));
    RowFilter filter = RowFilter.empty("customer.name");
    List<Invoice> shown = provider.fetch(all(filter)).toList();
    Invoice outside =
        store.source(Invoice.class).dataProvider().fetch(page(2, 1)).findFirst().orElseThrow();

    Map<ItemSelection<Invoice>, String> cases =
        Map.of(
            new ItemSelection<>(true, filter, Set.of(shown.get(1))),
            "coalesce(c.name, '') = '' and i.id <> " + shown.get(1).id,
            new ItemSelection<>(true, null, Set.of()),
            "1 = 1",
            new ItemSelection<>(false, null, Set.of(shown.get(0), outside)),
            "i.id = " + shown.get(0).id,
            new ItemSelection<>(false, filter, Set.of()),
            "1 = 0");
    cases.forEach(
        (selection, sql) ->
            assertSelects(
                store,
                provider.toCondition(selection),
                store.ids(JOINED.formatted("i.id > 20 and mod(i.id, 3) = 0 and " + sql))));
  }

  private static void assertSelects(
      Store store, JpaCondition<Invoice> selected, List<Long> expected) {
    try (EntityManager manager = store.factory().createEntityManager()) {
      manager.getTransaction().begin();
      var repository = new SimpleJpaRepository<Invoice, Long>(Invoice.class, manager);
      Specification<Invoice> specification = selected::toPredicate;
      assertThat(repository.findAll(specification))
          .extracting(Invoice::getId)
          .containsExactlyInAnyOrderElementsOf(expected);

      CriteriaBuilder builder = manager.getCriteriaBuilder();
      CriteriaUpdate<Invoice> update = builder.createCriteriaUpdate(Invoice.class);
      Root<Invoice> updated = update.from(Invoice.class);
      manager
          .createQuery(
              update.set("number", "chosen").where(selected.toPredicate(updated, update, builder)))
          .executeUpdate();
      assertThat(
              manager
                  .createQuery(
                      "select id from Invoice where number = 'chosen' order by id", Long.class)
                  .getResultList())
          .isEqualTo(expected);

      CriteriaDelete<Invoice> delete = builder.createCriteriaDelete(Invoice.class);
      assertThat(
              manager
                  .createQuery(
                      delete.where(
                          selected.toPredicate(delete.from(Invoice.class), delete, builder)))
                  .executeUpdate())
          .isEqualTo(expected.size());
      manager.getTransaction().rollback();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSelectionOfCompositeIdsMatchesThemAlone(Store store) {
    JpaDataProvider<Stock> provider = store.source(Stock.class).dataProvider();
    List<Stock> chosen = provider.fetch(page(10, 30, "pieces")).toList();
    JpaDataProvider<Stock> rest =
        store
            .source(Stock.class)
            .where(
                provider.toCondition(
                    new ItemSelection<>(
                        true, RowFilter.notEmpty("country.id"), Set.copyOf(chosen))))
            .dataProvider();
    assertThat(ids(rest, all(null)))
        .hasSize(144 - 30)
        .doesNotContainAnyElementsOf(chosen.stream().map(provider::getId).toList());
  }

  @ParameterizedTest
  @EnumSource
  void anAssociationIsSortedAndChosenByItsId(Store store) {
    JpaDataProvider<Invoice> provider = store.source(Invoice.class).dataProvider();
    assertThat(scroll(provider, 30, "customer"))
        .isEqualTo(store.ids("select id from Invoice order by customer_id nulls last, id"));
    Customer customer = provider.fetch(page(0, 1, "customer")).findFirst().orElseThrow().customer;
    assertThat(ids(provider, all(RowFilter.oneOf("customer", Arrays.asList(customer, null)))))
        .isEqualTo(store.ids(JOINED.formatted("c.id is null or c.id = " + customer.getId())));
    assertThatThrownBy(() -> provider.countGroups("customer", null))
        .hasMessageContaining("'customer' is an association");
  }

  @Test
  void aUserIsOfferedGroupingOnlyByPlainAttributes() {
    JpaDataProvider<Invoice> provider = Store.POSTGRES.source(Invoice.class).dataProvider();
    assertThat(List.of("customer", "customer.name", "address", "lines", "note", "issued", "none"))
        .filteredOn(provider::canGroupBy)
        .containsExactly("customer.name", "issued");
  }
}
