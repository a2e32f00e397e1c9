package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Param;
import org.jooq.impl.DSL;
import org.jooq.impl.QOM;
import org.jspecify.annotations.Nullable;

/**
 * A parent expression, taken apart into the columns and constants that its value comes from. An
 * index on {@code parent_id} serves conditions on those, and none on {@code nullif(parent_id, 0)}.
 *
 * @param sources in a row at most one of them applies and is not NULL, and that is the value
 * @param isNull matches the rows in which the expression is NULL
 */
record ParentValue(List<Source> sources, Condition isNull) {
  private static final ParentValue NULL = new ParentValue(List.of(), DSL.trueCondition());

  /** A field, and the rows in which it gives the value unless it is NULL. */
  record Source(Field<?> field, Condition applies) {}

  /** An expression that is compared as it is. */
  static ParentValue whole(Field<?> field) {
    return new ParentValue(List.of(new Source(field, DSL.noCondition())), field.isNull());
  }

  /**
   * Takes apart NULLIF, COALESCE, casts between whole numbers, and a CASE with one result. What
   * these work out for some rows only is taken out of them only if it is {@link Infallible}.
   */
  static ParentValue of(Relation relation, Field<?> expression) {
    return isTakenApart(expression) ? parts(relation, expression) : whole(expression);
  }

  static boolean isTakenApart(Field<?> expression) {
    Field<?> bare = Lineage.bare(expression);
    return bare instanceof QOM.Nullif
        || bare instanceof QOM.Coalesce
        || bare instanceof QOM.Nvl
        || bare instanceof QOM.Cast
        || bare instanceof QOM.CaseSearched
        || bare instanceof QOM.CaseSimple
        || bare instanceof QOM.Iif;
  }

  /** Matches the rows in which the value passes a test that NULL fails. */
  Condition matching(Function<Field<?>, Condition> test) {
    return any(sources.stream().map(one -> test.apply(one.field()).and(one.applies())).toList());
  }

  static Condition any(List<Condition> conditions) {
    return conditions.isEmpty() ? DSL.falseCondition() : DSL.or(conditions);
  }

  private static ParentValue parts(Relation relation, Field<?> expression) {
    Field<?> bare = Lineage.bare(expression);
    if (bare instanceof Param<?> constant) {
      return constant.getValue() == null ? NULL : notNull(literal(constant));
    } else if (bare instanceof QOM.Nullif<?> nullif) {
      ParentValue value = parts(relation, nullif.$value());
      Field<?> other = literal(nullif.$other());
      Condition equal = value.matching(field -> Sql.condition("({0}) = ({1})", field, other));
      return value.within(literal(bare).isNotNull(), value.isNull().or(equal));
    } else if (bare instanceof QOM.Coalesce<?> coalesce) {
      return firstOf(relation, bare, coalesce.$arg1());
    } else if (bare instanceof QOM.Nvl<?> nvl) {
      return firstOf(relation, bare, List.of(nvl.$value(), nvl.$defaultValue()));
    } else if (bare instanceof QOM.Cast<?> cast) {
      ParentValue value = parts(relation, cast.$field());
      boolean keepsValue = isWhole(cast) && isWhole(Lineage.bare(cast.$field()));
      return keepsValue || value.sources().isEmpty() ? value : whole(bare);
    }
    Choice choice = Choice.of(bare);
    if (choice != null) {
      return choice.value(relation, bare);
    }
    boolean column = relation.isRealTable() && relation.isColumn(bare);
    // Without "or is null" the index also gives the top level in order.
    return column
            && !Objects.requireNonNull(relation.table().field(bare.getName()))
                .getDataType()
                .nullable()
        ? notNull(bare)
        : whole(bare);
  }

  private static ParentValue notNull(Field<?> field) {
    return new ParentValue(whole(field).sources(), DSL.falseCondition());
  }

  private static ParentValue firstOf(
      Relation relation, Field<?> expression, List<? extends Field<?>> fields) {
    if (!fields.stream().skip(1).allMatch(Infallible::is)) {
      return whole(expression);
    }
    List<Source> sources = new ArrayList<>();
    Condition allNull = DSL.noCondition();
    for (Field<?> field : fields) {
      ParentValue value = parts(relation, field);
      sources.addAll(value.within(allNull, value.isNull()).sources());
      allNull = allNull.and(value.isNull());
    }
    return new ParentValue(sources, allNull);
  }

  private ParentValue within(Condition rows, Condition nowNull) {
    return new ParentValue(
        sources.stream().map(one -> new Source(one.field(), one.applies().and(rows))).toList(),
        nowNull);
  }

  private static boolean isWhole(Field<?> field) {
    return Infallible.width(field) >= 0;
  }

  /** A generic plan cannot tell how many rows have a bound value. */
  private static Field<?> literal(Field<?> field) {
    return Sql.field("{0}", Sql.inlined(field));
  }

  /**
   * A CASE in any of its forms. Its results end with that of the ELSE, if it has one.
   *
   * @param asked what the tests are made of. Only the first is worked out for every row
   */
  record Choice(List<Condition> tests, List<Field<?>> results, List<Field<?>> asked) {

    static @Nullable Choice of(Field<?> field) {
      Choice choice = new Choice(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      Field<?> otherwise;
      if (field instanceof QOM.CaseSearched<?> searched) {
        searched.$when().forEach(when -> choice.add(when.$1(), when.$1(), when.$2()));
        otherwise = searched.$else();
      } else if (field instanceof QOM.CaseSimple<?, ?> simple) {
        choice.asked().add(simple.$value());
        for (var when : simple.$when()) {
          Condition test = Sql.condition("({0}) = ({1})", simple.$value(), when.$1());
          choice.add(test, when.$1(), when.$2());
        }
        otherwise = simple.$else();
      } else if (field instanceof QOM.Iif<?> iif) {
        choice.add(iif.$condition(), iif.$condition(), iif.$ifTrue());
        otherwise = iif.$ifFalse();
      } else {
        return null;
      }
      if (otherwise != null) {
        choice.results().add(otherwise);
      }
      return choice;
    }

    private void add(Condition test, Field<?> about, Field<?> result) {
      asked.add(about);
      tests.add(Sql.condition("{0}", Sql.inlined(test)));
      results.add(result);
    }

    ParentValue value(Relation relation, Field<?> expression) {
      List<ParentValue> values = results.stream().map(one -> parts(relation, one)).toList();
      int[] notNull =
          IntStream.range(0, values.size())
              .filter(i -> !values.get(i).sources().isEmpty())
              .toArray();
      if (notNull.length != 1 || !results.stream().allMatch(Infallible::is)) {
        return whole(expression);
      }
      ParentValue value = values.get(notNull[0]);
      boolean byTests =
          notNull[0] == tests.size() && asked.stream().skip(1).allMatch(Infallible::is);
      return value.within(
          literal(expression).isNotNull(),
          byTests ? value.isNull().or(any(tests)) : expression.isNull());
    }
  }
}
