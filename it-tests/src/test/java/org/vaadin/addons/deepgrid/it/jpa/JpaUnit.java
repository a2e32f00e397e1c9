package org.vaadin.addons.deepgrid.it.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.persistenceunit.PersistenceManagedTypes;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.annotation.AnnotationTransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.support.TransactionTemplate;

/** Hibernate and Spring Data on tables that exist, put together as a Spring application does. */
public final class JpaUnit implements AutoCloseable {
  private final EntityManagerFactory factory;
  private final EntityManager shared;
  private final JpaTransactionManager transactions;

  public JpaUnit(DataSource dataSource, Class<?>... entities) {
    var bean = new LocalContainerEntityManagerFactoryBean();
    bean.setDataSource(dataSource);
    bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
    bean.setManagedTypes(
        PersistenceManagedTypes.of(Stream.of(entities).map(Class::getName).toArray(String[]::new)));
    bean.afterPropertiesSet();
    factory = bean.getObject();
    shared = SharedEntityManagerCreator.createSharedEntityManager(factory);
    transactions = new JpaTransactionManager(factory);
  }

  public EntityManagerFactory factory() {
    return factory;
  }

  /** A repository whose inherited methods run in transactions. */
  public <R> R repository(Class<R> type) {
    var advice =
        new TransactionInterceptor(
            (TransactionManager) transactions, new AnnotationTransactionAttributeSource());
    var repositories = new JpaRepositoryFactory(shared);
    repositories.addRepositoryProxyPostProcessor((proxy, information) -> proxy.addAdvice(advice));
    return repositories.getRepository(type);
  }

  <R> R inTransaction(Function<EntityManager, R> work) {
    return new TransactionTemplate(transactions).execute(status -> work.apply(shared));
  }

  /** The number of statements that Hibernate prepares during an action. */
  long statementsOf(Runnable action) {
    Statistics statistics = factory.unwrap(SessionFactory.class).getStatistics();
    statistics.setStatisticsEnabled(true);
    long before = statistics.getPrepareStatementCount();
    action.run();
    return statistics.getPrepareStatementCount() - before;
  }

  @Override
  public void close() {
    factory.close();
  }
}
