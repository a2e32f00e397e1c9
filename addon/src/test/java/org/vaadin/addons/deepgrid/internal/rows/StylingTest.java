package org.vaadin.addons.deepgrid.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.shared.Tooltip.TooltipPosition;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.layout.TestGrids;

class StylingTest {
  private final DeepGrid<Integer> grid = TestGrids.grid("ab");
  private final DeepGrid.Column<Integer> a = grid.getColumnByKey("a");

  @Test
  void eachGeneratorIsReturnedAndOneThatIsNotSetGivesNull() {
    assertThat(generated()).containsOnlyNulls();
    grid.setTooltipGenerator(row -> "row tip");
    grid.setPartNameGenerator(row -> "row part");
    a.setTooltipGenerator(row -> "cell tip").setPartNameGenerator(row -> "cell part");
    assertThat(generated()).containsExactly("row tip", "row part", "cell tip", "cell part");
  }

  @Test
  void anIdIsApartFromTheKey() {
    assertThat(a.getId()).isEmpty();
    a.setId("name");
    assertThat(grid.getColumnByKey("a").getId()).contains("name");
    assertThat(a.setId("").getId()).isEmpty();
  }

  @Test
  void theTooltipPositionAndRowHeadersAreReadBack() {
    assertThat(grid.getTooltipPosition()).isEqualTo(TooltipPosition.BOTTOM);
    grid.setTooltipPosition(TooltipPosition.END_TOP);
    assertThat(grid.getTooltipPosition()).isEqualTo(TooltipPosition.END_TOP);
    assertThat(a.isRowHeader()).isFalse();
    assertThat(a.setRowHeader(true).isRowHeader()).isTrue();
  }

  private Stream<String> generated() {
    return Stream.of(
            grid.getTooltipGenerator(),
            grid.getPartNameGenerator(),
            a.getTooltipGenerator(),
            a.getPartNameGenerator())
        .map(generator -> generator.apply(1));
  }
}
