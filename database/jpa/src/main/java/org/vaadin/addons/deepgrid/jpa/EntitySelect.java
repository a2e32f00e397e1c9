package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A select from the entity while it is put together. */
final class EntitySelect<T> {
  private final CriteriaQuery<Object> query;
  private final CriteriaRoot<T> at;

  EntitySelect(EntityModel<T> model, CriteriaBuilder builder) {
    this.query = builder.createQuery();
    this.at = CriteriaRoot.of(model, builder, query);
  }

  CriteriaRoot<T> at() {
    return at;
  }

  EntitySelect<T> where(Predicate condition) {
    Predicate before = query.getRestriction();
    query.where(before == null ? condition : at.builder().and(before, condition));
    return this;
  }

  EntitySelect<T> orderBy(List<Order> order) {
    query.orderBy(order);
    return this;
  }

  EntitySelect<T> groupBy(List<Expression<?>> expressions) {
    query.groupBy(expressions);
    return this;
  }

  /** The finished statement. */
  CriteriaQuery<Object> columns(List<? extends Expression<?>> columns) {
    return query.select(at.builder().array(columns.toArray(Selection<?>[]::new)));
  }

  /** The finished statement, with the entity after the columns. */
  CriteriaQuery<Object> entity(FetchPlan plan, List<Expression<?>> columns) {
    if (columns.isEmpty() || at.model().vendor.fetchesBesideColumns()) {
      plan.join(at.root());
    }
    List<Expression<?>> all = new ArrayList<>(columns);
    all.add(at.root());
    return columns.isEmpty() ? query.select(at.root()) : columns(all);
  }

  long count(EntitySession session) {
    return number(session.list(columns(List.of(rows()))).get(0)[0]);
  }

  /** Counts the rows. Counting the entity would name its id, which an index need not hold. */
  Expression<Long> rows() {
    return at.builder().count(at.builder().literal(1));
  }

  static long number(@Nullable Object column) {
    return ((Number) Objects.requireNonNull(column)).longValue();
  }
}
