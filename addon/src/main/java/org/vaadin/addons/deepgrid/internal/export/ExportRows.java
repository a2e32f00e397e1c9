package org.vaadin.addons.deepgrid.internal.export;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/** Where a grid's exports read their rows. */
public final class ExportRows<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private @Nullable SerializableSupplier<ScreenOrder<T>> source;

  private ExportRows(Core<T> core) {
    this.core = core;
  }

  public static <T> ExportRows<T> of(Core<T> core) {
    return core.features().get(ExportRows.class, () -> new ExportRows<>(core));
  }

  /** Replaces the order of the provider's plain rows; null brings it back. */
  public void setSource(@Nullable SerializableSupplier<ScreenOrder<T>> order) {
    source = order;
  }

  /** The order of this moment. */
  public ScreenOrder<T> order() {
    return source == null ? new FlatOrder<>() : source.get();
  }

  /** All rows under the filter and the order of this moment, to be opened later. */
  public SerializableSupplier<Stream<ExportRow<T>>> all() {
    core.items().catchUp();
    RowQuery<T> query = core.items().query();
    ScreenOrder<T> order = order();
    return () -> order.all(query);
  }

  /** The number of {@link #all} rows if the grid knows it, and else zero. */
  public int expectedCount() {
    return source == null ? Math.max(0, core.pager().exactItems()) : 0;
  }
}
