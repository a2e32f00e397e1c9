package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the generations, and knows how far the rows have moved over the latest of them. */
final class Generations implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int REMEMBERED = 32;

  /** The shift that led to each generation since the rows were replaced, the newest first. */
  private final List<Integer> shifts = new ArrayList<>();

  private int current;

  int current() {
    return current;
  }

  /** Begins a generation of other rows. */
  void replace() {
    current++;
    shifts.clear();
  }

  /** Begins a generation of the same rows. */
  void advance(int shift) {
    current++;
    shifts.add(0, shift);
    if (shifts.size() > REMEMBERED) {
      shifts.remove(REMEMBERED);
    }
  }

  /** Null if that generation had other rows, or is forgotten. */
  @Nullable Integer shiftSince(int generation) {
    long age = (long) current - generation;
    return age < 0 || age > shifts.size()
        ? null
        : shifts.stream().limit(age).reduce(0, Integer::sum);
  }
}
