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
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.SoughtRow;

/** The SQL that places the row which matches a condition. */
record SoughtRecord(OrderedRows ordered, Condition row) implements SoughtRow {

  @Override
  public @Nullable Key key() {
    return ordered.keyOf(row);
  }

  @Override
  public int passed(List<Anchor> landmarks) {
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

  @Override
  public long countBefore(Key key) {
    RowSet rows = ordered.rows();
    List<Field<?>> counts = new ArrayList<>();
    for (Condition range : ordered.conditions(new Seek(ordered.order().reversed(), key, false))) {
      counts.add(rows.read(DSL.select(RowSet.ROWS)).and(range).asField("n" + counts.size()));
    }
    Record parts = rows.database().run(dsl -> dsl.select(counts).fetchSingle());
    return counts.stream().mapToLong(part -> parts.get(part, Long.class)).sum();
  }

  /** For an order that cannot be sought in. */
  OptionalInt byRowNumber() {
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
