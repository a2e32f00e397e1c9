package org.vaadin.addons.deepgrid.it.harness;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jooq.impl.DSL.countDistinct;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Page;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.server.VaadinSession;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** The checks that other tests lean on must be able to fail. */
class HarnessTest extends BrowserTest {
  @Test
  void serverCodeReachesTheBrowserInOneRoundTripEvenBehindAModalDialog() {
    Button button = open(() -> new Button("before"));

    Traffic traffic = trafficOf(() -> onServer(() -> button.setText("after")));
    assertThat(page.locator("vaadin-button").textContent()).isEqualTo("after");
    assertThat(traffic.roundTrips()).isEqualTo(1);
    assertThat(traffic.received()).contains("after");

    onServer(() -> new Dialog(new Span("modal")).open());
    assertThat(fromServer(button::getText)).isEqualTo("after");
    assertThatThrownBy(() -> onServer(() -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  void errorsOnEitherSideAndAccessibilityViolationsAreSeen() {
    allowErrors("broken");
    open(() -> new Button("fail", event -> Integer.parseInt("broken")));

    page.locator("vaadin-button").click();
    page.evaluate("console.error('broken script')");
    waitForIdle();
    assertThat(serverLog()).anyMatch(line -> line.matches("(?s)ERROR.*broken.*"));
    assertThat(consoleErrors()).anyMatch(line -> line.contains("broken script"));

    onServer(() -> host().removeAll());
    assertAccessible();
    onServer(() -> host().add(new Image()));
    assertThat(accessibilityViolations()).anyMatch(line -> line.startsWith("image-alt"));
  }

  @Test
  void aReusedTabKeepsNothingOfThePageBefore() {
    open(options().dark().viewport(500, 400), () -> new Button("first"));
    Page tab = page;
    VaadinSession session = ui().getSession();
    page.locator("vaadin-button").hover();
    page.evaluate("localStorage.kept = sessionStorage.kept = window.kept = 'yes'");

    open(() -> new Button("second"));

    assertThat((Object) page).isSameAs(tab);
    assertThat(ui().getSession()).isNotSameAs(session);
    assertThat(page.evaluate("localStorage.kept ?? sessionStorage.kept ?? window.kept")).isNull();
    assertThat(page.evaluate("matchMedia('(prefers-color-scheme: dark)').matches"))
        .isEqualTo(false);
    assertThat(page.evaluate("innerWidth")).isEqualTo(options().width);
    assertThat(page.locator("vaadin-button:hover").count()).isZero();
  }

  @Test
  void aClosedPageIsAnErrorOnlyIfTheAddOnLogsIt() {
    allowErrors("ours|other");
    var closed = new IllegalStateException("The WebSocket session has been closed");
    try (var log = new ServerLog()) {
      LoggerFactory.getLogger("org.atmosphere.cpr").error("theirs", closed);
      LoggerFactory.getLogger("org.atmosphere.cpr").error("other");
      LoggerFactory.getLogger(HarnessTest.class).error("ours", closed);

      assertThat(log.errors()).map(line -> line.split(" ", 3)[1]).containsExactly("other", "ours");
    }
  }

  @Test
  void optionsTakeEffect() {
    var builds = new AtomicInteger();
    Span span =
        open(
            options().push().preserveOnRefresh().dark().rtl().zoom(1.25),
            () -> new Span("build " + builds.incrementAndGet()));

    ui().accessSynchronously(() -> span.setText("pushed"));
    assertThat(page.locator("#host")).hasText("pushed");
    reload();
    assertThat(builds).hasValue(1);
    assertThat(page.evaluate("`${devicePixelRatio} ${document.dir}`")).isEqualTo("1.25 rtl");
    assertThat(page.locator("html")).hasAttribute("theme", "dark");
  }

  @Test
  void theSharedTableHasAMillionRowsOfAboutFiftyThousandCustomers() {
    var dsl = OrderLines.million().dsl();

    assertThat(dsl.fetchCount(ORDER_LINE)).isEqualTo(OrderLines.COUNT);
    assertThat(dsl.fetchValue(dsl.select(countDistinct(ORDER_LINE.CUSTOMER)).from(ORDER_LINE)))
        .isBetween(49_000, 50_000);
  }
}
