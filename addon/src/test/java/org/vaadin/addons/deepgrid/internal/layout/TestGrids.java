package org.vaadin.addons.deepgrid.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.HeadingRow;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/** Grids with no browser, and calls as a browser might make them. */
public final class TestGrids {
  private TestGrids() {}

  /** A grid with a sortable, resizable column for each letter, which is its key. */
  public static DeepGrid<Integer> grid(String letters) {
    DeepGrid<Integer> grid = new DeepGrid<>();
    for (String key : letters.split("")) {
      grid.addColumn(row -> key + row).setKey(key).setSortable(true).setResizable(true);
    }
    grid.setItems(List.of(1, 2, 3));
    return grid;
  }

  public static String order(DeepGrid<?> grid) {
    return grid.getColumns().stream().map(DeepGrid.Column::getKey).collect(Collectors.joining());
  }

  public static List<DeepGrid.Column<Integer>> columns(DeepGrid<Integer> grid, String letters) {
    return Arrays.stream(letters.split("")).map(grid::getColumnByKey).toList();
  }

  public static HeadingCell join(DeepGrid<Integer> grid, HeadingRow<?> row, String letters) {
    return row.join(columns(grid, letters).toArray(DeepGrid.Column<?>[]::new));
  }

  static void resize(DeepGrid<?> grid, String key, Object width) {
    Core.of(grid)
        .channel()
        .receive("resize", Json.write(Json.object("column", id(grid, key), "width", width)));
  }

  static void move(DeepGrid<?> grid, int row, String key, String target) {
    Object call =
        Json.object(
            "row", row, "column", id(grid, key), "target", Json.object("column", id(grid, target)));
    Core.of(grid).channel().receive("reorder", Json.write(call));
  }

  private static int id(DeepGrid<?> grid, String key) {
    return ColumnModel.of(grid.getColumnByKey(key)).id();
  }
}
