package org.vaadin.addons.deepgrid.it.porting;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.vaadin.flow.component.Component;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;

/** Runs one set of behaviours on Vaadin's Grid and on Deep Grid. */
public class BothGridsTest extends BrowserTest implements Stage {
  private static final String VAADIN = "Vaadin";

  /** Each text in the grid whose middle is not covered. A sorter's own marks are left out. */
  private static final String TEXTS_IN_SIGHT =
      """
      grid => [grid, grid.shadowRoot]
        .flatMap(root => [...root.querySelectorAll('*')])
        .flatMap(element => [...element.childNodes])
        .filter(node => node instanceof Text && node.data.trim())
        .flatMap(node => {
          const range = new Range();
          range.selectNode(node);
          const box = range.getBoundingClientRect();
          const [x, y] = [box.x + box.width / 2, box.bottom - box.height / 4];
          const top = node.getRootNode().elementFromPoint(x, y);
          const holder = node.parentElement.closest('td, th, vaadin-grid-cell-content, [part], [slot]');
          return box.width > 1 && holder?.contains(top) ? [[node.data.trim(), x, y]] : [];
        })
        .sort((a, b) => (Math.abs(a[2] - b[2]) > 10 ? a[2] - b[2] : a[1] - b[1]))""";

  private record Text(String text, double x, double y) {}

  @TempDir static Path folder;
  private static URLClassLoader loader;

  @BeforeAll
  static void changeTheTypesBack() throws IOException {
    Path source =
        Path.of(System.getProperty("checkout", ".."), "it-tests/src/test/java")
            .resolve(GridBehaviours.class.getName().replace('.', '/') + ".java");
    String code =
        Files.readString(source)
            .replaceAll("import org\\.vaadin\\.addons.*|\\w+\\.useGridDefaults\\(\\);", "")
            .replaceFirst(
                "package .*;",
                """
                import com.vaadin.flow.component.grid.*;
                import com.vaadin.flow.component.grid.dataview.*;
                import com.vaadin.flow.component.grid.dnd.*;
                import com.vaadin.flow.component.grid.editor.*;
                import com.vaadin.flow.component.treegrid.*;
                import org.vaadin.addons.deepgrid.it.porting.Stage;""")
            .replaceAll("Deep(Tree)?Grid", "$1Grid")
            .replace("ColumnSortOrder", "GridSortOrder")
            .replace("GridBehaviours", VAADIN);
    Path twin = Files.writeString(folder.resolve(VAADIN + ".java"), code);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", twin.toString()))
        .isZero();
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, Stage.class.getClassLoader());
  }

  @AfterAll
  static void closeLoader() throws IOException {
    loader.close();
  }

  static Stream<Arguments> behaviours() {
    return Stream.of(GridBehaviours.class.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(Method::getName)
        .sorted()
        .flatMap(name -> Stream.of(Arguments.of(name, VAADIN), Arguments.of(name, "Deep")));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("behaviours")
  void holds(String behaviour, String make) throws Throwable {
    Class<?> type = make.equals(VAADIN) ? loader.loadClass(VAADIN) : GridBehaviours.class;
    try {
      type.getMethod(behaviour, Stage.class).invoke(type.getConstructor().newInstance(), this);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
    assertThat(page.locator(make.equals(VAADIN) ? "vaadin-grid" : "deep-grid").count()).isOne();
  }

  @Override
  public <C extends Component> C show(Supplier<C> view) {
    C shown = open(view);
    settle();
    return shown;
  }

  @Override
  public void change(Runnable action) {
    onServer(action);
    settle();
  }

  @Override
  public <V> V ask(Supplier<V> query) {
    return fromServer(query);
  }

  @Override
  public void click(String text) {
    Text shown = shown(text);
    page.mouse().click(shown.x(), shown.y());
    settle();
  }

  @Override
  public void shiftClick(String text) {
    page.keyboard().down("Shift");
    click(text);
    page.keyboard().up("Shift");
  }

  @Override
  public void tick(String text) {
    checkboxBeside(text).orElseThrow().click();
    settle();
  }

  @Override
  public void overtype(String text) {
    page.waitForFunction("document.activeElement.localName === 'input'");
    page.keyboard().press("Control+a");
    page.keyboard().type(text);
    page.evaluate("document.activeElement.blur()");
    settle();
  }

  @Override
  public void drag(String text, String target) {
    Text from = shown(text);
    Text to = shown(target);
    page.mouse().move(from.x(), from.y());
    page.mouse().down();
    page.mouse().move(from.x() + 8, from.y());
    waitForIdle();
    page.mouse().move(to.x() + 1, to.y());
    page.mouse().move(to.x(), to.y());
    page.mouse().up();
    settle();
  }

  @Override
  public boolean hasCheckboxBeside(String text) {
    return checkboxBeside(text).isPresent();
  }

  @Override
  public int checkboxes() {
    return page.locator("vaadin-checkbox:visible").count();
  }

  @Override
  public List<String> texts(String regex) {
    return inSight().map(Text::text).filter(text -> text.matches(regex)).toList();
  }

  /** Vaadin's Grid asks for rows after a delay of its own, which no request gives away. */
  private void settle() {
    waitForIdle();
    page.waitForFunction(
        """
        [...document.querySelectorAll('vaadin-grid')]
          .every(grid => grid.$connector && !grid.loading && !grid.$connector.hasRootRequestQueue?.())""");
    waitForIdle();
  }

  private Optional<Locator> checkboxBeside(String text) {
    double line = shown(text).y();
    return page.locator("vaadin-checkbox:visible").all().stream()
        .filter(box -> Math.abs(box.boundingBox().y + box.boundingBox().height / 2 - line) < 10)
        .findFirst();
  }

  private Text shown(String text) {
    return inSight().filter(each -> each.text().equals(text)).findFirst().orElseThrow();
  }

  @SuppressWarnings("unchecked")
  private Stream<Text> inSight() {
    var found =
        (List<List<Object>>) page.locator("vaadin-grid, deep-grid").evaluate(TEXTS_IN_SIGHT);
    return found.stream()
        .map(
            at ->
                new Text(
                    (String) at.get(0),
                    ((Number) at.get(1)).doubleValue(),
                    ((Number) at.get(2)).doubleValue()));
  }
}
