package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.event.ScrollFinishEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.State;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/** Numbers the app's scroll calls, and tells it when the last has ended. */
public final class ScrollCalls implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private int ticket;
  private boolean open;
  private int listeners;

  private ScrollCalls(Core<?> core) {
    this.core = core;
    core.channel().onRead(Call.FINISHED, this::finished);
  }

  public static ScrollCalls of(Core<?> core) {
    return core.features().get(ScrollCalls.class, () -> new ScrollCalls(core));
  }

  /** Returns the ticket of a new call. The end of earlier ones is no longer of interest. */
  public int begin() {
    open = true;
    ticket = (ticket + 1) & Integer.MAX_VALUE;
    return ticket;
  }

  /** Ends the last call, whose target has not been found. */
  public void abandon() {
    end(false, false);
  }

  public Registration listen(ComponentEventListener<ScrollFinishEvent> listener) {
    Registration registration = core.listen(ScrollFinishEvent.class, listener);
    count(1);
    return Registration.once(
        () -> {
          registration.remove();
          count(-1);
        });
  }

  private void count(int change) {
    listeners += change;
    core.channel().setState(State.REPORTS_FINISH, listeners > 0);
  }

  private void finished(WindowCalls.Finished call) {
    core.pager().report(call.generation(), call.position());
    if (call.ticket() == ticket) {
      end(true, call.arrived());
    }
  }

  private void end(boolean fromClient, boolean arrived) {
    if (open) {
      open = false;
      core.fire(
          new ScrollFinishEvent(core.component(), fromClient, Looping.positionOf(core), arrived));
    }
  }
}
