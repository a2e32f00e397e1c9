package org.vaadin.addons.deepgrid.internal.filter;

import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.Notation;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/**
 * How a filter's value is read from text and written as text.
 *
 * @param <V> what a text means
 */
interface Wording<V> {
  V read(String text) throws UnreadableException;

  String write(V value);

  /** Values, ranges and comparisons in a notation. */
  static <V> Wording<Bounds<V>> ofBounds(Notation<V> notation) {
    return new Wording<>() {
      @Override
      public Bounds<V> read(String text) throws UnreadableException {
        return Bounds.read(text, notation);
      }

      @Override
      public String write(Bounds<V> value) {
        return value.write(notation);
      }
    };
  }
}
