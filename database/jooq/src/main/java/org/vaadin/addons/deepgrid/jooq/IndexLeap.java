package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Result;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;

/**
 * Gets near a far position in an indexed order. Walking there takes one process, while the rows
 * before a key that a sample has guessed are counted by several.
 */
record IndexLeap(OrderedRows ordered) {
  private static final double SAMPLED = 0.002;

  /** Of the sampled pages' rows, about so many are sorted. */
  private static final double SORTED = 4_000;

  @Nullable Anchor to(int position, int count) {
    var sample = new TableSample(ordered);
    if (!sample.hasPages()) {
      return null;
    }
    Field<Double> fraction = DSL.inline((position + 0.5) / count);
    Result<Record> drawn =
        sample.pick(
            sample
                .ofPages(SAMPLED)
                .and(Sql.condition("random() < {0}", DSL.inline(SORTED / (SAMPLED * count)))),
            (number, size) -> Sql.condition("{0} = ceil({1} * {2})", number, size, fraction),
            List.of());
    if (drawn.isEmpty()) {
      return null;
    }
    Key key = ordered.key(drawn.get(0), 0);
    long landed =
        position > count / 2
            ? count - 1 - countAfter(new Seek(ordered.order(), key, false))
            : countAfter(new Seek(ordered.order().reversed(), key, false));
    return landed < 0 ? null : new Anchor(Figures.clamp(landed), key);
  }

  private long countAfter(Seek seek) {
    RowSet rows = ordered.rows();
    List<Field<?>> counts = new ArrayList<>();
    for (Condition range : seek.simpleRanges()) {
      counts.add(rows.read(DSL.select(RowSet.ROWS)).and(range).asField("n" + counts.size()));
    }
    try (Lease lease = rows.database().leaseForCursor()) {
      Record parts =
          rows.database()
              .run(
                  lease,
                  dsl -> {
                    if (lease.ownsTransaction()) {
                      // The planner takes each page of an index for a disk seek, and reads the
                      // table.
                      lease.execute("set local random_page_cost = 1");
                    }
                    return dsl.select(counts).fetchSingle();
                  });
      return counts.stream().mapToLong(part -> parts.get(part, Long.class)).sum();
    }
  }
}
