package org.vaadin.addons.deepgrid.it.selenium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Span;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.Browsers;
import org.vaadin.addons.deepgrid.it.harness.TestServer;
import org.vaadin.addons.deepgrid.selenium.DeepGridElement;

/** The published page object, on chromedriver. */
@Tag("selenium")
class DeepGridElementTest {
  private static final List<Integer> ROWS = IntStream.range(0, 100_000).boxed().toList();
  private static WebDriver driver;

  private final AtomicReference<DeepGrid<Integer>> shown = new AtomicReference<>();

  @BeforeAll
  static void startBrowser() {
    var options =
        new ChromeOptions()
            .addArguments("--headless", "--disable-gpu", "--window-size=1000,700", "--disable-quic")
            .addArguments("--disable-background-networking", "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    // With no chromedriver on the PATH, Selenium fetches one that suits the browser.
    var service = new ChromeDriverService.Builder();
    Browsers.onPath("chromedriver")
        .ifPresentOrElse(
            path -> service.usingDriverExecutable(path.toFile()),
            () -> Browsers.installed().ifPresent(path -> options.setBinary(path.toFile())));
    driver = new ChromeDriver(service.build(), options);
    driver.manage().timeouts().implicitlyWait(Duration.ofMillis(Browsers.TIMEOUT));
  }

  @AfterAll
  static void stopBrowser() {
    driver.quit();
  }

  @Test
  void readsSortsAndSelects() {
    open(SelectionMode.MULTI);

    // docs:start
    var grid = new DeepGridElement(driver.findElement(By.tagName("deep-grid")));
    assertThat(grid.getRowCount()).isEqualTo(100_000);
    assertThat(grid.getCellText(54_321, "id")).isEqualTo("54321");
    grid.sort("id");
    grid.select(70_000);
    // docs:end

    assertThat(shown.get().getSelectedItems()).containsExactly(70_000);
    assertThat(grid.getRowSpan(70_001, "triple")).isBetween(2, 3);
    assertThat(grid.getRowSpan(70_003, "triple")).isEqualTo(3);
    assertThat(grid.getCellText(70_004, "triple")).isEqualTo("23334");
    assertThat(grid.getRowSpan(70_003, "id")).isEqualTo(1);
    grid.deselect(70_000);
    assertThat(shown.get().getSelectedItems()).isEmpty();

    grid.sort("id");
    assertThat(grid.getHeaderCell("id").getDomAttribute("aria-sort")).isEqualTo("descending");
    assertThat(grid.getCellText(99_999, "component")).isEqualTo("<0>");
    assertThat(grid.getCell(0, "id").getText()).isEqualTo("99999");
  }

  @Test
  void selectsByAClickAndNamesWhatIsMissing() {
    open(SelectionMode.SINGLE);
    var grid = new DeepGridElement(driver.findElement(By.tagName("deep-grid")));

    grid.select(4);
    grid.select(4);
    assertThat(shown.get().getSelectedItems()).containsExactly(4);
    assertThatThrownBy(() -> grid.select(13)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> grid.scrollToRow(100_000))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("the grid has 100000 rows");
    assertThatThrownBy(() -> grid.getCell(0, "no\"pe")).hasMessageContaining("no\"pe");
    assertThatThrownBy(() -> new DeepGridElement(driver.findElement(By.tagName("body"))))
        .hasMessageContaining("<body>");
  }

  private void open(SelectionMode mode) {
    driver.get(TestServer.urlOf(() -> shown.updateAndGet(old -> grid(mode))));
  }

  private static DeepGrid<Integer> grid(SelectionMode mode) {
    DeepGrid<Integer> grid = new DeepGrid<>();
    grid.addColumn(row -> row / 3).setKey("triple").setMerged(true).setFrozen(true);
    grid.addColumn(row -> row).setKey("id").setHeader("Id").setSortable(true);
    IntStream.range(0, 40).forEach(i -> grid.addColumn(row -> i).setWidth("150px"));
    grid.addComponentColumn(row -> new Span("<" + row + ">")).setKey("component");
    grid.setSelectionMode(mode);
    grid.setItemSelectableProvider(row -> row != 13);
    grid.setItems(ROWS);
    grid.setSizeFull();
    return grid;
  }
}
