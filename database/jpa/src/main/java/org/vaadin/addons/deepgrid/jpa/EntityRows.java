package org.vaadin.addons.deepgrid.jpa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The entities of a source that one caller sees under one filter. */
record EntityRows<T>(JpaEngine<T> engine, Clause<T> where, Figures figures, FetchPlan plan) {

  /** The ids in one statement. */
  static final int MAX_IDS = 5_000;

  EntityModel<T> model() {
    return engine.model;
  }

  EntitySelect<T> select(EntitySession session) {
    return select(engine, where, session);
  }

  static <T> EntitySelect<T> select(JpaEngine<T> engine, Clause<T> where, EntitySession session) {
    var select = new EntitySelect<>(engine.model, session.builder());
    return select.where(where.at(select.at()));
  }

  /** Reads the few entities that match a clause, in no order. */
  List<T> read(Clause<T> clause) {
    return engine.run(session -> read(session, clause));
  }

  private List<T> read(EntitySession session, Clause<T> clause) {
    return entities(
        session.list(select(engine, where.and(clause), session).entity(plan, List.of())));
  }

  /** Reads the entities with some stored ids, in their order. Those that are gone are left out. */
  List<T> readAll(EntitySession session, List<List<Object>> ids) {
    Map<Object, T> found = new HashMap<>();
    for (int from = 0; from < ids.size(); from += MAX_IDS) {
      for (T entity :
          read(session, Clause.ids(ids.subList(from, Math.min(ids.size(), from + MAX_IDS))))) {
        found.put(hashKey(model().storedId(entity)), entity);
      }
    }
    return ids.stream()
        .map(EntityRows::hashKey)
        .filter(found::containsKey)
        .<T>map(id -> Objects.requireNonNull(found.get(id)))
        .toList();
  }

  /** The ids of those of some entities that match a clause, as {@link #hashKey} gives them. */
  Set<Object> idsAmong(List<List<Object>> ids, Clause<T> clause) {
    return engine.run(
        session -> {
          EntitySelect<T> select = select(engine, where.and(Clause.ids(ids)).and(clause), session);
          return session
              .list(select.columns(model().id().stream().map(select.at()::operand).toList()))
              .stream()
              .map(row -> hashKey(id(row)))
              .collect(Collectors.toSet());
        });
  }

  /** A row of the id's columns. */
  static List<Object> id(@Nullable Object[] row) {
    return Stream.of(row).<Object>map(Objects::requireNonNull).toList();
  }

  /** Equal for the same id, whether it comes from an entity or from a column. */
  static Object hashKey(List<Object> id) {
    List<@Nullable Object> parts = new ArrayList<>();
    id.forEach(part -> parts.add(Values.key(Moments.modern(part))));
    return parts;
  }

  List<T> entities(List<@Nullable Object[]> rows) {
    return plan.entities(rows, model().type());
  }
}
