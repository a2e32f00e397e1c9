package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.data.SelectionRules.Rule;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/** Turns a filter that carries {@link SelectionRules} into a predicate. */
final class RulePredicates {
  private RulePredicates() {}

  static <T> Predicate of(CriteriaRoot<T> at, RowFilter carrier) {
    SelectionRules<T> rules = Objects.requireNonNull(RuleFilter.rulesOf(carrier));
    Predicate selected =
        at.all(List.of(new FilterClause<T>(rules.filter()).at(at), verdict(at, rules.rules())));
    if (!rules.added().isEmpty()) {
      selected = at.any(List.of(selected, matching(at, rules.added())));
    }
    return rules.removed().isEmpty()
        ? selected
        : at.all(List.of(selected, at.builder().not(matching(at, rules.removed()))));
  }

  /** The OR can use an index. The CASE, unlike a NOT, passes over a rule whose value is NULL. */
  private static <T> Predicate verdict(CriteriaRoot<T> at, List<Rule> rules) {
    Predicate any =
        at.any(rules.stream().filter(Rule::selected).map(rule -> rowsOf(at, rule)).toList());
    if (rules.stream().allMatch(Rule::selected)) {
      return any;
    }
    CriteriaBuilder builder = at.builder();
    CriteriaBuilder.Case<Integer> last = builder.selectCase();
    for (int i = rules.size() - 1; i >= 0; i--) {
      last = last.when(rowsOf(at, rules.get(i)), builder.literal(rules.get(i).selected() ? 1 : 0));
    }
    return at.all(
        List.of(any, builder.equal(last.otherwise(builder.literal(0)), builder.literal(1))));
  }

  private static <T> Predicate rowsOf(CriteriaRoot<T> at, Rule rule) {
    if (rule.rows().equals(RuleFilter.EVERY_ROW)) {
      // Hibernate writes nothing for an empty conjunction, which no WHEN can do with.
      return at.builder().equal(at.builder().literal(1), at.builder().literal(1));
    }
    return new FilterClause<T>(rule.rows()).at(at);
  }

  private static <T> Predicate matching(CriteriaRoot<T> at, Set<T> items) {
    return Clause.<T>ids(items.stream().map(at.model()::storedId).toList()).at(at);
  }
}
