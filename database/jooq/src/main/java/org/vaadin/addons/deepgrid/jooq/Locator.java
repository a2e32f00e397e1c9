package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Finds the position of a row. */
record Locator(OrderedRows ordered, Trail trail) {
  /** Only the database knows its collations, so it compares the row with this many landmarks. */
  private static final int PROBES_PER_QUERY = 20;

  OptionalInt indexOf(Condition row) {
    if (!ordered.canSeek()) {
      return byRowNumber(row);
    }
    Key key = ordered.keyOf(row);
    if (key == null) {
      return OptionalInt.empty();
    }
    int position = byLandmarks(row, key).orElseGet(() -> countBefore(key));
    if (!key.equals(trail.keyAt(position))) {
      // The caller numbers its rows from this answer now, and fetches around it next.
      trail.clear();
      trail.remember(position, List.of(key));
    }
    return OptionalInt.of(position);
  }

  private OptionalInt byLandmarks(Condition row, Key key) {
    Landmarks landmarks = ordered.landmarks();
    List<Anchor> candidates = landmarks.all();
    if (candidates.isEmpty() || !ordered.isIndexed()) {
      return OptionalInt.empty();
    }
    Anchor above = Anchor.TOP;
    while (!candidates.isEmpty()) {
      int step = (candidates.size() + PROBES_PER_QUERY - 1) / PROBES_PER_QUERY;
      List<Anchor> probes = new ArrayList<>();
      for (int i = step - 1; i < candidates.size(); i += step) {
        probes.add(candidates.get(i));
      }
      int passed = passed(row, probes);
      above = passed == 0 ? above : probes.get(passed - 1);
      int next = passed * step;
      candidates = candidates.subList(next, Math.min(candidates.size(), next + step - 1));
    }
    Seek below = new Seek(ordered.order(), above.key(), false);
    int index = ordered.keys(below, 0, 2 * landmarks.stride()).indexOf(key);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(above.position() + 1 + index);
  }

  /** How many of the landmarks, from the first on, the row lies beyond. */
  private int passed(Condition row, List<Anchor> landmarks) {
    List<Field<?>> tests = new ArrayList<>();
    for (Anchor landmark : landmarks) {
      tests.add(DSL.field(new Seek(ordered.order(), landmark.key(), false).portable()));
    }
    RowSet rows = ordered.rows();
    Record answers = rows.database().run(dsl -> rows.read(dsl.select(tests)).and(row).fetchAny());
    int passed = 0;
    while (answers != null && passed < tests.size() && Boolean.TRUE.equals(answers.get(passed))) {
      passed++;
    }
    return passed;
  }

  private int countBefore(Key key) {
    RowSet rows = ordered.rows();
    List<Field<?>> counts = new ArrayList<>();
    for (Condition range : ordered.conditions(new Seek(ordered.order().reversed(), key, false))) {
      counts.add(rows.read(DSL.select(RowSet.ROWS)).and(range).asField("n" + counts.size()));
    }
    Record parts = rows.database().run(dsl -> dsl.select(counts).fetchSingle());
    return RowSet.clamp(counts.stream().mapToLong(part -> parts.get(part, Long.class)).sum());
  }

  private OptionalInt byRowNumber(Condition row) {
    RowSet rows = ordered.rows();
    List<SortField<?>> order = ordered.order().sortFields();
    Field<Integer> number = DSL.field(DSL.name("place"), Integer.class);
    Field<Integer> wanted = DSL.field(DSL.name("wanted"), Integer.class);
    Table<?> numbered =
        rows.read(
                DSL.select(
                    DSL.rowNumber().over().orderBy(order).as(number),
                    DSL.when(row, DSL.inline(1)).as(wanted)))
            .asTable("numbered");
    Integer found =
        rows.database()
            .run(dsl -> dsl.select(number).from(numbered).where(wanted.eq(1)).fetchAny(number));
    return found == null ? OptionalInt.empty() : OptionalInt.of(found - 1);
  }
}
