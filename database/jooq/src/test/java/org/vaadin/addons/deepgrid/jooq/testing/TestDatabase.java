package org.vaadin.addons.deepgrid.jooq.testing;

import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Deque;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.testcontainers.containers.PostgreSQLContainer;

/**
 * A schema in the PostgreSQL server that all tests of a JVM share.
 *
 * <p>The server is embedded by default. {@code -Ddb=testcontainers} starts it in Docker, {@code
 * -Ddb.url=jdbc:postgresql://…?user=…} names a running one, and {@code -Ddb.dir=…} keeps the
 * embedded server's files, and so the {@linkplain #fixture fixtures}, between runs.
 */
public final class TestDatabase implements AutoCloseable {
  private static final Deque<AutoCloseable> OPEN = new ConcurrentLinkedDeque<>();
  private static String serverUrl;

  private final String schema;
  private final boolean temporary;
  private final HikariDataSource pool = new HikariDataSource();

  private TestDatabase(String schema, boolean temporary) {
    this.schema = schema;
    this.temporary = temporary;
    pool.setJdbcUrl(url());
    pool.setMinimumIdle(0);
    pool.setMaximumPoolSize(8);
    OPEN.push(this);
  }

  /** Makes an empty schema, which is dropped by {@link #close} or when the JVM ends. */
  public static TestDatabase create() {
    var database = new TestDatabase("test_" + UUID.randomUUID().toString().substring(0, 8), true);
    database.dsl().createSchema(database.schema).execute();
    return database;
  }

  /**
   * Opens a schema that tests only read, filling it in one transaction unless an earlier run did.
   * The name must change whenever {@code fill} does.
   */
  public static TestDatabase fixture(String name, Consumer<DSLContext> fill) {
    var database = new TestDatabase("fixture_" + name, false);
    DSLContext dsl = database.dsl();
    if (dsl.fetchValue("select to_regnamespace(?)::text", database.schema) == null) {
      dsl.transaction(
          transaction -> {
            // Vacuum marks no page as visible until the commit has been flushed.
            transaction.dsl().execute("set local synchronous_commit = on");
            transaction.dsl().createSchema(database.schema).execute();
            fill.accept(transaction.dsl());
          });
      // Index-only scans need the visibility map, and the planner needs statistics.
      dsl.fetch("select tablename from pg_tables where schemaname = ?", database.schema)
          .forEach(row -> dsl.execute("vacuum analyze {0}", DSL.name(row.get(0, String.class))));
    }
    return database;
  }

  /** The schema's name. It is on the search path, so tables need no qualifier. */
  public String schema() {
    return schema;
  }

  /** A JDBC URL with the credentials and the search path. */
  public String url() {
    String server = serverUrl();
    return server + (server.contains("?") ? "&" : "?") + "currentSchema=" + schema;
  }

  /** A pool of eight connections. */
  public DataSource dataSource() {
    return pool;
  }

  /** A new jOOQ context on the pool. */
  public DSLContext dsl() {
    return DSL.using(pool, SQLDialect.POSTGRES);
  }

  @Override
  public void close() {
    OPEN.remove(this);
    try (pool) {
      if (temporary && !pool.isClosed()) {
        dsl().execute("set lock_timeout = '5s'; drop schema {0} cascade", DSL.name(schema));
      }
    }
  }

  /** Settings for an embedded server, for a test that must stop and restart one of its own. */
  public static EmbeddedPostgres.Builder embeddedServer() {
    return EmbeddedPostgres.builder()
        .setPGStartupWait(Duration.ofSeconds(90))
        .setLocaleConfig("locale", "C")
        .setServerConfig("listen_addresses", "127.0.0.1")
        .setServerConfig("fsync", "off")
        .setServerConfig("full_page_writes", "off")
        .setServerConfig("wal_level", "minimal")
        .setServerConfig("max_wal_senders", "0")
        .setServerConfig("maintenance_work_mem", "256MB")
        .setServerConfig("jit", "off");
  }

  private static synchronized String serverUrl() {
    if (serverUrl == null) {
      Runtime.getRuntime().addShutdownHook(new Thread(TestDatabase::closeAll));
      serverUrl = System.getProperty("db.url") != null ? System.getProperty("db.url") : start();
    }
    return serverUrl;
  }

  private static String start() {
    String kind = System.getProperty("db", "embedded");
    return switch (kind) {
      case "embedded" -> startEmbedded();
      case "testcontainers" -> startContainer();
      default ->
          throw new IllegalArgumentException("-Ddb is embedded or testcontainers, not " + kind);
    };
  }

  private static String startEmbedded() {
    var builder = embeddedServer().setRegisterShutdownHook(false);
    if (System.getProperty("db.dir") != null) {
      builder.setDataDirectory(System.getProperty("db.dir")).setCleanDataDirectory(false);
    }
    try {
      EmbeddedPostgres server = builder.start();
      OPEN.push(server);
      return "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/postgres?user=postgres";
    } catch (IOException e) {
      throw new UncheckedIOException("Embedded PostgreSQL did not start", e);
    }
  }

  private static String startContainer() {
    var container = new PostgreSQLContainer<>("postgres:17-alpine");
    container.start();
    OPEN.push(container);
    return "%s&user=%s&password=%s"
        .formatted(container.getJdbcUrl(), container.getUsername(), container.getPassword());
  }

  private static void closeAll() {
    for (AutoCloseable next = OPEN.poll(); next != null; next = OPEN.poll()) {
      try {
        next.close();
      } catch (Exception e) {
        System.err.println("Could not close " + next + ": " + e);
      }
    }
  }
}
