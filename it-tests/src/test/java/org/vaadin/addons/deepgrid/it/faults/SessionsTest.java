package org.vaadin.addons.deepgrid.it.faults;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Download;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class SessionsTest extends BrowserTest {
  private static final Pattern OUR_CLASS =
      Pattern.compile("(\\d+) +\\d+ +org\\.vaadin\\.addons\\.deepgrid\\.(\\S+)");

  private final CookieManager cookies = new CookieManager();
  private final HttpClient http = HttpClient.newBuilder().cookieHandler(cookies).build();

  @Test
  void aPageGoesOnWorkingWithADeserialisedCopyOfItsSession() throws Exception {
    open(Orders::new);
    GridDriver lines = grid("#lines").scrollToIndex(700);
    lines.row(701).locator("td").first().click();
    assertThat(page.locator("#outcome")).hasText("1 selected");
    lines.settle();

    UI original = ui();
    VaadinSession session = original.getSession();
    String name = VaadinSession.class.getName() + "." + session.getService().getServiceName();
    var lock = session.getLockInstance();
    lock.lock();
    try {
      session.getSession().setAttribute(name, copyOf(session));
    } finally {
      lock.unlock();
    }
    assertThat(fromServer(UI::getCurrent)).isNotSameAs(original);

    lines.row(702).locator("td").first().click();
    assertThat(page.locator("#outcome")).hasText("2 selected");
    lines.cell(703, "open").click();
    lines.press("Enter", "Enter");
    assertThat(page.locator("#outcome")).hasText("open 704");

    lines.scrollToIndex(300).cell(302, "quantity").click();
    page.keyboard().type("777");
    page.keyboard().press("Enter");
    waitUntil(
        () ->
            Orders.DSL.fetchExists(
                ORDER_LINE, ORDER_LINE.ID.eq(303L).and(ORDER_LINE.QUANTITY.eq(777))));
    lines.settle().press("Escape");
    lines.element().locator("[data-column-key=quantity] > [part=header-label]").click();
    assertThat(lines.settle().scrollToFraction(1).texts("id")).endsWith("303");

    Download file = page.waitForDownload(() -> page.getByText("Export").first().click());
    assertThat(Files.readAllLines(file.path()))
        .hasSizeGreaterThan(Orders.ROWS)
        .last()
        .asString()
        .startsWith("303,");
    grid("#groups").row(0).click();
    assertThat(grid("#groups").rowCount()).isGreaterThan(100);
    grid("#folders").row(0).locator("[part=tree-toggle]").click();
    assertThat(grid("#folders").texts("name")).containsExactly("root", "leaf");
  }

  @Test
  void twoHundredSessionsLeaveNothingBehindAndALiveOneForgetsItsClosedView() throws Exception {
    var latest = new AtomicReference<UI>();
    URI view =
        URI.create(
            urlOf(
                () -> {
                  latest.set(UI.getCurrent());
                  Orders orders = new Orders();
                  orders.lines.scrollToIndex(1500);
                  return orders;
                }));
    List<VaadinSession> live = new ArrayList<>();
    String warm = "";
    for (int visitor = 1; visitor <= 200; visitor++) {
      assertThat(visit(view)).contains("_receive", "root");
      UI ui = latest.getAndSet(null);
      if (visitor % 10 == 0) {
        live.add(ui.getSession());
        ui.accessSynchronously(() -> closeView(ui));
      } else {
        end(ui.getSession());
      }
      if (visitor == 20) {
        warm = histogram();
      }
    }
    Map<String, Integer> before = liveObjects(warm);
    String last = histogram();
    // One leaked object for each live session would be 18, and for each session 180.
    assertThat(liveObjects(last))
        .containsKey("jooq.JooqSource")
        .allSatisfy(
            (type, count) ->
                assertThat(count).as(type).isLessThan(before.getOrDefault(type, 0) + 10));
    live.forEach(SessionsTest::end);
    live.clear();
    long ended = liveBytes(histogram());
    for (int visitor = 1; visitor <= 20; visitor++) {
      visit(view);
      live.add(latest.getAndSet(null).getSession());
    }
    long session = (liveBytes(histogram()) - ended) / 20;
    assertThat((ended - liveBytes(warm)) / 180)
        .as("bytes left by each session, beside %d for an open one", session)
        .isLessThan(session / 10);
    live.forEach(SessionsTest::end);
  }

  /** Takes the lock, because Flow still reads the HTTP session after it has sent a response. */
  private static void end(VaadinSession session) {
    session.accessSynchronously(() -> session.getSession().invalidate());
  }

  /** Empties the route's view, and takes the changes as the next response would. */
  private static void closeView(UI ui) {
    ui.getCurrentView().getElement().removeAllChildren();
    ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
    ui.getInternals().getStateTree().collectChanges(change -> {});
  }

  /** Opens a view in a new session with Flow's first two requests, and returns the response. */
  private String visit(URI view) throws IOException, InterruptedException {
    cookies.getCookieStore().removeAll();
    String route = view.getPath().substring(1);
    String start = send(HttpRequest.newBuilder(view.resolve("/?v-r=init&location=" + route)));
    String navigation =
        """
        {"csrfToken":"%s","syncId":0,"clientId":0,"rpc":[{"type":"event","node":1,
        "event":"ui-navigate","data":{"route":"%s","query":"","appShellTitle":"",
        "historyState":{},"trigger":""}}]}"""
            .formatted(
                start.replaceAll("(?s).*\"Vaadin-Security-Key\":\"([^\"]+)\".*", "$1"), route);
    return send(
        HttpRequest.newBuilder(view.resolve("/?v-r=uidl&v-uiId=0"))
            .POST(HttpRequest.BodyPublishers.ofString(navigation)));
  }

  private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return http.send(request.build(), BodyHandlers.ofString()).body();
  }

  /** The reachable instances of the add-on's classes and of the view. */
  private static Map<String, Integer> liveObjects(String histogram) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Matcher line = OUR_CLASS.matcher(histogram); line.find(); ) {
      counts.put(line.group(2), Integer.valueOf(line.group(1)));
    }
    counts.keySet().removeIf(type -> type.startsWith("it.harness"));
    return counts;
  }

  /** The size of all reachable objects, less the arrays with which the collector fills gaps. */
  private static long liveBytes(String histogram) {
    return histogram
        .lines()
        .map(line -> line.strip().split(" +"))
        .filter(row -> row.length > 3 && row[0].endsWith(":") && !row[3].matches("\\[I|.*Filler.*"))
        .mapToLong(row -> Long.parseLong(row[2]))
        .sum();
  }

  /** The heap by class, after a full collection. */
  private static String histogram() throws JMException {
    assertThat(ForkJoinPool.commonPool().awaitQuiescence(30, TimeUnit.SECONDS)).isTrue();
    return (String)
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()});
  }

  private static Object copyOf(Object value) throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return in.readObject();
    }
  }
}
