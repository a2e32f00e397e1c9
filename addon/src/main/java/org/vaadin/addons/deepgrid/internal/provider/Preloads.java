package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;

/** Tells a {@link PreloadingProvider} the properties that a grid's columns read. */
public final class Preloads implements Serializable {
  private static final long serialVersionUID = 1L;

  private final HashSet<String> told = new HashSet<>();
  private SerializableSupplier<Set<String>> needed = Set::of;
  private @Nullable PreloadingProvider provider;
  private boolean asked;
  private boolean lacking;

  public void setNeeded(SerializableSupplier<Set<String>> properties) {
    needed = properties;
  }

  public void setProvider(Abilities<?> abilities) {
    provider = abilities.preloading();
    told.clear();
    asked = false;
    lacking = false;
  }

  /** Goes before each query. */
  public void beforeQuery() {
    tell();
    asked = true;
  }

  /** Returns, once, whether items that were read so far lack what a newer column reads. */
  public boolean takeLack() {
    if (asked) {
      tell();
    }
    boolean lacked = lacking;
    lacking = false;
    return lacked;
  }

  private void tell() {
    PreloadingProvider preloading = provider;
    if (preloading == null) {
      return;
    }
    try {
      Set<String> properties = needed.get();
      if (told.addAll(properties)) {
        lacking |= preloading.preload(Collections.unmodifiableSet(properties)) && asked;
      }
    } catch (RuntimeException e) {
      // This runs while a response is made. A column that lacks its value marks its own cells.
      LoggerFactory.getLogger(Preloads.class).error("The data provider could not preload", e);
    }
  }
}
