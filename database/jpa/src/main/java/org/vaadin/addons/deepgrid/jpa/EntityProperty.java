package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Something to sort, filter, total or group by: an attribute at the end of a path, or an
 * expression.
 *
 * @param steps the attributes that lead to it; none for an expression
 * @param joined how many of the steps are joins. The others are read from the last joined table
 * @param type the class of its values as entities hold them, never a primitive one
 * @param target the entity type, if it is an association
 * @param isLobText whether it is a text that is stored as a large object
 */
record EntityProperty(
    String name,
    List<Attribute<?, ?>> steps,
    int joined,
    @Nullable JpaProperty expression,
    Class<?> type,
    @Nullable Conversion conversion,
    @Nullable EntityType<?> target,
    boolean isLobText) {

  /** Values of these classes are read exactly as they are stored, whatever the column's type. */
  private static final Set<Class<?>> EXACT =
      Set.of(
          String.class,
          Long.class,
          Integer.class,
          Short.class,
          Byte.class,
          Boolean.class,
          Character.class,
          UUID.class,
          byte[].class);

  /** The class of the values that statements compare and select. */
  Class<?> storedType() {
    return conversion == null ? type : conversion.storedType();
  }

  boolean isExact() {
    return EXACT.contains(storedType()) || storedType().isEnum();
  }

  /** Whether a {@code Date} or a {@code Calendar} is stored without its time. */
  boolean isDayInDate() {
    Temporal stored = steps.isEmpty() ? null : Members.annotation(last(), Temporal.class);
    return stored != null && stored.value() == TemporalType.DATE;
  }

  Attribute<?, ?> last() {
    return steps.get(steps.size() - 1);
  }

  /** Returns this, unless it is an association, which has no value to use in this way. */
  EntityProperty plain(String use) {
    if (target != null) {
      throw new IllegalArgumentException(
          "'%s' is an association, which cannot be %s. Name one of its attributes, as in '%s.name'."
              .formatted(name, use, name));
    }
    return this;
  }
}
