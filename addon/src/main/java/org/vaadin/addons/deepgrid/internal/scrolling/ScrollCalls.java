package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import org.vaadin.addons.deepgrid.event.ScrollFinishEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Reporting;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.State;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/** Numbers the app's scroll calls, and tells it when the last has ended. */
public final class ScrollCalls implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A call to a row and one to a column can be under way together. */
  public enum Axis {
    ROWS,
    COLUMNS
  }

  private final Core<?> core;
  private final Reporting reporting;

  /** The ticket of the last call along each axis, until it has ended. */
  private final Map<Axis, Integer> open = new EnumMap<>(Axis.class);

  private int ticket;
  private boolean arrived;

  private ScrollCalls(Core<?> core) {
    this.core = core;
    reporting = new Reporting(core, State.REPORTS_FINISH);
    core.channel().onRead(Call.FINISHED, this::finished);
    // With no listener, or with no element, no end is reported.
    core.afterQueries(
        Pipeline.AfterQueries.SCROLL_CALLS,
        () -> open.keySet().removeIf(axis -> !reporting.isOn()));
    core.element().addDetachListener(event -> open.clear());
  }

  public static ScrollCalls of(Core<?> core) {
    return core.features().get(ScrollCalls.class, () -> new ScrollCalls(core));
  }

  /** Returns the ticket of a new call. It takes the place of the one before it on its axis. */
  public int begin(Axis axis) {
    arrived |= open.keySet().stream().allMatch(axis::equals);
    ticket = (ticket + 1) & Integer.MAX_VALUE;
    open.put(axis, ticket);
    return ticket;
  }

  /** Ends the last call to a row, whose target has not been found. */
  public void abandon() {
    if (open.remove(Axis.ROWS) != null) {
      end(false, false);
    }
  }

  public Registration listen(ComponentEventListener<ScrollFinishEvent> listener) {
    return reporting.listen(ScrollFinishEvent.class, listener);
  }

  private void finished(WindowCalls.Finished call) {
    core.pager().report(call.generation(), call.position());
    if (open.values().remove(call.ticket())) {
      end(true, call.arrived());
    }
  }

  private void end(boolean fromClient, boolean there) {
    arrived &= there;
    if (open.isEmpty()) {
      core.fire(
          new ScrollFinishEvent(core.component(), fromClient, Looping.positionOf(core), arrived));
    }
  }
}
