package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CommonAbstractCriteria;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A condition on entities, for a select, an update or a delete. A method reference to {@link
 * #toPredicate} is a Spring Data {@code Specification}.
 *
 * @param <T> the entity type
 */
@FunctionalInterface
public interface JpaCondition<T> extends Serializable {

  /**
   * Makes the condition for one statement. A source calls it on the thread that runs the query, and
   * may do so several times. It may join collections: each entity is still listed once.
   *
   * @param query the statement, for making subqueries
   * @return the condition, or null for every entity
   */
  @Nullable Predicate toPredicate(
      Root<T> root, CommonAbstractCriteria query, CriteriaBuilder builder);
}
