package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.criteria.FetchParent;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is loaded with each entity, so that it can be shown once it is detached. To-one associations
 * are joined. The rest is loaded for a whole page afterwards, which Hibernate does in one
 * statement.
 */
final class FetchPlan {
  private static final int MAX_JOINS = 30;
  private static final int MAX_DEPTH = 12;

  /** An association or embeddable to load, and what to load from there. */
  private static final class Node {
    final Map<Attribute<?, ?>, Node> children = new LinkedHashMap<>();
    boolean joined;
  }

  private final EntityModel<?> model;
  private final Node top = new Node();
  private int joins;
  private boolean loadsMore;

  /** Plans for the associations along some paths. What is no attribute ends its path. */
  FetchPlan(EntityModel<?> model, Collection<String> paths) {
    this.model = model;
    top.joined = true;
    for (String path : new TreeSet<>(paths)) {
      add(top, model.entity, List.of(path.split("\\.")));
    }
    addEager(top, model.entity, new ArrayDeque<>());
  }

  /**
   * The paths of an entity's own to-one associations, those of its subclasses and embeddables too.
   */
  static Set<String> toOnes(EntityModel<?> model) {
    Set<String> paths = new TreeSet<>();
    addToOnes(model, model.entity, "", paths);
    return paths;
  }

  private static void addToOnes(
      EntityModel<?> model, ManagedType<?> type, String prefix, Set<String> paths) {
    for (Attribute<?, ?> attribute : attributes(model, type)) {
      ManagedType<?> held = Members.held(attribute);
      if (Members.isToOne(attribute)) {
        paths.add(prefix + attribute.getName());
      } else if (held != null && !attribute.isCollection()) {
        addToOnes(model, held, prefix + attribute.getName() + ".", paths);
      }
    }
  }

  /** The start of a path up to its last association; empty if it has none. */
  static String associations(EntityModel<?> model, String path) {
    List<String> names = List.of(path.split("\\."));
    ManagedType<?> type = model.entity;
    int end = 0;
    for (int i = 0; i < Math.min(names.size(), MAX_DEPTH) && type != null; i++) {
      List<Attribute<?, ?>> found = named(model, type, names.get(i));
      if (found.isEmpty()) {
        break;
      }
      end = found.get(0).isCollection() || Members.isToOne(found.get(0)) ? i + 1 : end;
      type = Members.held(found.get(0));
    }
    return String.join(".", names.subList(0, end));
  }

  /** Whether the implementation runs statements of its own for each entity that a cursor reads. */
  boolean loadsMore() {
    return loadsMore;
  }

  /** Whether one statement loads it all. */
  boolean joinsAll() {
    return !loadsMore && joinsAll(top);
  }

  private static boolean joinsAll(Node node) {
    return node.joined && node.children.values().stream().allMatch(FetchPlan::joinsAll);
  }

  private void add(Node node, @Nullable ManagedType<?> type, List<String> names) {
    if (type != null && !names.isEmpty()) {
      for (Attribute<?, ?> attribute : named(model, type, names.get(0))) {
        add(child(node, type, attribute), Members.held(attribute), names.subList(1, names.size()));
      }
    }
  }

  private Node child(Node parent, ManagedType<?> type, Attribute<?, ?> attribute) {
    return parent.children.computeIfAbsent(
        attribute,
        absent -> {
          var node = new Node();
          node.joined =
              parent.joined
                  && !attribute.isCollection()
                  && Members.find(type, attribute.getName()) != null
                  && (!Members.isToOne(attribute)
                      || (!couldBeLost(attribute) && joins++ < MAX_JOINS));
          return node;
        });
  }

  /** A join gives null for a row that the mapping hides, and a merge would then erase the key. */
  private boolean couldBeLost(Attribute<?, ?> toOne) {
    return !isEager(toOne) && model.vendor.hidesRows(Objects.requireNonNull(Members.held(toOne)));
  }

  /** What a mapping loads eagerly would otherwise take a statement of its own. */
  private void addEager(Node node, ManagedType<?> type, Deque<Attribute<?, ?>> way) {
    for (Attribute<?, ?> attribute : attributes(model, type)) {
      ManagedType<?> held = Members.held(attribute);
      boolean embedded = held != null && !attribute.isCollection() && !Members.isToOne(attribute);
      boolean eager = isEager(attribute);
      Node next = node.children.get(attribute);
      if (next == null && (embedded || (eager && !way.contains(attribute)))) {
        next = child(node, type, attribute);
      }
      loadsMore |= eager && (next == null || !next.joined);
      if (next != null && held != null && (next.joined || embedded)) {
        way.push(attribute);
        addEager(next, held, way);
        way.pop();
      }
      if (next != null && embedded && next.children.isEmpty()) {
        node.children.remove(attribute);
      }
    }
  }

