package org.vaadin.addons.deepgrid.internal.provider;

/** A walk over all nodes has found more than a tree that is made on demand is believed to have. */
public final class EndlessTreeException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** A tree that is made on demand and has more levels is taken for endless. */
  public static final int MAX_LEVELS = 1_000;

  /** Past this many levels, a walk holds a bounded number of nodes. */
  private static final int MAX_WIDE_LEVELS = 250;

  private static final int MAX_HELD = 250_000;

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

  /**
   * Throws if a walk must not enter a level.
   *
   * @param level from 1 for the top
   * @param held the nodes that the walk holds for the levels above
   */
  public static void checkLevel(int level, int held) {
    if (level > MAX_LEVELS) {
      throw new EndlessTreeException("1,000 levels");
    }
    if (level > MAX_WIDE_LEVELS && held >= MAX_HELD) {
      throw new EndlessTreeException(MAX_WIDE_LEVELS + " levels");
    }
  }
}
