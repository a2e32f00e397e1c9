package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.textfield.TextField;

/** Makes a field that waits for a pause in the typing send its text on Enter. */
final class EnterKey {
  private EnterKey() {}

  static void sendsValueOf(TextField field) {
    // Flow sends what it has held back before any event that synchronises no property of its own.
    field
        .getElement()
        .addEventListener("keydown", event -> {})
        .setFilter("event.key === 'Enter' && !event.isComposing");
  }
}
