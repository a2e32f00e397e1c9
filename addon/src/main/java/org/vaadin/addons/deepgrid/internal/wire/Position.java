package org.vaadin.addons.deepgrid.internal.wire;

import org.jspecify.annotations.Nullable;

/**
 * A row, and how many pixels of it lie before the viewport.
 *
 * @param distance the pixels from the start, by the sizes that the element knows
 */
public record Position(int index, double offset, @Nullable Double distance) implements Struct {
  static Position read(Payload at) {
    return new Position(
        at.integer("index"),
        at.number("offset", 0, 1e7),
        at.has("distance") ? at.number("distance", 0, 1e16) : null);
  }
}
