package org.vaadin.addons.deepgrid.jooq;

/** Where rows with a NULL stand when their property is sorted. */
public enum NullOrder {
  /** Last when ascending and first when descending, as in PostgreSQL's default indexes. */
  HIGHEST,
  /** First when ascending and last when descending. */
  LOWEST,
  /** First in both directions. */
  FIRST,
  /** Last in both directions. */
  LAST;

  boolean isFirst(boolean descending) {
    return switch (this) {
      case HIGHEST -> descending;
      case LOWEST -> !descending;
      case FIRST -> true;
      case LAST -> false;
    };
  }
}
