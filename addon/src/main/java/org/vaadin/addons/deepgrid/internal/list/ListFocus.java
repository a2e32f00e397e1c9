package org.vaadin.addons.deepgrid.internal.list;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.event.ItemFocusEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Reporting;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.scrolling.IndexCommands;
import org.vaadin.addons.deepgrid.internal.scrolling.Looping;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollCalls;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** How the focus moves in a list, and the events that tell where it is. */
public final class ListFocus<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Reporting reporting;
  private ScrollAlignment alignment = ScrollAlignment.AUTO;
  private boolean wrapAround;

  private ListFocus(Core<T> core) {
    this.core = core;
    reporting = new Reporting(core, State.REPORTS_FOCUS);
    core.channel().onRead(Call.ITEM_FOCUS, this::focused);
  }

  public static <T> ListFocus<T> of(Object list) {
    Core<T> core = Core.of(list);
    return core.features().get(ListFocus.class, () -> new ListFocus<>(core));
  }

  public ScrollAlignment alignment() {
    return alignment;
  }

  public void setAlignment(ScrollAlignment alignment) {
    this.alignment = alignment;
    core.channel().setState(State.FOCUS_ALIGNMENT, alignment);
  }

  public boolean isWrapAround() {
    return wrapAround;
  }

  public void setWrapAround(boolean wrapAround) {
    this.wrapAround = wrapAround;
    core.channel().setState(State.WRAP_AROUND, wrapAround);
  }

  public void moveTo(int index) {
    Navigation.of(core.component()).prepare(new ScrollPosition(index, 0), false);
    IndexCommands.of(core)
        .command(
            Command.FOCUS_INDEX,
            new Command.FocusIndex(index, ScrollCalls.of(core).begin(ScrollCalls.Axis.ROWS)));
  }

  public Registration listen(ComponentEventListener<ItemFocusEvent<T>> listener) {
    return reporting.listen(ItemFocusEvent.class, listener);
  }

  private void focused(ItemCalls.Focused call) {
    HeldRow<T> row = core.window().byKey(call.key());
    T item = row == null ? null : row.item();
    // The item may have left the window while the call was on its way.
    if (row != null && item != null && row.index() >= 0 && core.element().isEnabled()) {
      core.fire(
          new ItemFocusEvent<>(
              (DeepList<T>) core.component(), item, Looping.itemAt(core, row.index())));
    }
  }
}