  private static boolean isEager(Attribute<?, ?> attribute) {
    ManyToOne manyToOne = Members.annotation(attribute, ManyToOne.class);
    OneToOne oneToOne = Members.annotation(attribute, OneToOne.class);
    OneToMany oneToMany = Members.annotation(attribute, OneToMany.class);
    ManyToMany manyToMany = Members.annotation(attribute, ManyToMany.class);
    ElementCollection elements = Members.annotation(attribute, ElementCollection.class);
    if (attribute.isCollection()) {
      return (oneToMany != null && oneToMany.fetch() == FetchType.EAGER)
          || (manyToMany != null && manyToMany.fetch() == FetchType.EAGER)
          || (elements != null && elements.fetch() == FetchType.EAGER);
    }
    // The inverse side of a one-to-one has to be read in order to know whether it is null.
    boolean lazy =
        (manyToOne != null && manyToOne.fetch() == FetchType.LAZY)
            || (oneToOne != null
                && oneToOne.fetch() == FetchType.LAZY
                && oneToOne.mappedBy().isEmpty());
    return Members.isToOne(attribute) && !lazy;
  }

  private static List<Attribute<?, ?>> named(
      EntityModel<?> model, ManagedType<?> type, String name) {
    return attributes(model, type).stream().filter(next -> next.getName().equals(name)).toList();
  }

  /** A type's attributes, and those that its subclasses add. */
  private static Set<Attribute<?, ?>> attributes(EntityModel<?> model, ManagedType<?> type) {
    Set<Attribute<?, ?>> all = new LinkedHashSet<>(Members.all(type));
    for (EntityType<?> other : model.factory.getMetamodel().getEntities()) {
      if (other.getJavaType() != type.getJavaType()
          && other.getJavaType() != null
          && type.getJavaType().isAssignableFrom(other.getJavaType())) {
        Members.all(other).stream()
            .filter(next -> Members.find(type, next.getName()) == null)
            .forEach(all::add);
      }
    }
    return all;
  }

  void join(Root<?> root) {
    join(root, top);
  }

  private static void join(FetchParent<?, ?> parent, Node node) {
    node.children.forEach(
        (attribute, child) -> {
          if (child.joined) {
            join(parent.fetch(attribute.getName(), JoinType.LEFT), child);
          }
        });
  }

  /** The entities in the last column of some rows, with all that the plan loads. */
  <T> List<T> entities(List<@Nullable Object[]> rows, Class<T> type) {
    return complete(
        rows.stream().map(row -> Objects.requireNonNull(row[row.length - 1])).toList(), type);
  }

  /** Loads what the joins have not, while the entities are managed. */
  <T> List<T> complete(List<?> entities, Class<T> type) {
    List<Object> loaded = loaded(entities.stream());
    complete(loaded, top);
    return loaded.stream().map(type::cast).toList();
  }

  /** Null also where the attribute is that of another subclass. */
  private static @Nullable Object read(Object owner, Attribute<?, ?> attribute) {
    return attribute.getDeclaringType().getJavaType().isInstance(owner)
        ? Members.read(owner, attribute)
        : null;
  }

  /** It goes level by level, so that each statement finds all that wait to be loaded. */
  private void complete(List<Object> owners, Node node) {
    node.children.forEach(
        (attribute, child) -> {
          List<Object> values = new ArrayList<>();
          for (Object owner : owners) {
            Object value = read(owner, attribute);
            Object loaded = value == null ? null : model.vendor.loaded(value);
            if (loaded != null) {
              values.addAll(loaded(elements(loaded)));
            }
          }
          complete(values, child);
        });
  }

  private List<Object> loaded(Stream<?> values) {
    return values
        .filter(Objects::nonNull)
        .flatMap(value -> Stream.<Object>ofNullable(model.vendor.loaded(value)))
        .toList();
  }

  private static Stream<?> elements(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values().stream();
    }
    return value instanceof Collection<?> elements ? elements.stream() : Stream.of(value);
  }
}
