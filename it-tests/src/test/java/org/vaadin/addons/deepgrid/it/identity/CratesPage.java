package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;

/** A grid of crates, with a log of what the app has been told. */
abstract class CratesPage extends BrowserTest {
  static final String UNSAVED = "What you typed was not saved.";

  final List<Crate> crates = new ArrayList<>(IntStream.range(0, 400).mapToObj(Crate::new).toList());
  final List<String> log = new CopyOnWriteArrayList<>();
  DeepGrid<Crate> server;

  final GridDriver show(Consumer<DeepGrid<Crate>> setUp) {
    return show(options(), setUp);
  }

  final GridDriver show(PageOptions options, Consumer<DeepGrid<Crate>> setUp) {
    open(
        options,
        () -> {
          server = new DeepGrid<>();
          server.addColumn(crate -> crate.id).setKey("id").setHeader("Number").setSortable(true);
          server.addColumn(crate -> crate.bay).setKey("bay").setHeader("Bay");
          server
              .addEditColumn(crate -> crate.label)
              .text((crate, label) -> crate.label = saved(crate, label))
              .setKey("label")
              .setHeader("Label");
          server
              .addEditColumn(crate -> crate.weight)
              .number(Integer.class, (crate, weight) -> crate.weight = saved(crate, weight))
              .setKey("weight")
              .setHeader("Weight")
              .setSortable(true);
          server.setItems(crates);
          server.setSizeFull();
          setUp.accept(server);
          return server;
        });
    return grid();
  }

  final <V> V saved(Crate crate, V value) {
    log.add(crate.id + "=" + value);
    return value;
  }

  final TextField field(Crate crate) {
    return new TextField(change -> saved(crate, change.getValue()));
  }

  final DeepGrid.Column<Crate> column(String key) {
    return server.getColumnByKey(key);
  }

  final void sortDescending() {
    server.sort(List.of(ColumnSortOrder.descending(column("id"))));
  }

  /** Types texts and presses the keys that are named in braces, with no wait for the server. */
  final void keys(String... inputs) {
    for (String input : inputs) {
      if (input.startsWith("{")) {
        page.keyboard().press(input.substring(1, input.length() - 1));
      } else {
        page.keyboard().type(input);
      }
    }
  }

  final void awaitLog(String... entries) {
    waitUntil(() -> log.size() >= entries.length);
    waitForIdle();
    assertThat(log).containsExactly(entries);
  }

  final Locator editor() {
    return page.locator("deep-grid > [slot=editor]");
  }

  final void awaitEditor() {
    page.locator("deep-grid > [slot=editor] :is(input,textarea):focus").waitFor();
    waitForIdle();
  }

  final void awaitNotice(String text) {
    page.locator("vaadin-notification-card").getByText(text).last().waitFor();
  }

  /** The crate and the column of the cell that has the keyboard. */
  final String focused() {
    return (String)
        grid()
            .element()
            .evaluate(
                """
                host => {
                  const cell = host.shadowRoot.querySelector('td:focus-within');
                  const id = cell?.parentNode.querySelector('[data-column-key=id]')?.textContent;
                  return cell ? `${id} ${cell.dataset.columnKey}` : document.activeElement.localName;
                }""");
  }
}
