package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The raw values that were read as an application's value, where converting that back would not
 * give them. A converter may work one way only, or read several codes as one. This says nothing
 * about which rows exist, so all users share it. The least used goes first.
 */
public final class Synonyms {
  private static final int MAX_VALUES = 65_536;

  private final Map<@Nullable Object, Map<@Nullable Object, @Nullable Object>> known =
      new LinkedHashMap<>(16, 0.75f, true);

  public synchronized void add(@Nullable Object value, @Nullable Object raw) {
    known
        .computeIfAbsent(Values.key(value), absent -> new LinkedHashMap<>(2))
        .put(Values.key(raw), raw);
    if (known.size() > MAX_VALUES) {
      known.remove(known.keySet().iterator().next());
    }
  }

  public synchronized List<@Nullable Object> of(@Nullable Object value) {
    return new ArrayList<>(known.getOrDefault(Values.key(value), Map.of()).values());
  }
}
