package org.vaadin.addons.deepgrid.it.porting;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.TreeGrid;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.Editor;

/** Each public method of Vaadin's classes has a twin here, or the migration guide names it. */
class MethodParityTest {
  private static final Map<Class<?>, Class<?>> TWINS =
      Map.of(
          Grid.class, DeepGrid.class,
          Grid.Column.class, DeepGrid.Column.class,
          TreeGrid.class, DeepTreeGrid.class,
          com.vaadin.flow.component.grid.editor.Editor.class, Editor.class);

  @Test
  void theGuideNamesExactlyTheMethodsThatAreLeftOut() throws IOException {
    List<String> missing =
        TWINS.entrySet().stream()
            .flatMap(twins -> missing(twins.getKey(), twins.getValue()))
            .distinct()
            .toList();

    assertThat(namedAsLeftOut()).containsExactlyInAnyOrderElementsOf(missing);
  }

  private static Stream<String> missing(Class<?> theirs, Class<?> ours) {
    return Stream.of(theirs.getMethods())
        .filter(method -> !method.isBridge())
        .filter(method -> Stream.of(ours.getMethods()).noneMatch(own -> serves(own, method)))
        .map(Method::getName);
  }

  /** Whether a call of their method finds ours, once the types are renamed. */
  private static boolean serves(Method ours, Method theirs) {
    Class<?>[] taken = ours.getParameterTypes();
    Class<?>[] given = theirs.getParameterTypes();
    return ours.getName().equals(theirs.getName())
        && taken.length == given.length
        && IntStream.range(0, given.length).allMatch(i -> accepts(taken[i], given[i]));
  }

  private static boolean accepts(Class<?> taken, Class<?> given) {
    if (taken.isAssignableFrom(given)) {
      return true;
    }
    if (given.isArray()) {
      return taken.isArray() && accepts(taken.getComponentType(), given.getComponentType());
    }
    return twinOf(given).anyMatch(taken::isAssignableFrom);
  }

  private static Stream<Class<?>> twinOf(Class<?> theirs) {
    String name = theirs.getName().substring(theirs.getName().lastIndexOf('.') + 1);
    return Stream.of(".", ".Deep", ".event.")
        .map(prefix -> DeepGrid.class.getPackageName() + prefix + name)
        .flatMap(MethodParityTest::load);
  }

  private static Stream<Class<?>> load(String name) {
    try {
      return Stream.of(Class.forName(name));
    } catch (ClassNotFoundException e) {
      return Stream.empty();
    }
  }

  /** The method names in the first column of the guide's table. */
  private static List<String> namedAsLeftOut() throws IOException {
    String guide = Files.readString(Path.of("../docs/migration.md"));
    String section = guide.split("\n## Left out\n", 2)[1].split("\n## ", 2)[0];
    return section
        .lines()
        .filter(line -> line.startsWith("| "))
        .flatMap(
            line -> Pattern.compile("`([a-z]\\w+)[`(]").matcher(line.split("\\|", 3)[1]).results())
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }
}
