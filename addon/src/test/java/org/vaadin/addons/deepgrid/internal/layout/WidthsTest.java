package org.vaadin.addons.deepgrid.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;

class WidthsTest {
  private final DeepGrid<Integer> grid = TestGrids.grid("abc");
  private final DeepGrid.Column<Integer> a = grid.getColumnByKey("a");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "100",
        "-5px",
        "10 px",
        "wide",
        "10furlongs",
        "calc(1px",
        "calc(1px) calc(2px)",
        "calc(1px);color:red",
        "calc(1px /* */)",
        "var(--a, url(b))",
        "var(--a, \\75rl(b))",
        "1e9px",
        "10001px",
        "5px;color:red",
        "NaNpx"
      })
  void aWidthThatIsNoLengthIsRefusedByNameAndChangesNothing(String text) {
    a.setWidth("80px");
    List<Consumer<String>> setters =
        List.of(
            a::setWidth,
            a::setMinWidth,
            a::setMaxWidth,
            width -> a.setAutoWidthBounds(null, width));
    for (Consumer<String> setter : setters) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> setter.accept(text))
          .withMessageContaining("'" + text + "'");
    }
    assertThat(a.getWidth()).isEqualTo("80px");
  }

  @Test
  void lengthsAreKeptInTheirNormalForm() {
    assertThat(Stream.of(" 7.5EM ", "0", ".5rem", "25%").map(text -> a.setWidth(text).getWidth()))
        .containsExactly("7.5em", "0px", ".5rem", "25%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20ch",
        "10vw",
        "5dvmin",
        "3cm",
        "1e3px",
        "auto",
        "max-content",
        "unset",
        "var(--Wide-Column, 8em)",
        "clamp(4em, calc((100% - var(--lumo-space-m) * 2) / 3), 20vw)"
      })
  void anyCssWidthIsKeptAndSurvivesTheSavedState(String text) {
    assertThat(a.setWidth(text).getWidth()).isEqualTo(text);
    DeepGrid<Integer> other = TestGrids.grid("abc");
    other.restoreState(grid.saveState());
    assertThat(other.getColumnByKey("a").getWidth()).isEqualTo(text);

    TestGrids.resize(grid, "a", 150);
    assertThat(a.getWidth()).isEqualTo("150px");
  }

  @Test
  void aSavedStateCannotBringInOtherCss() {
    a.setWidth("calc(1px)");
    String state = grid.saveState().replace("calc(1px)", "calc(1px);color:red");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> grid.restoreState(state))
        .withMessageContaining("'width'");
  }

  @Test
  void withGridsDefaultsATextThatIsNoWidthCountsAsNone() {
    grid.useGridDefaults();
    assertThat(a.setWidth("80px").setWidth("5px;color:red").getWidth()).isNull();
  }

  @Test
  void settingsThatCannotHoldAreRefused() {
    a.setMinWidth("100px");
    assertThatIllegalArgumentException().isThrownBy(() -> a.setMaxWidth("99px"));
    assertThatIllegalArgumentException().isThrownBy(() -> a.setAutoWidthBounds("2em", "1em"));
    assertThatIllegalArgumentException().isThrownBy(() -> a.setFlexGrow(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> a.setAutoWidthRows(1_001));
    assertThatIllegalArgumentException().isThrownBy(() -> grid.setMaxFrozenShare(Double.NaN));
    a.setColumnSpan(row -> 2);
    assertThatIllegalStateException().isThrownBy(() -> a.setMerged(true));
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.getColumnByKey("b").setMerged(true).setColumnSpan(row -> 2));
  }

  @Test
  void aWidthFromTheBrowserIsKeptWithinTheBounds() {
    a.setMinWidth("50px").setMaxWidth("300px").setAutoWidth(true);
    TestGrids.resize(grid, "a", 9_000);
    assertThat(a.getWidth()).isEqualTo("300px");
    TestGrids.resize(grid, "a", 0);
    assertThat(a.getWidth()).isEqualTo("50px");
    assertThat(a.isAutoWidth()).isFalse();
  }

  @Test
  void aResizeThatTheUserCouldNotHaveMadeIsRefused() {
    grid.getColumnByKey("b").setResizable(false);
    grid.getColumnByKey("c").setVisible(false);
    TestGrids.resize(grid, "b", 200);
    TestGrids.resize(grid, "c", 200);
    Stream.of(-1, 10_001, 1.5, "200px").forEach(width -> TestGrids.resize(grid, "a", width));
    grid.setEnabled(false);
    TestGrids.resize(grid, "a", 200);
    assertThat(grid.getColumns()).extracting(DeepGrid.Column::getWidth).containsOnlyNulls();
  }
}
