package org.vaadin.addons.deepgrid.it.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.server.VaadinSession;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.event.ExportProgressEvent;
import org.vaadin.addons.deepgrid.event.ExportProgressEvent.Status;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Downloads from a million rows in PostgreSQL: their progress, and every way in which they end. */
class DownloadTest extends BrowserTest {
  private static final TestDatabase DB = OrderLines.million();
  private static final int MIDWAY = 20_000;

  private final List<ExportProgressEvent> events = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> gate = new CompletableFuture<>();
  private DeepGrid<OrderLineRecord> grid;
  private GridExport<OrderLineRecord> export;

  @AfterEach
  void noConnectionIsLeft() {
    gate.complete(null);
    waitUntil(() -> connections() == 0);
  }

  private static int connections() {
    return ((HikariDataSource) DB.dataSource()).getHikariPoolMXBean().getActiveConnections();
  }

  /** The export stops at the gate after {@link #MIDWAY} rows. */
  private DeepGrid<OrderLineRecord> gatedOrders(long rows) {
    grid = new DeepGrid<>();
    var id = addColumn(grid, ORDER_LINE.ID);
    addColumn(grid, ORDER_LINE.CUSTOMER);
    grid.setItems(JooqSource.of(DB.dsl(), ORDER_LINE).where(ORDER_LINE.ID.le(rows)).dataProvider());
    AtomicInteger read = new AtomicInteger();
    export = GridExport.csv(grid).setFileName("orders");
    export.setValueProvider(
        id,
        line -> {
          if (read.incrementAndGet() > MIDWAY) {
            gate.join();
          }
          return line.getId();
        });
    export.addProgressListener(events::add);
    return grid;
  }

  private Locator notice() {
    return page.locator(".deep-grid-export");
  }

  private Download downloadToTheGate() {
    Download download = page.waitForDownload(() -> onServer(export::download));
    notice().getByText("20,000 rows").waitFor();
    return download;
  }

  private void awaitEnd(Status status) {
    waitUntil(() -> events.get(events.size() - 1).getStatus() != Status.RUNNING);
    assertThat(events)
        .map(ExportProgressEvent::getStatus)
        .filteredOn(s -> s != Status.RUNNING)
        .containsExactly(status);
    assertThat(export.isRunning()).isFalse();
  }

  @ParameterizedTest(name = "push: {0}")
  @ValueSource(booleans = {false, true})
  void progressShowsAndThePageWorksWhileTheFileIsWritten(boolean push) throws IOException {
    open(push ? options().push() : options(), () -> gatedOrders(25_000));
    // The share that is done needs the count, which follows the first rows.
    grid();
    export.setFileName("../<img src=x>\"\r\nKöln");
    Download download = downloadToTheGate();
    assertThat(download.suggestedFilename()).isEqualTo("__img src=x____Köln.csv");
    assertThat(notice().locator("vaadin-progress-bar").evaluate("bar => bar.value")).isEqualTo(0.8);

    onServer(() -> grid.sort(List.of(ColumnSortOrder.descending(grid.getColumnByKey("id")))));
    assertThat(grid().text(0, "id")).isEqualTo("25000");
    onServer(export::download);
    assertThat(notice().count()).isEqualTo(1);
    assertThat(page.request().get(download.url()).status()).as("a second request").isEqualTo(410);
    onServer(() -> new Dialog().open());
    gate.complete(null);

    List<String> lines = Files.readAllLines(download.path(), UTF_8);
    assertThat(lines).hasSize(25_001);
    assertThat(lines.get(25_000)).as("the order in which it began").startsWith("25000,");
    awaitEnd(Status.COMPLETED);
    waitUntil(() -> notice().count() == 0);
    assertThat(page.request().get(download.url()).status()).isEqualTo(404);
  }

  @Test
  void cancellingBreaksOffTheDownloadAndFreesItsConnection() {
    allowErrors("The export was cancelled");
    open(() -> gatedOrders(OrderLines.COUNT));
    Download download = downloadToTheGate();
    assertThat(connections()).isEqualTo(1);
    screenshot("export-progress");
    assertAccessible();
    notice().getByText("Cancel").click();
    waitForIdle();
    gate.complete(null);

    assertThat(download.failure()).isNotNull();
    awaitEnd(Status.CANCELLED);
    assertThat(events.get(events.size() - 1).getRowCount()).isEqualTo(MIDWAY + 1);
  }

  @Test
  void cancellingInTheBrowserStopsTheQuery() {
    allowErrors("The export was cancelled|Broken pipe|Connection reset");
    open(() -> gatedOrders(OrderLines.COUNT));
    downloadToTheGate().cancel();
    gate.complete(null);

    awaitEnd(Status.CANCELLED);
    assertThat(events.get(events.size() - 1).getRowCount()).isLessThan(OrderLines.COUNT);
  }

  @Test
  void aDownloadOutlivesItsViewButNotItsSession() {
    allowErrors("The export was cancelled");
    open(() -> gatedOrders(OrderLines.COUNT));
    Download download = downloadToTheGate();
    VaadinSession session = ui().getSession();
    onServer(() -> host().removeAll());
    assertThat(fromServer(export::isRunning)).isTrue();

    leave();
    var destroyed = new CompletableFuture<Void>();
    session.accessSynchronously(
        () -> session.addSessionDestroyListener(event -> destroyed.complete(null)));
    session.getService().fireSessionDestroy(session);
    waitUntil(destroyed::isDone);
    gate.complete(null);
    assertThat(download.failure()).isNotNull();
    awaitEnd(Status.CANCELLED);
  }

  @Test
  void aFailureMidwayFailsTheDownloadAndTellsTheUser() {
    allowErrors("The export failed after 20000 rows");
    open(() -> gatedOrders(OrderLines.COUNT));
    Download download = downloadToTheGate();
    gate.completeExceptionally(new IllegalStateException("secret detail"));

    assertThat(download.failure()).isNotNull();
    awaitEnd(Status.FAILED);
    notice().getByText("The export of orders.csv failed").waitFor();
    screenshot("export-failed");
    assertThat(serverLog()).anyMatch(line -> line.contains("secret detail"));
    assertThat(traffic().responses()).noneMatch(body -> body.contains("secret detail"));
    notice().getByText("Close").click();
    waitUntil(() -> notice().count() == 0);
  }
}
