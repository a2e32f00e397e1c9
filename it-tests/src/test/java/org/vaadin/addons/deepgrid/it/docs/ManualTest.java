package org.vaadin.addons.deepgrid.it.docs;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README and the manual to code that is compiled and run, and to files that exist. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java\\R(.*?)^ *```");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^ *// docs:start\\R(.*?)^ *// docs:end");
  private static final Pattern VERSION =
      Pattern.compile("deep-grid[\\w-]*(?:</artifactId>\\s*<version>|[:-])(\\d+\\.\\d+\\.\\d+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:|#)([^)#\\s]+)");

  private static final Pattern SECTION_LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*#[^)]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

  private static final Set<String> EXAMPLES =
      Stream.of("addon", "database/jooq", "database/jpa", "selenium", "it-tests")
          .flatMap(module -> files(ROOT.resolve(module).resolve("src/test/java"), "Test.java"))
          .flatMap(file -> matches(EXAMPLE, file).stream())
          .map(ManualTest::withoutLayout)
          .collect(toSet());

  static Stream<Path> pages() {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files(ROOT.resolve("docs"), ".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaBlockIsAnExampleThatATestRuns(Path page) {
    assertThat(matches(JAVA_BLOCK, page))
        .filteredOn(block -> !EXAMPLES.contains(withoutLayout(block)))
        .as("blocks of %s that equal no marked region of a test", page)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFile(Path page) {
    assertThat(matches(LINK, page))
        .filteredOn(link -> !Files.exists(page.resolveSibling(link)))
        .as("broken links in %s", page)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkToASectionLeadsToAHeading(Path page) {
    assertThat(matches(SECTION_LINK, page))
        .filteredOn(link -> !leadsToAHeading(page, link))
        .as("links to missing sections in %s", page)
        .isEmpty();
  }

  @Test
  void theExampleInTheGridsJavadocIsOneThatATestRuns() {
    Path source = ROOT.resolve("addon/src/main/java/org/vaadin/addons/deepgrid/DeepGrid.java");
    assertThat(matches(Pattern.compile("(?s)<pre>\\{@code(.*?)}</pre>"), source))
        .map(block -> withoutLayout(block.replaceAll("(?m)^ \\*", "")))
        .isNotEmpty()
        .isSubsetOf(EXAMPLES);
  }

  @Test
  void theCoordinatesThatUsersCopyHaveTheVersionOfThisBuild() {
    assertThat(pages().flatMap(page -> matches(VERSION, page).stream()))
        .containsOnly(System.getProperty("deep-grid.version"));
  }

  /** GitHub makes an anchor from a heading's words, in lower case and joined by hyphens. */
  private static boolean leadsToAHeading(Path page, String link) {
    String[] parts = link.split("#", 2);
    return matches(HEADING, parts[0].isEmpty() ? page : page.resolveSibling(parts[0])).stream()
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .anyMatch(parts[1]::equals);
  }

  /** The formatter wraps lines by their indentation, so white space is not compared. */
  private static String withoutLayout(String code) {
    return code.replaceAll("\\s+", "");
  }

  private static List<String> matches(Pattern pattern, Path file) {
    try {
      return pattern.matcher(Files.readString(file)).results().map(r -> r.group(1)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<Path> files(Path folder, String suffix) {
    try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
