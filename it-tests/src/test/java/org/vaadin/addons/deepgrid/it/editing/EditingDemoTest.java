package org.vaadin.addons.deepgrid.it.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;

/** The demo's editing and export views. */
class EditingDemoTest extends DemoTest {
  @Test
  void aSaveIsLockedOptimisticallyAndTheTotalFollowsIt() {
    open("/editing");
    var id = ORDER_LINE.ID.eq(Long.valueOf(grid().text(2, "id")));
    OrderLineRecord before = dsl().fetchSingle(ORDER_LINE, id);
    grid().cell(2, "quantity").click();
    page.keyboard().type("77");
    page.getByText("Let someone else change this row").click();
    page.locator("deep-grid > [slot=editor] input").press("Enter");
    page.locator("deep-grid > [slot=editor]")
        .getByText("replace “" + (before.getQuantity() + 1) + "”")
        .waitFor();
    waitForIdle();
    screenshot("editing-demo");
    page.locator("deep-grid > [slot=editor] input:focus").press("Enter");

    waitUntil(() -> grid().text(2, "quantity").equals("77"));
    assertThat(dsl().fetchSingle(ORDER_LINE, id).getVersion()).isEqualTo(before.getVersion() + 2);
    BigDecimal total =
        dsl().select(DSL.sum(ORDER_LINE.AMOUNT)).from(ORDER_LINE).fetchSingle().value1();
    page.locator("deep-grid tfoot").getByText(String.format(Locale.US, "%,.2f", total)).waitFor();
  }

  @Test
  void aBatchIsOneTransactionAndCanBeUndone() {
    allowErrors("A batch of edits could not be saved");
    open("/editing");
    var lines =
        dsl()
            .select(ORDER_LINE.SHIPPED_ON, ORDER_LINE.QUANTITY)
            .from(ORDER_LINE)
            .orderBy(ORDER_LINE.ID)
            .limit(4, 8);
    var before = lines.fetch();
    grid().cell(4, "shipped_on").click();

    paste("2026-03-02\t10\n2026-03-09\t0");
    page.getByText("The database does not allow this value.").last().waitFor();
    assertThat(lines.fetch()).isEqualTo(before);

    paste("2026-03-02\t10\nsoon\t20\n2026-03-16\t2.5");
    page.getByText("Enter a whole number.").last().waitFor();
    waitForIdle();
    screenshot("range-report");

    paste("2026-03-02\t10\n2026-03-09\t20");
    waitUntil(() -> grid().text(5, "quantity").equals("20"));
    page.getByText("Sum").last().waitFor();
    waitForIdle();
    BoundingBox handle = page.locator("deep-grid [part~=fill-handle]").boundingBox();
    BoundingBox end = grid().cell(9, "quantity").boundingBox();
    page.mouse().move(handle.x + handle.width / 2, handle.y + handle.height / 2);
    page.mouse().down();
    page.mouse().move(end.x + end.width / 2, end.y + end.height / 2);
    page.mouse().up();
    waitUntil(() -> grid().text(9, "quantity").equals("60"));
    waitForIdle();
    page.locator(".toolbar [aria-busy=false]").getByText("210").waitFor();
    screenshot("range-editing");
    assertThat(lines.fetch().get(5).value1()).isEqualTo(LocalDate.of(2026, 4, 6));

    page.keyboard().press("Control+z");
    page.locator("vaadin-button").getByText("Undo").click();
    waitUntil(() -> lines.fetch().equals(before));
  }

  @Test
  void theFocusFollowsALineThatIsAdded() {
    open("/editing");
    grid().cell(1, "quantity").click();
    var added = ORDER_LINE.ID.gt((long) ROWS);
    try {
      page.keyboard().press("Control+Enter");
      page.keyboard().type("42");
      page.keyboard().press("Enter");
      waitUntil(() -> dsl().fetchExists(ORDER_LINE, added.and(ORDER_LINE.QUANTITY.eq(42))));
      assertThat(grid().lastVisibleRow().index()).isEqualTo(ROWS);
    } finally {
      dsl().deleteFrom(ORDER_LINE).where(added).execute();
    }
  }

  private void paste(String text) {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    page.evaluate("text => navigator.clipboard.writeText(text)", text);
    page.keyboard().press("Control+v");
  }

  @Test
  void theExportViewDownloadsTheSelectionAsAWorkbook() throws IOException {
    open("/export");
    grid().cell(1, "customer").click();
    page.keyboard().press("Space");
    waitForIdle();
    try (var workbook =
        new XSSFWorkbook(Files.newInputStream(download("Export selection").path()))) {
      assertThat(workbook.getSheetAt(0).getLastRowNum()).isEqualTo(2);
      assertThat(workbook.getSheetAt(0).getRow(2).getCell(2).getStringCellValue())
          .isEqualTo(grid().text(1, "customer"));
    }
  }

  @Test
  void aBrowsedTableIsDownloadedWhole() throws IOException {
    open("/browse/order_line?sort=-id");
    Download csv = download("Export CSV");
    assertThat(csv.suggestedFilename()).isEqualTo("order_line.csv");
    assertThat(Files.readAllLines(csv.path()))
        .hasSize(ROWS + 1)
        .element(1)
        .asString()
        .startsWith(ROWS + ",");
  }

  private Download download(String button) {
    return page.waitForDownload(() -> page.locator("vaadin-button").getByText(button).click());
  }
}
