package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.function.SerializableBiFunction;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;

/** The view of the migration guide, as it stands and with its type changed back to Grid. */
public class PortedViewTest extends BrowserTest {

  public record Person(String name, int age) implements Serializable {}

  private static final List<Person> PEOPLE =
      List.of(new Person("Second", 40), new Person("First", 12));

  private static Component view(List<Person> people, List<String> log) {
    // docs:start
    DeepGrid<Person> grid = new DeepGrid<>(Person.class, false);
    grid.useGridDefaults();
    DeepGrid.Column<Person> name = grid.addColumn(Person::name).setHeader("Name").setKey("name");
    name.setSortable(true).setFrozen(true).setResizable(true).setFooter("Everyone");
    grid.addColumn("age").setWidth("8em").setFlexGrow(0).setTextAlign(ColumnTextAlign.END);
    grid.addComponentColumn(
        person -> new Button("Call", click -> log.add("call " + person.name())));
    grid.prependHeaderRow().join(name, grid.getColumnByKey("age")).setText("Person");
    grid.setItemDetailsRenderer(new TextRenderer<>(person -> "About " + person.name()));
    grid.setPartNameGenerator(person -> person.age() < 18 ? "minor" : null);
    grid.setColumnReorderingAllowed(true);
    grid.addItemClickListener(event -> log.add("click " + event.getItem().name()));
    grid.addSelectionListener(event -> log.add("select " + event.getAllSelectedItems()));
    grid.addSortListener(event -> log.add("sort " + event.getSortOrder().get(0).getDirection()));
    grid.setItems(people);
    // docs:end
    return grid;
  }

  @Test
  void aTypicalViewIsPortedByChangingTheType(@TempDir Path folder) throws Exception {
    List<String> ported = new CopyOnWriteArrayList<>();
    open(() -> view(PEOPLE, ported));
    useTheView();

    List<String> original = new CopyOnWriteArrayList<>();
    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      compileWithVaadinGrid(folder);
      @SuppressWarnings("unchecked")
      var view =
          (SerializableBiFunction<List<Person>, List<String>, Component>)
              loader.loadClass("Original").getConstructor().newInstance();
      assertThat(open(() -> view.apply(PEOPLE, original)).getElement().getTag())
          .isEqualTo("vaadin-grid");
      useTheView();
    }

    assertThat(ported)
        .containsExactlyInAnyOrder(
            "sort ASCENDING", "call First", "click Second", "select [Person[name=Second, age=40]]")
        .containsExactlyInAnyOrderElementsOf(original);
  }

  private void useTheView() {
    Stream.of("Person", "Everyone", "40").forEach(text -> shown(text).waitFor());
    assertThat(page.locator("[part~=minor]").count()).isPositive();
    shown("Name").click();
    waitForIdle();
    assertThat(shown("First").boundingBox().y).isLessThan(shown("Second").boundingBox().y);
    double firstRow = shown("First").boundingBox().y;
    page.locator("vaadin-button:visible").all().stream()
        .filter(button -> Math.abs(button.boundingBox().y - firstRow) < 18)
        .findFirst()
        .orElseThrow()
        .click();
    shown("Second").click();
    shown("About Second").waitFor();
    waitForIdle();
  }

  private Locator shown(String text) {
    return page.getByText(text, new Page.GetByTextOptions().setExact(true))
        .locator("visible=true")
        .first();
  }

  private static void compileWithVaadinGrid(Path folder) throws IOException {
    String guide =
        Files.readString(Path.of(System.getProperty("checkout", ".."), "docs/migration.md"));
    String body =
        guide
            .split("```(java)?")[1]
            .replace("DeepGrid", "Grid")
            .replace("grid.useGridDefaults();", "");
    Path source =
        Files.writeString(
            folder.resolve("Original.java"),
            """
            import com.vaadin.flow.component.Component;
            import com.vaadin.flow.component.button.Button;
            import com.vaadin.flow.component.grid.*;
            import com.vaadin.flow.data.renderer.TextRenderer;
            import com.vaadin.flow.function.SerializableBiFunction;
            import java.util.List;
            import org.vaadin.addons.deepgrid.it.docs.PortedViewTest.Person;

            public class Original implements SerializableBiFunction<List<Person>, List<String>, Component> {
              public Component apply(List<Person> people, List<String> log) { %s return grid; }
            }"""
                .formatted(body));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
  }
}
