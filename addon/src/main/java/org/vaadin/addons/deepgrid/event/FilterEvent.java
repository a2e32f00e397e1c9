package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * A column filter or the search has changed which rows a grid shows.
 *
 * @param <T> the item type
 */
public final class FilterEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final @Nullable RowFilter filter;

  /** Creates an event; a null filter stands for all rows. */
  public FilterEvent(DeepGrid<T> source, boolean fromClient, @Nullable RowFilter filter) {
    super(source, fromClient);
    this.filter = filter;
  }

  /** Returns the column filters and the search as one filter; empty if none is active. */
  public Optional<RowFilter> getFilter() {
    return Optional.ofNullable(filter);
  }
}
