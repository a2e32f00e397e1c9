package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.SelectionEvent;
import com.vaadin.flow.data.selection.SelectionListener;
import com.vaadin.flow.data.selection.SingleSelectionEvent;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.internal.Core;

/** Tells those who listen to a selection of its changes, with the event of its mode. */
final class SelectionListeners<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Selection<T> selection;
  private final List<SelectionListener<DeepComponent<T>, T>> listeners = new ArrayList<>();

  SelectionListeners(Core<T> core, Selection<T> selection) {
    this.core = core;
    this.selection = selection;
  }

  Registration add(SelectionListener<DeepComponent<T>, T> listener) {
    return Registration.addAndRemove(listeners, Objects.requireNonNull(listener, "listener"));
  }

  /** Runs a change between reading the old selection and firing the event. */
  void tellOf(boolean fromClient, Runnable change) {
    Set<T> old = listeners.isEmpty() ? Set.of() : selection.value();
    change.run();
    if (!listeners.isEmpty()) {
      SelectionEvent<DeepComponent<T>, T> event =
          selection.mode() == Grid.SelectionMode.SINGLE
              ? new SingleSelectionEvent<>(
                  core.component(),
                  selection.asSingle(),
                  old.stream().findAny().orElse(null),
                  fromClient)
              : new MultiField.Event<>(core.component(), selection.asMulti(), old, fromClient);
      List.copyOf(listeners)
          .forEach(listener -> core.runGuarded(() -> listener.selectionChange(event)));
    }
  }
}
