package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The scrolling options that have been set. */
public final class ScrollSettings implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private final Map<State<?>, @Nullable Serializable> values = new HashMap<>();

  private ScrollSettings(Core<?> core) {
    this.core = core;
  }

  public static ScrollSettings of(Object component) {
    Core<?> core = Core.of(component);
    return core.features().get(ScrollSettings.class, () -> new ScrollSettings(core));
  }

  public <V extends @Nullable Serializable> void set(State<V> state, @Nullable V value) {
    values.put(state, value);
    core.channel().setState(state, value);
  }

  @SuppressWarnings("unchecked") // Only a value of the state's type is ever put.
  public <V extends @Nullable Serializable> @Nullable V get(State<V> state) {
    return (V) values.get(state);
  }

  public boolean is(State<Boolean> state, boolean byDefault) {
    return Objects.requireNonNullElse(get(state), byDefault);
  }
}
