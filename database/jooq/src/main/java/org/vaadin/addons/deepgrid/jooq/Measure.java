package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The numbers that a field's cells show, in SQL: {@code expression * factor}. The factor is applied
 * in Java, so that a sum of cents stays exact in a database that has no decimals.
 */
record Measure(Field<?> expression, BigDecimal factor) {
  /** A converter that follows no line is applied to each value, if there are no more than this. */
  static final int MAX_LISTED = 1_000;

  /** Measures a field whose converter makes numbers. Without a line, that takes a query. */
  static Measure of(RowSet rows, Total total, Codec codec, Scale.@Nullable Line line) {
    if (line == null) {
      return listed(rows, total, codec);
    }
    boolean proportional = line.offset().signum() == 0 && line.decimals() == null;
    Object forNull = codec.readNull();
    boolean zeroForNull = Values.same(forNull, 0);
    if (proportional && (forNull == null || zeroForNull)) {
      Field<?> stored = codec.operand();
      return new Measure(
          zeroForNull ? Sql.field("coalesce({0}, 0)", stored) : stored, line.factor());
    }
    Field<?> shown = expression(codec, line);
    return new Measure(
        forNull instanceof Number number
            ? Sql.field("coalesce({0}, {1})", shown, DSL.inline(Values.decimal(number)))
            : shown,
        BigDecimal.ONE);
  }

  /** The number that a line makes of the field. */
  static Field<?> expression(Codec codec, Scale.Line line) {
    // PostgreSQL multiplies integers as integers, which may overflow, and rounds only decimals.
    String stored = codec.dialect() == Dialect.POSTGRES ? "cast({0} as numeric)" : "({0})";
    String sql = "(" + stored + " * {1} + {2})";
    return Sql.field(
        line.decimals() == null ? sql : "round(" + sql + ", " + line.decimals() + ")",
        codec.operand(),
        DSL.inline(line.factor()),
        DSL.inline(line.offset()));
  }

  private static Measure listed(RowSet rows, Total total, Codec codec) {
    Table<?> distinct =
        rows.read(DSL.selectDistinct(codec.operand().as("stored"))).asTable("found");
    Field<?> stored = distinct.fields()[0];
    List<? extends Record> values =
        rows.database()
            .run(
                dsl ->
                    dsl.select(
                            codec.readRaw(stored).as("raw"), codec.readFigure(stored).as("shown"))
                        .from(distinct)
                        .limit(DSL.inline(MAX_LISTED + 1))
                        .fetch());
    if (values.size() > MAX_LISTED) {
      throw Aggregate.refusal(
          total,
          "its converter does more than multiply and add, and it has more than %d different values"
              .formatted(MAX_LISTED));
    }
    int decimals = 0;
    for (Record value : values) {
      if (value.get(1) != null) {
        decimals = Math.max(decimals, decimal(total, value.get(1)).scale());
      }
    }
    List<Field<?>> cases = new ArrayList<>();
    for (Record value : values) {
      Object raw = value.get(0);
      Object shown = value.get(1);
      if (shown != null) {
        List<Field<?>> binds = raw == null ? List.of() : List.of(RawBinding.bind(raw));
        cases.add(
            Sql.field(
                " when {0} then {1}",
                FilterConditions.in(codec.operand(), binds, raw == null),
                DSL.inline(decimal(total, shown).movePointRight(decimals).toBigIntegerExact())));
      }
    }
    return new Measure(
        cases.isEmpty()
            ? DSL.castNull(SQLDataType.INTEGER)
            : Sql.field("case{0} end", Sql.joined(cases)),
        BigDecimal.ONE.movePointLeft(decimals));
  }

  private static BigDecimal decimal(Total total, Object shown) {
    if (shown instanceof Number number && Scale.isOrdinary(number)) {
      return Values.decimal(number);
    }
    throw Aggregate.refusal(total, "its converter gives a value that is no finite number");
  }
}
