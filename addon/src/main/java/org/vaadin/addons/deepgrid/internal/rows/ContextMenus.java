package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.event.ItemHoverEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ItemGesture;

/** Tells a component's context menus where they are being opened, and when that no longer holds. */
public final class ContextMenus<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * A menu, as its component sees it. It hears where it is opened just ahead of the request to
   * open.
   */
  public interface Menu<T> extends ComponentEventListener<ItemHoverEvent<T>> {

    /** The request that follows must not open it. */
    void refuse();

    /** Closes it if its entries may no longer run. */
    void review();
  }

  private final List<Menu<T>> menus = new ArrayList<>();
  private final ItemEvents<T> events;

  private ContextMenus(Core<T> core) {
    events = ItemEvents.of(core.component());
    core.channel()
        .onChange(
            Call.ITEM_MENU,
            call -> events.fire(ItemGesture.MENU, events.pointedAt(call)),
            () -> {
              List.copyOf(menus).forEach(Menu::refuse);
              if (core.element().isEnabled()) {
                core.tooLate();
              }
            });
    core.afterQueries(
        Pipeline.AfterQueries.CONTEXT_MENUS, () -> List.copyOf(menus).forEach(Menu::review));
  }

  public static <T> Registration add(DeepComponent<T> component, Menu<T> menu) {
    Core<T> core = Core.of(component);
    ContextMenus<T> own = core.features().get(ContextMenus.class, () -> new ContextMenus<>(core));

    return Registration.combine(
        Registration.addAndRemove(own.menus, menu), own.events.listen(ItemGesture.MENU, menu));
  }
}
