package org.vaadin.addons.deepgrid.it.rows;

import static com.microsoft.playwright.options.KeyboardModifier.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.microsoft.playwright.Page;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.data.selection.SelectionEvent;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.it.harness.Traffic;
import org.vaadin.addons.deepgrid.it.spine.Generated;
import org.vaadin.addons.deepgrid.jooq.JooqColumns;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

class RowSelectionTest extends RowsTest {
  private final List<SelectionEvent<?, ?>> events = new CopyOnWriteArrayList<>();

  @Test
  void aClickOrSpaceSelectsOneRowByDefault() {
    DeepGrid<Integer> numbers = open(() -> Generated.grid(1000, 4));
    GridDriver grid = grid();
    click(grid.cell(2, "c1"));
    assertThat(selectedRows()).containsExactly(2);
    assertThat(fromServer(numbers::getSelectedItems)).containsExactly(2);

    grid.press("ArrowDown", "Space").scrollToIndex(800);
    assertThat(selectedRows()).as("recycled rows").isSubsetOf(3);
    grid.scrollToIndex(0);
    assertThat(selectedRows()).containsExactly(3);

    onServer(() -> numbers.setDeselectAllowed(false));
    click(grid.cell(3, "c0"));
    assertThat(selectedRows()).containsExactly(3);
    onServer(() -> numbers.setDeselectAllowed(true));
    click(grid.cell(3, "c2"));
    assertThat(selectedRows()).isEmpty();

    onServer(
        () -> {
          numbers.select(5);
          numbers.setEnabled(false);
        });
    grid.cell(6, "c0").dispatchEvent("click");
    grid.settle();
    assertThat(selectedRows()).containsExactly(5);
  }

  @Test
  void checkboxesSelectRangesOverUnloadedRowsButNotWhatThePredicateRefuses() {
    DeepGrid<Integer> numbers =
        open(
            () -> {
              DeepGrid<Integer> built = Generated.grid(1_000_000, 30);
              built.getColumnByKey("c0").setFrozen(true);
              built.setSelectionMode(SelectionMode.MULTI);
              built.setItemSelectableProvider(row -> row % 10 != 4);
              built.addSelectionListener(events::add);
              return built;
            });
    GridDriver grid = grid();
    assertThat(selectAll().isVisible()).isFalse();
    click(grid.cell(1, "c1"));
    tick(4);
    assertThat(events).isEmpty();

    tick(2);
    grid.press("ArrowDown", "ArrowDown", "ArrowDown", "Shift+Space");
    assertThat(selectedRows()).containsExactly(2, 3, 5);
    assertThat(page.getByLabel("Select row 4", exact()).isChecked()).isTrue();
    grid.scrollSidewaysToFraction(0.5);
    screenshot("selection-multi");
    assertAccessible();

    grid.scrollToIndex(5000);
    tick(5005, SHIFT);
    assertThat(fromServer(numbers::getSelectedItems))
        .isEqualTo(
            IntStream.rangeClosed(2, 5005)
                .filter(r -> r % 10 != 4)
                .boxed()
                .collect(Collectors.toSet()));
    assertThat(events).hasSize(3).allMatch(SelectionEvent::isFromClient);

    grid.scrollToIndex(20_000);
    tick(20_001, SHIFT);
    awaitNotice("A range can have at most 10,000 rows.");
    assertThat(events).hasSize(3);
    assertThat(page.getByLabel("Select row 20002").isChecked()).isFalse();
  }

  @Test
  void selectAllMeansTheFilteredRowsOfTheDatabaseLessExceptions() {
    DSLContext dsl = OrderLines.million().dsl();
    JooqDataProvider<OrderLineRecord> provider = JooqSource.of(dsl, ORDER_LINE).dataProvider();
    DeepGrid<OrderLineRecord> orders =
        open(
            () -> {
              DeepGrid<OrderLineRecord> built = new DeepGrid<>();
              JooqColumns.addColumn(built, ORDER_LINE.ID);
              JooqColumns.addColumn(built, ORDER_LINE.AMOUNT)
                  .setFilterable(true)
                  .setFilterText("> 100");
              built.setItems(provider);
              built.setSelectionMode(SelectionMode.MULTI);
              built.addSelectionListener(events::add);
              built.setSizeFull();
              return built;
            });
    GridDriver grid = grid();
    Condition matching = ORDER_LINE.AMOUNT.gt(BigDecimal.valueOf(100));
    var second =
        dsl.selectFrom(ORDER_LINE).where(matching).orderBy(ORDER_LINE.ID).limit(2).fetch().get(1);

    Traffic traffic = trafficOf(() -> click(selectAll()));
    assertThat(traffic.roundTrips()).isEqualTo(1);
    assertThat(traffic.bytes()).isLessThan(10_000);
    tick(1);
    assertThat(selectedRows()).contains(0, 2).doesNotContain(1);
    assertThat(selectAll().evaluate("box => box.indeterminate")).isEqualTo(true);
    grid.scrollToFraction(1);
    assertThat(selectedRows()).contains(grid.rowCount() - 1);

    Condition expected = matching.and(ORDER_LINE.ID.ne(second.getId()));
    Condition selected = fromServer(() -> provider.toCondition(orders.getSelection()));
    int count = dsl.fetchCount(ORDER_LINE, expected);
    assertThat(dsl.fetchCount(ORDER_LINE, selected)).isEqualTo(count).isGreaterThan(100_000);
    assertThat(fromServer(() -> orders.getSelectedItems().size())).isEqualTo(count);
    assertThat(fromServer(() -> orders.isSelected(second))).isFalse();
    try (Stream<OrderLineRecord> stream = fromServer(orders::streamSelectedItems)) {
      assertThat(stream.limit(50).toList())
          .isEqualTo(
              dsl.selectFrom(ORDER_LINE).where(expected).orderBy(ORDER_LINE.ID).limit(50).fetch());
    }

    onServer(orders::clearFilters);
    grid.settle();
    assertThat(selectedRows()).as("another filter ends it").isEmpty();
    click(grid.cell(0, "id"));
    grid.press("Control+a");
    assertThat(selectAll().isChecked()).isTrue();
    grid.press("Home", "ArrowUp", "ArrowUp", "Space");
    assertThat(selectedRows()).isEmpty();
    assertThat(events)
        .extracting(SelectionEvent::isFromClient)
        .containsExactly(true, true, false, true, true);
  }

  private static Page.GetByLabelOptions exact() {
    return new Page.GetByLabelOptions().setExact(true);
  }
}
