package org.vaadin.addons.deepgrid.internal.state;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.event.StateChangeEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollEvents;

/**
 * Tells the app when the saved state has changed. It compares the text after each response, so no
 * feature has to report its changes, and a request that changes much gives one event.
 */
public final class StateChanges implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private final SavedState<?> state;
  private int listeners;
  private @Nullable Registration scrolls;
  private boolean rested;

  /** The state that the listeners know; null until the grid has defaults. */
  private @Nullable String told;

  private ScrollPosition toldAt = new ScrollPosition(0, 0);

  private StateChanges(Core<?> core) {
    this.core = core;
    state = SavedState.of(core.component());
    core.afterQueries(Pipeline.AfterQueries.STATE_CHANGE, this::compare);
  }

  public static StateChanges of(Object grid) {
    Core<?> core = Core.of(grid);
    return core.features().get(StateChanges.class, () -> new StateChanges(core));
  }

  public Registration listen(ComponentEventListener<StateChangeEvent> listener) {
    Registration added = core.listen(StateChangeEvent.class, listener);
    if (listeners++ == 0) {
      toldAt = state.position();
      told = state.hasDefaults() ? state.text(toldAt) : null;
      scrolls = ScrollEvents.of(core.component()).onRest(this::cameToRest);
    }
    return Registration.once(
        () -> {
          added.remove();
          if (--listeners == 0) {
            Objects.requireNonNull(scrolls).remove();
          }
        });
  }

  private void cameToRest() {
    if (!state.position().equals(toldAt)) {
      rested = true;
      core.requestResponse();
    }
  }

  private void compare() {
    // Each request for rows moves the position, which alone is no news until the scroll has ended.
    if (listeners == 0 || (!rested && state.text(toldAt).equals(told))) {
      return;
    }
    rested = false;
    toldAt = state.position();
    String before = told;
    String now = state.text(toldAt);
    told = now;
    if (before != null && !now.equals(before)) {
      // The grid's part of the response is made, and a listener may change the grid again.
      core.component()
          .getUI()
          .ifPresent(ui -> ui.beforeClientResponse(core.component(), context -> tell(ui, now)));
    }
  }

  /** A pushed response has no current UI, which a listener needs for the browser's storage. */
  private void tell(UI ui, String text) {
    StateChangeEvent event = new StateChangeEvent((DeepGrid<?>) core.component(), text);
    ui.accessSynchronously(
        () ->
            AppCode.run(
                () -> core.fire(event),
                e ->
                    LoggerFactory.getLogger(StateChanges.class)
                        .error("A listener for the saved state failed: {}", e.toString(), e)));
  }
}
