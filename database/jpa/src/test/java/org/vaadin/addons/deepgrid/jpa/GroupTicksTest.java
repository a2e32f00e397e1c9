package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.testing.GroupTickWalk.SALES;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.criteria.CriteriaBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.jooq.testing.GroupTickWalk;
import org.vaadin.addons.deepgrid.jooq.testing.GroupTickWalk.Sale;

/** Ticked groups over JPA, on PostgreSQL. */
class GroupTicksTest {
  private static EntityManagerFactory factory;

  private final JpaDataProvider<Deal> provider = JpaSource.of(factory, Deal.class).dataProvider();

  @Entity(name = "Deal")
  public static class Deal {
    @Id int id;
    String region;
    Integer team;
    LocalDate sold;
    Instant paid;
    int amount;

    Sale toSale() {
      return new Sale(id, region, team, sold, paid, amount);
    }
  }

  @BeforeAll
  static void createTable() {
    factory =
        Store.newFactory(
            Store.POSTGRES.pool(), Map.of("hibernate.hbm2ddl.auto", "create-drop"), Deal.class);
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      for (Sale sale : SALES) {
        Deal deal = new Deal();
        deal.id = sale.id();
        deal.region = sale.region();
        deal.team = sale.team();
        deal.sold = sale.sold();
        deal.paid = sale.paid();
        deal.amount = sale.amount();
        manager.persist(deal);
      }
      manager.getTransaction().commit();
    }
  }

  @AfterAll
  static void dropTable() {
    factory.close();
  }

  @Test
  void everyCheckboxAndConditionAgreesWithAPlainSet() {
    assertThat(new GroupTickWalk<>(provider, Deal::toSale, this::updated).walk(80))
        .isGreaterThan(15);
  }

  @Test
  void theMostRulesThatASelectionHoldsMakeOneStatement() {
    List<SelectionRules.Rule> rules =
        IntStream.range(0, 500)
            .mapToObj(i -> new SelectionRules.Rule(RowFilter.between("id", i, null), i % 2 == 0))
            .toList();
    RowFilter all = RuleFilter.of(new SelectionRules<>(null, rules, Set.of(), Set.of()));
    assertThat(updated(new ItemSelection<>(true, all, Set.of())))
        .hasSize(SALES.size() / 2)
        .allMatch(id -> id % 2 == 0);
  }

  @ParameterizedTest
  @EnumSource
  void untickingAGroupBehindAnAssociationKeepsTheEntitiesWithoutOne(Store store) {
    String name =
        store
            .sql()
            .queryForObject(
                "select min(c.name) from Invoice i join Customer c on c.id = i.customer_id",
                String.class);
    List<SelectionRules.Rule> rules =
        List.of(
            new SelectionRules.Rule(RuleFilter.EVERY_ROW, true),
            new SelectionRules.Rule(RowFilter.oneOf("customer.name", List.of(name)), false));
    RowFilter rest = RuleFilter.of(new SelectionRules<>(null, rules, Set.of(), Set.of()));
    JpaCondition<Entities.Invoice> condition =
        store
            .source(Entities.Invoice.class)
            .dataProvider()
            .toCondition(new ItemSelection<>(true, rest, Set.of()));
    String others =
        "select i.id from Invoice i left join Customer c on c.id = i.customer_id where c.name is null or c.name <> ?";

    try (EntityManager manager = store.factory().createEntityManager()) {
      CriteriaBuilder builder = manager.getCriteriaBuilder();
      var update = builder.createCriteriaUpdate(Entities.Invoice.class);
      var root = update.from(Entities.Invoice.class);
      update.set(root.<String>get("number"), root.<String>get("number"));
      manager.getTransaction().begin();
      int updated =
          manager
              .createQuery(update.where(condition.toPredicate(root, null, builder)))
              .executeUpdate();
      manager.getTransaction().rollback();
      assertThat(store.ids("select id from Invoice where customer_id is null")).isNotEmpty();
      assertThat(updated).isEqualTo(store.sql().queryForList(others, Long.class, name).size());
    }
  }

  /** The ids of the rows that an update of the selection reaches. It is rolled back. */
  private List<Integer> updated(ItemSelection<Deal> selection) {
    try (EntityManager manager = factory.createEntityManager()) {
      CriteriaBuilder builder = manager.getCriteriaBuilder();
      var update = builder.createCriteriaUpdate(Deal.class);
      var root = update.from(Deal.class);
      update
          .set("amount", -1)
          .where(provider.toCondition(selection).toPredicate(root, null, builder));
      manager.getTransaction().begin();
      manager.createQuery(update).executeUpdate();
      List<Integer> ids =
          manager
              .createQuery("select id from Deal where amount = -1", Integer.class)
              .getResultList();
      manager.getTransaction().rollback();
      return ids;
    }
  }
}
