package org.vaadin.addons.deepgrid.it.installed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jooq.impl.DSL.sum;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.it.installed.Program.THIS_JDK;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.RequestOptions;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.it.harness.PageTest;

/**
 * Builds the projects of {@code it-tests/apps} in a temporary folder against the installed jars.
 * Every app runs under the context path {@code /shop} and the servlet mapping {@code /ui/*}.
 *
 * <p>Classes run side by side, and two Mavens must not write to the local repository at once, so
 * every test that starts Maven belongs here.
 */
@Tag("installed")
class AppsTest extends PageTest {
  private static final String STARTED = "Tomcat started on port (\\d+) ";
  private static final List<String> VAADIN_25 =
      List.of("-Dvaadin.version=25.2.5", "-Dspring-boot.version=4.0.10", "-Djooq.version=3.21.10");
  private static final List<String> JAR = List.of("-jar", "target/app.jar");

  /** Only the log tells, since Vaadin deletes node_modules after a production build. */
  private static final String NO_NPM_RUN = "mode bundle build is not needed";

  @TempDir Path app;

  @BeforeAll
  static void seedWhileTheFirstAppIsBuilt() {
    new Thread(OrderLines::million).start();
  }

  @Test
  void worksOnVaadin24WithSpringSecurityAndNoNpmRun() throws Exception {
    assertThat(build("spring", THIS_JDK, List.of("package"))).contains(NO_NPM_RUN);
    checkSpringApp(THIS_JDK, JAR, this::checkEachUsersOwnEntities);
  }

  @Test
  void worksOnVaadin25WithItsOwnJooqAndNoNpmRun() throws Exception {
    assertThat(build("spring", newerJdk(), with(VAADIN_25, "package"))).contains(NO_NPM_RUN);
    checkSpringApp(newerJdk(), JAR, this::checkEachUsersOwnEntities);
  }

  @Test
  void worksInDevelopmentModeWithNoNpmRun() throws Exception {
    build("spring", THIS_JDK, List.of("-Pdevelopment", "compile", "dependency:copy-dependencies"));
    String classPath = "target/classes" + File.pathSeparator + "target/dependency/*";
    assertThat(checkSpringApp(THIS_JDK, List.of("-cp", classPath, "example.Application")))
        .contains("DEVELOPMENT mode", NO_NPM_RUN);
    assertThat(app.resolve("node_modules")).doesNotExist();
  }

  @Test
  void worksWithTheAppsOwnFrontendBuildItsStylesAndAnExportedWebComponent() throws Exception {
    FileSystemUtils.copyRecursively(Path.of("apps", "own-frontend"), app);
    // The build machine's npm registry lacks some web components of later 24.9 releases.
    assertThat(build("spring", THIS_JDK, List.of("-Dvaadin.version=24.9.5", "package")))
        .contains("Running Vite")
        .doesNotContain(NO_NPM_RUN);
    checkSpringApp(
        THIS_JDK,
        JAR,
        () -> assertThat(grid().header("id").innerText()).contains("ID"),
        this::checkExportedGrid);
  }

  @Test
  void worksAsAWarWithNoSpringAndNoJooq() throws Exception {
    assertThat(build("plain", THIS_JDK, List.of("package"))).contains(NO_NPM_RUN);
    assertThat(app.resolve("target/app/WEB-INF/lib").toFile().list())
        .noneMatch(jar -> jar.matches("(spring-(core|context)|jooq|hibernate-core|fastexcel).*"));

    try (var tomcat =
        Program.java(THIS_JDK, app, "-cp", tomcatOnly(), WarRunner.class.getName(), "target/app")) {
      checkGrid(tomcat.await(STARTED));
    }
  }

  @Test
  void theBrowserTestsPassOnVaadin25() throws Exception {
    List<String> args = new ArrayList<>();
    args.add("-Dcheckout=" + Path.of("..").toRealPath());
    args.add("-Dtest=" + System.getProperty("vaadin25.tests", allBrowserTests()));
    // Vaadin 25 builds its frontend after the test phase, so the tests are called last.
    args.addAll(List.of("compile", "vaadin:build-frontend", "surefire:test"));

    assertTestsPassed(build("vaadin25-suite", newerJdk(), args));
  }

  @Test
  void theJpaModulesTestsPassOnHibernate7() throws Exception {
    List<String> args = List.of("-Dcheckout=" + Path.of("..").toRealPath(), "surefire:test@jpa");

    assertTestsPassed(build("vaadin25-suite", newerJdk(), args));
  }

  private static void assertTestsPassed(String output) {
    assertThat(output).containsPattern("(?m)Tests run: [1-9]\\d*, Failures: 0, Errors: 0.*\\d$");
    output.lines().filter(line -> line.contains("Tests run:")).forEach(System.out::println);
  }

  /** They are named one by one, since those of the demo and Selenium cannot be loaded there. */
  private static String allBrowserTests() {
    return new ClassFileImporter()
        .importPackages("org.vaadin.addons.deepgrid.it").stream()
            .filter(type -> type.isAssignableTo(BrowserTest.class) && type.isTopLevelClass())
            .filter(type -> !type.getPackageName().endsWith("selenium"))
            .map(JavaClass::getSimpleName)
            .collect(Collectors.joining(","));
  }

