package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.wire.Position;

/**
 * Where the element stands, as far as the server knows.
 *
 * @param distance the pixels from the start when the element last told them
 */
public record Viewpoint(ScrollPosition position, double distance) implements Serializable {
  static Viewpoint at(int index) {
    return new Viewpoint(new ScrollPosition(index, 0), 0);
  }

  static Viewpoint of(Position told) {
    return new Viewpoint(
        new ScrollPosition(told.index(), told.offset()),
        Objects.requireNonNullElse(told.distance(), 0.0));
  }

  public Position toWire() {
    return new Position(position.index(), position.offset(), distance);
  }

  Viewpoint movedTo(ScrollPosition target) {
    return new Viewpoint(target, distance);
  }

  /** The same place, after the rows there have moved. */
  Viewpoint shifted(int rows) {
    return movedTo(new ScrollPosition(Pager.plus(position.index(), rows), position.offset()));
  }

  boolean isAtStart() {
    return position.index() == 0 && position.offset() == 0;
  }
}
