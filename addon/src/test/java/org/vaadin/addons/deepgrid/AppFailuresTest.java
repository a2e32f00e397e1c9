package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.data.Total;

/** Flow ends the page for whatever is thrown while a response is made. */
class AppFailuresTest {
  private static final Map<String, BiConsumer<DeepGrid<Integer>, Throwable>> CULPRITS =
      new TreeMap<>();

  static {
    CULPRITS.put("a value", (grid, e) -> grid.addColumn(row -> sneak(e)).setAutoWidth(true));
    CULPRITS.put("a component", (grid, e) -> grid.addComponentColumn(row -> new Span(sneak(e))));
    CULPRITS.put(
        "a Lit property",
        (grid, e) ->
            grid.addColumn(LitRenderer.<Integer>of("").withProperty("p", row -> sneak(e))));
    CULPRITS.put(
        "a merge key",
        (grid, e) -> {
          grid.setMergedColumnsSortedFirst(false);
          grid.addColumn(row -> row).setMergedBy(row -> sneak(e));
        });
    CULPRITS.put("a tooltip", (grid, e) -> grid.setTooltipGenerator(row -> sneak(e)));
    CULPRITS.put(
        "a total's format",
        (grid, e) -> grid.addColumn(row -> row).setTotal(Total.Kind.SUM, total -> sneak(e)));
    CULPRITS.put(
        "a fetch", (grid, e) -> grid.setItems(query -> Stream.of(sneak(e).length()), query -> 1));
    CULPRITS.put(
        "an executor's supplier",
        (grid, e) -> {
          grid.setItems(query -> Stream.of(1).skip(query.getOffset()), query -> 1);
          grid.setExecutorSupplier(
              () -> {
                sneak(e);
                return Runnable::run;
              });
        });
    CULPRITS.put(
        "a listener for a cancelled edit",
        (grid, e) -> {
          var column = grid.addEditColumn(row -> "").text((row, text) -> {});
          grid.getEditor().addCancelListener(event -> sneak(e));
          grid.getEditor().editItem(1, column);
          column.setVisible(false);
        });
  }

  static Set<String> culprits() {
    return CULPRITS.keySet();
  }

  @ParameterizedTest
  @MethodSource("culprits")
  void aCheckedExceptionOrAnErrorIsReportedAndTheResponseIsSent(String culprit) {
    for (Throwable thrown :
        List.of(new IOException("on purpose"), new NoClassDefFoundError("on purpose"))) {
      List<Throwable> reported = new ArrayList<>();
      DeepGrid<Integer> grid = new DeepGrid<>();
      grid.addErrorListener(event -> reported.add(event.getCause()));
      grid.setItems(List.of(1, 2));
      CULPRITS.get(culprit).accept(grid, thrown);

      assertThat(new FakeElement(grid).respond()).contains("\"attached\"");
      assertThat(reported).first(InstanceOfAssertFactories.THROWABLE).rootCause().isSameAs(thrown);
    }
  }

  @Test
  void anExpandListenerThatThrowsDoesNotStopTheWayToANode() {
    DeepTreeGrid<String> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(name -> name);
    tree.setTreeData(new TreeData<String>().addItem(null, "root").addItem("root", "twig"));
    tree.addExpandListener(event -> sneak(new IOException("on purpose")));
    FakeElement element = new FakeElement(tree);
    element.respond();

    tree.scrollToItem("twig");

    assertThat(element.respond()).contains("twig", "\"scroll\"");
  }

  private static String sneak(Throwable thrown) {
    return AppFailuresTest.<RuntimeException>throwAs(thrown);
  }

  @SuppressWarnings("unchecked")
  private static <E extends Throwable> String throwAs(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
