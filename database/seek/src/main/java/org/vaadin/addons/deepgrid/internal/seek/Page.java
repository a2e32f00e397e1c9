package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Consecutive rows with their keys. An order that cannot be sought in has no keys. */
public record Page<R>(List<R> rows, List<Key> keys) {

  public static <R> Page<R> empty() {
    return new Page<>(List.of(), List.of());
  }

  int size() {
    return rows.size();
  }

  Page<R> reversed() {
    var page = new Page<>(new ArrayList<>(rows), new ArrayList<>(keys));
    Collections.reverse(page.rows);
    Collections.reverse(page.keys);
    return page;
  }
}
