package org.vaadin.addons.deepgrid;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.TreeMap;
import org.vaadin.addons.deepgrid.internal.Texts;

/** Translations of the built-in texts, by key. A text that is not given stays in English. */
public final class DeepGridI18n implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<String, String> texts = new TreeMap<>();

  /** Creates one with no translations. */
  public DeepGridI18n() {}

  /** Returns all keys with their English texts. In a text, {0} and {1} stand for values. */
  public static Map<String, String> getDefaults() {
    return Texts.DEFAULTS;
  }

  /** Takes the texts that a bundle has under the keys {@code deep-grid.<key>}. */
  public static DeepGridI18n from(ResourceBundle bundle) {
    DeepGridI18n i18n = new DeepGridI18n();
    for (String key : getDefaults().keySet()) {
      if (bundle.containsKey("deep-grid." + key)) {
        i18n.set(key, bundle.getString("deep-grid." + key));
      }
    }
    return i18n;
  }

  /**
   * Translates a text.
   *
   * @throws IllegalArgumentException if the key is not one of {@link #getDefaults()}
   */
  public DeepGridI18n set(String key, String text) {
    if (!getDefaults().containsKey(key)) {
      throw new IllegalArgumentException(
          "There is no built-in text '" + key + "'. The keys are " + getDefaults().keySet());
    }
    texts.put(key, Objects.requireNonNull(text, "text"));
    return this;
  }

  /** Returns the translations that have been set. */
  public Map<String, String> getTexts() {
    return Collections.unmodifiableMap(texts);
  }
}
