package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Finds the position of a row. */
record Locator(Ordering<?> ordering, Trail trail) {
  /** Only the database knows its collations, so it compares the row with this many landmarks. */
  private static final int PROBES_PER_QUERY = 20;

  OptionalInt indexOf(SoughtRow row) {
    Key key = row.key();
    if (key == null) {
      return OptionalInt.empty();
    }
    int position = byLandmarks(row, key).orElseGet(() -> Figures.clamp(row.countBefore(key)));
    if (!key.equals(trail.keyAt(position))) {
      // The caller numbers its rows from this answer now, and fetches around it next.
      trail.clear();
      trail.remember(position, List.of(key));
    }
    return OptionalInt.of(position);
  }

  private OptionalInt byLandmarks(SoughtRow row, Key key) {
    Landmarks landmarks = ordering.landmarks();
    List<Anchor> candidates = landmarks.all();
    if (candidates.isEmpty() || !ordering.isIndexed()) {
      return OptionalInt.empty();
    }
    Anchor above = Anchor.TOP;
    while (!candidates.isEmpty()) {
      int step = (candidates.size() + PROBES_PER_QUERY - 1) / PROBES_PER_QUERY;
      List<Anchor> probes = new ArrayList<>();
      for (int i = step - 1; i < candidates.size(); i += step) {
        probes.add(candidates.get(i));
      }
      int passed = row.passed(probes);
      above = passed == 0 ? above : probes.get(passed - 1);
      int next = passed * step;
      candidates = candidates.subList(next, Math.min(candidates.size(), next + step - 1));
    }
    int index =
        ordering.keys(Start.forward(above.key(), false), 0, 2 * landmarks.stride()).indexOf(key);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(above.position() + 1 + index);
  }
}
