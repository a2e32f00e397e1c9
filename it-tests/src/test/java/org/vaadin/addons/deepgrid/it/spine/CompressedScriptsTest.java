package org.vaadin.addons.deepgrid.it.spine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.ScriptUrls;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.TestServer;

/** What a server that compresses nothing itself sends for the scripts. */
class CompressedScriptsTest extends BrowserTest {
  private static final List<String> PATHS =
      Stream.concat(
              Stream.of(ScriptUrls.GRID, ScriptUrls.LIST),
              Stream.of(FeatureScript.values()).map(FeatureScript::url))
          .map(url -> url.replace("base://", "/"))
          .toList();

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @Test
  void aBrowserGetsTheGridsScriptWithinItsBudget() throws IOException {
    open(DeepGrid::new);

    Map<?, ?> sizes =
        (Map<?, ?>)
            page.evaluate(
                """
                performance.getEntriesByType('resource')
                  .find(({ name }) => name.includes('/deep-grid/grid-')).toJSON()""");
    assertThat(((Number) sizes.get("encodedBodySize")).intValue()).isBetween(1, 45_000);
    assertThat(sizes.get("decodedBodySize")).isEqualTo(stored(PATHS.get(0)).length);
  }

  @Test
  void eachScriptComesInTheEncodingThatTheClientAccepts() throws Exception {
    for (String path : PATHS) {
      byte[] script = stored(path);
      byte[] gzipped = get(path, "gzip, deflate", "gzip");

      assertThat(new GZIPInputStream(new ByteArrayInputStream(gzipped))).hasBinaryContent(script);
      assertThat(gzipped).hasSizeLessThan(script.length * 2 / 3);
      assertThat(get(path, "gzip, deflate, br", "br")).hasSizeBetween(1, gzipped.length);
      assertThat(get(path, null, null)).isEqualTo(script);
      assertThat(get(path, "identity, gzip;q=0", null)).isEqualTo(script);
    }
  }

  /** Returns the bytes as they were sent, after a check of the headers. */
  private byte[] get(String path, String accepted, String encoding) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(TestServer.url() + path));
    if (accepted != null) {
      request.header("Accept-Encoding", accepted);
    }
    var response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    var headers = response.headers();

    assertThat(headers.firstValue("Content-Encoding").orElse(null)).as(path).isEqualTo(encoding);
    assertThat(headers.firstValue("Content-Type").orElseThrow()).contains("/javascript");
    assertThat(headers.firstValue("Cache-Control")).hasValue("max-age=31536000");
    if (encoding != null) {
      assertThat(headers.allValues("Vary")).containsExactly("Accept-Encoding");
    }
    return response.body();
  }

  private static byte[] stored(String path) throws IOException {
    try (InputStream script = DeepGrid.class.getResourceAsStream("/META-INF/resources" + path)) {
      return script.readAllBytes();
    }
  }
}
