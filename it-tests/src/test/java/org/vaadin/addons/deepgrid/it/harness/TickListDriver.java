package org.vaadin.addons.deepgrid.it.harness;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.regex.Pattern;

/** The filter by values of one column, as its user sees it. */
public record TickListDriver(Page page, String header) {
  public Locator button() {
    return page.locator("[data-filter] [aria-label^='Filter by %s:']".formatted(header));
  }

  public Locator list() {
    return page.locator("deep-list[data-ticks]");
  }

  public Locator search() {
    return page.getByLabel("Search the values of " + header).and(page.locator("input"));
  }

  public TickListDriver open() {
    button().click();
    list().waitFor();
    return settle();
  }

  public TickListDriver settle() {
    new GridDriver(list()).settle();
    return this;
  }

  public TickListDriver close() {
    page.keyboard().press("Escape");
    PlaywrightAssertions.assertThat(list()).hasCount(0);
    return this;
  }

  public TickListDriver find(String text) {
    search().fill(text);
    search().press("Enter");
    return settle();
  }

  public TickListDriver click(String label) {
    list().getByTitle(label, new Locator.GetByTitleOptions().setExact(true)).click();
    return settle();
  }

  public TickListDriver press(String button) {
    page.getByRole(
            AriaRole.BUTTON,
            new Page.GetByRoleOptions().setName(Pattern.compile("^" + button + "$")))
        .click();
    return settle();
  }

  /** The drawn entries as "label count", with a star before the ticked ones. */
  @SuppressWarnings("unchecked")
  public List<String> entries() {
    return (List<String>)
        list()
            .evaluate(
                """
                list => [...list.shadowRoot.querySelectorAll('[aria-selected]:not(.parked)')]
                  .sort((a, b) => a.ariaPosInSet - b.ariaPosInSet)
                  .map(item => (item.ariaSelected === 'true' ? '*' : '') + item.querySelector('slot')
                    .assignedElements()[0].innerText.replace(/\\s+/g, ' ').trim())""");
  }
}
