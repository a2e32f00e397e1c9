package org.vaadin.addons.deepgrid.it.layout;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;

/**
 * With any two features, each visible cell lies under its header and within its row, and nothing
 * covers it. {@code -Dpairs.pictures=true} leaves a picture of each view that was checked.
 */
class PairsTest extends BrowserTest {
  static Stream<Set<Feature>> pairs() {
    Set<Feature> all = EnumSet.allOf(Feature.class);
    return all.stream()
        .flatMap(
            first ->
                all.stream()
                    .filter(second -> first.compareTo(second) < 0)
                    .<Set<Feature>>map(second -> EnumSet.of(first, second)))
        .filter(Feature::goTogether);
  }

  /** All features but those that exclude a tree, groups or subtotals, and but one more. */
  static Stream<Set<Feature>> crowds() {
    return Stream.of(
            List.of(Feature.TREE, Feature.SUBTOTALS),
            List.of(Feature.GROUPING, Feature.SUBTOTALS),
            List.of(Feature.TREE, Feature.GROUPING))
        .flatMap(
            left ->
                Stream.of(Feature.RTL, Feature.NARROW, Feature.FROZEN, Feature.SELECTION)
                    .map(
                        other ->
                            EnumSet.complementOf(EnumSet.of(other, left.get(0), left.get(1)))));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  @Tag("element")
  void everyCellIsInItsPlaceWithTwoFeatures(Set<Feature> features) throws IOException {
    everyCellIsInItsPlace(features);
  }

  @ParameterizedTest
  @MethodSource("crowds")
  void everyCellIsInItsPlace(Set<Feature> features) throws IOException {
    PageOptions options = options().viewport(features.contains(Feature.NARROW) ? 390 : 1000, 560);
    open(
        features.contains(Feature.RTL) ? options.rtl() : options, () -> Feature.gridWith(features));
    try (var script = getClass().getResourceAsStream("/harness/geometry.js")) {
      page.addScriptTag(
          new Page.AddScriptTagOptions()
              .setContent(new String(script.readAllBytes(), StandardCharsets.UTF_8)));
    }
    GridDriver grid = grid();
    check(features, "start", grid);
    grid.scroller().evaluate("s => s.scrollBy(s.matches(':dir(rtl)') ? -545 : 545, 950)");
    check(features, "middle", grid.settle());
    grid.scroller().evaluate("s => s.scrollBy(s.matches(':dir(rtl)') ? -9999 : 9999, 9999)");
    check(features, "end", grid.settle());
  }

  private void check(Set<Feature> features, String place, GridDriver grid) {
    if (Boolean.getBoolean("pairs.pictures")) {
      screenshot("pairs/" + features.toString().replaceAll("[^A-Z_]+", "-") + place);
    }
    assertThat((List<?>) grid.element().evaluate("host => geometryFaults(host)"))
        .as("%s at the %s", features, place)
        .isEmpty();
  }
}
