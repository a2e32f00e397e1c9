package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.binder.BeanPropertySet;
import com.vaadin.flow.data.binder.PropertySet;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.BeanColumns;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.NestedNulls;

/**
 * Adding, finding and removing a grid's columns. All of it also works while the grid is shown.
 *
 * @param <T> the item type
 */
public interface HasColumns<T> extends Serializable {

  /** Adds a column that shows a value's {@code toString()}. Null shows as an empty cell. */
  default DeepGrid.Column<T> addColumn(ValueProvider<T, ?> value) {
    Objects.requireNonNull(value, "value");
    return Columns.<T>of(this)
        .add(new ColumnContent<>(nestedNulls().guard(value), null, null))
        .column();
  }

  /** Adds a column that a lazy provider sorts by the given properties. */
  default DeepGrid.Column<T> addColumn(ValueProvider<T, ?> value, String... sortProperties) {
    return addColumn(value).setSortProperty(sortProperties);
  }

  /**
   * Adds a column that shows a formatted value. Sorting, merging and export use the value itself.
   * The formatter is not called for null, which shows as an empty cell.
   */
  @SuppressWarnings("unchecked")
  default <V> DeepGrid.Column<T> addColumn(
      ValueProvider<T, V> value, SerializableFunction<? super V, String> formatter) {
    Objects.requireNonNull(value, "value");
    var format =
        (SerializableFunction<Object, String>) Objects.requireNonNull(formatter, "formatter");
    return Columns.<T>of(this)
        .add(new ColumnContent<>(nestedNulls().guard(value), format, null))
        .column();
  }

  /** Adds a column that any of Flow's renderers draws. */
  default DeepGrid.Column<T> addColumn(Renderer<T> renderer) {
    Objects.requireNonNull(renderer, "renderer");
    return Columns.<T>of(this)
        .add(new ColumnContent<>(null, null, null))
        .column()
        .setRenderer(renderer);
  }

  /** Adds a column with a component in each cell. They are made only for the loaded cells. */
  default <C extends Component> DeepGrid.Column<T> addComponentColumn(
      ValueProvider<T, C> component) {
    return addColumn(new ComponentRenderer<>(Objects.requireNonNull(component, "component")));
  }

  /**
   * Adds a column for a property, or a path such as {@code address.city}, which becomes its key. It
   * gets a header, and is sortable if its values are comparable.
   *
   * @throws UnsupportedOperationException if the grid was made without the items' class
   * @throws IllegalArgumentException if there is no such property, or it has a column already
   */
  default DeepGrid.Column<T> addColumn(String property) {
    return BeanColumns.<T>of(this).add(Columns.of(this), property).column();
  }

  /** Adds a column for each property, as {@link #addColumn(String)} does. */
  default void addColumns(String... properties) {
    Arrays.stream(properties).forEach(this::addColumn);
  }

  /** Replaces all columns by those for the properties. */
  default void setColumns(String... properties) {
    BeanColumns.of(this).check(properties);
    removeAllColumns();
    addColumns(properties);
  }

  /** Returns the columns in their order, hidden ones too. */
  default List<DeepGrid.Column<T>> getColumns() {
    return Columns.<T>of(this).all().stream().map(ColumnModel::column).toList();
  }

  /** Returns the column with a key, or null. */
  default DeepGrid.@Nullable Column<T> getColumnByKey(String key) {
    ColumnModel<T> column = Columns.<T>of(this).byKey(key);
    return column == null ? null : column.column();
  }

  /**
   * Removes a column, also from the sort order.
   *
   * @throws IllegalArgumentException if it is not in this grid
   */
  default void removeColumn(DeepGrid.Column<T> column) {
    Columns<T> columns = Columns.of(this);
    columns.remove(columns.modelOf(column));
  }

  /**
   * Removes the column with a key.
   *
   * @throws IllegalArgumentException if there is none
   */
  default void removeColumnByKey(String key) {
    removeColumn(Columns.<T>of(this).requireKey(key).column());
  }

  /** Removes columns, as {@link #removeColumn} does. */
  @SuppressWarnings("unchecked")
  default void removeColumns(DeepGrid.Column<T>... columns) {
    Arrays.stream(columns).forEach(this::removeColumn);
  }

  /** Removes all columns. */
  default void removeAllColumns() {
    getColumns().forEach(this::removeColumn);
  }

  /**
   * Tells a grid that was made without it the class of its items, as the constructor would.
   *
   * @throws IllegalStateException if it has a class or a column already
   */
  default void configureBeanType(Class<T> beanType, boolean autoCreateColumns) {
    BeanColumns.install(Columns.<T>of(this), beanType, autoCreateColumns);
  }

  /** Returns the class of the items, or null if the grid was not told. */
  default @Nullable Class<T> getBeanType() {
    return BeanColumns.typeOf(this);
  }

  /** Returns the properties of that class, or null if the grid was not told. */
  default @Nullable PropertySet<T> getPropertySet() {
    Class<T> type = getBeanType();
    return type == null ? null : BeanPropertySet.get(type);
  }

  /**
   * Sets whether a value provider that throws a {@code NullPointerException} gives an empty cell.
   * By default the cell is marked as failed. A null in a property's path always gives an empty
   * cell.
   */
  default void setNestedNullBehavior(Grid.NestedNullBehavior behavior) {
    nestedNulls().setBehavior(Objects.requireNonNull(behavior, "behavior"));
    Core.of(this).tiles().repaint();
    Core.of(this).items().textsChanged();
  }

  /** Returns what a value provider's {@code NullPointerException} gives. */
  default Grid.NestedNullBehavior getNestedNullBehavior() {
    return nestedNulls().behavior();
  }

  private NestedNulls nestedNulls() {
    return NestedNulls.of(Core.of(this));
  }
}
