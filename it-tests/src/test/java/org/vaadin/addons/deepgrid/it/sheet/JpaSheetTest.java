package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** Entities with a version, which the updaters merge and flush in Spring's transaction. */
class JpaSheetTest extends SheetPage {
  @Entity(name = "Crate")
  public static class Crate {
    @Id long id;
    @Version int version;
    String label;
    Integer weight;
  }

  @Test
  void aBatchIsRolledBackOrSavedWholeAndCanBeUndone() {
    allowErrors("A batch of edits could not be saved");
    try (TestDatabase database = TestDatabase.create();
        EntityManagerFactory factory = factoryOf(database)) {
      database
          .dsl()
          .execute(
              "insert into crate (id, version, label, weight) select generate_series(1, 3), 0, 'old', 1");
      Supplier<List<String>> stored =
          () ->
              database
                  .dsl()
                  .fetch("select label || weight from crate order by id")
                  .getValues(0, String.class);
      open(() -> gridOf(factory));
      grid().cell(0, "label").click();

      database.dsl().execute("update crate set version = 1, weight = 9 where id = 2");
      paste("a\t2\nb\t3");
      part("range-report").getByText("Someone else has changed this row.").waitFor();
      assertThat(stored.get()).containsExactly("old1", "old9", "old1");
      assertThat(grid().texts("label")).containsOnly("old");

      paste("a\t2\nb\t3");
      awaitOutcome("Cells saved: 4");
      assertThat(stored.get()).containsExactly("a2", "b3", "old1");

      keys("{Control+z}");
      awaitOutcome("Cells undone: 4");
      assertThat(stored.get()).containsExactly("old1", "old9", "old1");
    }
  }

  private static DeepGrid<Crate> gridOf(EntityManagerFactory factory) {
    EntityManager entities = SharedEntityManagerCreator.createSharedEntityManager(factory);
    var transactions = new TransactionTemplate(new JpaTransactionManager(factory));
    Consumer<Crate> store =
        crate -> {
          entities.merge(crate);
          entities.flush();
        };
    DeepGrid<Crate> grid = new DeepGrid<>();
    grid.addEditColumn(crate -> crate.label)
        .text(
            (crate, label) -> {
              crate.label = label;
              store.accept(crate);
            })
        .setKey("label");
    grid.addEditColumn(crate -> crate.weight)
        .number(
            Integer.class,
            (crate, weight) -> {
              crate.weight = weight;
              store.accept(crate);
            })
        .setKey("weight");
    grid.setItems(JpaSource.of(factory, Crate.class).dataProvider());
    grid.setRangeEditingEnabled(true);
    grid.getRangeEditor()
        .setTransaction(batch -> transactions.executeWithoutResult(status -> batch.run()));
    return grid;
  }

  private static EntityManagerFactory factoryOf(TestDatabase database) {
    var bean = new LocalContainerEntityManagerFactoryBean();
    bean.setDataSource(database.dataSource());
    bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
    bean.setManagedTypes(PersistenceManagedTypes.of(Crate.class.getName()));
    bean.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create-only"));
    bean.afterPropertiesSet();
    return bean.getObject();
  }
}
