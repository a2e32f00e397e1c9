package org.vaadin.addons.deepgrid.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.event.CellFocusEvent;
import org.vaadin.addons.deepgrid.internal.layout.TestGrids;

class CellFocusTest {
  private final DeepGrid<Integer> grid = TestGrids.grid("ab");
  private final FakeElement element = new FakeElement(grid);
  private final List<CellFocusEvent<Integer>> heard = new ArrayList<>();
  private final Registration listening = grid.addCellFocusListener(heard::add);

  @Test
  void theElementReportsOnlyWhileTheAppListens() {
    assertThat(element.respond()).contains("\"reportsFocus\":true");
    listening.remove();
    assertThat(element.respond()).contains("\"reportsFocus\":false");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"section\":\"details\"}",
        "{\"section\":\"body\",\"column\":0}",
        "{\"section\":\"body\",\"key\":9999,\"column\":0}",
        "{\"section\":\"header\",\"key\":1,\"column\":0}"
      })
  void aReportOfNoCellIsRefused(String call) {
    element.respond();
    assertThat(element.call("cellFocus", call)).contains("refused");
    assertThat(heard).isEmpty();
  }

  @Test
  void aHiddenColumnAndADisabledGridFireNothing() {
    String header = "{\"section\":\"header\",\"column\":%d}";
    grid.getColumnByKey("a").setVisible(false);
    element.call("cellFocus", header.formatted(0));
    element.call("cellFocus", header.formatted(1));
    grid.setEnabled(false);
    element.call("cellFocus", header.formatted(1));
    assertThat(heard).hasSize(1);
    assertThat(heard.get(0).getColumn()).containsSame(grid.getColumnByKey("b"));
    assertThat(heard.get(0).isHeaderCell()).isTrue();
  }
}
