package org.vaadin.addons.deepgrid.it.harness;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.deepgrid.demo.DemoApplication;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A test of the demo's views. The demo starts once for the JVM, on a freshly seeded schema. */
@Tag("demo")
public abstract class DemoTest extends PageTest {
  /** The number of order lines. */
  protected static final int ROWS = Integer.getInteger("demo.test.rows", 30_000);

  private static ConfigurableApplicationContext demo;

  @BeforeAll
  static synchronized void startDemo() {
    if (demo == null) {
      var starting = CompletableFuture.supplyAsync(() -> start(ROWS), t -> new Thread(t).start());
      Browsers.shared();
      demo = starting.join();
    }
  }

  /** Starts a further demo, which the caller closes. */
  protected static ConfigurableApplicationContext start(int rows, String... options) {
    Stream<String> defaults =
        Stream.of("--demo.rows=" + rows, "--demo.database-url=" + TestDatabase.create().url());
    return run(Stream.concat(defaults, Stream.of(options)).toArray(String[]::new));
  }

  /** The same with no options but these and a free port. */
  protected static ConfigurableApplicationContext run(String... options) {
    // The tests' own logging configuration stays in force.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
    var application = new SpringApplication(DemoApplication.class);
    application.setRegisterShutdownHook(false);
    return application.run(
        Stream.concat(Stream.of("--server.port=0"), Stream.of(options)).toArray(String[]::new));
  }

  /** A demo's address, with no slash at the end. */
  protected static String urlOf(ConfigurableApplicationContext application) {
    return "http://127.0.0.1:" + application.getEnvironment().getProperty("local.server.port");
  }

  /** The demo's database. Other tests use it too: compare with SQL, and assume no seeded value. */
  protected static DSLContext dsl() {
    return demo.getBean(DSLContext.class);
  }

  /** Opens a path such as "/browse/product?sort=name". */
  protected final void open(String path) {
    open(options(), path);
  }

  /** Of the options, push, preserveOnRefresh and rtl do not apply to the demo. */
  protected final void open(PageOptions options, String path) {
    navigate(options, urlOf(demo) + path);
  }
}
