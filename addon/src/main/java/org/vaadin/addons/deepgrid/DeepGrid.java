package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataProvider;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.feature.ColumnBasics;
import org.vaadin.addons.deepgrid.feature.ColumnEditing;
import org.vaadin.addons.deepgrid.feature.ColumnFiltering;
import org.vaadin.addons.deepgrid.feature.ColumnGrouping;
import org.vaadin.addons.deepgrid.feature.ColumnHeading;
import org.vaadin.addons.deepgrid.feature.ColumnMerging;
import org.vaadin.addons.deepgrid.feature.ColumnPeriods;
import org.vaadin.addons.deepgrid.feature.ColumnScrolling;
import org.vaadin.addons.deepgrid.feature.ColumnSizing;
import org.vaadin.addons.deepgrid.feature.ColumnSorting;
import org.vaadin.addons.deepgrid.feature.ColumnStyling;
import org.vaadin.addons.deepgrid.feature.HasCellSelection;
import org.vaadin.addons.deepgrid.feature.HasColumnLayout;
import org.vaadin.addons.deepgrid.feature.HasColumnScrolling;
import org.vaadin.addons.deepgrid.feature.HasColumns;
import org.vaadin.addons.deepgrid.feature.HasDataViews;
import org.vaadin.addons.deepgrid.feature.HasDetails;
import org.vaadin.addons.deepgrid.feature.HasEditing;
import org.vaadin.addons.deepgrid.feature.HasFilters;
import org.vaadin.addons.deepgrid.feature.HasGridDefaults;
import org.vaadin.addons.deepgrid.feature.HasGridFocus;
import org.vaadin.addons.deepgrid.feature.HasGridVariants;
import org.vaadin.addons.deepgrid.feature.HasGroupSelection;
import org.vaadin.addons.deepgrid.feature.HasGrouping;
import org.vaadin.addons.deepgrid.feature.HasHeaderRows;
import org.vaadin.addons.deepgrid.feature.HasRangeEditing;
import org.vaadin.addons.deepgrid.feature.HasRowDragging;
import org.vaadin.addons.deepgrid.feature.HasRowHeights;
import org.vaadin.addons.deepgrid.feature.HasRowStyling;
import org.vaadin.addons.deepgrid.feature.HasSavedState;
import org.vaadin.addons.deepgrid.feature.HasSelectionModel;
import org.vaadin.addons.deepgrid.feature.HasSorting;
import org.vaadin.addons.deepgrid.feature.HasTotalChoice;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.BeanColumns;
import org.vaadin.addons.deepgrid.internal.column.ColumnHandle;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.MultiSort;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.heading.Headings;
import org.vaadin.addons.deepgrid.internal.scrolling.RunEdges;
import org.vaadin.addons.deepgrid.internal.selection.Selection;
import org.vaadin.addons.deepgrid.internal.state.SavedState;

/**
 * A data grid that virtualises its rows and columns, and can merge equal neighbours.
 *
 * <pre>{@code
 * DeepGrid<City> grid = new DeepGrid<>(City.class);
 * grid.getColumnByKey("country").setMerged(true).setFrozen(true);
 * grid.addColumn(city -> city.name().length()).setHeader("Letters").setSortable(true);
 * grid.setItems(cities);
 * grid.setSizeFull();
 * }</pre>
 *
 * <p>Where Vaadin's {@code Grid} has the same idea, it has the same name. To port a view, change
 * the type and call {@link #useGridDefaults()}.
 *
 * <p>The methods are declared in small interfaces, one for each topic:
 *
 * <ul>
 *   <li><b>Items</b> come from a collection, callbacks or any {@link DataProvider}, and only those
 *       near the viewport are loaded. {@link HasDataViews} reads them as the user sees them.
 *   <li><b>Columns</b> are added by {@link HasColumns} and set up through {@link Column}. See also
 *       {@link HasHeaderRows}, {@link HasTotalChoice}, {@link HasColumnLayout} and {@link
 *       HasSavedState}.
 *   <li><b>Finding rows</b>: {@link HasSorting}, {@link HasFilters} and {@link HasGrouping}. {@link
 *       DeepTreeGrid} shows a hierarchy.
 *   <li><b>Working with rows</b>: {@link HasSelectionModel}, {@link HasCellSelection}, {@link
 *       HasDetails}, {@link HasRowDragging} and {@link HasGridFocus}.
 *   <li><b>Editing</b>: {@link HasEditing}, by the cell ({@link CellEditor}) or by the row ({@link
 *       Editor}), and {@link HasRangeEditing}. {@link GridExport} writes the rows to a file.
 *   <li><b>Looks</b>: {@link HasGridVariants}, {@link HasRowStyling} and {@link HasRowHeights}.
 * </ul>
 *
 * <p>Selection, row events and scrolling are shared with {@link DeepList}, in {@link
 * DeepComponent}.
 *
 * @param <T> the item type
 */