  private String build(String project, Path jdk, List<String> args) throws Exception {
    FileSystemUtils.copyRecursively(Path.of("apps", project), app);
    return Program.maven(jdk, app, with(args, "-Ddeep-grid.version=" + PackageTest.VERSION));
  }

  private String checkSpringApp(Path jdk, List<String> launch, Runnable... moreChecks)
      throws Exception {
    String database = "--spring.datasource.url=" + OrderLines.million().url();
    try (var server =
        Program.java(jdk, app, with(launch, "--server.port=0", database).toArray(String[]::new))) {
      String port = server.await(STARTED);
      checkGrid(port);
      int status =
          page.request()
              .get(root(port) + "/private", RequestOptions.create().setMaxRedirects(0))
              .status();
      assertThat(status).as("the answer to a path that is not public").isIn(302, 401, 403);
      Stream.of(moreChecks).forEach(Runnable::run);
      page.close();
      return server.output();
    }
  }

  private void checkGrid(String port) {
    navigate(options(), root(port) + "/ui/orders");
    GridDriver grid = grid();

    assertThat(grid.scrollToIndex(654_321).text(654_321, "lit")).isEqualTo("#654322");
    assertThat(grid.scrollToFraction(1).text(999_999, "id")).isEqualTo("1000000");
    grid.clickHeader("id").clickHeader("id").scrollToIndex(0);
    assertThat(grid.texts("id")).startsWith("1000000", "999999");
    Object scriptBytes =
        page.evaluate(
            "performance.getEntriesByType('resource')"
                + ".find(({ name }) => name.includes('/deep-grid/grid-')).encodedBodySize");
    assertThat(((Number) scriptBytes).intValue()).as("the script as sent").isBetween(1, 45_000);
  }

  /**
   * Two users log in, one after the other, and each is named after the region that they may see.
   */
  private void checkEachUsersOwnEntities() {
    String orders = page.url();
    for (String user : List.of("Europe", "Americas")) {
      navigate(options(), orders);
      grid();
      leave();
      page.navigate(orders.replace("/ui/orders", "/login"));
      page.locator("[name=username]").fill(user);
      page.locator("[name=password]").fill("test");
      page.locator("[type=submit]").click();
      page.waitForURL("**/ui/own*");

      DSLContext sql = OrderLines.million().dsl();
      Condition own = ORDER_LINE.REGION.eq(user);
      String total =
          sql.select(sum(ORDER_LINE.QUANTITY))
              .from(ORDER_LINE)
              .where(own)
              .fetchSingle()
              .value1()
              .toString();
      GridDriver grid = grid();
      Locator footer = grid.element().locator("tfoot [data-column-key=quantity]");
      waitUntil(() -> footer.innerText().matches("(?s).*\\d.*"));
      assertThat(footer.innerText().replaceAll("\\D", "")).isEqualTo(total);
      assertThat(grid.settle().rowCount()).isEqualTo(sql.fetchCount(ORDER_LINE, own));
      assertThat(grid.texts("region")).containsOnly(user);

      int row = 123_456;
      long id =
          sql.select(ORDER_LINE.ID)
              .from(ORDER_LINE)
              .where(own)
              .orderBy(ORDER_LINE.ID)
              .limit(row, 1)
              .fetchSingle()
              .value1();
      assertThat(grid.scrollToIndex(row).text(row, "id").replaceAll("\\D", ""))
          .isEqualTo(Long.toString(id));
      assertThat(grid.texts("region")).containsOnly(user);
    }
  }

  private void checkExportedGrid() {
    page.navigate(page.url().replace("/ui/orders", "/partner/orders.html"));
    Locator grid = page.locator("shop-orders deep-grid");

    grid.getByText("#3", new Locator.GetByTextOptions().setExact(true)).click();
    page.keyboard().press("Control+End");
    grid.getByText("#999").waitFor();
    assertThat(
            grid.locator("td:focus slot").evaluate("slot => slot.assignedNodes()[0].textContent"))
        .isEqualTo("#999");

    page.getByText("More").click();
    page.locator("deep-list").getByText("Listed").waitFor();
    grid.locator("[part~=group-row]").first().waitFor();
    assertThat(grid.locator("[part=error-state]").count()).isZero();
    assertThat(page.locator("base").count()).isZero();
  }

  private static String root(String port) {
    return "http://127.0.0.1:" + port + "/shop";
  }

  private static List<String> with(List<String> args, String... more) {
    return Stream.concat(args.stream(), Stream.of(more)).toList();
  }

  private static String tomcatOnly() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(
            path ->
                path.matches(
                    ".*(tomcat-embed|jakarta.annotation-api).*|.*it-tests.*test(-classes)?"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Vaadin 25 needs Java 21: this JDK, the one that JAVA21_HOME names, or one beside this. */
  private static Path newerJdk() throws IOException {
    if (System.getenv("JAVA21_HOME") != null) {
      return Path.of(System.getenv("JAVA21_HOME"));
    }
    try (Stream<Path> neighbours = Files.list(THIS_JDK.getParent())) {
      for (Path jdk : Stream.concat(Stream.of(THIS_JDK), neighbours.sorted()).toList()) {
        Path release = jdk.resolve("release");
        if (Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[1-9]|[3-9]\\d).*")) {
          return jdk;
        }
      }
    }
    return abort("Vaadin 25 needs JDK 21 or later, and none was found. Set JAVA21_HOME to one.");
  }
}
