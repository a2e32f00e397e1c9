package org.vaadin.addons.deepgrid.internal.subtotal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The detail of a subtotal row.
 *
 * @param figures null if the provider has no group that fits the run
 */
record Subtotal<T>(T last, int level, @Nullable Map<Total, @Nullable Object> figures)
    implements Row.Closing<T> {

  /** Identifies a subtotal row by the values of its run, and equals no item's id. */
  record Id(List<@Nullable Object> keys) implements Serializable {

    static Id of(List<? extends @Nullable Object> path) {
      List<@Nullable Object> keys = new ArrayList<>();
      path.forEach(value -> keys.add(Values.key(value)));
      return new Id(keys);
    }
  }
}
