package org.vaadin.addons.deepgrid;

import java.io.Serializable;

/**
 * Where a grid or list is scrolled to. It means the same whatever the heights of the rows before.
 *
 * @param index the first row in view, from zero
 * @param offset the pixels of that row that are scrolled out of view
 */
public record ScrollPosition(int index, double offset) implements Serializable {

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if either is negative, or the offset is not finite
   */
  public ScrollPosition {
    if (index < 0 || offset < 0 || !Double.isFinite(offset)) {
      throw new IllegalArgumentException(
          "A position needs an index and an offset from zero, not " + index + " and " + offset);
    }
  }
}
