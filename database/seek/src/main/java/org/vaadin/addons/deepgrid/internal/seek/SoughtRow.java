package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row whose position in one order is wanted. */
public interface SoughtRow {

  /** Its key, or null if it is not among the rows. */
  @Nullable Key key();

  /** How many of the landmarks, from the first on, it lies beyond. */
  int passed(List<Anchor> landmarks);

  long countBefore(Key key);
}
