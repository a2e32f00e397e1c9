package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.event.FilterEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.filter.Filters;

/**
 * The search and the column filters of a grid. A row must match them all. They need a collection as
 * the items, or a {@link FilteringProvider} such as the jOOQ one; with another provider their
 * controls are disabled, and a warning is logged.
 *
 * @param <T> the item type
 */
public interface HasFilters<T> extends Serializable {

  /**
   * Returns the grid's search field, for the app to place. A row matches if each word occurs in one
   * of the visible, searchable columns, in any letter case. More than 500 characters or 32 words
   * are marked as too long. The field has "Search" as its placeholder and accessible name.
   */
  default TextField getSearchField() {
    return Filters.of(this).searchField();
  }

  /**
   * Returns a row of buttons that show the active filters and clear them, for the app to place. It
   * takes no room while no filter is active.
   */
  default Component getFilterSummary() {
    return Filters.of(this).summary();
  }

  /** Returns the column filters and the search as one filter; empty if none is active. */
  default Optional<RowFilter> getFilter() {
    return Filters.of(this).applied();
  }

  /** Clears every column's filter and the search, with one query and one event. */
  default void clearFilters() {
    Filters.of(this).clearAll();
  }

  /** Listens to changes of {@link #getFilter()}. */
  default Registration addFilterListener(ComponentEventListener<FilterEvent<T>> listener) {
    return Core.of(this).listen(FilterEvent.class, listener);
  }

  /**
   * Sets whether text filters and the search take "e" and "é" for the same letter. The default is
   * false.
   *
   * @see RowFilter#ignoringAccents()
   */
  default void setFilterAccentsIgnored(boolean ignored) {
    Filters.of(this).setAccentsIgnored(ignored);
  }

  /** Returns whether text filters and the search ignore accents. */
  default boolean isFilterAccentsIgnored() {
    return Filters.of(this).isAccentsIgnored();
  }

  /**
   * Sets the zone in which a typed day or time is meant, for columns of instants. The default is
   * the server's.
   */
  default void setFilterTimeZone(ZoneId zone) {
    Filters.of(this).setTimeZone(Objects.requireNonNull(zone, "zone"));
  }

  /** Returns the zone in which a typed day or time is meant. */
  default ZoneId getFilterTimeZone() {
    return Filters.of(this).timeZone();
  }
}
