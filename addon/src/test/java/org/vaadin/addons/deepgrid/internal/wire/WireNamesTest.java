package org.vaadin.addons.deepgrid.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each side defines the wire format once; this holds their names together. */
class WireNamesTest {

  @Test
  void theServerHandlesExactlyTheCallsThatTheElementDeclares() throws IOException {
    assertThat(inJava("onRead|onChange")).contains("window").isEqualTo(inTypeScript("Calls"));
  }

  @Test
  void theElementDeclaresEveryStateAndCommandThatTheServerSends() throws IOException {
    assertThat(inJava("setState")).contains("columns").isSubsetOf(inTypeScript("States"));
    assertThat(inJava("command")).contains("scroll").isSubsetOf(inTypeScript("Commands"));
  }

  private static Set<String> inJava(String methods) throws IOException {
    return matches("\\.(?:" + methods + ")\\(\\s*\"([\\w-]+)\",", read("src/main/java"));
  }

  private static Set<String> inTypeScript(String type) throws IOException {
    Set<String> names = new HashSet<>();
    Pattern.compile("(?ms)^( *)(?:export )?interface " + type + " \\{$(.*?)^\\1}")
        .matcher(read("../frontend/src"))
        .results()
        .forEach(
            body ->
                names.addAll(matches("(?m)^" + body.group(1) + "  '?([\\w-]+)'?:", body.group(2))));
    return names;
  }

  private static Set<String> matches(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  private static String read(String folder) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
