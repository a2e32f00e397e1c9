package org.vaadin.addons.deepgrid.demo.browse;

/** What was asked for cannot be shown. The message is for the visitor. */
final class BrowseException extends RuntimeException {
  BrowseException(String message) {
    super(message);
  }
}
