package org.vaadin.addons.deepgrid.internal.filter;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** An entry of a tick list: one of a column's values, and the number of rows that have it. */
record ValueCount(@Nullable Object value, int rows) implements Serializable {
  private enum Absent {
    VALUE
  }

  /** Equal for the same value, and never null. */
  static Object idOf(@Nullable Object value) {
    return Objects.requireNonNullElse(Values.key(value), Absent.VALUE);
  }

  Object id() {
    return idOf(value);
  }
}
