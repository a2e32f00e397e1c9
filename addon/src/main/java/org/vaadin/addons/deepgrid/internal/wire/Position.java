package org.vaadin.addons.deepgrid.internal.wire;

/** A row, and how many pixels of it lie before the viewport. */
public record Position(int index, double offset) implements Struct {
  static Position read(Payload at) {
    return new Position(at.integer("index"), at.number("offset", 0, 1e7));
  }
}
