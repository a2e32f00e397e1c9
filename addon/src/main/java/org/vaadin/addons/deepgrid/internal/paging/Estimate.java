package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;

/**
 * How many rows the scrollbar stands for while they are not counted, and by how many that grows.
 */
public record Estimate(int initial, int increase) implements Serializable {
  public Estimate {
    if (initial < 1 || increase < 1) {
      throw new IllegalArgumentException(
          "An estimate and its increase are at least 1, not " + Math.min(initial, increase));
    }
  }

  /** The least step that is no less than a number of rows. */
  int covering(int rows) {
    long steps = Math.max(0, ((long) rows - initial + increase - 1) / increase);
    return (int) Math.min(Integer.MAX_VALUE, initial + steps * increase);
  }
}
