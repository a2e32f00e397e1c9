package org.vaadin.addons.deepgrid.it.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code mvn -Pdirectory package} makes. */
@Tag("installed")
class PackageTest {
  static final String VERSION = System.getProperty("deep-grid.version");

  private static final Path ZIP = Path.of("../addon/target/deep-grid-" + VERSION + ".zip");

  @Test
  void theZipHasTheManifestThatVaadinDirectoryReads() throws IOException {
    try (var zip = new JarFile(ZIP.toFile())) {
      Attributes manifest = zip.getManifest().getMainAttributes();

      assertThat(manifest.getValue("Vaadin-Package-Version")).isEqualTo("1");
      assertThat(manifest.getValue("Implementation-Title")).isEqualTo("Deep Grid");
      assertThat(manifest.getValue("Implementation-Version")).matches("\\d+\\.\\d+\\.\\d+");
      assertThat(entries(ZIP)).contains(manifest.getValue("Vaadin-Addon"), "LICENSE", "README.md");
    }
  }

  @Test
  void theAddOnCarriesItsPrebuiltElement() throws IOException {
    assertThat(entries(Path.of("../addon/target/deep-grid-" + VERSION + ".jar")))
        .filteredOn(entry -> entry.endsWith(".js"))
        .map(
            entry ->
                entry.replaceAll(
                    "META-INF/resources/VAADIN/build/deep-grid/|-\\w+\\.cache\\.js", ""))
        .containsExactlyInAnyOrder(
            "grid",
            "list",
            "editing",
            "tree",
            "ranges",
            "sheet",
            "reordering",
            "dragging",
            "grouping");
  }

  @ParameterizedTest
  @CsvSource({
    "addon, deep-grid, true, ''",
    "database/seek, deep-grid-seek, false, deep-grid",
    "database/jooq, deep-grid-jooq, true, deep-grid deep-grid-seek",
    "database/jpa, deep-grid-jpa, true, deep-grid deep-grid-seek",
    "selenium, deep-grid-selenium, true, ''"
  })
  void eachLibraryShipsWholeAndForcesNothingOnAnApp(
      String module, String artifact, boolean hasApi, String needs) throws IOException {
    String name = artifact + "-" + VERSION;
    assertThat(entries(ZIP)).contains(name + ".jar", name + "-sources.jar");
    assertThat(entries(ZIP).contains(name + "-javadoc.jar")).as("has Javadoc").isEqualTo(hasApi);
    assertThat(entries(Path.of("..", module, "target", name + ".jar")))
        .noneMatch(entry -> entry.endsWith("flow-build-info.json"));

    Document pom =
        Jsoup.parse(
            Files.readString(Path.of("..", module, ".flattened-pom.xml")), Parser.xmlParser());
    assertThat(pom.select("project > *").stream().map(element -> element.tagName()))
        .contains("name", "description", "licenses", "developers")
        .doesNotContain("parent");
    assertThat(pom.select("project > version").text()).isEqualTo(VERSION);
    assertThat(pom.select("project > dependencies > dependency"))
        .filteredOn(dependency -> dependency.select("scope").text().matches("compile|runtime"))
        .filteredOn(dependency -> !dependency.select("optional").text().equals("true"))
        .extracting(dependency -> dependency.selectFirst("artifactId").text())
        .containsExactlyInAnyOrder(needs.isEmpty() ? new String[0] : needs.split(" "));
  }

  private static List<String> entries(Path archive) throws IOException {
    try (var zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
