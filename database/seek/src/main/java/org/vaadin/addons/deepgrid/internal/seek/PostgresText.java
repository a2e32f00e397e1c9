package org.vaadin.addons.deepgrid.internal.seek;

/** SQL for texts that every back end must write alike, so that one index serves them all. */
public final class PostgresText {
  private PostgresText() {}

  /** An index serves only this very expression, so it must stay as the manual gives it. */
  public static String withoutAccents(String operand) {
    return "regexp_replace(normalize(" + operand + ", NFD), '[\\u0300-\\u036f]', '', 'g')";
  }
}
