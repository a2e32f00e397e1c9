package org.vaadin.addons.deepgrid.demo.data;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jooq.DSLContext;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Starts and seeds the database. Spring Boot runs Flyway in between. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
  private static final int QUERY_THREADS = 8;

  @Bean
  @Lazy
  EmbeddedDatabase embeddedDatabase(DemoSettings settings)
      throws IOException, InterruptedException {
    return new EmbeddedDatabase(Path.of(settings.dataDir()));
  }

  @Bean
  HikariDataSource dataSource(DemoSettings settings, ObjectProvider<EmbeddedDatabase> embedded) {
    var pool = new HikariDataSource();
    pool.setJdbcUrl(
        settings.databaseUrl() != null ? settings.databaseUrl() : embedded.getObject().url());
    pool.setMinimumIdle(1);
    pool.setMaximumPoolSize(2 * QUERY_THREADS);
    return pool;
  }

  @Bean
  InitializingBean seeding(DSLContext dsl, DemoSettings settings) {
    return () -> Seeder.seed(dsl, settings.rows());
  }

  /** Runs the grids' queries, so that a slow one never blocks its user's session. */
  @Bean(destroyMethod = "shutdownNow")
  ExecutorService queryExecutor() {
    return Executors.newFixedThreadPool(QUERY_THREADS, new CustomizableThreadFactory("query-"));
  }
}
