package org.vaadin.addons.deepgrid.internal.seek;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lets a deserialised source find the live one, with its connection and caches. */
final class SourceRegistry {
  private static final Map<Name, SeekEngine> NAMED = new ConcurrentHashMap<>();

  /** Sources without a name that were serialised here, for as long as something holds them. */
  private static final Map<String, WeakReference<SeekEngine>> SERIALISED =
      new ConcurrentHashMap<>();

  /** Deserialised providers by their source's name, which may be registered only later. */
  private static final Map<Name, Followers> RESTORED = new ConcurrentHashMap<>();

  /** What a source of some class is registered as. */
  record Name(String kind, String text) implements Serializable {}

  private SourceRegistry() {}

  static void register(Name name, SeekEngine engine) {
    NAMED.put(name, engine);
    engine.followers().add(restored(name));
  }

  /** Has a deserialised provider hear of refreshes before its first query. */
  static void follow(String id, @Nullable Name name, Follower provider) {
    SeekEngine same = serialised(id);
    if (same != null) {
      same.followers().add(provider);
    } else if (name != null) {
      restored(name).add(provider);
    }
  }

  private static Followers restored(Name name) {
    return RESTORED.computeIfAbsent(name, absent -> new Followers(null));
  }

  private static @Nullable SeekEngine serialised(String id) {
    WeakReference<SeekEngine> same = SERIALISED.get(id);
    return same == null ? null : same.get();
  }

  static void noteSerialised(String id, SeekEngine engine) {
    SERIALISED.values().removeIf(reference -> reference.get() == null);
    SERIALISED.put(id, new WeakReference<>(engine));
  }

  static SeekEngine find(String kind, String id, @Nullable Name name) {
    SeekEngine engine = serialised(id);
    if (engine == null && name != null) {
      engine = NAMED.get(name);
    }
    if (engine == null) {
      throw new IllegalStateException(
          name == null
              ? "A deserialised %s has lost its connection. Give it a name with register(name) when the application starts."
                  .formatted(kind)
              : "No %s is registered as '%s' in this JVM. Register it when the application starts."
                  .formatted(kind, name.text()));
    }
    return engine;
  }
}
