package org.vaadin.addons.deepgrid.it.bench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Response;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.communication.PushMode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.Browsers;

/** A page of 1400 × 900 in a Chromium that records nothing but what a measure asks for. */
final class BenchPage implements AutoCloseable {
  private static final String SCRIPT = script();
  private static BrowserContext context;

  private final Page page = context().newPage();
  private final CDPSession devTools = context().newCDPSession(page);

  private BenchPage() {
    JsonObject threadTime = new JsonObject();
    threadTime.addProperty("timeDomain", "threadTicks");
    devTools.send("Performance.enable", threadTime);
  }

  /** Opens a Vaadin view. */
  static BenchPage of(Supplier<? extends Component> view) {
    BenchPage opened = new BenchPage();
    opened.page.navigate(new Views().register(view));
    return opened;
  }

  /**
   * Opens a Vaadin view with push, by which the results of an executor come as soon as they can.
   */
  static BenchPage pushed(Supplier<? extends Component> view) {
    return of(
        () -> {
          UI.getCurrent().getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
          return view.get();
        });
  }

  /** Opens a contender that lives in the page alone, by its function in page.js. */
  static BenchPage of(String function, Map<String, Object> settings) {
    BenchPage opened = new BenchPage();
    opened.page.setContent("<!doctype html><body style='margin:0'>");
    opened.page.addScriptTag(new Page.AddScriptTagOptions().setContent(SCRIPT));
    if (function.equals("agGrid")) {
      opened.page.addScriptTag(new Page.AddScriptTagOptions().setPath(agGrid()));
    }
    opened.call(function, settings);
    return opened;
  }

  /** AG Grid's bundle, which scripts/bench installs. */
  static Path agGrid() {
    return Path.of(
        System.getProperty("bench.peers"),
        "node_modules/ag-grid-community/dist/ag-grid-community.min.js");
  }

  BenchPage rest() {
    call("rest", null);
    return this;
  }

  /** Calls a function of page.js, and returns its number. */
  double call(String function, Object argument) {
    return evaluate("argument => bench." + function + "(argument)", argument);
  }

  double evaluate(String script, Object argument) {
    return page.evaluate(script, argument) instanceof Number n ? n.doubleValue() : Double.NaN;
  }

  /** One of Chromium's performance metrics; durations are seconds of the main thread's CPU time. */
  double metric(String name) {
    for (JsonElement metric : devTools.send("Performance.getMetrics").getAsJsonArray("metrics")) {
      if (metric.getAsJsonObject().get("name").getAsString().equals(name)) {
        return metric.getAsJsonObject().get("value").getAsDouble();
      }
    }
    throw new IllegalArgumentException("Chromium has no metric " + name);
  }

  void collectGarbage() {
    devTools.send("HeapProfiler.collectGarbage");
  }

  void addLatency(int milliseconds) {
    JsonObject network = new JsonObject();
    network.addProperty("offline", false);
    network.addProperty("latency", milliseconds);
    network.addProperty("downloadThroughput", -1);
    network.addProperty("uploadThroughput", -1);
    devTools.send("Network.enable");
    devTools.send("Network.emulateNetworkConditions", network);
  }

  /** The uncompressed sizes of the responses that an action causes. */
  List<Integer> responsesOf(Runnable action) {
    List<Response> responses = new ArrayList<>();
    Consumer<Response> recorder = responses::add;
    page.onResponse(recorder);
    action.run();
    rest();
    page.offResponse(recorder);
    return responses.stream().map(response -> response.body().length).toList();
  }

  @Override
  public void close() {
    page.close();
  }

  static String browserVersion() {
    return context().browser().version();
  }

  private static BrowserContext context() {
    if (context == null) {
      var launch =
          new BrowserType.LaunchOptions()
              .setArgs(List.of("--disable-gpu", "--disable-quic"))
              .setIgnoreDefaultArgs(List.of("--hide-scrollbars"));
      Browsers.installed().ifPresent(launch::setExecutablePath);
      Map<String, String> env =
          Browsers.installed().isPresent()
              ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")
              : Map.of();
      Playwright playwright = Playwright.create(new Playwright.CreateOptions().setEnv(env));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      context =
          playwright
              .chromium()
              .launch(launch)
              .newContext(new Browser.NewContextOptions().setViewportSize(1400, 900));
      context.addInitScript("if (location.protocol === 'http:') {" + SCRIPT + "}");
    }
    return context;
  }

  private static String script() {
    try (InputStream in = BenchPage.class.getResourceAsStream("/bench/page.js")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Views extends BrowserTest {
    String register(Supplier<? extends Component> view) {
      return urlOf(view);
    }
  }
}
