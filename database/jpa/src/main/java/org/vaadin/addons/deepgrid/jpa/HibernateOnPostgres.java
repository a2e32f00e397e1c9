package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Savepoint;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.format.TextPattern;
import org.vaadin.addons.deepgrid.internal.seek.PostgresPeriods;
import org.vaadin.addons.deepgrid.internal.seek.PostgresText;
import org.vaadin.addons.deepgrid.internal.seek.Session;
import org.vaadin.addons.deepgrid.internal.value.Periods;

/** Hibernate on PostgreSQL. */
final class HibernateOnPostgres extends HibernateVendor {
  private static final String SESSION =
      """
      select concat_ws('/', pg_postmaster_start_time(), inet_server_port(), current_database(),
               current_schemas(false), current_user, current_setting('TimeZone')),
             pg_current_xact_id_if_assigned() is not null,
             current_setting('transaction_isolation') in ('repeatable read', 'serializable')""";

  /** The one text type that compares otherwise with a bound text than it sorts. */
  private static final Pattern CITEXT = Pattern.compile("(\\w+\\.)?citext");

  HibernateOnPostgres(SessionFactoryImplementor factory) {
    super(factory);
  }

  /** PostgreSQL aborts a whole transaction when a statement fails or is cancelled. */
  @Override
  <R> R shielded(EntityManager manager, Supplier<R> work) {
    org.hibernate.Session session = unwrap(manager);
    Savepoint savepoint = session.doReturningWork(Connection::setSavepoint);
    R result;
    try {
      result = work.get();
    } catch (RuntimeException | Error e) {
      try {
        session.doWork(connection -> connection.rollback(savepoint));
      } catch (RuntimeException lost) {
        e.addSuppressed(lost);
      }
      throw e;
    }
    session.doWork(connection -> connection.releaseSavepoint(savepoint));
    return result;
  }

  /** The driver's timeout covers only a cursor's first rows. */
  @Override
  void limitWaits(EntityManager manager, int seconds) {
    long millis = Math.min(Integer.MAX_VALUE, seconds * 1_000L);
    unwrap(manager)
        .doWork(
            connection -> {
              try (Statement statement = connection.createStatement()) {
                statement.execute("set local statement_timeout = " + millis);
              }
            });
  }

  @Override
  Session session(EntityManager manager, boolean inOthersTransaction) {
    String tenant = super.session(manager, inOthersTransaction).identity();
    return unwrap(manager)
        .doReturningWork(
            connection -> {
              try (PreparedStatement statement = connection.prepareStatement(SESSION);
                  ResultSet row = statement.executeQuery()) {
                row.next();
                Session.View view =
                    inOthersTransaction && row.getBoolean(3)
                        ? Session.View.FROZEN
                        : Session.View.LATEST;
                return new Session(
                    tenant + "/" + row.getString(1),
                    false,
                    null,
                    row.getBoolean(2) ? Session.View.OWN : view);
              }
            });
  }

  /** The column holds the large object's number. */
  @Override
  Expression<?> lobText(CriteriaBuilder builder, Expression<?> attribute) {
    return sql(builder, String.class, "convert_from(lo_get(cast(? as oid)), 'UTF8')", attribute);
  }

  @Override
  Expression<String> typeName(CriteriaBuilder builder, Expression<?> operand) {
    return sql(builder, String.class, "cast(pg_typeof(?) as text)", operand);
  }

  @Override
  Object typed(CriteriaBuilder builder, Object value, String typeName) {
    if (value instanceof Double number && typeName.equals("real")) {
      return (double) number.floatValue();
    } else if (value instanceof Float number && typeName.equals("numeric")) {
      return sql(builder, Float.class, "cast(? as numeric)", bound(builder, number.toString()));
    }
    return value instanceof String text && CITEXT.matcher(typeName).matches()
        ? sql(builder, String.class, "cast(? as " + typeName + ")", bound(builder, text))
        : value;
  }

  @Override
  Expression<String> text(CriteriaBuilder builder, Expression<?> value) {
    // A column's own collation may refuse patterns altogether.
    return sql(builder, String.class, "(cast(? as text) collate \"default\")", value);
  }

  @Override
  Predicate matches(
      CriteriaBuilder builder,
      Expression<?> value,
      RowFilter.Text.Match match,
      String text,
      boolean ignoresAccents) {
    if (text.length() > TextPattern.MAX_LENGTH) {
      return super.matches(builder, value, match, text, ignoresAccents);
    }
    String pattern = new TextPattern(TextPattern.Syntax.POSTGRES, ignoresAccents).of(match, text);
    String operand = ignoresAccents ? PostgresText.withoutAccents("?") : "?";
    return builder.isTrue(
        sql(
            builder,
            Boolean.class,
            "(" + operand + " ~ ?)",
            text(builder, value),
            bound(builder, pattern)));
  }

  @Override
  List<Expression<?>> period(
      CriteriaBuilder builder, Expression<?> date, Class<?> type, DateGrouping dates) {
    String key =
        type == LocalDate.class || type == LocalDateTime.class
            ? PostgresPeriods.ofLocal(dates, "?")
            : PostgresPeriods.ofInstant(dates, "?");
    var operands = new Expression<?>[(int) key.chars().filter(mark -> mark == '?').count()];
    Arrays.fill(operands, date);
    return List.of(sql(builder, LocalDateTime.class, key, operands));
  }

  @Override
  Expression<Integer> isBeforeYearOne(CriteriaBuilder builder, Expression<?> date) {
    return sql(builder, Integer.class, "cast(? < '0001-01-01' as integer)", date);
  }

  /** Hibernate would send the year itself, which PostgreSQL cannot hold. */
  @Override
  Object rangeEnd(CriteriaBuilder builder, Object bound) {
    int infinity = Periods.infinityOf(bound);
    return infinity == 0
        ? bound
        : sql(
            builder,
            Periods.typeOf(bound, ZoneId.systemDefault()),
            infinity > 0 ? "'infinity'" : "'-infinity'");
  }

  @Override
  boolean isUnstorable(Object value) {
    return value instanceof String text && text.indexOf('\0') >= 0;
  }
}
