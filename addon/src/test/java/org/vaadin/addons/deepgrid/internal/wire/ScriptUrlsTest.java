package org.vaadin.addons.deepgrid.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vaadin.addons.deepgrid.DeepGrid;

class ScriptUrlsTest {

  static Stream<String> urls() {
    return Stream.concat(
        Stream.of(ScriptUrls.GRID, ScriptUrls.LIST),
        Stream.of(FeatureScript.values()).map(FeatureScript::url));
  }

  /** Browsers keep a script for a year, so other content must have another address. */
  @ParameterizedTest
  @MethodSource("urls")
  void aScriptIsNamedByItsContent(String url) throws Exception {
    try (InputStream script =
        DeepGrid.class.getResourceAsStream(url.replace("base://", "/META-INF/resources/"))) {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.readAllBytes());
      assertThat(url).endsWith("-" + HexFormat.of().formatHex(digest, 0, 8) + ".cache.js");
    }
  }
}
