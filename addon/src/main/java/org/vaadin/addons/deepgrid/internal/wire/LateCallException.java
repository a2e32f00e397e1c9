package org.vaadin.addons.deepgrid.internal.wire;

/**
 * A call is about a row that was replaced while the call was on its way. That is nobody's fault.
 */
public final class LateCallException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LateCallException() {
    super("The row is no longer held", null, false, false);
  }
}
