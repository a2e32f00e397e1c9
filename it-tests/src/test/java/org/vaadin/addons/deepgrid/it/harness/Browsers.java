package org.vaadin.addons.deepgrid.it.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ForcedColors;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The JVM's Chromium. Contexts are reused, because their cache holds Vaadin's bundle, and so are
 * tabs, because one that has compiled the bundle opens the next view in half the time.
 */
public final class Browsers {
  /** How long any wait lasts before it fails, in milliseconds. */
  public static final int TIMEOUT = Integer.getInteger("browser.timeout", 30_000);

  private static final Map<String, BrowserContext> CONTEXTS = new HashMap<>();
  private static final Map<BrowserContext, Page> SPARE_TABS = new HashMap<>();
  private static Playwright playwright;
  private static Browser shared;

  private Browsers() {}

  /** The browser that CHROME_BIN names, or one on the PATH or in its usual place. */
  public static Optional<Path> installed() {
    if (System.getenv("CHROME_BIN") != null) {
      return Optional.of(Path.of(System.getenv("CHROME_BIN")));
    }
    // The headless shell opens a page in half the time that the whole browser takes.
    Stream<Path> onPath =
        Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
            .skip(Boolean.getBoolean("browser.headed") ? 1 : 0)
            .flatMap(name -> onPath(name).stream());
    Stream<Path> usual =
        Stream.of(
                "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
                "C:/Program Files/Google/Chrome/Application/chrome.exe")
            .map(Path::of);
    return Stream.concat(onPath, usual).filter(Files::isExecutable).findFirst();
  }

  /** A program on the PATH. */
  public static Optional<Path> onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static Page newPage(PageOptions options) {
    Page page = options.zoom == 1 ? sharedPage(options) : zoomedPage(options);
    page.emulateMedia(
        new Page.EmulateMediaOptions()
            .setColorScheme(options.dark ? ColorScheme.DARK : ColorScheme.LIGHT)
            .setReducedMotion(
                options.reducedMotion ? ReducedMotion.REDUCE : ReducedMotion.NO_PREFERENCE)
            .setForcedColors(options.forcedColors ? ForcedColors.ACTIVE : ForcedColors.NONE));
    return page;
  }

  /** Lets the request on its way end, and stops further ones, before a page is unloaded. */
  static void leave(Page page) {
    page.evaluate("timeout => harness.leave(timeout)", TIMEOUT);
  }

  /** Unloads a page and ends its session. Its tab is kept, unless it may be in an odd state. */
  static void release(Page page, boolean keepTab) {
    BrowserContext context = page.context();
    if (!page.isClosed() && page.url().startsWith("http")) {
      leave(page);
      page.evaluate("() => { localStorage.clear(); sessionStorage.clear(); window.name = ''; }");
    }
    if (context.browser() != shared) {
      context.browser().close();
      return;
    }
    if (keepTab && !page.isClosed()) {
      page.navigate("about:blank");
      page.mouse().move(-1, -1);
      SPARE_TABS.put(context, page);
    } else {
      page.close();
    }
    context.setOffline(false);
    context.clearCookies();
  }

  static String resource(String path) {
    try (InputStream in = Browsers.class.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Browser shared() {
    if (shared == null) {
      shared = launch();
    }
    return shared;
  }

  private static Page sharedPage(PageOptions options) {
    BrowserContext context =
        CONTEXTS.computeIfAbsent(
            options.locale + " " + options.touch,
            key -> newContext(shared(), options, new Browser.NewContextOptions()));
    Page page = Objects.requireNonNullElseGet(SPARE_TABS.remove(context), context::newPage);
    page.setViewportSize(options.width, options.height);
    return page;
  }

  /** An emulated scale factor only scales the picture; this flag changes layout as zoom does. */
  private static Page zoomedPage(PageOptions options) {
    Browser browser =
        launch(
            "--force-device-scale-factor=" + options.zoom,
            "--window-size=" + options.width + "," + options.height);
    return newContext(browser, options, new Browser.NewContextOptions().setViewportSize(null))
        .newPage();
  }

  private static BrowserContext newContext(
      Browser browser, PageOptions options, Browser.NewContextOptions settings) {
    BrowserContext context =
        browser.newContext(
            settings
                .setLocale(options.locale.toLanguageTag())
                .setHasTouch(options.touch)
                .setPermissions(List.of("clipboard-read", "clipboard-write")));
    context.setDefaultTimeout(TIMEOUT);
    context.addInitScript(slowDown() + resource("/harness/page.js"));
    return context;
  }

  private static String slowDown() {
    String paces = System.getProperty("browser.pace");
    return paces == null
        ? ""
        : "%s slowDown('%s', %d);"
            .formatted(resource("/harness/pace.js"), paces, Integer.getInteger("browser.seed", 1));
  }

  private static Browser launch(String... flags) {
    Optional<Path> installed = installed();
    if (playwright == null) {
      // With no browser installed, Playwright downloads its own.
      Map<String, String> env =
          installed.isPresent() ? Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1") : Map.of();
      playwright = Playwright.create(new Playwright.CreateOptions().setEnv(env));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT);
    }
    List<String> args = new ArrayList<>(List.of(flags));
    args.addAll(List.of("--disable-gpu", "--disable-quic", "--disable-smooth-scrolling"));
    var settings =
        new BrowserType.LaunchOptions()
            .setArgs(args)
            .setSlowMo(System.getProperty("browser.pace", "").contains("user") ? 200 : 0)
            .setIgnoreDefaultArgs(List.of("--hide-scrollbars"))
            .setHeadless(!Boolean.getBoolean("browser.headed"));
    installed.ifPresent(settings::setExecutablePath);
    return playwright.chromium().launch(settings);
  }
}
