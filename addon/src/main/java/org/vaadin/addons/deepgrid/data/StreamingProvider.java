package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.stream.Stream;

/**
 * A provider that can read all of its rows in constant memory, for exports and large selections.
 *
 * @param <T> the item type
 */
public interface StreamingProvider<T> extends Serializable {

  /**
   * Streams the rows under the query's filter and order. The query's offset and limit are ignored.
   * The caller must close the stream, which may hold a connection.
   */
  Stream<T> stream(Query<T, RowFilter> query);
}
