package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Lob;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.Session;

/**
 * What is done in a JPA implementation's own way, where that is known. This class itself uses
 * Jakarta Persistence alone.
 */
class Vendor {
  private static final Pattern WILDCARD = Pattern.compile("[%_!]");

  static Vendor of(EntityManagerFactory factory) {
    return isHibernates(factory.getCriteriaBuilder())
        ? HibernateVendor.create(factory)
        : new Vendor();
  }

  /** The classes that are named after Hibernate do not load without it. */
  static boolean isHibernates(Object part) {
    return part.getClass().getName().startsWith("org.hibernate.");
  }

  /** Sets up a new entity manager for reading. */
  void prepare(EntityManager manager) {}

  /**
   * A new entity manager on the connection of the application's, whose changes are flushed first.
   * Null if that is of another persistence unit, or its connection cannot be shared.
   */
  @Nullable EntityManager beside(EntityManager application, EntityManagerFactory source) {
    return null;
  }

  /** Runs statements so that their failure does not abort the application's transaction. */
  <R> R shielded(EntityManager manager, Supplier<R> work) {
    return work.get();
  }

  /** Whether the connection is in no transaction, so that one can be begun and ended. */
  boolean commitsEachStatement(EntityManager manager) {
    return true;
  }

  /** Has the timeout limit each wait for a cursor's rows, until the transaction ends. */
  void limitWaits(EntityManager manager, int seconds) {}

  /** Stops the running statement, from another thread. */
  void cancel(EntityManager manager) {}

  /** What decides which rows the entity manager sees. */
  Session session(EntityManager manager, boolean inOthersTransaction) {
    return new Session(
        "", false, null, inOthersTransaction ? Session.View.OWN : Session.View.LATEST);
  }

  /** Loads a lazy association, and returns the entity behind a proxy; null if it is not found. */
  @Nullable Object loaded(Object value) {
    // A collection has to load its elements in order to list them.
    if (value instanceof Map<?, ?> map) {
      return map.isEmpty() ? Map.of() : map;
    }
    return value instanceof Collection<?> elements ? new ArrayList<>(elements) : value;
  }

  /** Whether a select of an entity and more may fetch. EclipseLink 4 then mixes associations up. */
  boolean fetchesBesideColumns() {
    return false;
  }

  /** Whether an id can be selected beside its parent's. EclipseLink 4 then gives wrong rows. */
  boolean selectsLinks() {
    return false;
  }

  /** Whether {@link #conversion} finds every converter. */
  boolean knowsConverters() {
    return false;
  }

  /** The converter of a basic attribute, if it has one and its stored values can be reached. */
  @Nullable Conversion conversion(Class<?> entity, String path) {
    return null;
  }

  /** Whether a basic attribute is stored as a large object. */
  boolean isLob(Class<?> entity, String path, Attribute<?, ?> attribute) {
    return Members.annotation(attribute, Lob.class) != null;
  }

  /** Whether the mapping hides some of an entity's rows, though others may refer to them. */
  boolean hidesRows(ManagedType<?> entity) {
    return false;
  }

  /** Whether an association's id is the foreign key, which can be read with no join. */
  boolean isForeignKey(Class<?> entity, String path) {
    return false;
  }

  /** A converted attribute as the database holds it. */
  Expression<?> stored(CriteriaBuilder builder, Expression<?> attribute, Class<?> type) {
    return attribute;
  }

  /** The text of a large object, which can be compared. */
  Expression<?> lobText(CriteriaBuilder builder, Expression<?> attribute) {
    return attribute.as(String.class);
  }

  /** The SQL name of an expression's type, if {@link #typed} has a use for it; else null. */
  @Nullable Expression<String> typeName(CriteriaBuilder builder, Expression<?> operand) {
    return null;
  }

  /** What to bind, or to compare with, in place of a value for a column of an SQL type. */
  Object typed(CriteriaBuilder builder, Object value, String typeName) {
    return value;
  }

  /** A value that is not {@code Comparable}, for comparing with. */
  Expression<?> value(CriteriaBuilder builder, Object value) {
    return builder.literal(value);
  }

  /** Whether a root has no fetch, and no join that could give several rows for one entity. */
  boolean joinsOnlyToOne(From<?, ?> from) {
    return from.getFetches().isEmpty()
        && from.getJoins().stream()
            .allMatch(
                join ->
                    join.getAttribute() != null
                        && !join.getAttribute().isCollection()
                        && joinsOnlyToOne(join));
  }

  /** Turns the fetches of a root, which fail in a subquery, into joins. */
  void dropFetches(From<?, ?> from) {}

  /** Sorts an expression that may be NULL. */
  List<Order> sort(
      CriteriaBuilder builder, Expression<?> by, boolean descending, boolean nullsFirst) {
    Expression<Integer> isNull =
        builder
            .<Integer>selectCase()
            .when(by.isNull(), builder.literal(1))
            .otherwise(builder.literal(0));
    return List.of(
        nullsFirst ? builder.desc(isNull) : builder.asc(isNull),
        descending ? builder.desc(by) : builder.asc(by));
  }

  /** A number in double precision, whatever its column's type. */
  Expression<Double> inDouble(CriteriaBuilder builder, Expression<? extends Number> number) {
    return builder.toDouble(number);
  }

  Expression<String> text(CriteriaBuilder builder, Expression<?> value) {
    return value.as(String.class);
  }

  /** Matches a value's text in any letter case. */
  Predicate matches(
      CriteriaBuilder builder,
      Expression<?> value,
      RowFilter.Text.Match match,
      String text,
      boolean ignoresAccents) {
    String pattern =
        (match == RowFilter.Text.Match.CONTAINS ? "%" : "")
            + WILDCARD.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("!$0")
            + (match == RowFilter.Text.Match.EQUALS ? "" : "%");
    return builder.like(builder.lower(text(builder, value)), pattern, '!');
  }

  /** What the dates of one period are likely to share; nothing if there is no such expression. */
  List<Expression<?>> period(
      CriteriaBuilder builder, Expression<?> date, Class<?> type, DateGrouping dates) {
    return List.of();
  }

  /** 1 for a date that is known to lie before the year 1. */
  Expression<Integer> isBeforeYearOne(CriteriaBuilder builder, Expression<?> date) {
    return builder.literal(0);
  }

  /** What to compare with in place of a range's bound, which may stand for infinity. */
  Object rangeEnd(CriteriaBuilder builder, Object bound) {
    return bound;
  }

  /** Whether no row can hold a text, and asking for it would fail. */
  boolean isUnstorable(Object value) {
    return false;
  }
}
