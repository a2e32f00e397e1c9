package org.vaadin.addons.deepgrid.jooq;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.util.Map;
import org.jooq.BindingGetResultSetContext;
import org.jooq.BindingSQLContext;
import org.jooq.BindingSetStatementContext;
import org.jooq.Converter;
import org.jooq.Converters;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.RenderContext.CastMode;
import org.jooq.SQLDialect;
import org.jooq.impl.AbstractBinding;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;

/**
 * Carries raw values to and from the database, past the application's converters and jOOQ's own,
 * any of which may round. PostgreSQL gives each value as text and takes it back without a type, so
 * that it parses it as the type of the column that it is compared with.
 */
final class RawBinding extends AbstractBinding<Object, Object> {
  private static final long serialVersionUID = 1L;
  static final DataType<Object> TYPE = SQLDataType.OTHER.asConvertedDataType(new RawBinding());

  private static final Map<Class<?>, String> KEYWORDS =
      Map.of(LocalDate.class, "date", LocalTime.class, "time", LocalDateTime.class, "timestamp");

  static Field<Object> bind(Object value) {
    return DSL.val(value, TYPE);
  }

  @Override
  public Converter<Object, Object> converter() {
    return Converters.identity(Object.class);
  }

  @Override
  protected void sqlInline(BindingSQLContext<Object> context) {
    Object value = context.value();
    Object literal = value instanceof Temporal time ? Temporals.text(time) : value;
    if (value instanceof Temporal) {
      context
          .render()
          .sql(KEYWORDS.getOrDefault(value.getClass(), "timestamp with time zone") + " ");
    }
    context.render().castMode(CastMode.NEVER, render -> render.visit(DSL.inline(literal)));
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
            : exactType(row.getMetaData().getColumnType(index));
    context.value(type == null ? row.getObject(index) : row.getObject(index, type));
  }

  /** The java.sql date types pass through the JVM's zone, which has no room for some hours. */
  private static @Nullable Class<?> exactType(int sqlType) {
    return switch (sqlType) {
      case Types.TIMESTAMP -> LocalDateTime.class;
      case Types.DATE -> LocalDate.class;
      case Types.TIME -> LocalTime.class;
      case Types.CLOB -> String.class;
      case Types.BLOB -> byte[].class;
      default -> null;
    };
  }
}
