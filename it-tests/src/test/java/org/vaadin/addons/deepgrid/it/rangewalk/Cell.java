package org.vaadin.addons.deepgrid.it.rangewalk;

/** One value of one item. */
record Cell(int id, String column) {
  @Override
  public String toString() {
    return id + "." + column;
  }
}
