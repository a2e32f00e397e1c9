package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Predicate;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;

/** Takes Spring Data's specifications. No other class needs Spring Data JPA to be there. */
final class Specifications {
  /** What a specification may do to the source's statement. The rest would spoil its selects. */
  private static final Set<String> PASSED_ON = Set.of("subquery", "from", "getRoots");

  private Specifications() {}

  @SuppressWarnings("unchecked") // The public methods declare it as one.
  static <T> JpaCondition<T> condition(Object given) {
    var specification = (Specification<T>) given;
    return (root, query, builder) -> {
      // It looks like a count, for which specifications by custom leave out their fetches.
      CriteriaQuery<Long> idle = builder.createQuery(Long.class);
      var seen =
          (CriteriaQuery<?>)
              Proxy.newProxyInstance(
                  CriteriaQuery.class.getClassLoader(),
                  new Class<?>[] {CriteriaQuery.class},
                  (proxy, method, arguments) -> {
                    boolean passed =
                        PASSED_ON.contains(method.getName())
                            && method.getDeclaringClass().isInstance(query);
                    Object result = call(passed ? query : idle, method, arguments);
                    return result instanceof CriteriaQuery ? proxy : result;
                  });
      Predicate made = specification.toPredicate(root, seen, builder);
      if (!idle.getGroupList().isEmpty() || idle.getGroupRestriction() != null) {
        throw new IllegalArgumentException(
            "A grid's Specification cannot group its rows. Put the GROUP BY in a subquery.");
      }
      return made == null ? idle.getRestriction() : made;
    };
  }

  private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments)
      throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }
}
