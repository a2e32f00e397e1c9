package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The built-in texts of one component, in the app's language where it gave them. */
public final class Texts implements Serializable {
  /** The English texts by key, from one resource for each feature. */
  public static final Map<String, String> DEFAULTS =
      load(
          "core",
          "columns",
          "rows",
          "filters",
          "tree",
          "grouping",
          "editing",
          "paste",
          "sheet",
          "scrolling",
          "dragging");

  private static final long serialVersionUID = 1L;
  private static final State.Written DEFAULT_STATE = State.TEXTS.with(DEFAULTS);
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  private final Channel channel;
  private final List<SerializableRunnable> listeners = new ArrayList<>();
  private Map<String, String> translations = Map.of();

  Texts(Channel channel) {
    this.channel = channel;
    channel.setState(DEFAULT_STATE);
  }

  /** A text with {0}, {1} and so on filled in. */
  public String get(String key, Object... values) {
    String text = translations.getOrDefault(key, DEFAULTS.get(key));
    if (text == null) {
      throw new IllegalArgumentException("There is no built-in text '" + key + "'");
    }
    return fill(text, values);
  }

  /** Fills in {0}, {1} and so on. */
  public static String fill(String text, Object... values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match -> {
              int at = Integer.parseInt(match.group(1));
              String value = at < values.length ? String.valueOf(values[at]) : "";
              return Matcher.quoteReplacement(value);
            });
  }

  public Map<String, String> translations() {
    return translations;
  }

  public void setTranslations(Map<String, String> texts) {
    translations = Map.copyOf(texts);
    Map<String, String> all = new TreeMap<>(DEFAULTS);
    all.putAll(texts);
    channel.setState(State.TEXTS, all);
    List.copyOf(listeners).forEach(SerializableRunnable::run);
  }

  /** For features that put texts into Flow components. */
  public Registration onChange(SerializableRunnable listener) {
    return Registration.addAndRemove(listeners, listener);
  }

  private static Map<String, String> load(String... features) {
    Map<String, String> texts = new TreeMap<>();
    for (String feature : features) {
      String name = "texts/" + feature + ".properties";
      InputStream in = Objects.requireNonNull(Texts.class.getResourceAsStream(name), name);
      try (Reader reader = new InputStreamReader(in, StandardCharsets.UTF_8)) {
        Properties properties = new Properties();
        properties.load(reader);
        properties.forEach((key, text) -> texts.put(key.toString(), text.toString()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Collections.unmodifiableMap(texts);
  }
}
