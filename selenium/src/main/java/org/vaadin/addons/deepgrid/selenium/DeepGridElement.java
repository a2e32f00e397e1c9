package org.vaadin.addons.deepgrid.selenium;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.WrapsElement;
import org.openqa.selenium.interactions.Actions;

/**
 * A {@code <deep-grid>} in a Selenium test. Rows are named by their index from zero, and columns by
 * their key.
 *
 * <p>Every method scrolls what it needs into sight and waits for its data. It throws {@link
 * NoSuchElementException} for a row or column that the grid does not have, and {@link
 * TimeoutException} if the grid stays busy. The grid reuses its rows and cells, so a returned
 * element stands for its row only until the next scroll.
 */
public final class DeepGridElement implements WrapsElement {
  private static final String STEP = readScript();

  private final WebElement element;
  private final JavascriptExecutor browser;
  private final Duration timeout;

  /**
   * Wraps a grid, with a timeout of 30 seconds for each call.
   *
   * @throws IllegalArgumentException if the element is not a {@code <deep-grid>}, or its driver
   *     cannot run scripts
   */
  public DeepGridElement(WebElement element) {
    this(element, Duration.ofSeconds(30));
  }

  /**
   * Wraps a grid, with a timeout for each call.
   *
   * @throws IllegalArgumentException if the element is not a {@code <deep-grid>}, or its driver
   *     cannot run scripts
   */
  public DeepGridElement(WebElement element, Duration timeout) {
    String tag = element.getTagName();
    if (!tag.equals("deep-grid")) {
      throw new IllegalArgumentException("Expected a <deep-grid>, but got a <" + tag + ">.");
    }
    this.element = element;
    this.browser = browserOf(element);
    this.timeout = Objects.requireNonNull(timeout, "timeout");
  }

  @Override
  public WebElement getWrappedElement() {
    return element;
  }

  /** Returns the number of body rows, waiting while the grid does not know it exactly. */
  public int getRowCount() {
    return ((Number) ask("rowCount", 0, "")).intValue();
  }

  /** Scrolls to a row unless it is already in sight. */
  public void scrollToRow(int row) {
    getRow(row);
  }

  /** Returns a row's {@code tr}. */
  public WebElement getRow(int row) {
    return (WebElement) ask("row", row, "");
  }

  /** Returns the {@code td} at a row and column. A merged one may start in a row above. */
  public WebElement getCell(int row, String columnKey) {
    return (WebElement) ask("cell", row, columnKey);
  }

  /** Returns a cell's whole text, including a renderer's and what an ellipsis cuts off. */
  public String getCellText(int row, String columnKey) {
    return (String) ask("text", row, columnKey);
  }

  /**
   * Returns how many rows a cell covers: 1 unless it is merged. Only rendered rows count, so a run
   * that goes on far outside the viewport gives less than its length.
   */
  public int getRowSpan(int row, String columnKey) {
    return ((Number) ask("span", row, columnKey)).intValue();
  }

  /** Returns a column's own header cell, whose {@code aria-sort} tells its direction. */
  public WebElement getHeaderCell(String columnKey) {
    return (WebElement) ask("header", 0, columnKey);
  }

  /** Clicks a column's header once, which steps through ascending, descending and unsorted. */
  public void sort(String columnKey) {
    click(getHeaderCell(columnKey));
  }

  /** Tells whether a row is selected. */
  public boolean isSelected(int row) {
    return "true".equals(getRow(row).getDomAttribute("aria-selected"));
  }

  /**
   * Selects a row as a user would, unless it is selected.
   *
   * @throws IllegalStateException if the grid does not let it be selected
   */
  public void select(int row) {
    setSelected(row, true);
  }

  /**
   * Deselects a row as a user would, if it is selected.
   *
   * @throws IllegalStateException if the grid does not let it be deselected
   */
  public void deselect(int row) {
    setSelected(row, false);
  }

  private void setSelected(int row, boolean selected) {
    if (isSelected(row) != selected) {
      click((WebElement) ask("selector", row, ""));
      if (isSelected(row) != selected) {
        throw new IllegalStateException("A click did not change the selection of row " + row + ".");
      }
    }
  }

  private void click(WebElement target) {
    browser.executeScript("arguments[0].scrollIntoView({block: 'nearest'})", element);
    // WebElement.click() takes a cell's slotted content for another element that is in the way.
    new Actions((WebDriver) browser).moveToElement(target).click().perform();
    ask("idle", 0, "");
  }

  private Object ask(String question, int row, String columnKey) {
    if (row < 0) {
      throw new NoSuchElementException("There is no row " + row);
    }
    Objects.requireNonNull(columnKey, "columnKey");
    long start = System.nanoTime();
    do {
      Object reply = browser.executeAsyncScript(STEP, element, question, row, columnKey);
      if (reply instanceof Map<?, ?> result) {
        Object answer = result.get("answer");
        if (answer == null) {
          throw new NoSuchElementException(String.valueOf(result.get("error")));
        }
        return answer;
      }
    } while (Duration.ofNanos(System.nanoTime() - start).compareTo(timeout) < 0);
    throw new TimeoutException("The grid was not ready within " + timeout + ".");
  }

  private static JavascriptExecutor browserOf(WebElement element) {
    if (element instanceof WrapsDriver wrapper
        && wrapper.getWrappedDriver() instanceof JavascriptExecutor executor) {
      return executor;
    }
    if (element instanceof WrapsElement wrapper) {
      return browserOf(wrapper.getWrappedElement());
    }
    throw new IllegalArgumentException("The element has no driver that can run scripts.");
  }

  private static String readScript() {
    try (InputStream in = DeepGridElement.class.getResourceAsStream("step.js")) {
      return new String(Objects.requireNonNull(in, "step.js").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
