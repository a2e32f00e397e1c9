package org.vaadin.addons.deepgrid.it.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ScreenshotAnimations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slf4j.LoggerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;

/**
 * A test that drives a page. It fails on any error in the browser's console or the server's log
 * that it did not allow, and a failure leaves a screenshot.
 */
@Tag("browser")
public abstract class PageTest {
  static final Gson JSON = new Gson();

  static {
    // SLF4J hands out stand-in loggers while another thread is starting it.
    LoggerFactory.getILoggerFactory();
    // Tomcat logs through java.util.logging, and its errors count too.
    SLF4JBridgeHandler.removeHandlersForRootLogger();
    SLF4JBridgeHandler.install();
  }

  /** The page that was opened last. */
  protected Page page;

  private final List<String> consoleErrors = new ArrayList<>();
  private final List<Pattern> allowedErrors = new ArrayList<>();
  private final Consumer<String> onPageError = consoleErrors::add;
  private final Consumer<ConsoleMessage> onConsole = this::logged;
  private ServerLog serverLog;
  private boolean keepTab;

  @RegisterExtension
  final AfterTestExecutionCallback screenshotOnFailure =
      context -> {
        if (context.getExecutionException().isPresent() && page != null && !page.isClosed()) {
          keepTab = false;
          screenshot("failed-" + context.getRequiredTestMethod().getName());
        }
      };

  @BeforeEach
  final void watchServerLog() {
    serverLog = new ServerLog();
  }

  @AfterEach
  final void closePageAndCheckErrors() {
    serverLog.close();
    closePage();
    assertThat(
            Stream.concat(consoleErrors.stream(), serverLog.errors().stream())
                .filter(error -> allowedErrors.stream().noneMatch(p -> p.matcher(error).find())))
        .as("errors in the browser's console or the server's log")
        .isEmpty();
  }

  /** The default options, to be changed and passed to {@code open}. */
  protected static PageOptions options() {
    return new PageOptions();
  }

  /** Opens a Vaadin page in a new session, in place of the current one. */
  protected final void navigate(PageOptions options, String url) {
    closePage();
    page = Browsers.newPage(options);
    // Touch tests drive a tab through DevTools sessions of their own.
    keepTab = !options.touch;
    page.onPageError(onPageError);
    page.onConsoleMessage(onConsole);
    page.navigate(url);
    waitForView();
  }

  /** Reloads the page in the same session. */
  protected final void reload() {
    Browsers.leave(page);
    page.reload();
    waitForView();
  }

  /** Leaves for an empty page. */
  protected final void leave() {
    Browsers.leave(page);
    page.navigate("about:blank");
  }

  /** The page's first grid, once it has settled. */
  protected final GridDriver grid() {
    return grid("deep-grid");
  }

  /** The first grid or list that a selector matches, once it has settled. */
  protected final GridDriver grid(String selector) {
    return new GridDriver(page.locator(selector).first()).settle();
  }

  /** Waits until Flow has had no request on its way for three frames. */
  protected final void waitForIdle() {
    page.evaluate("timeout => harness.idle(timeout)", Browsers.TIMEOUT);
  }

  /** Waits for a condition, which may read the page or the server's state. */
  protected final void waitUntil(BooleanSupplier condition) {
    long deadline = System.currentTimeMillis() + Browsers.TIMEOUT;
    while (!condition.getAsBoolean()) {
      assertThat(System.currentTimeMillis()).withFailMessage("Timed out").isLessThan(deadline);
      page.evaluate("new Promise(requestAnimationFrame)");
    }
  }

  /**
   * Runs steps while Flow's requests stay in the browser. The steps must not wait for the server.
   */
  protected final void aheadOfTheServer(Runnable steps) {
    holding("harness.holdRequests()", steps);
  }

  /** Runs steps while the page's frame callbacks wait. The steps must not settle. */
  protected final void aheadOfTheNextFrame(Runnable steps) {
    holding("harness.holdFrames()", steps);
  }

  /** What has been sent and received since the page was loaded. */
  protected final Traffic traffic() {
    return JSON.fromJson((String) page.evaluate("JSON.stringify(harness.traffic)"), Traffic.class);
  }

  /** What is sent and received from the start of an action until Flow is idle after it. */
  protected final Traffic trafficOf(Runnable action) {
    waitForIdle();
    Traffic before = traffic();
    action.run();
    waitForIdle();
    Traffic after = traffic();
    return new Traffic(
        after.requests().stream().skip(before.requests().size()).toList(),
        after.responses().stream().skip(before.responses().size()).toList());
  }

  /** Lets the test pass with console or server errors in which this pattern is found. */
  protected final void allowErrors(String regex) {
    allowedErrors.add(Pattern.compile(regex));
  }

  /** The warnings and errors logged during this test, as "LEVEL message <- cause <- cause". */
  protected final List<String> serverLog() {
    return serverLog.lines();
  }

  protected final List<String> consoleErrors() {
    return List.copyOf(consoleErrors);
  }

  /** Saves {@code target/screenshots/<name>.png}. */
  protected final Path screenshot(String name) {
    Path path = Path.of("target", "screenshots", name + ".png");
    page.screenshot(
        new Page.ScreenshotOptions().setPath(path).setAnimations(ScreenshotAnimations.DISABLED));
    return path;
  }

  /** The page's violations of WCAG 2.1 A and AA that axe-core finds, as "rule: element". */
  protected final List<String> accessibilityViolations() {
    if (!(Boolean) page.evaluate("'axe' in window")) {
      page.addScriptTag(
          new Page.AddScriptTagOptions().setContent(Browsers.resource("/axe.min.js")));
    }
    Object found =
        page.evaluate(
            """
            async () => {
              const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
              const { violations } = await axe.run({ runOnly, resultTypes: ['violations'] });
              return violations.flatMap((v) => v.nodes.slice(0, 3).map(
                (node) => `${v.id}: ${node.target} ${node.failureSummary}`));
            }""");
    return ((List<?>) found).stream().map(String::valueOf).toList();
  }

  /** Fails on any of the {@link #accessibilityViolations}. */
  protected final void assertAccessible() {
    assertThat(accessibilityViolations()).as("axe-core violations at " + page.url()).isEmpty();
  }

  private void holding(String hold, Runnable steps) {
    JSHandle release = page.evaluateHandle("() => " + hold);
    try {
      steps.run();
    } finally {
      release.evaluate("release => release()");
    }
  }

  private void logged(ConsoleMessage message) {
    if (message.type().equals("error") && !message.location().contains("favicon.ico")) {
      consoleErrors.add(message.text() + " at " + message.location());
    } else if (message.type().equals("log") && Boolean.getBoolean("browser.log")) {
      System.out.println("console: " + message.text());
    }
  }

  private void waitForView() {
    page.waitForFunction("document.querySelector('#outlet')?.firstElementChild");
    waitForIdle();
  }

  private void closePage() {
    if (page != null) {
      Browsers.release(page, keepTab);
      page.offPageError(onPageError);
      page.offConsoleMessage(onConsole);
      page = null;
    }
  }
}
