package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** A provider's events while queries run, while all rows are read, and while nobody looks. */
class ProviderEventsTest {
  record Line(int id, String text) {}

  private final AtomicInteger version = new AtomicInteger();
  private final ArrayDeque<Runnable> queries = new ArrayDeque<>();
  private final DeepGrid<Line> grid = new DeepGrid<>();
  private final CallbackDataProvider<Line, Void> provider =
      new CallbackDataProvider<>(
          query -> lines(query.getOffset(), query.getLimit()), query -> 5000, Line::id);
  private int firstId;

  @BeforeEach
  void addColumn() {
    grid.addColumn(Line::text).setKey("text");
    grid.setItems(provider);
  }

  @Test
  void refreshesThatComeFasterThanTheQueryStillAdvanceTheRowsAndTheCount() {
    FakeElement element = attachWithSlowQueries();
    List<String> messages = new ArrayList<>();
    int started = 0;

    for (int round = 0; round < 4; round++) {
      for (int i = 0; i < 3; i++) {
        version.incrementAndGet();
        provider.refreshAll();
        messages.add(element.respond());
      }
      started += runQueries();
    }
    messages.add(element.call("poll", "{}"));

    assertThat(messages).filteredOn(message -> message.contains("\"0 v")).hasSize(4);
    assertThat(messages).anyMatch(message -> message.contains("\"size\":5000"));
    assertThat(started).as("queries for twelve refreshes").isLessThan(11);
  }

  @Test
  void aWindowRequestCountsThoughARefreshHasOvertakenIt() {
    FakeElement element = new FakeElement(grid);
    element.respond();
    int seen = Core.of(grid).pager().generation();
    provider.refreshAll();
    element.respond();

    String request =
        "{\"generation\":%d,\"from\":900,\"to\":930,\"columns\":[0],\"pinned\":[],\"page\":30,\"position\":{\"index\":900,\"offset\":0}}";
    assertThat(element.call("window", request.formatted(seen))).contains("915 v0");
  }

  @Test
  void anItemThatIsRefreshedDuringAFetchIsNotUndoneByIt() {
    FakeElement element = attachWithSlowQueries();
    runQueries();

    provider.refreshItem(new Line(1, "newer"));

    assertThat(element.respond()).contains("newer", "\"2 v0").doesNotContain("\"1 v0");
  }

  @Test
  void anExportFailsIfARefreshBringsOtherRowsAndGoesOnIfItDoesNot() throws IOException {
    var out = new ByteArrayOutputStream();
    refreshingMidway(0).writeTo(out);
    assertThat(out.toString(StandardCharsets.UTF_8).lines()).hasSize(5001);

    assertThatIllegalStateException()
        .isThrownBy(() -> refreshingMidway(7).writeTo(out))
        .withMessageContaining("would mix two sets of rows");
  }

  @Test
  void aGridAndATreeThatAreNotAttachedFollowTheirProviders() {
    ListDataProvider<Line> list = grid.setItems(lines(0, 5).toList());
    DeepTreeGrid<Integer> tree = new DeepTreeGrid<>();
    var nodes =
        new TreeDataProvider<>(
            new TreeData<Integer>().addRootItems(IntStream.range(0, 600).boxed()));
    tree.addHierarchyColumn(node -> node);
    tree.setDataProvider(nodes);
    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(5);
    assertThat(DeepGridTester.of(tree).getRowCount()).isEqualTo(600);

    list.setFilter(line -> line.id() < 2);
    nodes.setFilter(node -> node < 3);

    assertThat(DeepGridTester.of(grid).getRowCount()).isEqualTo(2);
    assertThat(new FakeElement(tree).respond()).contains("\"size\":3");
  }

  private GridExport<Line> refreshingMidway(int newFirstId) {
    return GridExport.csv(grid)
        .setValueProvider(
            grid.getColumnByKey("text"),
            line -> {
              if (line.id() == 1500) {
                firstId = newFirstId;
                provider.refreshAll();
              }
              return line.text();
            });
  }

  private Stream<Line> lines(int offset, int limit) {
    return IntStream.range(firstId + offset, 5000)
        .limit(limit)
        .mapToObj(id -> new Line(id, id + " v" + version));
  }

  /** Queries wait until the test runs them. */
  private FakeElement attachWithSlowQueries() {
    grid.setExecutor(queries::add);
    FakeElement element = new FakeElement(grid);
    element.respond();
    return element;
  }

  private int runQueries() {
    int count = queries.size();
    while (!queries.isEmpty()) {
      queries.remove().run();
    }
    return count;
  }
}
