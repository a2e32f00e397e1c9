package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** What a component shows while it has no rows. */
public final class EmptyState implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SLOT = "empty-state";

  private final Core<?> core;
  private @Nullable String text;

  private EmptyState(Core<?> core) {
    this.core = core;
  }

  public static EmptyState of(Core<?> core) {
    return core.features().get(EmptyState.class, () -> new EmptyState(core));
  }

  /** The text, unless a component stands in its place. */
  public @Nullable String text() {
    return component() == null ? text : null;
  }

  public void setText(@Nullable String text) {
    this.text = text;
    setComponent(null);
    describe();
  }

  public @Nullable Component component() {
    return core.slots().get(SLOT);
  }

  public void setComponent(@Nullable Component component) {
    core.slots().set(SLOT, component);
  }

  /** Vaadin's Grid has no text of its own. */
  public void describe() {
    core.channel().setState(State.EMPTY_TEXT, text == null && GridDefaults.isOn(core) ? "" : text);
  }
}
