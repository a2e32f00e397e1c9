package org.vaadin.addons.deepgrid.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * How single values are written in one locale.
 *
 * @param <V> the value type
 */
public interface Notation<V> {

  /** Reads a {@linkplain Typing#clean cleaned} text as one value. */
  V read(String text) throws UnreadableException;

  /** Returns the value that a cell shows as exactly this cleaned text, or null. */
  default @Nullable V shown(String text) {
    return null;
  }

  /** Writes a value so that {@link #read} gives it back. */
  String write(V value);

  /** Returns whether all of {@code first} lies after all of {@code second}. */
  boolean isAfter(V first, V second);
}
