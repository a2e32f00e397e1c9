package org.vaadin.addons.deepgrid.it.spine;

import com.vaadin.flow.data.provider.Query;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.DeepGrid;

/** Grids of generated rows, whose item is its own index. */
public final class Generated {
  private Generated() {}

  /** Cells read r<row>c<column>, in columns 130 px wide with the keys c0, c1 and so on. */
  public static DeepGrid<Integer> grid(int rows, int columns) {
    DeepGrid<Integer> grid = new DeepGrid<>();
    for (int c = 0; c < columns; c++) {
      String key = "c" + c;
      grid.addColumn(row -> "r" + row + key)
          .setKey(key)
          .setHeader(key)
          .setWidth("130px")
          .setFlexGrow(0);
    }
    grid.setItems(query -> range(query, rows), query -> rows);
    grid.setSizeFull();
    return grid;
  }

  public static Stream<Integer> range(Query<Integer, ?> query, int rows) {
    return IntStream.range(query.getOffset(), rows).limit(query.getLimit()).boxed();
  }
}
