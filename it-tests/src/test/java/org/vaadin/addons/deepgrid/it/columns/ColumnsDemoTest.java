package org.vaadin.addons.deepgrid.it.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jooq.impl.DSL.sum;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class ColumnsDemoTest extends DemoTest {

  @Test
  void theTotalsAreTheDatabasesAndASavedViewOutlivesAReload() {
    open(options().viewport(1500, 640), "/columns");
    GridDriver grid = grid();
    Headers headers = new Headers(grid);
    BigDecimal amount =
        dsl().select(sum(ORDER_LINE.AMOUNT)).from(ORDER_LINE).fetchSingle().value1();
    waitUntil(() -> !headers.footer("amount").textContent().contains("…"));
    assertThat(headers.footer("amount").textContent())
        .isEqualTo(String.format(Locale.US, "Sum %,.2f", amount));
    grid.settle();
    headers.openMenu("customer");
    screenshot("columns-demo");
    headers.choose("Hide column");
    page.getByText("Save view").click();
    page.getByText("Saved.").waitFor();

    reload();
    assertThat(grid().columnKeys()).contains("country", "status").doesNotContain("customer");
    page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Reset")).click();
    assertThat(grid().columnKeys()).contains("customer");
  }
}
