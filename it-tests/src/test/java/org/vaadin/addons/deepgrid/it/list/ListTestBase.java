package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;
import org.vaadin.addons.deepgrid.it.list.ListDriver.Item;
import org.vaadin.addons.deepgrid.it.spine.Generated;

/** Opens a full-window list of numbers, each of which reads "item" and its number. */
abstract class ListTestBase extends BrowserTest {
  static final Offset<Double> PIXEL = within(1.0);

  DeepList<Integer> list;
  ListDriver shown;

  final void openList(int count, Consumer<DeepList<Integer>> setUp) {
    openList(options(), count, setUp);
  }

  final void openList(PageOptions options, int count, Consumer<DeepList<Integer>> setUp) {
    list =
        open(
            options,
            () -> {
              var numbers = new DeepList<Integer>();
              numbers.setRenderer(number -> "item " + number);
              numbers.setItems(query -> Generated.range(query, count), query -> count);
              numbers.setAriaLabel("Numbers");
              numbers.setSizeFull();
              setUp.accept(numbers);
              return numbers;
            });
    shown = new ListDriver(grid("deep-list"));
  }

  final void change(Runnable action) {
    onServer(action);
    shown.settle();
  }

  final void resize(int width, int height) {
    page.setViewportSize(width, height);
    waitForIdle();
    shown.settle();
  }

  /** Checks that the visible items of a list with one lane follow each other and fill it. */
  final void assertConsecutive(int gap) {
    List<Item> items = shown.visible();
    for (int i = 1; i < items.size(); i++) {
      assertThat(items.get(i).index()).isEqualTo(items.get(i - 1).index() + 1);
      assertThat(items.get(i).start()).isCloseTo(items.get(i - 1).end() + gap, within(0.1));
    }
    assertThat(items.get(items.size() - 1).end())
        .isGreaterThanOrEqualTo(shown.screen().length() - gap - 1);
  }

  /** Renders a box with a style of its own. */
  static LitRenderer<Integer> box(ValueProvider<Integer, String> style) {
    return LitRenderer.<Integer>of("<div style=${item.style}>item ${item.number}</div>")
        .withProperty("style", style)
        .withProperty("number", number -> number);
  }

  static List<Integer> numbers(int from, int to) {
    return new ArrayList<>(IntStream.range(from, to).boxed().toList());
  }
}
