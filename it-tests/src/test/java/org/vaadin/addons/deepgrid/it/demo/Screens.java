package org.vaadin.addons.deepgrid.it.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Result;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Row;
import org.vaadin.addons.deepgrid.it.harness.GridDriver.Run;

/** Compares what a grid shows with what plain SQL and OFFSET give. */
final class Screens {
  private Screens() {}

  /**
   * Checks texts and spans at the top, in the middle and at the end.
   *
   * @param select an ordered query whose columns are named by key and hold the texts to expect
   * @param merged how many of its first columns are merged
   */
  static void assertShows(GridDriver grid, DSLContext dsl, String select, int merged) {
    int count = dsl.fetchSingle("select count(*) from (" + select + ") rows").get(0, int.class);
    assertThat(grid.rowCount()).isEqualTo(count);
    assertThat(grid.scrollToIndex(0).firstVisibleRow().index()).isZero();
    assertWindow(grid, dsl, select, merged);
    assertThat(grid.scrollToIndex(count / 2).firstVisibleRow().index()).isEqualTo(count / 2);
    assertWindow(grid, dsl, select, merged);
    Row last = grid.scrollToFraction(1).lastVisibleRow();
    assertThat(last.index()).isEqualTo(count - 1);
    assertThat(last.whole()).as("the last row is whole").isTrue();
    assertWindow(grid, dsl, select, merged);
  }

  private static void assertWindow(GridDriver grid, DSLContext dsl, String select, int merged) {
    List<Row> rendered = grid.renderedRows();
    int first = rendered.get(0).index();
    Result<Record> rows = dsl.fetch(select + " offset " + first + " limit " + rendered.size());
    for (int column = 0; column < rows.fields().length; column++) {
      String key = rows.field(column).getName();
      assertThat(grid.runs(key))
          .as("%s from row %d of: %s", key, first, select)
          .isEqualTo(runs(rows, first, column, column < merged));
    }
  }

  private static List<Run> runs(Result<Record> rows, int first, int column, boolean merged) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= rows.size(); end++) {
      if (end == rows.size() || !merged || differ(rows.get(start), rows.get(end), column)) {
        String text = Objects.toString(rows.get(start).get(column), "");
        runs.add(new Run(first + start, end - start, text));
        start = end;
      }
    }
    return runs;
  }

  /** A run breaks wherever that of a merged column before it does. */
  private static boolean differ(Record a, Record b, int column) {
    return !a.intoList().subList(0, column + 1).equals(b.intoList().subList(0, column + 1));
  }
}
