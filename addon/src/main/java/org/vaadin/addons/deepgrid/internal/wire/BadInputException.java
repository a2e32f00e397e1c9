package org.vaadin.addons.deepgrid.internal.wire;

/** Text from the browser or from storage is malformed, or asks for what is not allowed. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String reason) {
    super(reason);
  }
}
