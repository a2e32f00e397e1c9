package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ItemLabelGenerator;
import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.filter.Filters;

/**
 * A column's filter, whose control stands under its header. It stays in force while the column is
 * hidden.
 *
 * @param <T> the item type
 */
public interface ColumnFiltering<T> extends Serializable {

  /**
   * Gives the column the filter that suits its type, or takes its filter away. The default is
   * false.
   *
   * @throws IllegalStateException if the type is not known; it is for columns made from a bean's
   *     property or a jOOQ field, and after {@code setProperty}
   */
  default DeepGrid.Column<T> setFilterable(boolean filterable) {
    ColumnModel<T> model = model();
    if (filterable && model.type() == null && !isFilterable()) {
      throw new IllegalStateException(
          "The type of column '" + model.name() + "' is not known. Use setFilterType.");
    }
    if (filterable != isFilterable()) {
      filters().setType(model, filterable ? model.type() : null);
    }
    return model.column();
  }

  /** Returns whether the column has a filter. */
  default boolean isFilterable() {
    return filters().isFilterable(model());
  }

  /**
   * Gives the column the filter for a type: ranges for numbers and dates, choices for booleans and
   * enums, and text for all else.
   */
  default DeepGrid.Column<T> setFilterType(Class<?> type) {
    filters().setType(model(), Objects.requireNonNull(type, "type"));
    return model().column();
  }

  /**
   * Gives the column a filter that offers these serialisable values, written as its cells write
   * them. Null among them stands for the empty cells.
   */
  default DeepGrid.Column<T> setFilterChoices(Collection<?> values) {
    filters().<Object>setChoices(model(), Objects.requireNonNull(values, "values"), null);
    return model().column();
  }

  /**
   * The same with labels of your own, which are not asked for null. The saved state knows a value
   * by its {@code toString()}, and an enum constant by its name.
   */
  default <V> DeepGrid.Column<T> setFilterChoices(
      Collection<V> values, ItemLabelGenerator<V> labels) {
    Objects.requireNonNull(labels, "labels");
    filters().setChoices(model(), Objects.requireNonNull(values, "values"), labels);
    return model().column();
  }

  /**
   * Gives the column a filter in which the user ticks among the column's distinct values, in place
   * of any other filter; false takes it away. The default is false.
   *
   * <p>The list shows each value with its number of rows under the other filters. It has a search
   * field, and loads as the user scrolls. Up to 1,000 values can be ticked. They make a {@link
   * RowFilter.OneOf}, which {@link #getFilter()} gives and {@link #setFilterValues} sets.
   *
   * @throws IllegalStateException if the provider cannot list values, as does setting such a
   *     provider later. Collections, trees in memory and the jOOQ and JPA providers can, and so can
   *     a {@link FilteringProvider} that is a {@link ValuesProvider} or a {@link GroupingProvider}.
   *     It is also thrown for a property that has no values to list, such as a JPA association, and
   *     for one that holds the values of another column
   */
  default DeepGrid.Column<T> setFilterByValues(boolean byValues) {
    filters().setByValues(model(), byValues);
    return model().column();
  }

  /** Returns whether the column's filter is a list of its distinct values. */
  default boolean isFilterByValues() {
    return filters().isByValues(model());
  }

  /**
   * Fills a text, number or date filter as a user of the UI's locale would. Text that cannot be
   * read is marked in the field, and leaves {@link #getFilter()} empty.
   *
   * @throws IllegalStateException if the column has no such filter, or the provider cannot filter
   */
  default DeepGrid.Column<T> setFilterText(String text) {
    filters().setText(model(), Objects.requireNonNull(text, "text"));
    return model().column();
  }

  /**
   * Chooses values in a filter of choices, or ticks them in a {@linkplain #setFilterByValues filter
   * by values}, whether rows have them or not. Null stands for the empty cells.
   *
   * @throws IllegalArgumentException if a filter of choices does not offer one of them; for a
   *     filter by values, if they are more than 1,000 or of another type than the column's
   * @throws IllegalStateException if the column has no such filter, or the provider cannot filter
   */
  default DeepGrid.Column<T> setFilterValues(Collection<?> values) {
    filters().setChosen(model(), Objects.requireNonNull(values, "values"));
    return model().column();
  }

  /** Returns what the column filters by; empty while its filter is not active. */
  default Optional<RowFilter> getFilter() {
    return filters().filterOf(model());
  }

  /** Empties the column's filter, if it has one. */
  default DeepGrid.Column<T> clearFilter() {
    filters().clear(model());
    return model().column();
  }

  /**
   * Sets whether the search looks in this column while it is visible. By default it looks in the
   * columns of type {@code String} and, over a collection, also in those of unknown type.
   */
  default DeepGrid.Column<T> setSearchable(boolean searchable) {
    filters().setSearchable(model(), searchable);
    return model().column();
  }

  /** Returns whether the search looks in this column while it is visible. */
  default boolean isSearchable() {
    return filters().isSearchable(model());
  }

  private ColumnModel<T> model() {
    return ColumnModel.of(this);
  }

  private Filters<T> filters() {
    return Filters.of(model().core().component());
  }
}
