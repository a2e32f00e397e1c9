package org.vaadin.addons.deepgrid.jooq;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Table;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/** Logs, once for each order, the index that would make it fast. */
final class IndexAdvice {
  /** An order of this many rows is slow without an index, even if today's machine hides it. */
  static final int MANY_ROWS = 100_000;

  static final long SLOW_NANOS = 500_000_000;
  private static final int MAX_ORDERS = 1_000;

  private final Set<String> examined = ConcurrentHashMap.newKeySet();

  /** Takes the unfiltered rows: a selective filter makes the planner sort, index or not. */
  void examine(OrderedRows all) {
    DSLContext dsl = all.rows().database().application();
    Relation relation = all.rows().relation();
    Order order = all.order().terms().get(0).descending() ? all.order().reversed() : all.order();
    String terms =
        order.terms().stream()
            .map(term -> describe(dsl, relation, term))
            .collect(Collectors.joining(", "));
    if (examined.size() >= MAX_ORDERS || examined.contains(terms)) {
      return;
    }
    boolean sorts = OrderPlan.explain(all).sorts();
    if (examined.add(terms) && sorts) {
      Table<?> table = relation.table();
      LoggerFactory.getLogger(JooqSource.class)
          .warn(
              "Each jump in {} reads all its rows, for want of an index. {}",
              table.getName(),
              relation.isRealTable()
                  ? "This would fix it: CREATE INDEX ON %s (%s);"
                      .formatted(dsl.render(table), terms)
                  : "If these come from one table, CREATE INDEX on it: (%s)".formatted(terms));
    }
  }

  private static String describe(DSLContext dsl, Relation relation, Term term) {
    String expression =
        relation.isColumn(term.field())
            ? dsl.render(term.field().getUnqualifiedName())
            : "(" + dsl.renderInlined(term.field()) + ")";
    boolean usualNulls = !term.nullable() || term.nullsFirst() == term.descending();
    return expression
        + (term.descending() ? " DESC" : "")
        + (usualNulls ? "" : term.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
  }
}
