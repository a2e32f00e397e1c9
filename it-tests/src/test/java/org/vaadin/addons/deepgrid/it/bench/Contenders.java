package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.component.grid.ColumnRendering;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** The same million generated rows, 36 px high and in columns of 130 px, in each grid. */
final class Contenders {
  static final int ROWS = 1_000_000;

  private Contenders() {}

  /** With measured heights, column c1 wraps to one, two or three lines. */
  static DeepGrid<Integer> deepGrid(int columns, boolean measured) {
    DeepGrid<Integer> grid = new DeepGrid<>();
    for (int c = 0; c < columns; c++) {
      grid.addColumn(text(c, measured))
          .setKey("c" + c)
          .setHeader("c" + c)
          .setWidth("130px")
          .setFlexGrow(0);
    }
    if (measured) {
      grid.addThemeName("wrap-cell-content");
    }
    grid.setItems(query -> Generated.range(query, ROWS), query -> ROWS);
    grid.setSizeFull();
    return grid;
  }

  /** The first three columns merge in runs of 500, 40 and 5 rows. Two and the last are frozen. */
  static DeepGrid<Integer> mergedAndFrozen(int columns) {
    DeepGrid<Integer> grid = deepGrid(columns, false);
    List<DeepGrid.Column<Integer>> all = grid.getColumns();
    all.get(0).setFrozen(true).setMergedBy(row -> row / 500);
    all.get(1).setFrozen(true).setMergedBy(row -> row / 40);
    all.get(2).setMergedBy(row -> row / 5);
    all.get(columns - 1).setFrozenToEnd(true);
    return grid;
  }

  static Grid<Integer> vaadinGrid(int columns, boolean measured) {
    Grid<Integer> grid = new Grid<>();
    for (int c = 0; c < columns; c++) {
      grid.addColumn(text(c, measured)).setHeader("c" + c).setWidth("130px").setFlexGrow(0);
    }
    if (measured) {
      grid.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT);
    }
    grid.setColumnRendering(columns > 20 ? ColumnRendering.LAZY : ColumnRendering.EAGER);
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.setItems(query -> Generated.range(query, ROWS), query -> ROWS);
    grid.setSizeFull();
    return grid;
  }

  static BenchPage agGrid(int columns, boolean measured, int latency) {
    return BenchPage.of(
        "agGrid",
        Map.of("rows", ROWS, "columns", columns, "measured", measured, "latency", latency));
  }

  private static ValueProvider<Integer, String> text(int column, boolean measured) {
    return measured && column == 1
        ? row -> ("r" + row + "c1 ").repeat(1 + row % 3).trim()
        : row -> "r" + row + "c" + column;
  }
}
