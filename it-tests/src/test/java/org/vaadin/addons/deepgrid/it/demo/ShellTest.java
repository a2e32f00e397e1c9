package org.vaadin.addons.deepgrid.it.demo;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;

class ShellTest extends DemoTest {
  @Test
  void theSourcePanelShowsTheViewAndDarkModeOutlastsAReload() {
    open("/");

    page.getByText("Source").first().click();
    assertThat(page.locator(".source pre")).containsText("public final class OrdersView");
    page.getByLabel("Dark mode").click();
    assertThat(page.locator("html")).hasAttribute("theme", "dark");
    screenshot("demo-source");
    reload();
    assertThat(page.locator("html")).hasAttribute("theme", "dark");
  }

  @Test
  void everyViewInTheNavigationOpensWithNoErrorAndNoAccessibilityViolation() {
    open(options().viewport(1440, 800).reducedMotion(), "/");
    List<String> paths =
        page.locator("vaadin-side-nav-item a").all().stream()
            .map(link -> link.getAttribute("href"))
            .toList();
    assertThat(paths).contains("", "browse", "huge");

    List<String> violations = new ArrayList<>();
    for (String path : paths) {
      // The time that axe-core takes grows with the scrollable area.
      String query = path.equals("huge") ? "?cols=30" : "";
      open(options().viewport(1440, 800).reducedMotion(), "/" + path + query);
      for (int i = 0; i < page.locator("deep-grid, deep-list").count(); i++) {
        grid("deep-grid, deep-list >> nth=" + i);
      }
      screenshot("demo-" + path.replace('/', '-'));
      accessibilityViolations().forEach(violation -> violations.add("/" + path + " " + violation));
    }
    assertThat(violations).isEmpty();
  }
}
