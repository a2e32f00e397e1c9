package org.vaadin.addons.deepgrid.demo.data;

import com.vaadin.flow.data.provider.QuerySortOrder;
import jakarta.persistence.EntityManagerFactory;
import java.util.concurrent.Executor;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** Starts Hibernate when a view first needs it, since that takes seconds. */
@Lazy
@Configuration(proxyBeanMethods = false)
class EntitySources {
  /** In an application that is built on JPA, Spring Boot makes this bean. */
  @Bean
  EntityManagerFactory entityManagerFactory(DataSource dataSource) {
    var hibernate = new org.hibernate.cfg.Configuration().addAnnotatedClass(Document.class);
    hibernate.getProperties().put("jakarta.persistence.nonJtaDataSource", dataSource);
    // The schema belongs to Flyway.
    hibernate.setProperty("hibernate.hbm2ddl.auto", "none");
    return hibernate.buildSessionFactory();
  }

  /** Everybody sees the same documents, so one scope shares their counts and landmarks. */
  @Bean
  JpaSource<Document> documentEntities(EntityManagerFactory factory, Executor executor) {
    return JpaSource.of(factory, Document.class)
        .withDefaultSort(QuerySortOrder.desc("parent.id").build())
        .withScope(() -> "everybody")
        .withExecutor(executor);
  }
}
