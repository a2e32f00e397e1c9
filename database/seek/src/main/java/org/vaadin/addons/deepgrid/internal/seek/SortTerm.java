package org.vaadin.addons.deepgrid.internal.seek;

/** How one expression of an order is sorted. */
public interface SortTerm {

  boolean descending();

  boolean nullable();

  /** Means nothing unless the term is {@link #nullable}. */
  boolean nullsFirst();
}
