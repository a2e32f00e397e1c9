package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jooq.CaseConditionStep;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.data.SelectionRules.Rule;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/** Turns a filter that carries {@link SelectionRules} into a condition. */
final class RuleConditions {
  private RuleConditions() {}

  static <T> Condition of(Engine<T> engine, RowFilter carrier) {
    SelectionRules<T> rules = Objects.requireNonNull(RuleFilter.rulesOf(carrier));
    FilterConditions filters = new FilterConditions(engine);
    Condition selected = filters.toCondition(rules.filter()).and(verdict(filters, rules.rules()));
    if (!rules.added().isEmpty()) {
      selected = selected.or(engine.keys.matching(rules.added()));
    }
    return rules.removed().isEmpty()
        ? selected
        : selected.andNot(engine.keys.matching(rules.removed()));
  }

  /** The OR can use an index. The CASE, unlike a NOT, passes over a rule whose field is NULL. */
  private static Condition verdict(FilterConditions filters, List<Rule> rules) {
    List<Condition> selecting = new ArrayList<>();
    CaseConditionStep<Integer> last = null;
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      // An OR would drop the "no condition" that a filter with no parts gives.
      Condition rows =
          rule.rows().equals(RuleFilter.EVERY_ROW)
              ? DSL.trueCondition()
              : filters.toCondition(rule.rows());
      var state = DSL.inline(rule.selected() ? 1 : 0);
      last = last == null ? DSL.when(rows, state) : last.when(rows, state);
      if (rule.selected()) {
        selecting.add(rows);
      }
    }
    if (last == null || selecting.isEmpty()) {
      return DSL.falseCondition();
    }
    Condition any = DSL.or(selecting);
    return selecting.size() == rules.size()
        ? any
        : any.and(last.otherwise(DSL.inline(0)).eq(DSL.inline(1)));
  }
}
