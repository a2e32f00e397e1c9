package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.metamodel.EntityType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.TreeLinks;

/**
 * The clauses that follow an entity's parent up and down.
 *
 * @param name an association to the parent, or an attribute that holds its id
 */
record ParentPath<T>(String name) implements Serializable {
  /** Up to this many ancestors on one level are listed, rather than found in each statement. */
  static final int LISTED_PER_LEVEL = 1_000;

  private static final int MAX_LISTED = 20_000;
  private static final int MAX_NESTED = 16;

  static <T> ParentPath<T> of(EntityModel<T> model, String name) {
    EntityProperty property = model.attribute(name);
    EntityType<?> target = property.target();
    boolean fits =
        target == null
            ? model.id().size() == 1 && model.id().get(0).type() == property.type()
            : target.getJavaType().isAssignableFrom(model.type())
                || model.type().isAssignableFrom(target.getJavaType());
    if (!fits || model.id().contains(property)) {
      throw new IllegalArgumentException(
          "'%s' is not the parent of a %s. Name an association to the same entity, or an attribute that holds the parent's id."
              .formatted(name, model.entity.getName()));
    }
    return new ParentPath<>(name);
  }

  /** The properties that hold the parent's id. */
  List<EntityProperty> parentId(EntityModel<T> model) {
    EntityProperty property = model.attribute(name);
    return property.target() == null ? List.of(property) : model.idOf(property);
  }

  /** Matches the children of the entity with a stored id, or the top level. */
  Clause<T> childOf(@Nullable List<Object> id) {
    return at -> {
      List<EntityProperty> parent = parentId(at.model());
      if (id == null) {
        return at.any(parent.stream().map(part -> at.operand(part).isNull()).toList());
      }
      // One node may have three children and the next a million: a generic plan cannot suit both.
      return at.all(
          IntStream.range(0, id.size())
              .mapToObj(i -> at.in(parent.get(i), List.of(id.get(i)), true))
              .toList());
    };
  }

  /** Matches the children of the entities with some stored ids; null is the top level. */
  Clause<T> childOfAny(List<? extends @Nullable List<Object>> parents) {
    List<List<Object>> ids = parents.stream().<List<Object>>flatMap(Stream::ofNullable).toList();
    boolean top = ids.size() < parents.size();
    return at -> {
      List<EntityProperty> parent = parentId(at.model());
      Predicate below =
          parent.size() == 1
              ? at.in(parent.get(0), ids.stream().map(id -> id.get(0)).toList(), true)
              : Clause.among(at, parent, ids);
      return top ? at.any(List.of(below, childOf(null).at(at))) : below;
    };
  }

  /** What to select for the parent's id. */
  List<Expression<?>> operands(CriteriaRoot<T> at) {
    return parentId(at.model()).stream().<Expression<?>>map(at::operand).toList();
  }

  /** What to select for a {@link #link}: the id, and then the parent's. */
  List<Expression<?>> linkOperands(CriteriaRoot<T> at) {
    return Stream.concat(at.model().id().stream().map(at::operand), operands(at).stream()).toList();
  }

  static TreeLinks.Link<List<Object>> link(@Nullable Object[] row) {
    int parts = row.length / 2;
    return new TreeLinks.Link<>(
        List.copyOf(EntityRows.id(Arrays.copyOf(row, parts))),
        idOrTop(Arrays.copyOfRange(row, parts, row.length)));
  }

  /** A row of {@link #operands} as a stored id, or null for the top level. */
  static @Nullable List<Object> idOrTop(@Nullable Object[] row) {
    return Arrays.asList(row).contains(null) ? null : EntityRows.id(row);
  }

  /** The links of the entities that match a clause, up to a limit. */
  List<TreeLinks.Link<List<Object>>> links(EntityRows<T> rows, Clause<T> clause, int limit) {
    return rows.engine()
        .run(
            session -> {
              EntitySelect<T> select = rows.select(session);
              select.where(clause.at(select.at()));
              return session.list(select.columns(linkOperands(select.at())), 0, limit).stream()
                  .map(ParentPath::link)
                  .toList();
            });
  }

  /** The links of the entities with some stored ids. */
  List<TreeLinks.Link<List<Object>>> links(EntityRows<T> rows, List<List<Object>> ids) {
    return links(rows, Clause.ids(ids), ids.size());
  }

  /** Matches the entities that have a child which matches a clause. */
  Clause<T> hasChild(Clause<T> child) {
    return at -> at.isReferredTo(parentId(at.model()), child);
  }

  /** The parent of an item, or none. */
  List<T> parentOf(EntityRows<T> rows, T item) {
    List<List<Object>> ids = parentsOf(rows, Clause.ids(List.of(rows.model().storedId(item))));
    return ids.isEmpty() ? List.of() : rows.read(Clause.ids(ids));
  }

  /**
   * Matches the ancestors of the entities that match a clause. JPA has no recursive query, so this
   * runs one for each level. A level with many is a subquery, and the levels above it are listed.
   */
  Clause<T> above(EntityRows<T> rows, Clause<T> matches) {
    List<Clause<T>> levels = new ArrayList<>();
    Map<Object, List<Object>> listed = new LinkedHashMap<>();
    Clause<T> level = matches;
    while (true) {
      List<List<Object>> parents = new ArrayList<>(parentsOf(rows, level));
      if (parents.size() > LISTED_PER_LEVEL) {
        level = hasChild(rows.where().and(level));
        levels.add(level);
      } else {
        // What is known already is dropped, so a cycle in the data has an end.
        parents.removeIf(id -> listed.putIfAbsent(EntityRows.hashKey(id), id) != null);
        if (parents.isEmpty()) {
          break;
        }
        level = Clause.ids(parents);
      }
      if (levels.size() > MAX_NESTED || listed.size() > MAX_LISTED) {
        throw new IllegalArgumentException(
            "The filter's matches have too many ancestors: more than %d on each of %d levels, or more than %d on the others."
                .formatted(LISTED_PER_LEVEL, MAX_NESTED, MAX_LISTED));
      }
    }
    levels.add(0, Clause.ids(listed.values()));
    return at -> at.any(levels.stream().map(next -> next.at(at)).toList());
  }

  /** The different parents of some entities: all of them, or one more than are listed. */
  private List<List<Object>> parentsOf(EntityRows<T> rows, Clause<T> children) {
    return rows.engine()
        .run(
            session -> {
              EntitySelect<T> select = rows.select(session);
              List<Expression<?>> parent = operands(select.at());
              select.where(children.at(select.at()));
              parent.forEach(part -> select.where(part.isNotNull()));
              return session
                  .list(select.columns(parent).distinct(true), 0, LISTED_PER_LEVEL + 1)
                  .stream()
                  .map(EntityRows::id)
                  .toList();
            });
  }
}
