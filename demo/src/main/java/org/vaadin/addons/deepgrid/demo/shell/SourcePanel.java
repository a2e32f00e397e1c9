package org.vaadin.addons.deepgrid.demo.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/** Shows a view's Java source, which the build copies next to its class. It starts hidden. */
final class SourcePanel extends Aside {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>//[^\\n]*|/\\*.*?\\*/)"
              + "|(?<string>\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)')"
              + "|(?<annotation>@\\w+)"
              + "|(?<keyword>\\b(?:class|record|extends|implements|public|private|static|final|void"
              + "|var|new|return|if|else|for|try|catch|switch|case|this|true|false|null)\\b)",
          Pattern.DOTALL);

  private final H2 fileName = new H2();
  private final Pre code = new Pre();

  SourcePanel() {
    addClassName("source");
    getElement().setAttribute("aria-label", "Source code");
    code.getElement().setAttribute("tabindex", "0");
    add(fileName, code);
    setVisible(false);
  }

  void show(Class<?> view) {
    String name = view.getSimpleName() + ".java";
    String source = read(view, name).replaceAll("(?m)^(package|import) .*\\R", "").strip();
    fileName.setText(name);
    code.removeAll();
    Matcher token = TOKEN.matcher(source);
    int done = 0;
    while (token.find()) {
      var span = new Span(token.group());
      Stream.of("comment", "string", "annotation", "keyword")
          .filter(kind -> token.group(kind) != null)
          .forEach(span::addClassName);
      code.add(new Text(source.substring(done, token.start())), span);
      done = token.end();
    }
    code.add(source.substring(done));
  }

  private static String read(Class<?> view, String name) {
    try {
      return new ClassPathResource(name, view).getContentAsString(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
