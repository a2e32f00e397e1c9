package org.vaadin.addons.deepgrid.it.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Rows of many heights from PostgreSQL, on an executor, while the user scrolls and rows go. */
@Tag("endurance")
class MeasuredWalkTest extends SqlBrowserTest {
  enum Kind {
    GRID,
    LIST,
    LOOP
  }

  private final List<Boolean> finishes = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @EnumSource
  void whatIsInViewMovesOnlyWithTheUser(Kind kind) {
    try (TestDatabase database = OrderLines.writable(400)) {
      DSLContext dsl = database.dsl();
      var source = JooqSource.of(dsl, ORDER_LINE);
      DeepComponent<OrderLineRecord> component = open(() -> build(kind, source));
      GridDriver driver = grid("deep-grid, deep-list");
      var random = new Random(Long.getLong("walk.seed", 1));
      List<Long> ids =
          new ArrayList<>(
              dsl.fetch("select id from order_line order by id").getValues(0, Long.class));
      for (int step = 0; step < 12; step++) {
        if (step % 4 == 0) {
          // A loop is walked across its seam.
          int index = kind == Kind.LOOP ? ids.size() - 3 : 100 + random.nextInt(200);
          onServer(() -> component.setScrollPosition(new ScrollPosition(index, 15)));
          waitUntil(() -> !finishes.isEmpty());
          assertThat(finishes).containsExactly(true);
          finishes.clear();
          assertThat(boxes(driver).get(0).id()).isEqualTo(ids.get(index));
        }
        Box watched = boxes(driver).get(3);
        int moved = random.nextBoolean() ? random.nextInt(300) - 200 : 0;
        if (moved != 0) {
          driver.wheel(0, moved);
        } else {
          Long gone =
              ids.remove(
                  Math.floorMod(
                      ids.indexOf(watched.id()) + (random.nextBoolean() ? 1 : -9), ids.size()));
          dsl.execute("delete from order_line where id = ?", gone);
          boolean replaces = random.nextBoolean();
          onServer(
              replaces
                  ? () -> component.replaceItems(source.dataProvider())
                  : component::refreshAll);
        }
        List<Box> now = boxes(driver);
        assertThat(now).as("step %d", step).contains(new Box(watched.id(), watched.top() - moved));
        for (int at = 1; at < now.size(); at++) {
          Box above = now.get(at - 1);
          assertThat(now.get(at).id())
              .isEqualTo(ids.get((ids.indexOf(above.id()) + 1) % ids.size()));
          assertThat(now.get(at).top() - above.top())
              .isEqualTo(heightOf(above.id()) + (kind == Kind.GRID ? 9 : 0));
        }
      }
      assertThat(errors).isEmpty();
    }
  }

  private record Box(long id, int top) {}

  private static int heightOf(long id) {
    return 40 + (int) (id * 7 % 5) * 25;
  }

  private DeepComponent<OrderLineRecord> build(Kind kind, JooqSource<OrderLineRecord> source) {
    var renderer =
        LitRenderer.<OrderLineRecord>of("<div class=box style=${item.style}>${item.id}</div>")
            .withProperty("style", line -> "height:" + heightOf(line.getId()) + "px")
            .withProperty("id", line -> String.valueOf(line.getId()));
    DeepComponent<OrderLineRecord> component;
    if (kind == Kind.GRID) {
      var grid = new DeepGrid<OrderLineRecord>();
      grid.addColumn(renderer);
      grid.setHeaderVisible(false);
      component = grid;
    } else {
      var list = new DeepList<OrderLineRecord>();
      list.setRenderer(renderer);
      list.setLooping(kind == Kind.LOOP);
      component = list;
    }
    component.setExecutor(executor);
    component.addErrorListener(event -> errors.add(event.getCause()));
    component.addScrollFinishListener(event -> finishes.add(event.isArrived()));
    component.setItems(source.dataProvider());
    component.setSizeFull();
    return component;
  }

  /** The rendered boxes that reach into the window, from the top. */
  private static List<Box> boxes(GridDriver driver) {
    Object found =
        driver
            .settle()
            .element()
            .evaluate(
                """
        host => [...host.querySelectorAll('.box')]
          .map((box) => [box.textContent, box.getBoundingClientRect()])
          .filter(([, { top, bottom }]) => bottom > 1 && top < innerHeight)
          .sort((a, b) => a[1].top - b[1].top)
          .map(([id, { top }]) => `${id} ${Math.round(top)}`)""");
    return ((List<?>) found)
        .stream()
            .map(text -> text.toString().split(" ", 2))
            .map(parts -> new Box(Long.parseLong(parts[0]), Integer.parseInt(parts[1])))
            .toList();
  }
}
