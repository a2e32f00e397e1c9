package org.vaadin.addons.deepgrid.internal.export;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;

/**
 * Reads items in the order in which the grid shows them. It is used outside the session lock, and
 * the caller closes the streams.
 *
 * @param <T> the item type
 */
public interface ScreenOrder<T> extends Serializable {
  /** Streams all rows of a query, also those in collapsed groups and nodes. */
  Stream<ExportRow<T>> all(RowQuery<T> query);

  /**
   * Puts some items in order. Those that the filter hides have the place that they would have.
   *
   * @param given those of the app's provider, for which the query's may stand in
   */
  Stream<ExportRow<T>> some(List<T> items, Abilities<T> given, RowQuery<T> query);

  /** The groups that the rows stand in, outermost first. */
  default List<ExportGroup<T>> groups() {
    return List.of();
  }

  /** Whether the rows are the nodes of a tree. */
  default boolean isTree() {
    return false;
  }
}
