package org.vaadin.addons.deepgrid.it.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

/** What is in a file, compared with plain SQL. */
class ExportContentTest {
  private static final int ROWS = 5_000;
  private static final DSLContext SQL = OrderLines.writable(ROWS).dsl();

  private static DeepGrid<OrderLineRecord> orders(DSLContext dsl) {
    DeepGrid<OrderLineRecord> grid = new DeepGrid<>();
    addColumn(grid, ORDER_LINE.ID);
    addColumn(grid, ORDER_LINE.NOTE).setVisible(false);
    addColumn(grid, ORDER_LINE.REGION).setFrozen(true).setMerged(true);
    var date = addColumn(grid, ORDER_LINE.ORDERED_ON);
    var quantity = addColumn(grid, ORDER_LINE.QUANTITY).setFilterable(true);
    grid.addComponentColumn(line -> new Span()).setHeader("Actions");
    grid.prependHeaderRow().join(date, quantity).setText("Order");
    grid.setItems(JooqSource.of(dsl, ORDER_LINE).dataProvider());
    grid.sort(List.of(ColumnSortOrder.descending(grid.getColumnByKey("region"))));
    return grid;
  }

  private static List<String> expected(Condition condition) {
    return SQL.selectFrom(ORDER_LINE)
        .where(condition)
        .orderBy(ORDER_LINE.REGION.desc(), ORDER_LINE.ID.desc())
        .fetch(
            r -> r.getRegion() + "," + r.getId() + "," + r.getOrderedOn() + "," + r.getQuantity());
  }

  private static byte[] bytes(GridExport<?> export) throws IOException {
    var out = new ByteArrayOutputStream();
    export.writeTo(out);
    return out.toByteArray();
  }

  private static List<String> lines(GridExport<?> export) throws IOException {
    return new String(bytes(export), UTF_8).substring(1).lines().toList();
  }

  private static List<String> rows(GridExport<?> export) throws IOException {
    return lines(export).stream().skip(1).toList();
  }

  @Test
  void csvHasTheVisibleColumnsUnderTheCurrentOrderAndFilter() throws IOException {
    DeepGrid<OrderLineRecord> grid = orders(SQL);
    GridExport<OrderLineRecord> export = GridExport.csv(grid);
    assertThat(lines(export).get(0)).isEqualTo("Region,ID,Order / Ordered on,Order / Quantity");
    assertThat(rows(export)).isEqualTo(expected(DSL.noCondition()));

    grid.getColumnByKey("quantity").setFilterText("2..3");
    assertThat(rows(export)).isNotEmpty().isEqualTo(expected(ORDER_LINE.QUANTITY.between(2, 3)));
  }

  @Test
  void aWorkbookHasTheGridsGroupsRunsAndFrozenColumns() throws IOException {
    DeepGrid<OrderLineRecord> grid = orders(SQL);
    grid.getColumnByKey("id").setFilterable(true).setFilterText("1..300");
    Sheet sheet =
        new XSSFWorkbook(new ByteArrayInputStream(bytes(GridExport.xlsx(grid)))).getSheetAt(0);

    List<String> merges = new ArrayList<>(List.of("A1:A2", "B1:B2", "C1:D1"));
    int row = 3;
    for (int count :
        SQL.selectCount()
            .from(ORDER_LINE)
            .where(ORDER_LINE.ID.le(300L))
            .groupBy(ORDER_LINE.REGION)
            .orderBy(ORDER_LINE.REGION.desc())
            .fetch(0, int.class)) {
      merges.add("A" + row + ":A" + (row + count - 1));
      row += count;
    }
    assertThat(sheet.getMergedRegions())
        .map(CellRangeAddress::formatAsString)
        .containsExactlyInAnyOrderElementsOf(merges);
    assertThat(sheet.getPaneInformation().getVerticalSplitPosition()).isEqualTo((short) 1);
    assertThat(sheet.getRow(2).getCell(2).getLocalDateTimeCellValue().toLocalDate().toString())
        .isEqualTo(expected(ORDER_LINE.ID.le(300L)).get(0).split(",")[2]);
  }

