package org.vaadin.addons.deepgrid.jooq;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets a deserialised source find the live one, with its connection and caches. */
final class SourceRegistry {
  private static final Map<String, Engine<?>> NAMED = new ConcurrentHashMap<>();

  /** Sources without a name that were serialised here, for as long as something holds them. */
  private static final Map<String, WeakReference<Engine<?>>> SERIALISED = new ConcurrentHashMap<>();

  private SourceRegistry() {}

  static void register(String name, Engine<?> engine) {
    NAMED.put(name, engine);
  }

  static void noteSerialised(String id, Engine<?> engine) {
    SERIALISED.values().removeIf(reference -> reference.get() == null);
    SERIALISED.put(id, new WeakReference<>(engine));
  }

  static Engine<?> find(String id, @Nullable String name) {
    WeakReference<Engine<?>> same = SERIALISED.get(id);
    Engine<?> engine = same == null ? null : same.get();
    if (engine == null && name != null) {
      engine = NAMED.get(name);
    }
    if (engine == null) {
      throw new IllegalStateException(
          name == null
              ? "A deserialised JooqSource has lost its connection. Give it a name with register(name) when the application starts."
              : "No JooqSource is registered as '%s' in this JVM. Register it when the application starts."
                  .formatted(name));
    }
    return engine;
  }
}
