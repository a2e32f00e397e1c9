package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jooq.types.Interval;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.internal.value.TotalKinds;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * How one total is computed: in part by SQL, and then through the field's converter.
 *
 * @param parts the aggregate functions to select
 * @param value makes the total of their values
 * @param order rises with the total, or if {@code reversed} falls
 */
record Aggregate(
    List<Field<?>> parts,
    Function<List<@Nullable Object>, @Nullable Object> value,
    Field<?> order,
    boolean reversed) {

  /** The table has a value that the converter treats otherwise than the samples. Plan again. */
  static final class OffTheLine extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The rows that a total covers. */
  enum Reach {
    /** Those of one group, or all if there is no GROUP BY. */
    GROUP,
    /** Those of all groups, by a window over the groups' own totals. For PostgreSQL only. */
    ALL_GROUPS
  }

  /**
   * What the aggregating select offers.
   *
   * @param columns gives the column under which it finds an expression of the source
   */
  record Inputs(UnaryOperator<Field<?>> columns, Reach reach) {
    Field<?> of(Field<?> expression) {
      return columns.apply(expression);
    }

    Field<?> call(Kind kind, Field<?> column) {
      return call(
          switch (kind) {
            case COUNT -> "count";
            case SUM -> "sum";
            case AVERAGE -> "avg";
            case MINIMUM -> "min";
            case MAXIMUM -> "max";
          },
          column);
    }

    Field<?> call(String function, Field<?> column) {
      String own = function + "({0})";
      return Sql.field(
          reach == Reach.GROUP
              ? own
              : switch (function) {
                case "count" -> "cast(sum(count({0})) over () as bigint)";
                case "avg" -> "(sum(sum({0})) over () / nullif(sum(count({0})) over (), 0))";
                default -> function + "(" + own + ") over ()";
              },
          column);
    }
  }

  static Aggregate of(RowSet rows, Total total, Inputs inputs) {
    Codec codec = rows.engine().codec(total.property());
    Scale scale = codec.scale();
    if (total.kind() == Kind.COUNT) {
      Field<?> count = inputs.call(Kind.COUNT, inputs.of(codec.field())).coerce(SQLDataType.BIGINT);
      return single(count, count, false);
    } else if (total.kind() == Kind.MINIMUM || total.kind() == Kind.MAXIMUM) {
      if (scale == null) {
        return extreme(codec, total.kind(), inputs, false);
      }
      Scale.Line line = scale.line();
      return scale.direction() == 0 || scale.isDisproved() || codec.readNull() != null
          ? converted(rows, total, codec, scale, inputs)
          : extreme(codec, total.kind(), inputs, scale.direction() < 0)
              .testing(rows, codec, scale, line, inputs);
    } else if (scale != null) {
      return converted(rows, total, codec, scale, inputs);
    } else if (Interval.class.isAssignableFrom(codec.storedType())) {
      Field<?> sum = inputs.call(total.kind(), inputs.of(codec.operand()));
      return single(codec.readFigure(sum), sum, false);
    } else if (!Scale.isNumber(codec.storedType()) || !isAmount(codec.field().getType())) {
      throw notANumber(total, codec.field().getType());
    }
    Aggregate stored = numeric(rows, total.kind(), codec, inputs, inputs.of(codec.operand()));
    return codec.isConverted() ? stored.then(sum -> wrapped(total, codec, sum)) : stored;
  }

  /**
   * The totals to offer a user. Those of a converter that follows no line are left out, since they
   * fail on a column with many different values.
   */
  static Set<Kind> kindsOf(Engine<?> engine, String property) {
    Codec codec;
    try {
      codec = engine.codec(property);
    } catch (IllegalArgumentException unknown) {
      return Set.of();
    }
    Scale scale = codec.scale();
    if (scale != null) {
      return scale.line() == null ? Set.of(Kind.COUNT) : Set.of(Kind.values());
    }
    Class<?> stored = codec.storedType();
    return TotalKinds.of(codec.field().getType(), Number.class.isAssignableFrom(stored));
  }

  private static Aggregate single(Field<?> part, Field<?> order, boolean reversed) {
    return new Aggregate(List.of(part), values -> values.get(0), order, reversed);
  }

  private Aggregate then(Function<Number, @Nullable Object> next) {
    return new Aggregate(
        parts,
        values -> {
          Object number = value.apply(values);
          return number instanceof Number n && Scale.isOrdinary(n) ? next.apply(n) : number;
        },
        order,
        reversed);
  }

  private static Kind opposite(Kind kind) {
    return kind == Kind.MINIMUM ? Kind.MAXIMUM : kind == Kind.MAXIMUM ? Kind.MINIMUM : kind;
  }

  private static Aggregate extreme(Codec codec, Kind shown, Inputs inputs, boolean reversed) {
    Kind kind = reversed ? opposite(shown) : shown;
    Field<?> column = inputs.of(codec.operand());
    Class<?> stored = codec.dialect() == Dialect.POSTGRES ? codec.storedType() : Object.class;
    Field<?> extreme;
    // PostgreSQL has neither function for these types.
    if (stored == Boolean.class) {
      extreme = inputs.call(kind == Kind.MAXIMUM ? "bool_or" : "bool_and", column);
    } else if (stored == UUID.class) {
      Field<?> text = Sql.field("cast({0} as text) collate \"C\"", column);
      extreme = Sql.field("cast({0} as uuid)", inputs.call(kind, text));
    } else if (stored == byte[].class) {
      Field<?> text = Sql.field("encode({0}, 'hex') collate \"C\"", column);
      extreme = Sql.field("decode({0}, 'hex')", inputs.call(kind, text));
    } else {
      extreme = inputs.call(kind, column);
    }
    return single(codec.readFigure(extreme), extreme, reversed);
  }

  /** A total of a column of numbers, as a BigDecimal or a Double. */
  private static Aggregate numeric(
      RowSet rows, Kind kind, Codec codec, Inputs inputs, Field<?> column) {
    Class<?> stored = codec.storedType();
    if (stored == Float.class || stored == Double.class) {
      // For MariaDB, jOOQ would cast to a decimal.
      boolean maria = codec.dialect() == Dialect.MARIADB;
      Field<?> total =
          inputs.call(
              kind, maria ? Sql.field("{0} + 0e0", column) : column.cast(SQLDataType.DOUBLE));
      return single(total.coerce(SQLDataType.DOUBLE), total, false);
    }
    Codec decimals = rows.engine().codecs.decimals();
    if (kind != Kind.AVERAGE || codec.dialect() == Dialect.POSTGRES) {
      Field<?> total = inputs.call(kind, column);
      return single(decimals.readFigure(total), total, false);
    }
    // Other databases cut a mean short, some to an integer.
    return new Aggregate(
        List.of(decimals.readFigure(inputs.call(Kind.SUM, column)), DSL.count(column)),
        values ->
            values.get(0) instanceof BigDecimal sum && values.get(1) instanceof Number count
                ? sum.divide(Values.decimal(count), MathContext.DECIMAL128)
                : null,
        Sql.field("avg({0} * 1e0)", column),
        false);
  }

  /** A total of the numbers that a converter makes. */
  private static Aggregate converted(
      RowSet rows, Total total, Codec codec, Scale scale, Inputs inputs) {
    Scale.Line line = scale.line();
    Measure measure = Measure.of(rows, total, codec, line);
    boolean reversed = measure.factor().signum() < 0;
    Kind kind = reversed ? opposite(total.kind()) : total.kind();
    Aggregate shown =
        numeric(rows, kind, codec, inputs, inputs.of(measure.expression()))
            .then(
                number -> {
                  BigDecimal exact = Values.decimal(number).multiply(measure.factor());
                  if (kind == Kind.MINIMUM || kind == Kind.MAXIMUM) {
                    return scale.asShown(exact);
                  }
                  return scale.isFloating() ? (Object) exact.doubleValue() : exact;
                });
    return new Aggregate(shown.parts(), shown.value(), shown.order(), reversed)
        .testing(rows, codec, scale, line, inputs);
  }

  /**
   * Also tests the line that this total rests on. A value with a meaning of its own, such as 9999
   * for "unknown", tends to be the least or the greatest.
   */
  private Aggregate testing(
      RowSet rows, Codec codec, Scale scale, Scale.@Nullable Line line, Inputs inputs) {
    if (line == null) {
      return this;
    }
    List<Field<?>> more = new ArrayList<>(parts);
    Field<?> column = inputs.of(codec.operand());
    for (Kind end : List.of(Kind.MINIMUM, Kind.MAXIMUM)) {
      more.addAll(numeric(rows, end, codec, inputs, column).parts());
    }
    return new Aggregate(
        more,
        values -> {
          for (Object end : values.subList(parts.size(), values.size())) {
            if (!scale.confirms(line, end)) {
              throw new OffTheLine();
            }
          }
          return value.apply(values.subList(0, parts.size()));
        },
        order,
        reversed);
  }

  /** Whether a class that is stored as a number may be one to add up, as Money or Duration is. */
  private static boolean isAmount(Class<?> type) {
    return Stream.of(
            Enum.class, Boolean.class, CharSequence.class, TemporalAccessor.class, Date.class)
        .noneMatch(other -> other.isAssignableFrom(type));
  }

  /** Puts a total of stored numbers through a converter that makes amounts of them. */
  private static @Nullable Object wrapped(Total total, Codec codec, Number sum) {
    Number rounded = sum;
    if (total.kind() == Kind.AVERAGE && sum instanceof BigDecimal mean) {
      int decimals = codec.field().getDataType().scale();
      boolean open = codec.storedType() == BigDecimal.class && decimals == 0;
      rounded = open ? mean : mean.setScale(decimals, RoundingMode.HALF_UP);
    }
    Object stored = Scale.as(codec.storedType(), rounded, null);
    if (!(stored instanceof Float) && !Values.same(stored, rounded)) {
      throw refusal(
          total, "it is too large for the %s that its converter takes".formatted(name(codec)));
    }
    Object amount;
    try {
      amount = codec.fromStored(stored);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          refusal(total, "its converter refuses it").getMessage(), e);
    }
    if (amount != null && !isAmount(amount.getClass())) {
      throw notANumber(total, amount.getClass());
    }
    return amount;
  }

  private static String name(Codec codec) {
    return codec.storedType().getSimpleName();
  }

  private static IllegalArgumentException notANumber(Total total, Class<?> type) {
    return new IllegalArgumentException(
        "The %s of '%s' needs a number, not %s."
            .formatted(total.kind(), total.property(), type.getSimpleName()));
  }

  static IllegalArgumentException refusal(Total total, String reason) {
    return new IllegalArgumentException(
        "The %s of '%s' cannot be computed: %s. Add the conversion in SQL with JooqSource.withProperty."
            .formatted(total.kind(), total.property(), reason));
  }
}
