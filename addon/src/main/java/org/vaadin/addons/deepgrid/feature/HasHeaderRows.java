package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.internal.heading.HeaderMenu;
import org.vaadin.addons.deepgrid.internal.heading.Headings;

/**
 * A grid's header and footer rows, and the menu of its headers.
 *
 * @param <T> the item type
 */
public interface HasHeaderRows<T> extends Serializable {

  /**
   * Adds a header row above the others, usually for groups of columns. If {@link #getHeaderRows()}
   * is empty, it is the row of the columns' own headers.
   */
  default HeaderRow prependHeaderRow() {
    return Headings.of(this).addHeaderRow(true);
  }

  /**
   * Adds a header row below the others. If {@link #getHeaderRows()} is empty, it is the row of the
   * columns' own headers.
   */
  default HeaderRow appendHeaderRow() {
    return Headings.of(this).addHeaderRow(false);
  }

  /** Returns the row of the columns' own headers, and adds it if the grid has none. */
  default HeaderRow getDefaultHeaderRow() {
    return Headings.of(this).titles();
  }

  /**
   * Returns the header rows from the top, in a new list. A new grid has the row of the columns' own
   * headers; after {@link HasGridDefaults#useGridDefaults()} it has none until a header is set.
   */
  default List<HeaderRow> getHeaderRows() {
    return Headings.of(this).headerRows();
  }

  /**
   * Removes a header row, and with it its groups. Removing the default row clears the columns'
   * headers.
   *
   * @throws IllegalArgumentException if it is not in this grid; with Grid's defaults, a {@link
   *     java.util.NoSuchElementException}
   * @throws UnsupportedOperationException for the default header row while there are others
   */
  default void removeHeaderRow(HeaderRow row) {
    Headings.of(this).remove(Objects.requireNonNull(row, "row"));
  }

  /** Removes all header rows, and clears the columns' headers. Filter controls stay. */
  default void removeAllHeaderRows() {
    Headings.of(this).removeHeaderRows();
  }

  /** Adds a footer row above the others. The first one made holds the columns' own footers. */
  default FooterRow prependFooterRow() {
    return Headings.of(this).addFooterRow(true);
  }

  /** Adds a footer row below the others. The first one made holds the columns' own footers. */
  default FooterRow appendFooterRow() {
    return Headings.of(this).addFooterRow(false);
  }

  /** Returns the footer rows from the top, in a new list. */
  default List<FooterRow> getFooterRows() {
    return Headings.of(this).footerRows();
  }

  /**
   * Removes a footer row. Totals stay until they are removed from their columns.
   *
   * @throws IllegalArgumentException if it is not in this grid; with Grid's defaults, a {@link
   *     java.util.NoSuchElementException}
   */
  default void removeFooterRow(FooterRow row) {
    Headings.of(this).remove(Objects.requireNonNull(row, "row"));
  }

  /** Removes all footer rows. Totals stay until they are removed from their columns. */
  default void removeAllFooterRows() {
    getFooterRows().forEach(this::removeFooterRow);
  }

  /** Shows or hides the whole header. The default is true, which shows the rows with content. */
  default void setHeaderVisible(boolean visible) {
    Headings.of(this).setHeaderVisible(visible);
  }

  /** Returns whether the header is shown. */
  default boolean isHeaderVisible() {
    return Headings.of(this).isHeaderVisible();
  }

  /**
   * Gives each header a menu to sort, freeze, fit and hide its column, as far as the column allows.
   * The default is false.
   */
  default void setHeaderMenuEnabled(boolean enabled) {
    HeaderMenu.of(this).setEnabled(enabled);
  }

  /** Returns whether the headers have menus. */
  default boolean isHeaderMenuEnabled() {
    return HeaderMenu.of(this).isEnabled();
  }

  /**
   * Enables the header menu, and lets the app add to it. The callback runs each time the menu
   * opens, with the built-in items in place.
   */
  default Registration addHeaderMenuItems(
      SerializableBiConsumer<DeepGrid.Column<T>, ContextMenu> items) {
    Objects.requireNonNull(items, "items");
    setHeaderMenuEnabled(true);
    return HeaderMenu.<T>of(this).extend(items);
  }
}
