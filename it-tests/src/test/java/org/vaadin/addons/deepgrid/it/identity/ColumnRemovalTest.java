package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

/** A column that is hidden or removed, like a disabled grid, runs none of the app's handlers. */
class ColumnRemovalTest extends CratesPage {

  @ParameterizedTest
  @ValueSource(strings = {"hidden", "removed", "disabled"})
  void clicksThatAreOnTheirWayRunNoHandler(String how) {
    GridDriver grid =
        show(
            options().push(),
            own -> {
              own.addColumn(
                      LitRenderer.<Crate>of("<button @click=${drop}>Lit</button>")
                          .withFunction("drop", crate -> saved(crate, "lit")))
                  .setKey("lit");
              own.addComponentColumn(crate -> new Button("Flow", click -> saved(crate, "flow")))
                  .setKey("flow");
            });
    Runnable clicks =
        () -> Stream.of("Lit", "Flow").forEach(text -> page.getByText(text).first().click());
    clicks.run();
    awaitLog("0=lit", "0=flow");
    UI ui = ui();

    aheadOfTheServer(
        () -> {
          clicks.run();
          ui.accessSynchronously(
              () ->
                  Stream.of(column("lit"), column("flow"))
                      .forEach(
                          column -> {
                            switch (how) {
                              case "hidden" -> column.setVisible(false);
                              case "removed" -> server.removeColumn(column);
                              default -> server.setEnabled(false);
                            }
                          }));
        });

    grid.settle();
    assertThat(log).hasSize(2);
  }

  @Test
  void aColumnThatIsShownAgainWorks() {
    show(
        grid ->
            grid.addComponentColumn(crate -> new Button("Flow", click -> saved(crate, "flow")))
                .setKey("flow"));

    onServer(() -> column("flow").setVisible(false).setVisible(true));
    page.getByText("Flow").first().click();

    awaitLog("0=flow");
  }

  @Test
  void removedColumnsLeaveNothingInTheSession() {
    DeepGrid<Integer> grid =
        open(
            () -> {
              var own = new DeepGrid<Integer>();
              own.setItems(List.of(1, 2, 3));
              rebuild(own);
              return own;
            });
    grid();
    int before = fromServer(this::sessionBytes);

    for (int round = 0; round < 3; round++) {
      onServer(() -> IntStream.range(0, 20).forEach(i -> rebuild(grid)));
    }

    assertThat(grid().text(0, "lit")).isEqualTo("1");
    assertThat(fromServer(this::sessionBytes)).isLessThan(before + 2000);
    assertThat(
            grid()
                .element()
                .evaluate(
                    "host => Object.keys(host).filter((key) => key.startsWith('_renderer')).length"))
        .isEqualTo(2);
  }

  private static void rebuild(DeepGrid<Integer> grid) {
    grid.removeAllColumns();
    grid.addComponentColumn(number -> new Span("" + number)).setHeader(new Span("Title"));
    grid.addColumn(
            LitRenderer.<Integer>of("${item.n}")
                .withProperty("n", number -> number)
                .withFunction("f", number -> {}))
        .setKey("lit");
    grid.addEditColumn(number -> number)
        .number(Integer.class, (number, value) -> {})
        .setFilterType(Integer.class)
        .setTotal(Total.Kind.SUM)
        .setAutoWidth(true)
        .setSortable(true);
  }

  private int sessionBytes() {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(ui());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.size();
  }
}
