package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Has the element report something only while the app listens for it. */
public final class Reporting implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private final State<Boolean> state;
  private int listeners;

  public Reporting(Core<?> core, State<Boolean> state) {
    this.core = core;
    this.state = state;
  }

  public boolean isOn() {
    return listeners > 0;
  }

  public <E extends ComponentEvent<?>> Registration listen(
      Class<? super E> type, ComponentEventListener<E> listener) {
    Registration registration = core.listen(type, listener);
    count(1);
    return Registration.once(
        () -> {
          registration.remove();
          count(-1);
        });
  }

  private void count(int change) {
    listeners += change;
    core.channel().setState(state, isOn());
  }
}
