package org.vaadin.addons.deepgrid.demo.browse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import org.jooq.BindingGetResultSetContext;
import org.jooq.BindingSetStatementContext;
import org.jooq.Converter;
import org.jooq.DataType;
import org.jooq.impl.AbstractBinding;

/**
 * Reads a column as the JDBC driver does. jOOQ's own bindings fail a whole page on a numeric NaN,
 * an infinite time or an amount of money with a separator.
 */
final class DriverBinding<T, U> extends AbstractBinding<T, U> {
  private final Class<T> stored;
  private final Class<U> type;

  private DriverBinding(Class<T> stored, Class<U> type) {
    this.stored = stored;
    this.type = type;
  }

  /** Any type can be read as a String, which gives PostgreSQL's own text for it. */
  static <T, U> DataType<U> read(DataType<T> stored, Class<U> type) {
    return stored.asConvertedDataType(new DriverBinding<>(stored.getType(), type));
  }

  @Override
  public Converter<T, U> converter() {
    return Converter.ofNullable(stored, type, type::cast, stored::cast);
  }

  /** A text goes without a type, so that it is parsed as that of the column it is compared with. */
  @Override
  public void set(BindingSetStatementContext<U> context) throws SQLException {
    if (type == String.class) {
      context.statement().setObject(context.index(), context.value(), Types.OTHER);
    } else {
      context.statement().setObject(context.index(), context.value());
    }
  }

  @Override
  public void get(BindingGetResultSetContext<U> context) throws SQLException {
    ResultSet row = context.resultSet();
    int index = context.index();
    if (type == String.class) {
      context.value(type.cast(row.getString(index)));
    } else if (type == Number.class) {
      context.value(type.cast(row.getObject(index)));
    } else {
      context.value(row.getObject(index, type));
    }
  }
}