  @Test
  void theSelectionIsExportedInTheGridsOrder() throws IOException {
    DeepGrid<OrderLineRecord> grid = orders(SQL);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    GridExport<OrderLineRecord> export = GridExport.csv(grid).setSelectionOnly(true);
    assertThat(rows(export)).isEmpty();

    OrderLineRecord first = DeepGridTester.of(grid).getItem(0);
    OrderLineRecord last = DeepGridTester.of(grid).getItem(ROWS - 1);
    grid.select(last);
    grid.select(first);
    assertThat(rows(export)).isEqualTo(expected(ORDER_LINE.ID.in(first.getId(), last.getId())));

    grid.selectAll();
    grid.deselect(first);
    assertThat(rows(export)).isEqualTo(expected(ORDER_LINE.ID.ne(first.getId())));
  }

  @Test
  void oneQueryFeedsTheFileAndNoRowIsReadAhead() throws IOException {
    AtomicInteger queries = new AtomicInteger();
    AtomicInteger read = new AtomicInteger();
    ExecuteListener counter =
        ExecuteListener.onExecuteStart(
                query -> queries.addAndGet(query.sql().contains("order_line") ? 1 : 0))
            .onRecordEnd(row -> read.incrementAndGet());
    DeepGrid<OrderLineRecord> grid = orders(SQL.configuration().deriveAppending(counter).dsl());
    List<Integer> ahead = new ArrayList<>();
    GridExport.csv(grid)
        .setValueProvider(grid.getColumnByKey("id"), line -> ahead.add(read.get() - ahead.size()))
        .writeTo(OutputStream.nullOutputStream());
    assertThat(queries).hasValue(1);
    assertThat(ahead).hasSizeGreaterThanOrEqualTo(ROWS).allMatch(count -> count <= 2);
  }

  @Test
  void aProviderThatCannotStreamIsReadPageByPage() throws IOException {
    List<Integer> limits = new ArrayList<>();
    DeepGrid<Integer> grid = new DeepGrid<>();
    grid.addColumn(new NumberRenderer<>(n -> -n, NumberFormat.getCurrencyInstance(Locale.US)))
        .setHeader("Debt");
    var secret = grid.addColumn(n -> "secret");
    grid.setItems(
        query -> {
          limits.add(query.getLimit());
          return IntStream.range(query.getOffset(), 2_500).limit(query.getLimit()).boxed();
        });
    assertThat(lines(GridExport.csv(grid).exclude(secret)))
        .hasSize(2_501)
        .startsWith("Debt", "0", "-1")
        .endsWith("-2499");
    // The last query confirms that the short page was the end.
    assertThat(limits).containsExactly(1_000, 1_000, 1_000, 1);
  }

  @Test
  void aTreeIsExportedDepthFirstAndGroupsInTheirOrder() throws IOException {
    DeepTreeGrid<String> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(name -> name);
    tree.setItems(
        List.of("a", "b"), name -> name.length() < 2 ? List.of(name + 1, name + 2) : List.of());
    assertThat(rows(GridExport.csv(tree))).containsExactly("a", "a1", "a2", "b", "b1", "b2");

    DeepGrid<OrderLineRecord> grid = orders(SQL);
    grid.setGroupBy(grid.getColumnByKey("quantity"));
    assertThat(rows(GridExport.csv(grid)))
        .hasSize(ROWS)
        .map(row -> Integer.valueOf(row.split(",")[3]))
        .isSorted();
  }

  @Test
  void anExportThatCannotWorkSaysWhy() {
    DeepGrid<String> grid = new DeepGrid<>();
    assertThatIllegalStateException()
        .isThrownBy(() -> bytes(GridExport.csv(grid)))
        .withMessageContaining("no visible column");
    assertThatIllegalStateException()
        .isThrownBy(GridExport.csv(grid)::download)
        .withMessageContaining("attached");
    assertThatIllegalStateException()
        .isThrownBy(() -> GridExport.xlsx(grid).setSeparators(';', ','))
        .withMessageContaining("CSV");
  }
}
