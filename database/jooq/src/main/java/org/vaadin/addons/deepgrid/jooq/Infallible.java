package org.vaadin.addons.deepgrid.jooq;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Param;
import org.jooq.TableField;
import org.jooq.impl.QOM;

/**
 * Tells the expressions that raise an error in no row, since they only compare and pick columns and
 * constants. Any other, such as a cast of text to a number, may rely on the CASE around it.
 */
final class Infallible {
  private static final List<Class<?>> WHOLE_NUMBERS =
      List.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

  private Infallible() {}

  static boolean is(Field<?> expression) {
    Field<?> bare = Lineage.bare(expression);
    if (bare instanceof Param || bare instanceof TableField) {
      return true;
    } else if (bare instanceof QOM.Cast<?> cast) {
      Field<?> value = Lineage.bare(cast.$field());
      return (value instanceof Param<?> constant && constant.getValue() == null)
          || (width(value) >= 0 && width(value) <= width(cast) && is(value));
    }
    List<? extends Field<?>> operands = operandsOf(bare);
    return !operands.isEmpty() && operands.stream().allMatch(Infallible::is);
  }

  /** What an expression compares or picks from, or none if it does anything else. */
  private static List<? extends Field<?>> operandsOf(Field<?> field) {
    if (field instanceof QOM.Coalesce<?> coalesce) {
      return coalesce.$arg1();
    } else if (field instanceof QOM.Nvl<?> nvl) {
      return List.of(nvl.$value(), nvl.$defaultValue());
    } else if (field instanceof QOM.Nullif<?> nullif) {
      return List.of(nullif.$value(), nullif.$other());
    } else if (field instanceof QOM.CompareCondition<?, ?> compared) {
      return List.of(compared.$arg1(), compared.$arg2());
    } else if (field instanceof QOM.CombinedCondition<?> combined) {
      return List.of(combined.$arg1(), combined.$arg2());
    } else if (field instanceof QOM.IsNull isNull) {
      return List.of(isNull.$field());
    } else if (field instanceof QOM.IsNotNull isNotNull) {
      return List.of(isNotNull.$field());
    }
    ParentValue.Choice choice = ParentValue.Choice.of(field);
    return choice == null
        ? List.of()
        : Stream.concat(choice.asked().stream(), choice.results().stream()).toList();
  }

  /** Ranks the types of whole numbers by their ranges. It is -1 for any other type. */
  static int width(Field<?> field) {
    return WHOLE_NUMBERS.indexOf(field.getConverter().fromType());
  }
}
