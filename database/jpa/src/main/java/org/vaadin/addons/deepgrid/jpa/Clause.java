package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Predicate;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A part of a WHERE. It holds plain data, and finds the entity's model in the statement's root. */
@FunctionalInterface
interface Clause<T> extends Serializable {

  /**
   * Longer lists of whole numbers are written out, since drivers limit the number of bind values.
   */
  int MAX_BOUND = 2_000;

  Predicate at(CriteriaRoot<T> root);

  static <T> Clause<T> always() {
    return at -> at.builder().conjunction();
  }

  default Clause<T> and(Clause<T> other) {
    return at -> at.all(List.of(at(at), other.at(at)));
  }

  /** Matches the entities with these stored ids. */
  static <T> Clause<T> ids(Collection<List<Object>> ids) {
    List<List<Object>> listed = List.copyOf(ids);
    return at -> among(at, at.model().id(), listed);
  }

  /** Matches the rows in which some properties have one of the lists of stored values. */
  static Predicate among(
      CriteriaRoot<?> at, List<EntityProperty> parts, Collection<List<Object>> rows) {
    int last = parts.size() - 1;
    Map<List<Object>, List<Object>> byPrefix = new LinkedHashMap<>();
    for (List<Object> row : rows) {
      byPrefix
          .computeIfAbsent(row.subList(0, last), absent -> new ArrayList<>())
          .add(row.get(last));
    }
    boolean writeOut = rows.size() > MAX_BOUND;
    List<Predicate> any = new ArrayList<>();
    byPrefix.forEach(
        (prefix, ends) -> {
          List<Predicate> all = new ArrayList<>();
          for (int i = 0; i < last; i++) {
            all.add(at.in(parts.get(i), List.of(prefix.get(i)), writeOut));
          }
          all.add(at.in(parts.get(last), ends, writeOut));
          any.add(at.all(all));
        });
    return at.any(any);
  }
}
