package org.vaadin.addons.deepgrid.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGridI18n;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/** What apps rely on in the released jar, and a comparison of signatures does not see. */
class ReleasedNamesTest {

  @Test
  void everyTranslationKeyIsStillThere() throws IOException {
    Properties released = new Properties();
    released.load(new StringReader(releasedFiles("texts/\\w+\\.properties")));

    assertThat(released).containsKey("retry");
    assertThat(DeepGridI18n.getDefaults().keySet()).containsAll(released.stringPropertyNames());
  }

  @Test
  void everyCustomPropertyIsStillRead() throws IOException {
    Set<String> released = customProperties(releasedFiles("\\.js"));

    assertThat(released).contains("--deep-grid-row-height");
    assertThat(customProperties(read(Path.of("target/classes/META-INF"), "\\.js")))
        .containsAll(released);
  }

  /** A new case would stop an exhaustive switch from compiling, or fail in it at run time. */
  @Test
  void theTypesThatProvidersSwitchOverHaveNoNewCase() {
    assertThat(RowFilter.class.getPermittedSubclasses())
        .extracting(Class::getSimpleName)
        .containsExactlyInAnyOrder("Text", "Range", "OneOf", "Empty", "Search", "All");
    assertThat(RowFilter.Text.Match.values())
        .extracting(Enum::name)
        .containsExactly("CONTAINS", "STARTS_WITH", "EQUALS");
    assertThat(Total.Kind.values())
        .extracting(Enum::name)
        .containsExactly("COUNT", "SUM", "AVERAGE", "MINIMUM", "MAXIMUM");
  }

  private static Set<String> customProperties(String scripts) {
    return Pattern.compile("(?<=var\\()--deep-grid-[\\w-]+")
        .matcher(scripts)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static String releasedFiles(String ending) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of("../released/deep-grid.jar"))) {
      return read(jar.getPath("/"), ending);
    }
  }

  private static String read(Path folder, String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().matches(".*" + ending)).toList()) {
        text.append(Files.readString(file, UTF_8)).append('\n');
      }
    }
    return text.toString();
  }
}
