package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** An entity type's id, and the properties that can be sorted and filtered. */
final class EntityModel<T> {
  private static final int LONGEST_NAME_SHOWN = 80;
  private static final int MAX_STEPS = 12;

  final EntityManagerFactory factory;
  final EntityType<T> entity;
  final Vendor vendor;
  private final Map<String, JpaProperty> expressions;
  private final Map<String, EntityProperty> known = new ConcurrentHashMap<>();
  private final Map<String, String> typeNames = new ConcurrentHashMap<>();
  private final List<EntityProperty> id;

  private EntityModel(
      EntityManagerFactory factory,
      EntityType<T> entity,
      Vendor vendor,
      Map<String, JpaProperty> expressions) {
    this.factory = factory;
    this.entity = entity;
    this.vendor = vendor;
    this.expressions = expressions;
    this.id = EntityIds.paths(entity).stream().map(this::attribute).toList();
    if (id.isEmpty()) {
      throw new IllegalArgumentException("The metamodel names no id of " + entity.getName() + ".");
    }
  }

  static <T> EntityModel<T> of(EntityManagerFactory factory, Class<T> type, Vendor vendor) {
    if (factory.getMetamodel().getEntities().stream()
        .noneMatch(entity -> type.equals(entity.getJavaType()))) {
      throw new IllegalArgumentException(
          type.getName() + " is not an entity of this EntityManagerFactory.");
    }
    return new EntityModel<>(factory, factory.getMetamodel().entity(type), vendor, Map.of());
  }

  EntityModel<T> withProperty(String name, JpaProperty expression) {
    Map<String, JpaProperty> more = new LinkedHashMap<>(expressions);
    more.put(name, expression);
    var model = new EntityModel<>(factory, entity, vendor, more);
    model.property(name);
    return model;
  }

  Class<T> type() {
    return entity.getJavaType();
  }

  /** The basic attributes that together are the id. */
  List<EntityProperty> id() {
    return id;
  }

  /** The id of an associated entity, as properties of this one. */
  List<EntityProperty> idOf(EntityProperty association) {
    return EntityIds.paths(Objects.requireNonNull(association.target())).stream()
        .map(path -> attribute(association.name() + "." + path))
        .toList();
  }

  /** An item's id as statements compare it. */
  List<Object> storedId(T item) {
    return stored(id, EntityIds.values(factory, entity, item));
  }

  static List<Object> stored(List<EntityProperty> parts, List<Object> values) {
    List<Object> stored = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Conversion conversion = parts.get(i).conversion();
      stored.add(
          conversion == null
              ? values.get(i)
              : Objects.requireNonNull(conversion.write(values.get(i))));
    }
    return stored;
  }

  /** What identifies an item, though neither it nor its id class need have {@code equals}. */
  Object itemId(T item) {
    List<Object> parts =
        storedId(Objects.requireNonNull(item, "item")).stream()
            .map(part -> part instanceof byte[] ? Objects.requireNonNull(Values.key(part)) : part)
            .toList();
    return parts.size() == 1 ? parts.get(0) : parts;
  }

  /** A property by name. An expression takes the place of an attribute with its name. */
  EntityProperty property(String name) {
    JpaProperty expression = expressions.get(name);
    if (expression == null) {
      return attribute(name);
    }
    Class<?> type = CriteriaRoot.scratch(this).expression(expression).getJavaType();
    return new EntityProperty(
        name,
        List.of(),
        0,
        expression,
        type == null ? Object.class : Members.boxed(type),
        null,
        null,
        false);
  }

  EntityProperty attribute(String path) {
    EntityProperty property = known.get(path);
    if (property == null) {
      property = resolve(path);
      known.putIfAbsent(path, property);
    }
    return Objects.requireNonNull(known.get(path));
  }

  private EntityProperty resolve(String path) {
    List<Attribute<?, ?>> steps = steps(path);
    Attribute<?, ?> last = steps.get(steps.size() - 1);
    ManagedType<?> held = Members.held(last);
    if (held != null && !(held instanceof EntityType)) {
      throw unknown(path, "It is embedded, so name one of its attributes: " + names(held));
    }
    Class<?> owner = type();
    int ownerStep = 0;
    int joined = 0;
    boolean inId = EntityIds.paths(entity).contains(path);
    for (int i = 0; i < steps.size() - 1; i++) {
      if (Members.held(steps.get(i)) instanceof EntityType<?> next) {
        boolean foreignKey =
            EntityIds.paths(next).contains(join(steps, i + 1, steps.size()))
                && vendor.isForeignKey(owner, join(steps, ownerStep, i + 1));
        // A path that is not joined would be an inner join, but for an id in this very table.
        joined = inId || foreignKey ? joined : i + 1;
        owner = next.getJavaType();
        ownerStep = i + 1;
      }
    }
    String inOwner = join(steps, ownerStep, steps.size());
    Conversion conversion = held == null ? vendor.conversion(owner, inOwner) : null;
    Class<?> type = valueType(last);
    boolean text = (conversion == null ? type : conversion.storedType()) == String.class;
    return new EntityProperty(
        path,
        steps,
        joined,
        null,
        type,
        conversion,
        (EntityType<?>) held,
        text && vendor.isLob(owner, inOwner, last));
  }

  private static Class<?> valueType(Attribute<?, ?> last) {
    Temporal temporal = Members.annotation(last, Temporal.class);
    if (temporal != null
        && temporal.value() == TemporalType.DATE
        && last.getJavaType() == java.util.Date.class) {
      return java.sql.Date.class;
    }
    return Members.boxed(last.getJavaType());
  }

  private List<Attribute<?, ?>> steps(String path) {
    List<Attribute<?, ?>> steps = new ArrayList<>();
    ManagedType<?> type = entity;
    for (String name : path.split("\\.", -1)) {
      Attribute<?, ?> next = type == null ? null : Members.find(type, name);
      if (next == null || steps.size() == MAX_STEPS) {
        throw unknown(
            path,
            type == null
                ? "The attribute before its last has none of its own"
                : "Use one of " + names(type));
      } else if (next.isCollection()) {
        throw unknown(path, "'%s' is a collection, so use a condition".formatted(name));
      }
      steps.add(next);
      type = Members.held(next);
    }
    return steps;
  }

  private static String join(List<Attribute<?, ?>> steps, int from, int to) {
    return steps.subList(from, to).stream()
        .map(Attribute::getName)
        .collect(Collectors.joining("."));
  }

  private static List<String> names(ManagedType<?> type) {
    return Members.all(type).stream()
        .filter(next -> !next.isCollection())
        .map(Attribute::getName)
        .toList();
  }

  private IllegalArgumentException unknown(String path, String advice) {
    return new IllegalArgumentException(
        "Unknown property '%s' of %s. %s, or add it with JpaSource.withProperty."
            .formatted(
                path.substring(0, Math.min(path.length(), LONGEST_NAME_SHOWN)),
                entity.getName(),
                advice));
  }

  /** The SQL types of the properties that have been asked about, by name. */
  Map<String, String> typeNames() {
    return typeNames;
  }
}
