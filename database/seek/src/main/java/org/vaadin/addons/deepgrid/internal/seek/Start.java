package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.Nullable;

/**
 * Where a read begins, and which way it goes.
 *
 * @param from the key, or null for the first row in that direction
 * @param inclusive whether the row with that very key is read
 */
public record Start(boolean backward, @Nullable Key from, boolean inclusive) {

  static Start forward(@Nullable Key from, boolean inclusive) {
    return new Start(false, from, inclusive);
  }

  static Start backward(@Nullable Key from, boolean inclusive) {
    return new Start(true, from, inclusive);
  }
}
