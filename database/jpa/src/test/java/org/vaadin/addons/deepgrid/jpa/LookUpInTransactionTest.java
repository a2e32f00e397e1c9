package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.OptimisticLockException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.ParamDef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.jpa.Entities.Country;
import org.vaadin.addons.deepgrid.jpa.Entities.Customer;
import org.vaadin.addons.deepgrid.jpa.Entities.Folder;
import org.vaadin.addons.deepgrid.jpa.Entities.Stock;

/** A lookup joins the transaction that Spring holds for the calling thread. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LookUpInTransactionTest {
  @Entity(name = "Memo")
  @FilterDef(name = "owned", parameters = @ParamDef(name = "owner", type = String.class))
  @Filter(name = "owned", condition = "owner = :owner")
  public static class Memo {
    @Id long id;
    String owner;
  }

  private final TestDatabase database = TestDatabase.create();
  private final JdbcTemplate outside = new JdbcTemplate(database.dataSource());
  private final Watch watch = new Watch();
  private final EntityManagerFactory factory = newFactory();
  private final EntityManager app = SharedEntityManagerCreator.createSharedEntityManager(factory);
  private final TransactionTemplate transaction =
      new TransactionTemplate(new JpaTransactionManager(factory));
  private JpaDataProvider<Customer> customers;
  private Customer shown;

  private EntityManagerFactory newFactory() {
    var bean = new LocalContainerEntityManagerFactoryBean();
    bean.setDataSource(watch.around(database.dataSource()));
    bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
    bean.setManagedTypes(
        PersistenceManagedTypes.of(
            Stream.of(Country.class, Customer.class, Folder.class, Stock.class, Memo.class)
                .map(Class::getName)
                .toArray(String[]::new)));
    bean.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create-only"));
    bean.setEntityManagerInitializer(
        manager -> manager.unwrap(Session.class).enableFilter("owned").setParameter("owner", "me"));
    bean.afterPropertiesSet();
    return bean.getObject();
  }

  @BeforeEach
  void fill() {
    outside.execute(
        """
        delete from Stock; delete from Customer; delete from Country; delete from Folder; delete from Memo;
        insert into Country (id, version, name) values (1, 0, 'Peru');
        insert into Customer (id, version, name, country_id) select generate_series(1, 500), 0, 'old', 1;
        insert into Stock (shelf, country_id, status, pieces) select generate_series(1, 500), 1, 'PAID', 0;
        insert into Folder (id, version, name) values (1, 0, 'old');
        insert into Memo (id, owner) values (1, 'me'), (2, 'me')""");
    customers = JpaSource.of(factory, Customer.class).withFetch("country").dataProvider();
    shown = customers.fetch(page(0, 1)).findFirst().orElseThrow();
    watch.before = sql -> assertThat(watch.open).as("open connections").hasValue(1);
  }

  @AfterEach
  void allConnectionsAreBack() {
    watch.before = sql -> {};
    assertThat(watch.open).hasValue(0);
  }

  @AfterAll
  void close() {
    try (database) {
      factory.close();
    }
  }

  private Customer again() {
    return customers.lookUp(List.of(shown)).get(0);
  }

  private String committed() {
    return outside.queryForObject(
        "select name || ' ' || version from Customer where id = 1", String.class);
  }

  @Test
  void eachChangeCanBeMergedOntoTheVersionThatTheLastOneLeft() {
    transaction.executeWithoutResult(
        status -> {
          for (String name : List.of("a", "b", "c")) {
            Customer now = again();
            now.name += name;
            app.merge(now);
          }
          assertThat(again().version).isEqualTo(3);
          assertThat(committed()).isEqualTo("old 0");
        });

    assertThat(committed()).isEqualTo("oldabc 3");
  }

  @Test
  void whatItGivesIsDetachedAndTheApplicationsEntitiesStayManaged() {
    transaction.executeWithoutResult(
        status -> {
          Customer managed = app.find(Customer.class, 1L);
          managed.name = "first";
          Customer copy = again();
          assertThat(copy.name).isEqualTo("first");
          assertThat(copy.getCountry().getName()).isEqualTo("Peru");
          assertThat(app.contains(copy)).isFalse();
          assertThat(managed.getCountry().getName()).isEqualTo("Peru");

          managed.name = "second";
          copy.name = "never saved";
          copy.getCountry().name = "never saved";
        });

    assertThat(committed()).isEqualTo("second 2");
    assertThat(outside.queryForObject("select name from Country", String.class)).isEqualTo("Peru");
  }

  @Test
  void nothingIsLeftOfWhatWasRolledBack() {
    transaction.executeWithoutResult(
        status -> {
          app.find(Customer.class, 1L).name = "new";
          assertThat(again().name).isEqualTo("new");
          status.setRollbackOnly();
        });

    assertThat(again().name).isEqualTo("old");
    assertThat(customers.fetch(page(0, 1)).map(Customer::getName)).containsExactly("old");
  }

  @Test
  void aConflictThatTheFlushFindsReachesTheCaller() {
    assertThatThrownBy(
            () ->
                transaction.executeWithoutResult(
                    status -> {
                      app.find(Customer.class, 1L).name = "mine";
                      outside.execute("update Customer set name = 'theirs', version = 1");
                      again();
                    }))
        .isInstanceOf(OptimisticLockException.class);

    assertThat(committed()).isEqualTo("theirs 1");
  }

  @Test
  void aFailedLookupDoesNotAbortTheTransaction() {
    customers.setCondition(
        (root, query, builder) ->
            builder.gt(builder.quot(root.<Integer>get("version"), builder.literal(0)), 0));

    transaction.executeWithoutResult(
        status -> {
          app.find(Customer.class, 1L).name = "new";
          assertThatThrownBy(this::again).hasMessageContaining("division by zero");
        });

    assertThat(committed()).isEqualTo("new 1");
  }

  @Test
  void aReadOnlyTransactionIsNotFlushed() {
    var reading = new TransactionTemplate(new JpaTransactionManager(factory));
    reading.setReadOnly(true);

    reading.executeWithoutResult(
        status -> {
          app.remove(app.find(Customer.class, 1L));
          assertThat(again().name).isEqualTo("old");
        });

    assertThat(committed()).isEqualTo("old 0");
  }

  @Test
  void anEntityManagerThatIsOpenWithNoTransactionIsLeftAlone() {
    watch.before = sql -> {};
    try (EntityManager inView = factory.createEntityManager()) {
      TransactionSynchronizationManager.bindResource(factory, new EntityManagerHolder(inView));
      inView.find(Customer.class, 1L).name = "new";
      assertThat(again().name).isEqualTo("old");
    } finally {
      TransactionSynchronizationManager.unbindResource(factory);
    }
  }

  @Test
  void aTreeJoinsItToo() {
    var tree = new JpaTreeDataProvider<>(JpaSource.of(factory, Folder.class), "parent");

    transaction.executeWithoutResult(
        status -> {
          Folder folder = app.find(Folder.class, 1L);
          folder.name = "new";
          assertThat(tree.lookUp(List.of(folder)).get(0).name).isEqualTo("new");
        });
  }

  @Test
  void theFiltersThatTheFactoryEnablesApply() {
    var memos = JpaSource.of(factory, Memo.class).dataProvider();
    List<Memo> both = memos.fetch(page(0, 2)).toList();

    transaction.executeWithoutResult(
        status -> {
          app.find(Memo.class, 1L).owner = "another";
          assertThat(memos.lookUp(both)).map(memo -> memo.id).containsExactly(2L);
        });
  }

  @Test
  void manyRowsTakeOneSelectWhateverTheirKey() {
    assertOneSelect(customers);
    assertOneSelect(JpaSource.of(factory, Stock.class).dataProvider());
  }

  private <T> void assertOneSelect(JpaDataProvider<T> provider) {
    List<T> rows = provider.fetch(page(0, 500)).toList();
    transaction.executeWithoutResult(
        status ->
            assertThat(watch.statementsOf(() -> assertThat(provider.lookUp(rows)).hasSize(500)))
                .hasSize(1));
  }
}
