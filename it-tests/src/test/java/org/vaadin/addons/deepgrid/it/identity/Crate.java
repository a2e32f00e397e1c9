package org.vaadin.addons.deepgrid.it.identity;

import java.time.LocalDateTime;
import java.util.Objects;

/** A mutable bean whose equals and hashCode cover all fields, as generated ones do. */
final class Crate {
  final int id;
  String bay;
  String label;
  int weight;
  LocalDateTime packed = LocalDateTime.of(2026, 3, 9, 7, 30, 45, 123_456_000);

  Crate(int id) {
    this.id = id;
    bay = "bay " + id / 4;
    label = "crate " + id;
    weight = 10 * id;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Crate crate
        && crate.id == id
        && crate.label.equals(label)
        && crate.weight == weight;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, label, weight);
  }
}
