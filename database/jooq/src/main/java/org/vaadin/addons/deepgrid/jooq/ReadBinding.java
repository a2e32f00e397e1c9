package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Set;
import org.jooq.BindingGetResultSetContext;
import org.jooq.BindingSetStatementContext;
import org.jooq.ContextConverter;
import org.jooq.Converter;
import org.jooq.Converters;
import org.jooq.Field;
import org.jooq.impl.AbstractBinding;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Reads the values that jOOQ's own binding would change or fail on, and puts them through the
 * field's converter. It leaves all others to that binding.
 */
final class ReadBinding extends AbstractBinding<Object, Object> {
  private static final long serialVersionUID = 1L;
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  private final Field<Object> field;
  private final Dialect dialect;
  private final boolean inRecord;
  private final boolean untypedMoney;

  /** The column has another type than the field says, such as a time with a zone. */
  private volatile boolean mistyped;

  private volatile boolean warned;

  /**
   * Makes the binding of a field.
   *
   * @param inRecord whether values must be of the field's class. If not, a decimal that is not
   *     finite is read as a Double
   */
  ReadBinding(Field<Object> field, Dialect dialect, boolean inRecord) {
    this.field = field;
    this.dialect = dialect;
    this.inRecord = inRecord;
    this.untypedMoney = Codec.isUntypedMoney(field);
  }

  /** Whether there is anything to do for fields that are stored as this class. */
  static boolean mends(Class<?> stored, Dialect dialect) {
    return (Temporals.localType(stored) != null && dialect != Dialect.OTHER)
        || (dialect == Dialect.POSTGRES
            && (stored == BigDecimal.class || stored == Object.class || Temporals.isZoned(stored)));
  }

  @Override
  public Converter<Object, Object> converter() {
    return Converters.identity(Object.class);
  }

  @Override
  public void set(BindingSetStatementContext<Object> context) throws SQLException {
    field.getBinding().set(context);
  }

  @Override
  public void get(BindingGetResultSetContext<Object> context) throws SQLException {
    ResultSet row = context.resultSet();
    int index = context.index();
    if (untypedMoney) {
      context.value(money(row.getString(index)));
      return;
    }
    Class<?> type = field.getConverter().fromType();
    Class<? extends Temporal> local = Temporals.localType(type);
    Object stored = null;
    if (local != null) {
      stored = readLocal(row, index, type, local);
    } else if (Temporals.isZoned(type)) {
      stored = infinity(row.getString(index), type);
    }
    if (stored != null) {
      context.value(convert(stored, context));
    } else if (type == BigDecimal.class || type == Object.class) {
      readNumber(context, type);
    } else {
      field.getBinding().get(context);
    }
  }

  /** The driver gives money as a Double, so that is kept for all amounts that one can hold. */
  private static @Nullable Object money(@Nullable String text) {
    if (text == null) {
      return null;
    }
    var amount = new BigDecimal(text);
    return Values.same(amount.doubleValue(), amount) ? (Object) amount.doubleValue() : amount;
  }

  private @Nullable Object readLocal(
      ResultSet row, int index, Class<?> type, Class<? extends Temporal> local)
      throws SQLException {
    Temporal exact = mistyped ? null : readExact(row, index, local);
    if (exact == null || type == local) {
      return exact;
    }
    boolean usual =
        !exact.isSupported(ChronoField.YEAR) || Temporals.isUsual(exact.get(ChronoField.YEAR));
    if (usual || dialect == Dialect.SQLITE || dialect == Dialect.MARIADB) {
      return ExactTimes.legacy(ExactTimes.nearest(exact), exact);
    }
    // Only the driver knows its values for infinity.
    return ExactTimes.legacy(
        type == Timestamp.class ? row.getTimestamp(index) : row.getDate(index), exact);
  }

  private @Nullable Temporal readExact(ResultSet row, int index, Class<? extends Temporal> local)
      throws SQLException {
    if (dialect == Dialect.SQLITE || dialect == Dialect.MARIADB) {
      String text = row.getString(index);
      return text == null ? null : Temporals.parse(text, local);
    }
    try {
      return row.getObject(index, local);
    } catch (SQLException otherType) {
      mistyped = true;
      return null;
    }
  }

  private static @Nullable Object infinity(@Nullable String text, Class<?> type) {
    if ("infinity".equals(text)) {
      return type == Instant.class ? Instant.MAX : OffsetDateTime.MAX;
    } else if ("-infinity".equals(text)) {
      return type == Instant.class ? Instant.MIN : OffsetDateTime.MIN;
    }
    return null;
  }

  private void readNumber(BindingGetResultSetContext<Object> context, Class<?> type)
      throws SQLException {
    try {
      field.getBinding().get(context);
    } catch (SQLException | ClassCastException unreadable) {
      String text = context.resultSet().getString(context.index());
      if (type == Object.class) {
        // The driver reads money as a Double, and fails on a thousands separator.
        context.value(convert(text, context));
      } else if (text == null || !NOT_FINITE.contains(text)) {
        throw unreadable;
      } else if (inRecord) {
        warn(text);
        context.value(convert(null, context));
      } else {
        context.value(Double.valueOf(text));
      }
    }
  }

  private void warn(String text) {
    if (!warned) {
      warned = true;
      LoggerFactory.getLogger(JooqSource.class)
          .warn(
              "'{}' holds {}, which no BigDecimal can. Its items get null.", field.getName(), text);
    }
  }

  @SuppressWarnings("unchecked") // The value is of the converter's stored class.
  private Object convert(@Nullable Object stored, BindingGetResultSetContext<Object> context) {
    var converter = (ContextConverter<Object, Object>) field.getConverter();
    return converter.from(stored, context.converterContext());
  }
}
