package org.vaadin.addons.deepgrid.it.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Download;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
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
