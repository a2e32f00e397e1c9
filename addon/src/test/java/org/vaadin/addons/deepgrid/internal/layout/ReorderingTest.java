package org.vaadin.addons.deepgrid.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.columns;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.join;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.move;
import static org.vaadin.addons.deepgrid.internal.layout.TestGrids.order;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.heading.Headings;

class ReorderingTest {
  private static final int OUTER = 0;
  private static final int INNER = 1;
  private static final int TITLES = 2;

  private final DeepGrid<Integer> grid = TestGrids.grid("abcdefg");
  private final HeaderRow inner = grid.prependHeaderRow();
  private final HeaderRow outer = grid.prependHeaderRow();

  /** The groups are a((bc)d)efg. */
  @BeforeEach
  void group() {
    join(grid, inner, "bc").setText("inner");
    join(grid, outer, "bcd").setText("outer");
    grid.setColumnReorderingAllowed(true);
  }

  @Test
  void theAppsOrderMustBeWholeAndKeepGroupsTogether() {
    List<Boolean> events = new ArrayList<>();
    grid.addColumnReorderListener(event -> events.add(event.isFromClient()));
    for (String wrong : List.of("abcdef", "abcdeff", "abdcefg", "bacdefg")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> grid.setColumnOrder(columns(grid, wrong)));
    }
    assertThat(order(grid)).isEqualTo("abcdefg");
    grid.setColumnOrder(columns(grid, "gdcbafe"));
    grid.setColumnOrder(columns(grid, "gdcbafe"));
    assertThat(order(grid)).isEqualTo("gdcbafe");
    assertThat(events).containsExactly(false);
  }

  @Test
  void onlyNeighboursJoinAndGroupsMustNest() {
    assertThatIllegalArgumentException().isThrownBy(() -> join(grid, inner, "eg"));
    assertThatIllegalArgumentException().isThrownBy(() -> join(grid, inner, "de"));
    assertThatIllegalArgumentException().isThrownBy(() -> join(grid, outer, "bc"));
    assertThatIllegalArgumentException().isThrownBy(() -> join(grid, grid.appendFooterRow(), "ab"));
    assertThatIllegalArgumentException().isThrownBy(() -> join(TestGrids.grid("ef"), inner, "ef"));
    assertThatThrownBy(() -> join(grid, grid.getDefaultHeaderRow(), "ef"))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(inner.getCells())
        .extracting(HeadingCell::getText)
        .containsExactly("", "inner", "", "", "", "");
  }

  @Test
  void aGroupEndsWithItsRowOrItsLastColumn() {
    grid.removeColumnByKey("b");
    assertThat(Headings.<Integer>of(grid).groupTexts(ColumnModel.of(grid.getColumnByKey("c"))))
        .containsExactly("outer", "inner");
    grid.removeColumnByKey("c");
    join(grid, inner, "ef");
    grid.removeHeaderRow(inner);
    grid.setColumnOrder(columns(grid, "eadgf"));
    assertThat(grid.getHeaderRows()).containsExactly(outer, grid.getDefaultHeaderRow());
  }

  @Test
  void aMoveThatTheUserCouldNotHaveMadeIsRefused() {
    grid.getColumnByKey("f").setReorderable(false);
    move(grid, TITLES, "c", "d");
    move(grid, INNER, "b", "e");
    move(grid, OUTER, "b", "c");
    move(grid, TITLES, "f", "e");
    move(grid, TITLES, "e", "g");
    grid.getColumnByKey("a").setFrozen(true);
    move(grid, TITLES, "e", "a");
    grid.getColumnByKey("a").setFrozen(false).setVisible(false);
    move(grid, TITLES, "e", "a");
    grid.setColumnReorderingAllowed(false);
    move(grid, TITLES, "b", "c");
    grid.setColumnReorderingAllowed(true);
    grid.setEnabled(false);
    move(grid, TITLES, "b", "c");
    assertThat(order(grid)).isEqualTo("abcdefg");

    grid.setEnabled(true);
    move(grid, INNER, "b", "d");
    move(grid, TITLES, "e", "c");
    assertThat(order(grid)).isEqualTo("aedbcfg");
  }

  @Test
  void noSeriesOfMovesSplitsAGroupOrShiftsAFixedColumn() {
    grid.getColumnByKey("g").setReorderable(false);
    Random random = new Random(5);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < 120; i++) {
      move(grid, random.nextInt(4), letter(random), letter(random));
      assertThat(order(grid)).matches("[aef]*(d[bc]{2}|[bc]{2}d)[aef]*g").hasSize(7);
      seen.add(order(grid));
    }
    assertThat(seen).hasSizeGreaterThan(15);
  }

  private static String letter(Random random) {
    return Character.toString('a' + random.nextInt(7));
  }
}
