package org.vaadin.addons.deepgrid.internal.wire;

/** What the user does to an item that the app can listen for. Most bear their DOM event's name. */
public enum ItemGesture {
  CLICK,
  DBLCLICK,
  CONTEXTMENU,
  HOVER,
  MENU
}
