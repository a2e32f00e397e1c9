package org.vaadin.addons.deepgrid.it.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class InterruptionsTest extends BrowserTest {

  /** A filtered query runs until it is cancelled or the gate opens. Its rows repeat the word. */
  private static final class SlowSearch extends AbstractBackEndDataProvider<String, RowFilter>
      implements FilteringProvider<String> {
    final CompletableFuture<Void> gate = new CompletableFuture<>();
    final Set<String> running = ConcurrentHashMap.newKeySet();
    final List<String> answered = new CopyOnWriteArrayList<>();

    @Override
    protected Stream<String> fetchFromBackEnd(Query<String, RowFilter> query) {
      String word = answer(query);
      return IntStream.range(query.getOffset(), 500)
          .limit(query.getLimit())
          .mapToObj(i -> word + " " + i);
    }

    @Override
    protected int sizeInBackEnd(Query<String, RowFilter> query) {
      answer(query);
      return 500;
    }

    private String answer(Query<String, RowFilter> query) {
      if (query.getFilter().isEmpty()) {
        return "all";
      }
      String word = query.getFilter().get().toString().replaceAll(".*(word\\d+).*", "$1");
      CompletableFuture<Void> done = gate.copy();
      Cancellation.current().onCancel(() -> done.cancel(false));
      running.add(word);
      try {
        done.join();
      } finally {
        running.remove(word);
      }
      answered.add(word);
      return word;
    }
  }

  @Test
  void ofTenQuickFilterChangesOnlyTheLastOnesQueryGoesOn() {
    var provider = new SlowSearch();
    DeepGrid<String> server =
        open(
            () -> {
              DeepGrid<String> grid = new DeepGrid<>();
              grid.setItems(provider);
              grid.setExecutor(task -> new Thread(task).start());
              grid.addColumn(text -> text)
                  .setKey("text")
                  .setHeader("Text")
                  .setProperty("text", String.class)
                  .setFilterable(true);
              return grid;
            });
    GridDriver grid = grid();
    for (int change = 1; change <= 10; change++) {
      String word = "word" + change;
      onServer(() -> server.getColumnByKey("text").setFilterText(word));
    }
    waitUntil(() -> provider.running.equals(Set.of("word10")));
    provider.gate.complete(null);

    assertThat(grid.settle().texts("text")).isNotEmpty().allMatch(t -> t.startsWith("word10 "));
    assertThat(provider.answered).containsOnly("word10");
  }

  @Test
  void behindAModalDialogRowsLoadButNothingChanges() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(100_000, 2);
              grid.getColumnByKey("c0").setSortProperty("n");
              return grid;
            });
    GridDriver grid = grid();
    Dialog dialog =
        fromServer(
            () -> {
              Dialog modal = new Dialog(new Span("Modal"));
              modal.setCloseOnOutsideClick(false);
              ui().addModal(modal);
              modal.open();
              // In Vaadin 25 a dialog makes the page inert only when told to.
              ui().setChildComponentModal(modal, true);
              return modal;
            });
    assertThat(fromServer(() -> server.getElement().getNode().isInert())).isTrue();

    assertThat(grid.scrollToIndex(70_000).text(70_000, "c1")).isEqualTo("r70000c1");
    grid.header("c0").dispatchEvent("click");
    assertThat(fromServer(server::getSortOrder)).isEmpty();
    assertThat(serverLog()).singleElement().asString().contains("'sort'", "modal dialog");

    onServer(dialog::close);
    grid.clickHeader("c0");
    assertThat(fromServer(server::getSortOrder)).hasSize(1);
  }
}
