package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;
import static org.vaadin.addons.deepgrid.jpa.Asking.scroll;

import com.vaadin.flow.data.provider.DataChangeEvent;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SessionImplementor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.aop.framework.ProxyFactory;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.jpa.Entities.Account;
import org.vaadin.addons.deepgrid.jpa.Entities.CardPayment;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Payment;
import org.vaadin.addons.deepgrid.jpa.Entities.Profile;
import org.vaadin.addons.deepgrid.jpa.Entities.Reading;
import org.vaadin.addons.deepgrid.jpa.Entities.Status;
import org.vaadin.addons.deepgrid.jpa.Entities.Stock;

/** What detached entities hold, and how many statements it takes to load that. */
class LoadingTest {

  private static List<String> countries(Store store) {
    return store
        .sql()
        .queryForList(
            "select l.name from Invoice i left join Customer c on c.id = i.customer_id left join Country l on l.id = c.country_id order by i.id",
            String.class);
  }

  @ParameterizedTest
  @EnumSource
  void anEntitysOwnAssociationsComeWithItsPage(Store store) {
    JpaDataProvider<Invoice> provider = store.source(Invoice.class).dataProvider();
    List<Invoice> invoices = new ArrayList<>();
    assertThat(store.watch.statementsOf(() -> provider.fetch(all(null)).forEach(invoices::add)))
        .hasSize(1);
    assertThat(store.watch.statementsOf(() -> ids(provider, page(0, 100)))).hasSize(2);
    assertThat(invoices.stream().map(Invoice::customerName).toList())
        .isEqualTo(
            store
                .sql()
                .queryForList(
                    "select c.name from Invoice i left join Customer c on c.id = i.customer_id order by i.id",
                    String.class));
    assertThat(invoices).noneMatch(invoice -> Hibernate.isInitialized(invoice.lines));
  }

  @ParameterizedTest
  @EnumSource
  void aLongerPathIsLoadedOnceAColumnNamesIt(Store store) {
    JpaDataProvider<Invoice> provider = store.source(Invoice.class).withFetch().dataProvider();
    assertThat(provider.preload(Set.of("number", "noSuchThing", "address.city"))).isFalse();
    assertThat(provider.fetch(page(0, 100)))
        .noneMatch(
            invoice -> invoice.customer != null && Hibernate.isInitialized(invoice.customer));

    assertThat(provider.preload(Set.of("customer.country.computedByAGetter"))).isTrue();
    assertThat(provider.preload(Set.of("customer.country.name"))).isFalse();
    List<String> names = new ArrayList<>();
    assertThat(
            store.watch.statementsOf(
                () ->
                    provider
                        .fetch(page(0, 500))
                        .forEach(invoice -> names.add(invoice.countryName()))))
        .hasSize(2);
    assertThat(names).isEqualTo(countries(store));
  }

