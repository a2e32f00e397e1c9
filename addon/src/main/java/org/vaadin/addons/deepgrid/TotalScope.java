package org.vaadin.addons.deepgrid;

/** The nodes that a tree's totals cover while it is filtered or searched. */
public enum TotalScope {
  /** Only the nodes that match, not the ancestors that are shown just to lead to them. */
  MATCHES,
  /** Every node that the filter leaves in the tree: those that match, and their ancestors. */
  MATCHES_AND_ANCESTORS
}