@Tag("deep-grid")
public class DeepGrid<T> extends DeepComponent<T>
    implements HasColumns<T>,
        HasDataViews<T>,
        HasSelectionModel<T>,
        HasSorting<T>,
        HasColumnScrolling<T>,
        HasRowHeights<T>,
        HasColumnLayout<T>,
        HasHeaderRows<T>,
        HasTotalChoice<T>,
        HasSavedState,
        HasGridVariants,
        HasFilters<T>,
        HasDetails<T>,
        HasRowStyling<T>,
        HasCellSelection,
        HasGrouping<T>,
        HasGroupSelection,
        HasEditing<T>,
        HasRangeEditing<T>,
        HasRowDragging<T>,
        HasGridFocus<T>,
        HasGridDefaults {
  private static final long serialVersionUID = 1L;

  /**
   * A column of a grid. Its setters return it, so that they can be chained.
   *
   * @param <T> the item type
   */
  public static final class Column<T> extends ColumnHandle<T>
      implements ColumnBasics<T>,
          ColumnSorting<T>,
          ColumnScrolling<T>,
          ColumnMerging<T>,
          ColumnGrouping<T>,
          ColumnPeriods<T>,
          ColumnSizing<T>,
          ColumnHeading<T>,
          ColumnFiltering<T>,
          ColumnStyling<T>,
          ColumnEditing<T> {
    private static final long serialVersionUID = 1L;

    private Column(ColumnModel<T> model) {
      super(model);
    }
  }

  /** Creates a grid with no columns and no items. */
  public DeepGrid() {
    super(core -> Columns.install(core, Column::new));
    Sorting.of(this);
    Headings.of(this);
    SavedState.of(this);
    RunEdges.install(Columns.of(this));
    Selection.of(this).setMode(Grid.SelectionMode.SINGLE);
  }

  /** Creates a grid with a column for each property of a bean, or each component of a record. */
  public DeepGrid(Class<T> beanType) {
    this(beanType, true);
  }

  /** Creates a grid whose columns can be added by property name, and adds them all if asked to. */
  public DeepGrid(Class<T> beanType, boolean autoCreateColumns) {
    this();
    BeanColumns.install(Columns.<T>of(this), beanType, autoCreateColumns);
  }

  /** Creates a grid with no columns over a provider. */
  public DeepGrid(DataProvider<T, ?> provider) {
    this();
    Core.<T>of(this).items().setProvider(Objects.requireNonNull(provider, "provider"));
  }

  /** Creates a grid with no columns over a collection, which is not copied. */
  public DeepGrid(Collection<T> items) {
    this(DataProvider.ofCollection(Objects.requireNonNull(items, "items")));
  }

  /**
   * Creates a grid with no columns and no items, and sets its {@linkplain #setPageSize page size}.
   */
  public DeepGrid(int pageSize) {
    this();
    HasDataViews.super.setPageSize(pageSize);
  }

  /** Sets where a clicked column goes in the order, for all grids that are made from now on. */
  public static void setDefaultMultiSortPriority(Grid.@Nullable MultiSortPriority priority) {
    MultiSort.setAppPriority(priority);
  }
}
