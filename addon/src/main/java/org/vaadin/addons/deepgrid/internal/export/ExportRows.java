package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;

/** Where a grid's exports read their rows. */
public final class ExportRows<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private @Nullable SerializableFunction<RowQuery<T>, Stream<T>> source;

  private ExportRows(Core<T> core) {
    this.core = core;
  }

  public static <T> ExportRows<T> of(Core<T> core) {
    return core.features().get(ExportRows.class, () -> new ExportRows<>(core));
  }

  /**
   * Replaces the provider's plain rows; null brings them back. It runs outside the session lock.
   */
  public void setSource(@Nullable SerializableFunction<RowQuery<T>, Stream<T>> rows) {
    source = rows;
  }

  /** All rows under the filter and the order of this moment, to be opened later. */
  public SerializableSupplier<Stream<T>> all() {
    core.items().catchUp();
    RowQuery<T> query = core.items().query();
    SerializableFunction<RowQuery<T>, Stream<T>> rows = source == null ? RowStreams::of : source;
    return () -> rows.apply(query);
  }

  /** The number of {@link #all} rows if the grid knows it, and else zero. */
  public int expectedCount() {
    return source == null && core.pager().isExact() ? core.pager().size() : 0;
  }
}
