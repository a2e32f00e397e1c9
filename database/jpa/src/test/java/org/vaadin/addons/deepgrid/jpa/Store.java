package org.vaadin.addons.deepgrid.jpa;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A database with the {@link Entities} and the {@link Samples}, made as Spring Boot makes it. */
@SuppressWarnings("ImmutableEnumChecker") // Each database is made when a test first needs it.
enum Store {
  POSTGRES,
  H2;

  final Watch watch = new Watch();
  private DataSource pool;
  private EntityManagerFactory factory;

  synchronized EntityManagerFactory factory() {
    if (factory == null) {
      factory = newFactory(watch.around(pool()), Map.of("hibernate.hbm2ddl.auto", "create-only"));
      write(Samples::persist);
    }
    return factory;
  }

  synchronized DataSource pool() {
    if (pool == null && this == POSTGRES) {
      pool = TestDatabase.create().dataSource();
    } else if (pool == null) {
      var h2 = new HikariDataSource();
      h2.setJdbcUrl("jdbc:h2:mem:entities;DB_CLOSE_DELAY=-1");
      pool = h2;
    }
    return pool;
  }

  static EntityManagerFactory newFactory(DataSource connections, Map<String, Object> settings) {
    return newFactory(connections, settings, Entities.class.getClasses());
  }

  static EntityManagerFactory newFactory(
      DataSource connections, Map<String, Object> settings, Class<?>... types) {
    var bean = new LocalContainerEntityManagerFactoryBean();
    bean.setDataSource(connections);
    bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
    bean.setManagedTypes(
        PersistenceManagedTypes.of(Stream.of(types).map(Class::getName).toArray(String[]::new)));
    bean.setJpaPropertyMap(settings);
    bean.afterPropertiesSet();
    return bean.getObject();
  }

  <T> JpaSource<T> source(Class<T> type) {
    return JpaSource.of(factory(), type);
  }

  JdbcTemplate sql() {
    factory();
    return new JdbcTemplate(pool());
  }

  void write(Consumer<EntityManager> work) {
    try (EntityManager manager = factory().createEntityManager()) {
      manager.getTransaction().begin();
      work.accept(manager);
      manager.getTransaction().commit();
    }
  }

  /** Replaces the readings. Every seventh has no sensor, and there are three regions. */
  void fillReadings(int rows) {
    String numbers = this == POSTGRES ? "generate_series(1, %d) x" : "system_range(1, %d)";
    sql().execute("truncate table Reading");
    sql()
        .execute(
            "insert into Reading (id, region, sensor, level) select x, 'r' || mod(x, 3), case when mod(x, 7) > 0 then mod(x * 31, 50) end, mod(x * 17, 1000) from "
                + numbers.formatted(rows));
    sql().execute("create index if not exists reading_order on Reading (region, sensor, id)");
    if (this == POSTGRES) {
      sql().execute("vacuum analyze Reading");
    }
  }

  List<Long> ids(String select) {
    return sql().queryForList(select, Long.class);
  }
}
