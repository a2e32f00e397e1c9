package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Result;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeySample;
import org.vaadin.addons.deepgrid.internal.seek.KeySampler;
import org.vaadin.addons.deepgrid.internal.seek.Start;

/** The SQL for a jump with no index, in PostgreSQL. */
record Brackets(OrderedRows ordered) implements KeySampler {
  /** An array of arrays would come apart into their elements, and one of records not at all. */
  private static final String UNFIT =
      "exists (select from pg_catalog.pg_type where oid in ({0}) and typcategory in ('A', 'P'))";

  @Override
  public @Nullable KeySample sample(double share, int count) {
    List<Field<?>> types = new ArrayList<>();
    for (Field<?> column : ordered.termColumns()) {
      types.add(Sql.field("cast(pg_typeof({0}) as oid)", column.getUnqualifiedName()));
    }
    int step = KeySample.stepFor(share * count);
    var sample = new TableSample(ordered);
    Result<Record> drawn =
        sample.pick(
            sample.ofRows(share),
            (number, size) -> Sql.condition("mod({0}, {1}) = 0", number, DSL.inline(step)),
            List.of(Sql.field(UNFIT, SQLDataType.BOOLEAN, DSL.list(types)).as("deep_grid_unfit")));
    if (drawn.isEmpty() || drawn.get(0).get(types.size(), boolean.class)) {
      return null;
    }
    long size = drawn.get(0).get(types.size() + 1, long.class);
    return new KeySample(drawn.map(row -> ordered.key(row, 0)), step, size);
  }

  /**
   * One aggregate counts and collects, so the table is read once, at one moment, and from
   * PostgreSQL 16 on in parallel.
   */
  @Override
  public Bracket bracket(Start start, @Nullable Key last, long position, int limit) {
    Seek seek = ordered.seek(start);
    List<Field<?>> columns = ordered.termColumns();
    Condition after = start.from() == null ? DSL.trueCondition() : seek.compact();
    Field<?> inside = Sql.field("({0})", after).as("deep_grid_inside");
    List<Field<?>> arrays = new ArrayList<>();
    List<Field<?>> elements = new ArrayList<>();
    for (Field<?> column : columns) {
      Field<?> array =
          Sql.field("array_agg({0}) filter (where {1})", column, inside)
              .as("deep_grid_array_" + arrays.size());
      arrays.add(array);
      elements.add(Sql.field("unnest({0})", array).as(column.getName()));
    }
    Field<?> before =
        Sql.field(
                "count(*) - coalesce(cardinality(array_agg({0}) filter (where {1})), 0)",
                columns.get(0), inside)
            .as("deep_grid_before");
    arrays.add(before);
    columns.add(inside);
    Table<?> passed =
        ordered
            .rows()
            .read(DSL.select(columns))
            .and(new Seek(seek.order().reversed(), last, true).compact())
            .asTable("passed");
    Table<?> listed = DSL.select(elements).asTable("listed");
    var sorted =
        DSL.select(listed.fields()).from(listed).orderBy(seek.order().sortFields(listed.fields()));
    Field<?>[] terms = elements.toArray(Field<?>[]::new);
    List<Field<?>> result = ordered.keyValues(terms);
    result.add(Sql.field("{0}", SQLDataType.BIGINT, before));
    var select =
        DSL.select(result)
            .from(
                DSL.table(
                    Sql.statement(
                        "({0}) as found, lateral ({1} limit {2} offset greatest(0, {3} - {4})) as page",
                        DSL.select(arrays).from(passed),
                        sorted,
                        DSL.inline(limit),
                        DSL.inline(position),
                        before)))
            .orderBy(seek.order().sortFields(terms));
    Result<Record> found = ordered.rows().database().run(dsl -> dsl.fetch(select));
    return new Bracket(
        found.isEmpty() ? 0 : found.get(0).get(terms.length, long.class),
        found.map(row -> ordered.key(row, 0)));
  }
}
