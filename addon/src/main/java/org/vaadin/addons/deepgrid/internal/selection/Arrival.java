package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.paging.Pager;

/** Follows a change to the first generation whose rows show it. */
final class Arrival implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NOT_YET = Integer.MAX_VALUE;

  private final Pager<?> pager;
  private int edition;
  private int generation = NOT_YET;

  Arrival(Pager<?> pager) {
    this.pager = pager;
  }

  /** Notes a change that the pager has heard of. */
  void await() {
    edition = pager.edition();
    generation = NOT_YET;
  }

  /** Whether the held rows show the change. It must be asked whenever rows may have come. */
  boolean check() {
    if (generation == NOT_YET && pager.hasCaughtUpWith(edition) && !pager.isFailing()) {
      generation = pager.generation();
    }
    return generation != NOT_YET;
  }

  boolean isShownBy(int seenGeneration) {
    return generation != NOT_YET && seenGeneration >= generation;
  }
}
