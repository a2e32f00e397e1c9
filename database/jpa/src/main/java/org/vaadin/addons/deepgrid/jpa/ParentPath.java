package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.Expression;
import jakarta.persistence.metamodel.EntityType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
  private List<EntityProperty> parentId(EntityModel<T> model) {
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
              List<Expression<?>> parent =
                  parentId(rows.model()).stream().<Expression<?>>map(select.at()::operand).toList();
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
