package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CommonAbstractCriteria;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.Attribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entity in one statement or subquery, with the left joins that its properties have needed. */
final class CriteriaRoot<T> {

  /** How an operand is compared with a value. */
  enum Comparison {
    LESS,
    AT_MOST,
    EQUAL,
    AT_LEAST,
    GREATER;

    static Comparison of(boolean less, boolean inclusive) {
      return less ? (inclusive ? AT_MOST : LESS) : (inclusive ? AT_LEAST : GREATER);
    }
  }

  private final EntityModel<T> model;
  private final CriteriaBuilder builder;
  private final CommonAbstractCriteria query;
  private final Root<T> root;
  private final Map<List<Attribute<?, ?>>, From<?, ?>> joins = new HashMap<>();

  /** GROUP BY must be given the very expression that is selected, if that has bind values. */
  private final Map<EntityProperty, Expression<?>> operands = new HashMap<>();

  CriteriaRoot(
      EntityModel<T> model, CriteriaBuilder builder, CommonAbstractCriteria query, Root<T> root) {
    this.model = model;
    this.builder = builder;
    this.query = query;
    this.root = root;
  }

  static <T> CriteriaRoot<T> of(
      EntityModel<T> model, CriteriaBuilder builder, AbstractQuery<?> query) {
    return new CriteriaRoot<>(model, builder, query, query.from(model.entity));
  }

  /** The root of a statement that is never run, to see what is made of it. */
  static <T> CriteriaRoot<T> scratch(EntityModel<T> model) {
    CriteriaBuilder builder = model.factory.getCriteriaBuilder();
    return of(model, builder, builder.createQuery());
  }

  EntityModel<T> model() {
    return model;
  }

  CriteriaBuilder builder() {
    return builder;
  }

  CommonAbstractCriteria query() {
    return query;
  }

  Root<T> root() {
    return root;
  }

  /** A property as statements compare and select it: before its converter, if it has one. */
  Expression<?> operand(EntityProperty property) {
    Expression<?> operand = operands.get(property);
    if (operand == null) {
      JpaProperty expression = property.expression();
      operand = expression == null ? path(property) : expression(expression);
      if (property.isLobText()) {
        operand = model.vendor.lobText(builder, operand);
      } else if (property.conversion() != null) {
        operand = model.vendor.stored(builder, operand, property.storedType());
      }
      operands.put(property, operand);
    }
    return operand;
  }

  Expression<?> expression(JpaProperty expression) {
    return expression.toExpression(
        new JpaProperty.Paths() {
          @Override
          @SuppressWarnings("unchecked") // As in JPA's own Path.get, the caller knows the type.
          public <V> Expression<V> get(String path) {
            return (Expression<V>) path(model.attribute(path));
          }
        },
        builder);
  }

  private Path<?> path(EntityProperty property) {
    List<Attribute<?, ?>> steps = property.steps();
    Path<?> path = joined(steps.subList(0, property.joined()));
    for (Attribute<?, ?> step : steps.subList(property.joined(), steps.size())) {
      path = path.get(step.getName());
    }
    return path;
  }

  private From<?, ?> joined(List<Attribute<?, ?>> steps) {
    From<?, ?> join = steps.isEmpty() ? root : joins.get(steps);
    if (join == null) {
      int last = steps.size() - 1;
      join = joined(steps.subList(0, last)).join(steps.get(last).getName(), JoinType.LEFT);
      joins.put(steps, join);
    }
    return join;
  }

  /** An operand for an aggregate function, which must know the class of a generic attribute. */
  Expression<?> typedOperand(EntityProperty property) {
    Expression<?> operand = operand(property);
    boolean generic = property.expression() == null && Members.isGeneric(property.last());
    return generic ? model.vendor.stored(builder, operand, property.storedType()) : operand;
  }

  /** Compares a property with a stored value, which is bound, or with an expression. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The database compares them, whatever their class.
  Predicate compare(EntityProperty property, Comparison comparison, Object given) {
    Expression operand = operand(property);
    Object value = typed(property, given);
    if (value instanceof Expression other) {
      return switch (comparison) {
        case LESS -> builder.lessThan(operand, other);
        case AT_MOST -> builder.lessThanOrEqualTo(operand, other);
        case EQUAL -> builder.equal(operand, other);
        case AT_LEAST -> builder.greaterThanOrEqualTo(operand, other);
        case GREATER -> builder.greaterThan(operand, other);
      };
    } else if (comparison != Comparison.EQUAL && !(value instanceof Comparable)) {
      return compare(property, comparison, model.vendor.value(builder, value));
    }
    return switch (comparison) {
      case LESS -> builder.lessThan(operand, (Comparable) value);
      case AT_MOST -> builder.lessThanOrEqualTo(operand, (Comparable) value);
      case EQUAL -> builder.equal(operand, value);
      case AT_LEAST -> builder.greaterThanOrEqualTo(operand, (Comparable) value);
      case GREATER -> builder.greaterThan(operand, (Comparable) value);
    };
  }

  /**
   * Matches some stored values. If asked to, it writes whole numbers out in place of binding them.
   */
  Predicate in(EntityProperty property, List<Object> values, boolean writeOut) {
    if (values.isEmpty()) {
      return builder.disjunction();
    }
    CriteriaBuilder.In<Object> in = builder.in(operand(property));
    for (Object given : values) {
      boolean literal = writeOut && Numbers.greatest(given.getClass()) != null;
      Object value = literal ? builder.literal(given) : typed(property, given);
      if (value instanceof Expression<?> expression) {
        in.value(expression);
      } else {
        in.value(value);
      }
    }
    return in;
  }

  private Object typed(EntityProperty property, Object value) {
    String typeName = model.typeNames().get(property.name());
    return typeName == null ? value : model.vendor.typed(builder, value, typeName);
  }

  Predicate all(List<Predicate> parts) {
    return parts.size() == 1 ? parts.get(0) : builder.and(parts.toArray(Predicate[]::new));
  }

  Predicate any(List<Predicate> parts) {
    return parts.size() == 1 ? parts.get(0) : builder.or(parts.toArray(Predicate[]::new));
  }

  /** 1 where a condition holds and 0 elsewhere, for databases that cannot select a condition. */
  Expression<Integer> flag(Predicate condition) {
    return builder
        .<Integer>selectCase()
        .when(condition, builder.literal(1))
        .otherwise(builder.literal(0));
  }

  /**
   * Whether another entity exists that matches a clause, and has some properties equal to this id.
   */
  Predicate isReferredTo(List<EntityProperty> by, Clause<T> clause) {
    Subquery<Integer> subquery = query.subquery(Integer.class);
    CriteriaRoot<T> other = of(model, builder, subquery);
    List<Predicate> where = new ArrayList<>();
    for (int i = 0; i < by.size(); i++) {
      where.add(builder.equal(other.operand(by.get(i)), operand(model.id().get(i))));
    }
    where.add(clause.at(other));
    model.vendor.dropFetches(other.root);
    return builder.exists(subquery.select(builder.literal(1)).where(all(where)));
  }
}
