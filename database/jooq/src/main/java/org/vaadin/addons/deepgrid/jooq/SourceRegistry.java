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

  /** Deserialised providers by their source's name, which may be registered only later. */
  private static final Map<String, Followers> RESTORED = new ConcurrentHashMap<>();

  private SourceRegistry() {}

  static void register(String name, Engine<?> engine) {
    NAMED.put(name, engine);
    engine.followers.add(restored(name));
  }

  /** Has a deserialised provider hear of refreshes before its first query. */
  static void follow(String id, @Nullable String name, Follower provider) {
    Engine<?> same = serialised(id);
    if (same != null) {
      same.followers.add(provider);
    } else if (name != null) {
      restored(name).add(provider);
    }
  }

  private static Followers restored(String name) {
    return RESTORED.computeIfAbsent(name, absent -> new Followers(null));
  }

  private static @Nullable Engine<?> serialised(String id) {
    WeakReference<Engine<?>> same = SERIALISED.get(id);
    return same == null ? null : same.get();
  }

  static void noteSerialised(String id, Engine<?> engine) {
    SERIALISED.values().removeIf(reference -> reference.get() == null);
    SERIALISED.put(id, new WeakReference<>(engine));
  }

  static Engine<?> find(String id, @Nullable String name) {
    Engine<?> engine = serialised(id);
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
