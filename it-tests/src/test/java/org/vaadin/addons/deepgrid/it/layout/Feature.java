package org.vaadin.addons.deepgrid.it.layout;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.Total;

/** What can meet in a grid's layout, and a grid that has some of it. */
enum Feature {
  MERGED,
  SUBTOTALS,
  FROZEN,
  FROZEN_TO_END,
  SPANS,
  HEADER_GROUPS,
  GROUPING,
  TREE,
  DETAILS,
  STRIPES,
  MEASURED,
  SELECTION,
  RTL,
  NARROW;

  private static final List<String> REGIONS = List.of("East", "North", "South", "West");
  private static final List<Integer> ROWS = IntStream.range(0, 120).boxed().toList();

  /** A tree cannot be grouped. Subtotals are for plain rows, and merge their columns. */
  static boolean goTogether(Set<Feature> features) {
    return !features.containsAll(Set.of(TREE, GROUPING))
        && !(features.contains(SUBTOTALS)
            && Stream.of(TREE, GROUPING, MERGED).anyMatch(features::contains));
  }

  static DeepGrid<Integer> gridWith(Set<Feature> features) {
    DeepGrid<Integer> grid = features.contains(TREE) ? new DeepTreeGrid<>() : new DeepGrid<>();
    grid.addColumn(row -> REGIONS.get(row / 30)).setKey("region");
    grid.addColumn(row -> "Town " + row / 5).setKey("town");
    grid.addColumn(row -> "Order " + row).setKey("order");
    grid.addColumn(row -> "Note " + row).setKey("note");
    grid.addColumn(row -> "State " + row % 3).setKey("state");
    grid.addColumn(row -> 40 - row)
        .setKey("pieces")
        .setTextAlign(ColumnTextAlign.END)
        .setTotal(Total.Kind.SUM);
    for (int extra = 0; extra < 12; extra++) {
      String key = "extra" + extra;
      grid.addColumn(row -> key + " " + row).setKey(key);
    }
    grid.addColumn(row -> -12 * row)
        .setKey("sum")
        .setTextAlign(ColumnTextAlign.END)
        .setTotal(Total.Kind.SUM);
    grid.getColumns().forEach(column -> column.setHeader(column.getKey()).setWidth("130px"));
    if (grid instanceof DeepTreeGrid<Integer> tree) {
      List<Integer> roots = ROWS.stream().filter(row -> row % 6 == 0).toList();
      tree.setItems(roots, row -> row % 6 == 0 ? ROWS.subList(row + 1, row + 6) : List.of());
      tree.setHierarchyColumn("region");
      tree.expand(roots);
    } else {
      grid.setItems(ROWS);
    }
    grid.setSizeFull();
    features.forEach(feature -> feature.addTo(grid));
    return grid;
  }

  private void addTo(DeepGrid<Integer> grid) {
    var region = grid.getColumnByKey("region");
    var town = grid.getColumnByKey("town");
    var order = grid.getColumnByKey("order");
    var note = grid.getColumnByKey("note");
    switch (this) {
      case MERGED -> List.of(region, town).forEach(column -> column.setMerged(true));
      case SUBTOTALS ->
          List.of(region, town).forEach(column -> column.setMerged(true).setSubtotalsVisible(true));
      case FROZEN -> region.setFrozen(true);
      case FROZEN_TO_END -> grid.getColumnByKey("sum").setFrozenToEnd(true);
      case SPANS -> {
        note.setColumnSpan(row -> row % 4);
        grid.getColumnByKey("extra2").setColumnSpan(row -> row % 3 == 0 ? 12 : 1);
      }
      case HEADER_GROUPS -> {
        var groups = grid.prependHeaderRow();
        groups.join(region, town, order).setText("Where");
        groups.join(grid.getColumnByKey("extra11"), grid.getColumnByKey("sum")).setText("Last");
      }
      case GROUPING -> {
        grid.setGroupBy(region);
        grid.expandAllGroups();
      }
      case DETAILS -> {
        grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Div("All about " + row)));
        ROWS.stream().filter(row -> row % 7 == 2).forEach(row -> grid.setDetailsVisible(row, true));
      }
      case STRIPES -> grid.addThemeVariants(DeepGridVariant.ROW_STRIPES);
      case MEASURED ->
          order.setRenderer(
              LitRenderer.<Integer>of("<div style='white-space:pre'>${item.lines}</div>")
                  .withProperty("lines", row -> "Order " + row + "\nand more".repeat(row % 3)));
      case SELECTION -> {
        grid.setSelectionMode(Grid.SelectionMode.MULTI);
        ROWS.stream().filter(row -> row % 5 < 2).forEach(grid::select);
      }
      case TREE, RTL, NARROW -> {}
    }
  }
}
