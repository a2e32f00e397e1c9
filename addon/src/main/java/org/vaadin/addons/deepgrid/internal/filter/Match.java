package org.vaadin.addons.deepgrid.internal.filter;

/** How a typed filter tests a value. */
enum Match {
  CONTAINS("filterContains"),
  STARTS_WITH("filterStartsWith"),
  EQUALS("filterEquals"),
  NUMBER("filterNumber"),
  DATE("filterDate"),
  EMPTY("filterEmpty"),
  NOT_EMPTY("filterNotEmpty");

  private final String textKey;

  Match(String textKey) {
    this.textKey = textKey;
  }

  String textKey() {
    return textKey;
  }

  boolean takesText() {
    return this != EMPTY && this != NOT_EMPTY;
  }
}
