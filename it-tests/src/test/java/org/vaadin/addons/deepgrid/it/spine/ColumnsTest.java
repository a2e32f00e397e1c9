package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.KeyboardModifier;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;

class ColumnsTest extends BrowserTest {

  public record Address(String city) implements Serializable {}

  public record Person(String name, int age, Address address) implements Serializable {}

  private static final List<Person> PEOPLE =
      List.of(
          new Person("b", 30, new Address("Oulu")),
          new Person("a", 30, null),
          new Person("c", 20, new Address("Pori")));

  @Test
  void sortsByClickKeyShiftAndFromTheServer() {
    List<String> events = new CopyOnWriteArrayList<>();
    DeepGrid<Person> server =
        open(
            () -> {
              DeepGrid<Person> grid = new DeepGrid<>(Person.class, false);
              grid.setColumns("name", "age", "address.city");
              grid.setItems(PEOPLE);
              grid.addSortListener(e -> events.add(e.isFromClient() + " " + e.getSortOrder()));
              return grid;
            });
    GridDriver grid = grid();
    assertThat(grid.texts("address.city")).containsExactly("Oulu", "", "Pori");

    grid.clickHeader("age").clickHeader("name", KeyboardModifier.SHIFT);
    assertThat(grid.texts("name")).containsExactly("c", "a", "b");
    assertThat(grid.header("name").locator("[data-rank]").getAttribute("data-rank")).isEqualTo("2");
    screenshot("sorted");

    grid.press("Enter");
    assertThat(grid.texts("name")).containsExactly("c", "b", "a");
    assertThat(grid.header("name").getAttribute("aria-sort")).isEqualTo("descending");
    assertThat(grid.header("age").getAttribute("aria-sort")).isEqualTo("none");

    onServer(
        () ->
            server.sort(List.of(ColumnSortOrder.ascending(server.getColumnByKey("address.city")))));
    assertThat(grid.settle().texts("name")).containsExactly("b", "c", "a");
    assertThat(events)
        .containsExactly(
            "true [age ASCENDING]",
            "true [age ASCENDING, name ASCENDING]",
            "true [name DESCENDING]",
            "false [address.city ASCENDING]");
  }

  @Test
  void stockRenderersDrawAndCallBackWhileTheirComponentsStayFew() {
    List<String> clicks = new CopyOnWriteArrayList<>();
    AtomicInteger attached = new AtomicInteger();
    open(
        () -> {
          DeepGrid<Integer> grid = Generated.grid(1_000_000, 0);
          grid.addColumn(new NumberRenderer<>(row -> row, "%,d", Locale.US)).setKey("number");
          grid.addColumn(
                  new LocalDateRenderer<>(
                      row -> LocalDate.ofEpochDay(row % 1000), () -> DateTimeFormatter.ISO_DATE))
              .setKey("date");
          grid.addColumn(
                  LitRenderer.<Integer>of("<button @click=${pick}>${item.label}</button>")
                      .withProperty("label", row -> "Lit " + row)
                      .withFunction("pick", row -> clicks.add("lit " + row)))
              .setKey("lit");
          grid.addComponentColumn(
                  row -> {
                    Button button = new Button("Open " + row, e -> clicks.add("button " + row));
                    button.addAttachListener(e -> attached.incrementAndGet());
                    button.addDetachListener(e -> attached.decrementAndGet());
                    return button;
                  })
              .setKey("button");
          return grid;
        });
    GridDriver grid = grid().scrollToIndex(500_000).wheel(0, 360).scrollToIndex(700_010);

    assertThat(grid.text(700_012, "number")).isEqualTo("700,012");
    assertThat(grid.text(700_012, "date")).isEqualTo("1970-01-13");
    page.getByText("Lit 700012").click();
    page.getByText("Open 700013").click();
    grid.settle();
    assertThat(clicks).containsExactly("lit 700012", "button 700013");
    assertThat(attached.get()).isBetween(20, 250);
    screenshot("renderers");
  }

  @Test
  void columnsChangeWhileShownAndHiddenOnesStayOnTheServer() {
    DeepGrid<Integer> server =
        open(
            () -> {
              DeepGrid<Integer> grid = Generated.grid(1000, 3);
              grid.addColumn(row -> "secret" + row).setKey("hidden").setVisible(false);
              return grid;
            });
    GridDriver grid = grid().scrollToIndex(400);
    assertThat(traffic().received()).doesNotContain("secret");

    onServer(
        () -> {
          server.removeColumnByKey("c1");
          server.getColumnByKey("c0").setHeader("<b>Renamed</b>").setTextAlign(ColumnTextAlign.END);
          server.getColumnByKey("c2").setFrozen(true);
          server.getColumnByKey("hidden").setVisible(true);
          server.addColumn(row -> "<i>long</i> ".repeat(100)).setKey("long");
        });
    grid.settle();

    assertThat(grid.columnKeys()).containsExactly("c2", "c0", "hidden", "long");
    assertThat(grid.firstVisibleRow().cells().keySet())
        .containsExactly("c2", "c0", "hidden", "long");
    assertThat(grid.firstVisibleRow().index()).isEqualTo(400);
    assertThat(grid.text(400, "hidden")).isEqualTo("secret400");
    assertThat(grid.header("c0").innerText()).isEqualTo("<b>Renamed</b>");
    assertThat(grid.cell(400, "c0").evaluate("c => getComputedStyle(c).textAlign"))
        .isEqualTo("end");
    assertThat(grid.text(400, "long")).startsWith("<i>long</i>");
    assertThat(grid.cell(400, "long").evaluate("c => getComputedStyle(c).textOverflow"))
        .isEqualTo("ellipsis");
    assertThat(grid.firstVisibleRow().height()).isEqualTo(36);
  }
}
