package org.vaadin.addons.deepgrid.jooq;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Gives the keys of a tree a form that is the same for an item, a key column and a parent column,
 * so that the rows of one statement can be sorted by their parents. That form is the stored whole
 * number, UUID or text. Other keys have none, and their trees are read node by node.
 */
final class NodeKeys<T> {
  private static final Set<Class<?>> NUMBERS =
      Set.of(
          Byte.class, Short.class, Integer.class, Long.class, BigInteger.class, BigDecimal.class);

  private final Engine<T> engine;
  private final Codec codec;

  NodeKeys(Engine<T> engine, Field<?> key) {
    this.engine = engine;
    this.codec = engine.codecs.of(key);
  }

  /** Whether keys of this type have such a form. */
  boolean exist() {
    Class<?> type = codec.storedType();
    boolean number = NUMBERS.contains(type) && !Codec.isUntypedMoney(codec.field());
    return !codec.hasOwnBinding() && (number || type == UUID.class || type == String.class);
  }

  /** The keys of some items, with null for null; or null if one of them has none. */
  @Nullable List<@Nullable Object> orTop(List<? extends @Nullable T> items) {
    List<@Nullable Object> keys = new ArrayList<>();
    for (T item : items) {
      Object key = item == null ? null : of(item);
      if (item != null && key == null) {
        return null;
      }
      keys.add(key);
    }
    return keys;
  }

  /** The keys of some items, or null if one of them has none. */
  @Nullable List<Object> ofAll(List<T> items) {
    List<@Nullable Object> keys = orTop(items);
    return keys == null ? null : keys.stream().<Object>map(Objects::requireNonNull).toList();
  }

  /** An item's key, or null if its converter does not lead back to the stored one. */
  @Nullable Object of(T item) {
    Object given = engine.mapping.values(item).get(0);
    if (!exist()) {
      return null;
    }
    try {
      Object value = codec.coerce(given);
      Object stored = codec.toStored(value);
      return stored != null && Values.same(codec.fromStored(stored), given) ? ofRaw(stored) : null;
    } catch (RuntimeException oneWay) {
      return null;
    }
  }

  /** What to select for the key column, the parent or an alias of either. */
  Field<?> raw(Field<?> column) {
    return codec.readRaw(column);
  }

  /** The key for a value of {@link #raw}. */
  @Nullable Object ofRaw(@Nullable Object raw) {
    if (raw == null) {
      return null;
    }
    String text = raw.toString();
    try {
      if (NUMBERS.contains(codec.storedType())) {
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        boolean small = number.scale() <= 0 && number.toBigInteger().bitLength() < Long.SIZE;
        return small ? (Object) number.longValue() : number;
      }
      return codec.storedType() == UUID.class ? UUID.fromString(text) : text;
    } catch (IllegalArgumentException anotherType) {
      // SQLite lets any column hold any value.
      return text;
    }
  }

  /** Matches the rows in which the key column, the parent or an alias has one of the keys. */
  Condition in(Field<?> column, Collection<Object> keys) {
    Condition listed =
        FilterConditions.in(column, keys.stream().<Field<?>>map(this::bind).toList(), false);
    // H2 searches a list of constants, but walks one of parameters for every row.
    return codec.dialect() == Dialect.H2 ? Sql.condition("{0}", Sql.inlined(listed)) : listed;
  }

  /** Literals let the planner tell a node with three children from one with a million. */
  private Field<?> bind(Object key) {
    return key instanceof String ? codec.bindStored(key) : Sql.value(DSL.inline(key));
  }
}