  @Test
  void aGridShowsALongPathWithNoMoreSetUp() {
    DeepGrid<Invoice> grid = new DeepGrid<>(Invoice.class, false);
    grid.addColumns("number", "customer.country.name");
    grid.setItems(Store.POSTGRES.source(Invoice.class).dataProvider());
    try (Stream<Invoice> shown = grid.getGenericDataView().getItems()) {
      assertThat(shown.map(Invoice::countryName).toList()).isEqualTo(countries(Store.POSTGRES));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCollectionAndASubclasssAssociationTakeOneStatementEach(Store store) {
    JpaDataProvider<Invoice> invoices =
        store.source(Invoice.class).withFetch("lines").dataProvider();
    assertThat(
            store.watch.statementsOf(
                () ->
                    assertThat(invoices.fetch(page(0, 100)))
                        .hasSize(100)
                        .allMatch(invoice -> invoice.lines.size() == invoice.id % 3)))
        .hasSize(3);

    JpaDataProvider<Payment> payments = store.source(Payment.class).dataProvider();
    List<Payment> all = new ArrayList<>();
    assertThat(store.watch.statementsOf(() -> payments.fetch(page(0, 200)).forEach(all::add)))
        .hasSize(3);
    assertThat(
            all.stream()
                .filter(
                    payment ->
                        payment instanceof CardPayment card
                            && card.getHolder() != null
                            && card.getHolder().getName() != null))
        .hasSameSizeAs(
            store.ids(
                "select c.id from CardPayment p join Customer c on c.id = p.holder_id where c.name is not null"));
  }

  @ParameterizedTest
  @EnumSource
  void eagerMappingsTakeNoStatementPerRow(Store store) {
    JpaDataProvider<Account> provider = store.source(Account.class).dataProvider();
    List<Account> accounts = new ArrayList<>();
    assertThat(
            store.watch.statementsOf(
                () -> provider.fetch(page(0, 200, "-id")).forEach(accounts::add)))
        .hasSizeLessThan(15);
    assertThat(store.watch.statementsOf(() -> provider.stream(all(null)).forEach(accounts::add)))
        .hasSizeLessThan(30);
    assertThat(accounts)
        .hasSize(200 + Samples.ACCOUNTS)
        .allMatch(account -> account.roles.contains("team" + account.id % 5));
    assertThat(accounts.get(0).manager.manager.manager.id).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void aStreamKeepsNoMoreThanABatchInItsPersistenceContext(Store store) {
    store.fillReadings(12_000);
    var manager = new AtomicReference<EntityManager>();
    var spy = new ProxyFactory(store.factory());
    spy.addAdvice(
        (org.aopalliance.intercept.MethodInterceptor)
            call -> {
              Object result = call.proceed();
              if (result instanceof EntityManager made) {
                manager.set(made);
              }
              return result;
            });
    JpaDataProvider<Reading> provider =
        JpaSource.of((EntityManagerFactory) spy.getProxy(), Reading.class).dataProvider();

    try (Stream<Reading> rows = provider.stream(all(null, "level"))) {
      SessionImplementor session = manager.get().unwrap(SessionImplementor.class);
      assertThat(rows.mapToInt(row -> session.getStatistics().getEntityCount()).summaryStatistics())
          .returns(12_000L, java.util.IntSummaryStatistics::getCount)
          .matches(managed -> managed.getMax() <= 1_000);
    }
    assertThat(store.watch.open).hasValue(0);
  }

  @Test
  void aStreamIsOfOneMomentAndFreesItsConnectionWhenLeft() {
    Store store = Store.POSTGRES;
    store.fillReadings(5_000);
    List<Long> before = store.ids("select id from Reading order by level, id");
    try (Stream<Reading> rows =
        store.source(Reading.class).dataProvider().stream(all(null, "level"))) {
      store.sql().update("update Reading set level = -level");
      assertThat(rows.limit(4_000).filter(row -> row.level >= 0).map(row -> row.id).toList())
          .isEqualTo(before.subList(0, 4_000));
      assertThat(store.watch.open).hasValue(1);
    }
    assertThat(store.watch.open).hasValue(0);
  }

  @ParameterizedTest
  @EnumSource
  void aMergedCopyIsRefreshedWithItsAssociations(Store store) {
    JpaDataProvider<Invoice> provider = store.source(Invoice.class).dataProvider();
    Invoice shown = provider.fetch(page(0, 1, "customer.name")).findFirst().orElseThrow();
    var merged = new AtomicReference<Invoice>();
    store.write(manager -> merged.set(manager.merge(shown)));
    assertThat(Hibernate.isInitialized(merged.get().customer)).isFalse();

    List<Invoice> refreshed = new ArrayList<>();
    provider.addDataProviderListener(
        event -> refreshed.add(((DataChangeEvent.DataRefreshEvent<Invoice>) event).getItem()));
    provider.refreshItem(merged.get());
    assertThat(refreshed.get(0).customerName()).isEqualTo(shown.customerName());
    assertThat(store.watch.statementsOf(() -> provider.refreshItem(shown))).isEmpty();
    assertThat(refreshed.get(1)).isSameAs(shown);
  }

  @Test
  void aCopyThatIsNotCommittedYetKeepsItsNewValues() {
    JpaDataProvider<Invoice> provider = Store.POSTGRES.source(Invoice.class).dataProvider();
    Invoice shown = provider.fetch(page(0, 1, "customer.name")).findFirst().orElseThrow();
    List<Invoice> refreshed = new ArrayList<>();
    provider.addDataProviderListener(
        event -> refreshed.add(((DataChangeEvent.DataRefreshEvent<Invoice>) event).getItem()));
    shown.number = "changed";
    try (EntityManager manager = Store.POSTGRES.factory().createEntityManager()) {
      manager.getTransaction().begin();
      provider.refreshItem(manager.merge(shown));
      manager.getTransaction().rollback();
    }
    assertThat(refreshed.get(0).number).isEqualTo("changed");
    assertThat(refreshed.get(0).customerName()).isEqualTo(shown.customerName());
  }

  @Test
  void aPoolWithoutAutoCommitServesWholeStreams() {
    Store.POSTGRES.fillReadings(2_500);
    try (var pool = new com.zaxxer.hikari.HikariDataSource()) {
      pool.setJdbcUrl(((com.zaxxer.hikari.HikariDataSource) Store.POSTGRES.pool()).getJdbcUrl());
      pool.setAutoCommit(false);
      try (EntityManagerFactory factory =
          Store.newFactory(
              pool,
              Map.of(
                  "hibernate.connection.handling_mode",
                  "DELAYED_ACQUISITION_AND_RELEASE_AFTER_TRANSACTION"))) {
        assertThat(JpaSource.of(factory, Reading.class).dataProvider().stream(all(null)))
            .hasSize(2_500);
        assertThat(JpaSource.of(factory, Account.class).dataProvider().stream(all(null)))
            .hasSize(Samples.ACCOUNTS);
        assertThat(
                JpaSource.of(factory, Profile.class).withFetch("account").dataProvider().stream(
                    all(null)))
            .hasSize(Samples.ACCOUNTS / 2);
        assertThat(
                JpaSource.of(factory, Invoice.class).withFetch("lines").dataProvider().stream(
                    all(null, "note")))
            .hasSize(Samples.INVOICES);
        assertThat(scroll(JpaSource.of(factory, Invoice.class).dataProvider(), 50, "amount"))
            .hasSize(Samples.INVOICES);
        assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isZero();
      }
    }
  }

  @Test
  void anIdNeedsNoEqualsAndNoLoadedProxy() {
    Store store = Store.H2;
    JpaDataProvider<Stock> stock = store.source(Stock.class).dataProvider();
    assertThat(ids(stock, page(0, 1))).containsExactly(List.of("s0", 1L, Status.DRAFT));

    JpaDataProvider<Invoice> invoices = store.source(Invoice.class).dataProvider();
    var reference = new AtomicReference<Invoice>();
    store.write(manager -> reference.set(manager.getReference(Invoice.class, 7L)));
    assertThat(invoices.getId(reference.get())).isEqualTo(7L);
    assertThatThrownBy(() -> invoices.getId(new Invoice())).hasMessageContaining("has no id");
  }
}
