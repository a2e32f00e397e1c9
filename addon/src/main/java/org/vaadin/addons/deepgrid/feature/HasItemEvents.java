package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGridContextMenu;
import org.vaadin.addons.deepgrid.event.ItemClickEvent;
import org.vaadin.addons.deepgrid.event.ItemDoubleClickEvent;
import org.vaadin.addons.deepgrid.event.ItemHoverEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.rows.ItemEvents;
import org.vaadin.addons.deepgrid.internal.wire.ItemGesture;

/**
 * Clicks, hovering and context menus on items. An event costs no traffic unless it is listened to.
 * A control inside an item keeps its clicks to itself, and a disabled component fires nothing.
 *
 * @param <T> the item type
 */
public interface HasItemEvents<T> extends Serializable {

  /** Listens to clicks on items. A click on the selection's checkbox is not one. */
  default Registration addItemClickListener(ComponentEventListener<ItemClickEvent<T>> listener) {
    return ItemEvents.of(this).listen(ItemGesture.CLICK, listener);
  }

  /** Listens to double clicks on items. */
  default Registration addItemDoubleClickListener(
      ComponentEventListener<ItemDoubleClickEvent<T>> listener) {
    return ItemEvents.of(this).listen(ItemGesture.DBLCLICK, listener);
  }

  /** Listens to right clicks and the menu key on items, which then open no menu of the browser. */
  default Registration addItemContextMenuListener(
      ComponentEventListener<ItemClickEvent<T>> listener) {
    return ItemEvents.of(this).listen(ItemGesture.CONTEXTMENU, listener);
  }

  /** Listens to the pointer resting for 100 ms on another item or column, or outside the items. */
  default Registration addItemHoverListener(ComponentEventListener<ItemHoverEvent<T>> listener) {
    return ItemEvents.of(this).listen(ItemGesture.HOVER, listener);
  }

  /** Adds a context menu whose entries learn the item and the column on which it was opened. */
  default DeepGridContextMenu<T> addContextMenu() {
    return new DeepGridContextMenu<>(Core.<T>of(this).component());
  }
}
