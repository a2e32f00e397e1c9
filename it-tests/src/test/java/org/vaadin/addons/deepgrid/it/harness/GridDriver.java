package org.vaadin.addons.deepgrid.it.harness;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.KeyboardModifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A grid as its user sees it, read through the DOM contract alone. Every action then settles. */
public final class GridDriver {
  /** A cell's text, slotted content included, and its {@code aria-rowspan} or 1. */
  public record Cell(String text, int span) {}

  /**
   * A rendered row. It has no cell where a merged cell covers it.
   *
   * @param visible whether any of it lies between the header and the footer
   * @param whole whether all of it does
   * @param top pixels below the header
   */
  public record Row(
      int index,
      boolean visible,
      boolean whole,
      double top,
      double height,
      Map<String, Cell> cells) {}

  /** A cell with the rows that it covers. */
  public record Run(int firstRow, int span, String text) {
    boolean covers(int row) {
      return row >= firstRow && row - firstRow < span;
    }
  }

  private final Locator element;

  public GridDriver(Locator element) {
    this.element = element;
  }

  /**
   * Waits until Flow is idle, nothing is busy or scrolling, and the rows have stood still for three
   * frames.
   */
  public GridDriver settle() {
    element.evaluate("(host, timeout) => harness.settle(host, timeout)", Browsers.TIMEOUT);
    return this;
  }

  public Locator element() {
    return element;
  }

  public Locator scroller() {
    return element.locator("[part~=scroller]").first();
  }

  public Locator row(int index) {
    return element.locator("[data-row-index='" + index + "']:visible");
  }

  public Locator cell(int row, String columnKey) {
    return row(row).locator("[data-column-key='" + columnKey + "']");
  }

  /** The column's own header cell, below any that group it. */
  public Locator header(String columnKey) {
    return element.locator("[role=columnheader][data-column-key='" + columnKey + "']").last();
  }

  /** The keys of the rendered columns, in order. */
  public List<String> columnKeys() {
    return List.of(read("columnKeys", String[].class));
  }

  /** The number of body rows, or -1 while it is unknown. */
  public int rowCount() {
    return read("rowCount", Integer.class);
  }

  /** Every row in the DOM, in order, including those beyond the viewport. */
  public List<Row> renderedRows() {
    return List.of(read("rows", Row[].class));
  }

  public List<Row> visibleRows() {
    return renderedRows().stream().filter(Row::visible).toList();
  }

  public Row firstVisibleRow() {
    return visibleRows().get(0);
  }

  public Row lastVisibleRow() {
    List<Row> rows = visibleRows();
    return rows.get(rows.size() - 1);
  }

  /** The column's rendered cells, from the top. */
  public List<Run> runs(String columnKey) {
    return runs(renderedRows(), columnKey);
  }

  /** The text at a rendered row, which may come from a merged cell above it. */
  public String text(int row, String columnKey) {
    return text(runs(columnKey), row, columnKey);
  }

  /** The column's text at each visible row, a merged cell's repeated for the rows it covers. */
  public List<String> texts(String columnKey) {
    List<Row> rows = renderedRows();
    List<Run> runs = runs(rows, columnKey);
    return rows.stream().filter(Row::visible).map(r -> text(runs, r.index(), columnKey)).toList();
  }

  public GridDriver scrollToIndex(int index) {
    element.evaluate("(host, index) => host.scrollToIndex(index)", index);
    return settle();
  }

  /** Moves the vertical thumb to a fraction of its track, from 0 to 1. */
  public GridDriver scrollToFraction(double fraction) {
    scroller().evaluate("(s, f) => s.scrollTop = f * (s.scrollHeight - s.clientHeight)", fraction);
    return settle();
  }

  /** Moves the horizontal thumb to a fraction of its track, from the start in either direction. */
  public GridDriver scrollSidewaysToFraction(double fraction) {
    scroller()
        .evaluate(
            "(s, f) => s.scrollLeft = (s.matches(':dir(rtl)') ? -f : f) * (s.scrollWidth - s.clientWidth)",
            fraction);
    return settle();
  }

  /** Turns the real mouse wheel over the middle of the grid. */
  public GridDriver wheel(double deltaX, double deltaY) {
    BoundingBox box = scroller().boundingBox();
    element.page().mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    element.page().mouse().wheel(deltaX, deltaY);
    return settle();
  }

  /** Clicks a header, with any modifier keys held. */
  public GridDriver clickHeader(String columnKey, KeyboardModifier... modifiers) {
    header(columnKey).click(new Locator.ClickOptions().setModifiers(List.of(modifiers)));
    return settle();
  }

  /** Presses keys, such as "Control+End", one after the other. */
  public GridDriver press(String... keys) {
    for (String key : keys) {
      element.page().keyboard().press(key);
      settle();
    }
    return this;
  }

  private <T> T read(String function, Class<T> type) {
    Object json = element.evaluate("host => JSON.stringify(harness." + function + "(host))");
    return PageTest.JSON.fromJson((String) json, type);
  }

  private static List<Run> runs(List<Row> rows, String columnKey) {
    List<Run> runs = new ArrayList<>();
    for (Row row : rows) {
      Cell cell = row.cells().get(columnKey);
      if (cell != null) {
        runs.add(new Run(row.index(), cell.span(), cell.text()));
      }
    }
    return runs;
  }

  private static String text(List<Run> runs, int row, String columnKey) {
    return runs.stream()
        .filter(run -> run.covers(row))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No cell at row " + row + ", column " + columnKey))
        .text();
  }
}
