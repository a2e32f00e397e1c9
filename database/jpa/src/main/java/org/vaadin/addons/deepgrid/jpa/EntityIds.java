package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.SingularAttribute;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes ids apart into their basic values, whether they are simple, embedded or of an id class. */
final class EntityIds {
  private EntityIds() {}

  /** The paths of the values, in the order in which their fields are declared. */
  static List<String> paths(EntityType<?> entity) {
    List<String> paths = new ArrayList<>();
    parts(entity).forEach(part -> addPaths(part, "", paths));
    return paths;
  }

  private static void addPaths(Attribute<?, ?> attribute, String prefix, List<String> paths) {
    ManagedType<?> held = Members.held(attribute);
    String path = prefix + attribute.getName();
    if (held == null) {
      paths.add(path);
    } else {
      parts(held).forEach(part -> addPaths(part, path + ".", paths));
    }
  }

  /** An entity's value for each of the {@link #paths}. A proxy is not loaded for that. */
  static List<Object> values(EntityManagerFactory factory, EntityType<?> entity, Object item) {
    List<@Nullable Object> found = new ArrayList<>();
    addId(factory, entity, factory.getPersistenceUnitUtil().getIdentifier(item), found);
    if (found.contains(null)) {
      throw new IllegalArgumentException(
          "A %s has no id. Save it before it is given to the grid.".formatted(entity.getName()));
    }
    return found.stream().<Object>map(Objects::requireNonNull).toList();
  }

  private static void addId(
      EntityManagerFactory factory,
      EntityType<?> entity,
      @Nullable Object id,
      List<@Nullable Object> found) {
    for (Attribute<?, ?> part : parts(entity)) {
      boolean whole = id == null || entity.hasSingleIdAttribute();
      add(factory, part, whole ? id : Members.read(Objects.requireNonNull(id), part), found);
    }
  }

  private static void add(
      EntityManagerFactory factory,
      Attribute<?, ?> attribute,
      @Nullable Object value,
      List<@Nullable Object> found) {
    ManagedType<?> held = Members.held(attribute);
    if (held == null || value == null) {
      found.add(value);
    } else if (held instanceof EntityType<?> entity) {
      // An id class holds an associated entity's id in its place.
      boolean isEntity = entity.getJavaType().isInstance(value);
      addId(
          factory,
          entity,
          isEntity ? factory.getPersistenceUnitUtil().getIdentifier(value) : value,
          found);
    } else {
      parts(held).forEach(part -> add(factory, part, Members.read(value, part), found));
    }
  }

  private static List<Attribute<?, ?>> parts(ManagedType<?> type) {
    Stream<? extends Attribute<?, ?>> parts = Members.all(type).stream();
    if (type instanceof EntityType<?> entity) {
      parts =
          entity.hasSingleIdAttribute()
              ? parts.filter(part -> part instanceof SingularAttribute<?, ?> one && one.isId())
              : Members.idParts(entity).stream();
    }
    return parts
        .<Attribute<?, ?>>map(part -> part)
        .sorted(
            Comparator.<Attribute<?, ?>>comparingInt(Members::position)
                .thenComparing(Attribute::getName))
        .toList();
  }
}
