package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.SortTerm;

/** A total order of entities: its terms include all parts of the id. */
record EntityOrder(List<Term> terms) {

  /** One sorted property. */
  record Term(EntityProperty property, boolean descending, boolean nullable, boolean nullsFirst)
      implements SortTerm {

    Term reversed() {
      return new Term(property, !descending, nullable, !nullsFirst);
    }

    /** Sorts the property, or a total of it. Unless NULLs can occur, it leaves their place open. */
    List<Order> sort(CriteriaRoot<?> at, Expression<?> by, boolean meetsNulls) {
      CriteriaBuilder builder = at.builder();
      return nullable && meetsNulls
          ? at.model().vendor.sort(builder, by, descending, nullsFirst)
          : List.of(descending ? builder.desc(by) : builder.asc(by));
    }
  }

  /**
   * How a source sorts.
   *
   * @param nulls where nulls stand, but for the properties in {@code nullsOf}
   */
  record Rules(
      JpaNullOrder nulls, Map<String, JpaNullOrder> nullsOf, List<QuerySortOrder> defaultSort) {
    static final Rules DEFAULT = new Rules(JpaNullOrder.HIGHEST, Map.of(), List.of());

    Rules withNullOrder(JpaNullOrder order, List<String> properties) {
      if (properties.isEmpty()) {
        return new Rules(order, Map.of(), defaultSort);
      }
      Map<String, JpaNullOrder> more = new HashMap<>(nullsOf);
      properties.forEach(name -> more.put(name, order));
      return new Rules(nulls, more, defaultSort);
    }

    /** A mapping's NOT NULL is not believed: where it is wrong, seeks would pass over the nulls. */
    Term term(String name, EntityProperty property, boolean descending) {
      return new Term(
          property, descending, true, nullsOf.getOrDefault(name, nulls).isFirst(descending));
    }

    /**
     * The id takes the last term's direction, so that one index serves an order and its reverse.
     */
    EntityOrder order(EntityModel<?> model, @Nullable List<QuerySortOrder> sort) {
      Map<EntityProperty, Term> terms = new LinkedHashMap<>();
      boolean descending = false;
      for (QuerySortOrder next : sort == null || sort.isEmpty() ? defaultSort : sort) {
        EntityProperty named = model.property(next.getSorted());
        for (EntityProperty part : named.target() == null ? List.of(named) : model.idOf(named)) {
          if (!terms.keySet().containsAll(model.id()) && !terms.containsKey(part)) {
            descending = next.getDirection() == SortDirection.DESCENDING;
            terms.put(
                part,
                model.id().contains(part)
                    ? new Term(part, descending, false, false)
                    : term(next.getSorted(), part, descending));
          }
        }
      }
      for (EntityProperty part : model.id()) {
        terms.putIfAbsent(part, new Term(part, descending, false, false));
      }
      return new EntityOrder(List.copyOf(terms.values()));
    }
  }

  EntityOrder reversed() {
    return new EntityOrder(terms.stream().map(Term::reversed).toList());
  }

  List<EntityProperty> properties() {
    return terms.stream().map(Term::property).toList();
  }

  /** What to select for a row's key. */
  List<Expression<?>> operands(CriteriaRoot<?> at) {
    return terms.stream().<Expression<?>>map(term -> at.operand(term.property())).toList();
  }

  /** The ORDER BY, given how many leading terms are either NULL in all rows or in none. */
  List<Order> sort(CriteriaRoot<?> at, int settled) {
    List<Order> sort = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      sort.addAll(terms.get(i).sort(at, at.operand(terms.get(i).property()), i >= settled));
    }
    return sort;
  }

  /** The id within a key. */
  List<Object> idIn(Key key, EntityModel<?> model) {
    List<EntityProperty> properties = properties();
    return model.id().stream()
        .<Object>map(part -> Objects.requireNonNull(key.values()[properties.indexOf(part)]))
        .toList();
  }
}
