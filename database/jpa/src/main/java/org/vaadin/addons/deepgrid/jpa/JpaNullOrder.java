package org.vaadin.addons.deepgrid.jpa;

/** Where entities with a null stand when their property is sorted. */
public enum JpaNullOrder {
  /** Last when ascending and first when descending, as in PostgreSQL's default indexes. */
  HIGHEST,
  /** First when ascending and last when descending, as in H2's and MariaDB's indexes. */
  LOWEST,
  /** First in both directions. */
  FIRST,
  /** Last in both directions. */
  LAST;

  boolean isFirst(boolean descending) {
    return this == FIRST || this == (descending ? HIGHEST : LOWEST);
  }
}
