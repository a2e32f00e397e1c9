package org.vaadin.addons.deepgrid.internal.provider;

/** A walk over all nodes has found more than a tree that is made on demand is believed to have. */
public final class EndlessTreeException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates one.
   *
   * @param bound what the tree has more of, such as "250 levels"
   */
  public EndlessTreeException(String bound) {
    super(
        "This needs all nodes of the tree, but it has more than "
            + bound
            + " and may be endless. Turn off the filter, total, count or export that reads them,"
            + " or have the provider implement TreeProvider.");
  }
}
