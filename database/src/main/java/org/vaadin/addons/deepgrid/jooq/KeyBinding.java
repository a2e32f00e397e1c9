package org.vaadin.addons.deepgrid.jooq;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jooq.BindingGetResultSetContext;
import org.jooq.BindingSetStatementContext;
import org.jooq.Converter;
import org.jooq.Converters;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.SQLDialect;
import org.jooq.impl.AbstractBinding;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;

/**
 * Carries the values of a {@link Key} to and from the database, past the application's converters
 * and jOOQ's own, any of which may round. PostgreSQL gives each value as text and takes it back
 * without a type, so that it parses it as the type of the column that it is compared with.
 */
final class KeyBinding extends AbstractBinding<Object, Object> {
  private static final long serialVersionUID = 1L;
  private static final DataType<Object> TYPE =
      SQLDataType.OTHER.asConvertedDataType(new KeyBinding());

  /** The expression to select in order to read a key value. */
  static Field<?> read(Field<?> field, boolean postgres) {
    return postgres
        ? DSL.field("cast({0} as text)", SQLDataType.VARCHAR, field)
        : DSL.field("{0}", TYPE, field);
  }

  static Field<Object> bind(Object value) {
    return DSL.val(value, TYPE);
  }

  @Override
  public Converter<Object, Object> converter() {
    return Converters.identity(Object.class);
  }

  @Override
  public void set(BindingSetStatementContext<Object> context) throws SQLException {
    if (context.family() == SQLDialect.POSTGRES) {
      context.statement().setObject(context.index(), context.value(), Types.OTHER);
    } else {
      context.statement().setObject(context.index(), context.value());
    }
  }

  @Override
  public void get(BindingGetResultSetContext<Object> context) throws SQLException {
    ResultSet row = context.resultSet();
    int index = context.index();
    // SQLite compares dates in the form they were stored in, whatever the column's type says.
    Class<?> type =
        context.family() == SQLDialect.SQLITE
            ? null
            : zoneFreeType(row.getMetaData().getColumnType(index));
    context.value(type == null ? row.getObject(index) : row.getObject(index, type));
  }

  /** The java.sql date types pass through the JVM's zone, which has no room for some hours. */
  private static @Nullable Class<?> zoneFreeType(int sqlType) {
    return switch (sqlType) {
      case Types.TIMESTAMP -> LocalDateTime.class;
      case Types.DATE -> LocalDate.class;
      case Types.TIME -> LocalTime.class;
      default -> null;
    };
  }
}
