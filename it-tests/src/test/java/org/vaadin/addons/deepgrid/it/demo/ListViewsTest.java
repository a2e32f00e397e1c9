package org.vaadin.addons.deepgrid.it.demo;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.CHAT_MESSAGE;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.PRODUCT;

import java.util.List;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.list.ListDriver;
import org.vaadin.addons.deepgrid.it.list.ListDriver.Item;

class ListViewsTest extends DemoTest {

  @Test
  void theGalleryShowsAndFiltersTheProductsOfTheDatabase() {
    ListDriver list = openList("/gallery");
    list.locator(1).click();
    looks("gallery", list);
    List<String> names = names(DSL.noCondition());
    assertThat(list.scrollToFraction(1).last().text()).contains(names.get(names.size() - 1));

    page.getByLabel("Search").first().fill("DESK LAMP");
    List<String> lamps = names(PRODUCT.NAME.like("%desk lamp%"));
    assertThat(list.locator(0)).hasAttribute("aria-setsize", String.valueOf(lamps.size()));
    assertThat(list.settle().visible())
        .isNotEmpty()
        .allSatisfy(item -> assertThat(item.text()).contains(lamps.get(item.index())));
  }

  @Test
  void theCarouselDescribesTheProductInItsMiddle() {
    ListDriver list = openList("/carousel");
    List<String> names = names(DSL.noCondition());
    assertThat(page.locator(".caption h2")).hasText(names.get(10));
    looks("carousel", list);
    list.press("Home", "ArrowLeft");
    assertThat(page.locator(".caption h2")).hasText(names.get(names.size() - 1));
    page.getByLabel("Previous").click();
    assertThat(page.locator(".caption h2")).hasText(names.get(names.size() - 2));
    Item held = list.settle().item(names.size() - 2);
    assertThat(held.start() + held.size() / 2).isCloseTo(list.screen().length() / 2, within(1.0));

    page.getByLabel("Loop").check();
    for (String name : List.of(names.get(names.size() - 1), names.get(0))) {
      page.getByLabel("Next").click();
      assertThat(page.locator(".caption h2")).hasText(name);
    }
    waitUntil(() -> list.first().index() == names.size() - 2);
    screenshot("carousel-loop");
  }

  @Test
  void theChatLoadsOlderMessagesAboveAndFollowsNewOnes() {
    ListDriver list = openList("/chat");
    page.locator("vaadin-message-input textarea").fill("Is <b>this</b> saved?");
    page.keyboard().press("Enter");
    waitUntil(() -> list.last().text().endsWith("Is <b>this</b> saved?"));
    page.getByText("Receive one").click();
    waitUntil(() -> list.last().text().endsWith("The order is packed."));
    looks("chat", list);

    List<String> bodies =
        dsl().selectFrom(CHAT_MESSAGE).orderBy(CHAT_MESSAGE.ID).fetch(CHAT_MESSAGE.BODY);
    Item watched = list.scrollToIndex(13).item(13);
    list.wheel(-300);
    assertThat(list.part("item").first()).hasAttribute("aria-setsize", "122");
    assertThat(list.settle().item(73).start()).isCloseTo(watched.start() + 300, within(1.0));
    assertThat(list.wheel(-900).visible())
        .allSatisfy(
            i -> assertThat(i.text()).endsWith(bodies.get(bodies.size() - 122 + i.index())));

    Item reading = list.first();
    page.getByText("Receive one").click();
    assertThat(list.part("item").first()).hasAttribute("aria-setsize", "123");
    assertThat(list.settle().first()).isEqualTo(reading);
  }

  private ListDriver openList(String path) {
    open(options().reducedMotion(), path);
    return new ListDriver(grid("deep-list"));
  }

  /** Saves the light look, and the dark one from right to left on a phone. */
  private void looks(String name, ListDriver list) {
    list.settle();
    screenshot("list-" + name);
    String look =
        "([dir, theme]) => { document.dir = dir; document.documentElement.setAttribute('theme', theme); }";
    page.evaluate(look, List.of("rtl", "dark"));
    page.setViewportSize(440, 720);
    waitForIdle();
    list.settle();
    screenshot("list-" + name + "-narrow");
    page.evaluate(look, List.of("ltr", ""));
    page.setViewportSize(1280, 720);
    waitForIdle();
    list.settle();
  }

  private static List<String> names(Condition condition) {
    return dsl().selectFrom(PRODUCT).where(condition).orderBy(PRODUCT.ID).fetch(PRODUCT.NAME);
  }
}
