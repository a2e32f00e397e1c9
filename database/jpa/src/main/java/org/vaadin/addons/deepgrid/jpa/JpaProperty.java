package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;

/** An expression to sort, filter, total and group by: see {@link JpaSource#withProperty}. */
@FunctionalInterface
public interface JpaProperty {

  /** Makes the expression for one statement. It must give the same value for a row every time. */
  Expression<?> toExpression(Paths paths, CriteriaBuilder builder);

  /** The attributes of the entity in one statement. */
  interface Paths {

    /**
     * Returns an attribute, such as {@code customer.name}. It is null where an association on the
     * way is, and no row is lost by that.
     *
     * @throws IllegalArgumentException if the entity has no such attribute
     */
    <V> Expression<V> get(String path);
  }
}
