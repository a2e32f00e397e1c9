package org.vaadin.addons.deepgrid.it.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.it.demo.Screens.assertShows;

import jakarta.persistence.EntityManagerFactory;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.TransactionManager;
import org.vaadin.addons.deepgrid.it.harness.DemoTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class JpaViewTest extends DemoTest {
  private static final String FROM =
      " from document d left join document p on p.id = d.parent_id"
          + " left join document pp on pp.id = p.parent_id ";
  private static final String SELECT =
      "select pp.name as \"parent.parent.name\", p.name as \"parent.name\", d.name" + FROM;
  private static final String BY_DEFAULT = "order by d.parent_id desc, d.id desc";

  @Test
  void textsAndSpansEqualPlainSqlWithAndWithoutAFolder() {
    open("/jpa");
    GridDriver grid = grid();
    screenshot("demo-jpa-light");
    assertShows(grid, dsl(), SELECT + BY_DEFAULT, 2);

    grid.header("parent.name").locator("[part=header-label]").click();
    assertShows(grid.settle(), dsl(), SELECT + "order by p.name, d.id", 2);
  }

  @Test
  void aFilterAndTheSearchNarrowTheRowsAndTheTotal() {
    open(options().dark(), "/jpa");
    GridDriver grid = grid();
    assertTotal(grid, "");

    page.getByLabel("Filter by Folder").fill("q3");
    page.keyboard().press("Enter");
    assertTotal(grid, "where p.name = 'Q3' ");

    page.getByPlaceholder("Search").last().fill("2024");
    page.keyboard().press("Enter");
    String both = "where p.name = 'Q3' and pp.name = '2024' ";
    assertTotal(grid, both);
    assertShows(grid.settle(), dsl(), SELECT + both + BY_DEFAULT, 2);
    screenshot("demo-jpa-dark");
  }

  @Test
  void hibernateStartsAtTheFirstVisitAndLeavesTransactionsToJdbc() {
    try (var demo = start(10)) {
      String[] factories = demo.getBeanNamesForType(EntityManagerFactory.class);
      assertThat(factories)
          .singleElement()
          .matches(name -> !demo.getBeanFactory().containsSingleton(name));

      navigate(options().viewport(390, 760), urlOf(demo) + "/jpa");
      assertThat(grid().rowCount()).isEqualTo(1_010);
      assertThat(demo.getBean(TransactionManager.class)).isInstanceOf(JdbcTransactionManager.class);
      screenshot("demo-jpa-narrow");
      leave();
    }
  }

  private void assertTotal(GridDriver grid, String where) {
    String sum =
        dsl().fetchSingle("select sum(d.size_bytes)::text" + FROM + where).get(0, String.class);
    var footer = grid.element().locator("tfoot [data-column-key=bytes]");
    waitUntil(() -> footer.innerText().replaceAll("\\D", "").equals(sum));
  }
}
