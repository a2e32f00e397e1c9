package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;

/** The scrolling options that have been set, by the names of their states on the wire. */
public final class ScrollSettings implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private final Map<String, @Nullable Serializable> values = new HashMap<>();

  private ScrollSettings(Core<?> core) {
    this.core = core;
  }

  public static ScrollSettings of(Object component) {
    Core<?> core = Core.of(component);
    return core.features().get(ScrollSettings.class, () -> new ScrollSettings(core));
  }

  public void set(String name, @Nullable Serializable value) {
    values.put(name, value);
    core.channel().setState(name, value);
  }

  public <V> @Nullable V get(String name, Class<V> type) {
    return type.cast(values.get(name));
  }

  public boolean is(String name, boolean byDefault) {
    return values.get(name) instanceof Boolean value ? value : byDefault;
  }
}
