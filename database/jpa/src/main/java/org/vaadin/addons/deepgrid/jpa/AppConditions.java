package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.Predicate;
import org.jspecify.annotations.Nullable;

/** Carries conditions between the application's statements and the source's. */
final class AppConditions {
  private AppConditions() {}

  /**
   * An application's condition as a clause. One that would list an entity several times, or that
   * fetches, goes into a subquery.
   */
  static <T> Clause<T> clause(@Nullable JpaCondition<T> condition) {
    if (condition == null) {
      return Clause.always();
    }
    Clause<T> direct =
        at -> {
          Predicate made = condition.toPredicate(at.root(), at.query(), at.builder());
          return made == null ? at.builder().conjunction() : made;
        };
    return at -> {
      CriteriaRoot<T> tried = tryOut(direct, at.model());
      boolean harmless = hasOneRoot(tried) && tried.model().vendor.joinsOnlyToOne(tried.root());
      return harmless ? direct.at(at) : at.isReferredTo(at.model().id(), direct);
    };
  }

  /** A clause as a condition for any statement. An update or a delete cannot join. */
  static <T> JpaCondition<T> condition(JpaSource<T> source, Clause<T> clause) {
    return (root, query, builder) -> {
      EntityModel<T> model = source.engine().model;
      // Spring Data has no statement to give to the specification of a delete.
      var at =
          new CriteriaRoot<>(model, builder, query == null ? builder.createQuery() : query, root);
      CriteriaRoot<T> tried = tryOut(clause, model);
      return tried.root().getJoins().isEmpty()
          ? clause.at(at)
          : at.isReferredTo(model.id(), clause);
    };
  }

  private static <T> CriteriaRoot<T> tryOut(Clause<T> clause, EntityModel<T> model) {
    CriteriaRoot<T> scratch = CriteriaRoot.scratch(model);
    clause.at(scratch);
    return scratch;
  }

  private static boolean hasOneRoot(CriteriaRoot<?> tried) {
    return ((AbstractQuery<?>) tried.query()).getRoots().size() == 1;
  }
}
