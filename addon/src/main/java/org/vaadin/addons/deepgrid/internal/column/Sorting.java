package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.SortOrderProvider;
import com.vaadin.flow.data.event.SortEvent;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableComparator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ColumnCalls;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** A grid's sort order: what the user or the app chose, after the merged columns if they lead. */
public final class Sorting<T> implements Serializable {
  /** The most columns in one order. */
  public static final int MAX_COLUMNS = 32;

  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final MultiSort multiSort;
  private List<ColumnSortOrder<T>> chosen = List.of();
  private List<ColumnSortOrder<T>> applied = List.of();
  private List<String> appliedProperties = List.of();
  private List<@Nullable Object> appliedRuns = List.of();
  private boolean mergedFirst;

  private Sorting(Columns<T> columns) {
    this.columns = columns;
    multiSort = new MultiSort(columns.core());
    columns.core().channel().onChange(Call.SORT, this::toggle);
    columns.onChange(this::apply);
    columns.onRemove(this::forget);
    columns.core().locale().onChange(this::renewComparator);
  }

  public static <T> Sorting<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(Sorting.class, () -> new Sorting<>(columns));
  }

  public static <T> void setProperties(ColumnModel<T> column, List<String> properties) {
    column.sortProperties = List.copyOf(properties);
    column.sortOrderProvider = null;
    enable(column);
  }

  public static <T> void setProvider(ColumnModel<T> column, SortOrderProvider provider) {
    column.sortOrderProvider = provider;
    enable(column);
  }

  public static <T> void setComparator(ColumnModel<T> column, SerializableComparator<T> order) {
    column.comparator = order;
    enable(column);
  }

  /** What a provider is asked to sort by, for a column. */
  public static List<QuerySortOrder> sortOrders(ColumnModel<?> column, SortDirection direction) {
    if (column.sortOrderProvider != null) {
      return column.sortOrderProvider.apply(direction).toList();
    }
    boolean named = column.key() != null || column.type() != null;
    List<String> properties =
        column.sortProperties.isEmpty() && named
            ? List.of(column.property())
            : column.sortProperties;
    return properties.stream().map(name -> new QuerySortOrder(name, direction)).toList();
  }

  /** What the user or the app chose, without the columns that lead by themselves. */
  public List<ColumnSortOrder<T>> chosen() {
    return chosen;
  }

  /** The order that the rows are in. */
  public List<ColumnSortOrder<T>> order() {
    Map<DeepGrid.Column<T>, ColumnSortOrder<T>> order = new LinkedHashMap<>();
    columns.visible().stream()
        .filter(this::leads)
        .forEach(column -> order.put(column.column(), ColumnSortOrder.ascending(column.column())));
    chosen.forEach(sort -> order.put(sort.getSorted(), sort));
    return List.copyOf(order.values());
  }

  public void sort(List<ColumnSortOrder<T>> order, boolean fromClient) {
    if (order.size() > MAX_COLUMNS) {
      throw new BadInputException("a grid sorts by at most " + MAX_COLUMNS + " columns");
    }
    if (order.stream().map(sort -> columns.modelOf(sort.getSorted())).distinct().count()
        < order.size()) {
      throw new IllegalArgumentException("The sort order names a column twice");
    }
    List<ColumnSortOrder<T>> before = order();
    chosen = List.copyOf(order);
    apply();
    if (!before.equals(applied)) {
      columns.core().fire(new SortEvent<>(columns.core().component(), applied, fromClient));
    }
  }

  /**
   * Sorts for the app. Vaadin's Grid takes one column unless it sorts by several, and from then on
   * lets the user sort by those columns.
   */
  public void sortForApp(List<ColumnSortOrder<T>> order) {
    boolean followsGrid = GridDefaults.isOn(columns.core());
    boolean firstOnly = followsGrid && order.size() > 1 && !multiSort.isEnabled();
    List<ColumnSortOrder<T>> taken = firstOnly ? order.subList(0, 1) : order;
    sort(taken, false);
    if (followsGrid) {
      taken.forEach(sort -> enable(ColumnModel.<T>of(sort.getSorted())));
    }
  }

  public MultiSort multiSort() {
    return multiSort;
  }

  /** A collection's order by one column. */
  public static <T> SerializableComparator<T> comparatorOf(
      ColumnModel<T> column, SortDirection direction) {
    return new ChainedOrder<>(
        null, new ColumnOrder<>(column), direction == SortDirection.ASCENDING);
  }

  public boolean isMergedFirst() {
    return mergedFirst;
  }

  public void setMergedFirst(boolean mergedFirst) {
    this.mergedFirst = mergedFirst;
    apply();
  }

  /** Brings the query up to date with the columns, which may have changed since the last sort. */
  public void apply() {
    List<ColumnSortOrder<T>> order = order();
    List<QuerySortOrder> sortOrders = new ArrayList<>();
    List<State.Sort> state = new ArrayList<>();

    for (ColumnSortOrder<T> sort : order) {
      ColumnModel<T> column = ColumnModel.of(sort.getSorted());

      sortOrders.addAll(sortOrders(column, sort.getDirection()));

      if (column.isVisible()) {
        state.add(new State.Sort(column.id(), sort.getDirection()));
      }
    }
    columns.core().channel().setState(State.SORT, state);
    List<String> properties =
        sortOrders.stream().map(sort -> sort.getDirection() + sort.getSorted()).toList();
    List<@Nullable Object> runs = SubtotalColumns.basesOf(columns);
    if (!order.equals(applied)
        || !properties.equals(appliedProperties)
        || !runs.equals(appliedRuns)) {
      appliedRuns = runs;
      applied = order;
      appliedProperties = properties;
      columns
          .core()
          .items()
          .setOrder(new Items.Order<>(List.copyOf(sortOrders), comparatorOf(order)));
    }
  }

  /** Takes the same order anew, since texts now compare in another way. */
  public void renewComparator() {
    columns.core().items().renewComparator(comparatorOf(applied));
  }

  private static <T> @Nullable SerializableComparator<T> comparatorOf(
      List<ColumnSortOrder<T>> order) {
    SerializableComparator<T> comparator = null;
    for (ColumnSortOrder<T> sort : order) {
      ColumnOrder<T> next = new ColumnOrder<>(ColumnModel.<T>of(sort.getSorted()));
      comparator =
          new ChainedOrder<>(comparator, next, sort.getDirection() == SortDirection.ASCENDING);
    }
    return comparator;
  }

  private static <T> void enable(ColumnModel<T> column) {
    column.allow(ColumnPermission.SORT, true);
    column.owner().changed();
  }

  /** Whether a column leads every order, so that other sorts work within its runs. */
  public boolean leads(ColumnModel<T> column) {
    return column.isMerged() && (mergedFirst || SubtotalColumns.include(column));
  }

  /** A click goes from ascending to descending to unsorted; a leading column only turns around. */
  private void toggle(ColumnCalls.Sort call) {
    ColumnModel<T> column = columns.named(call.column());
    if (!column.allows(ColumnPermission.SORT)) {
      throw new BadInputException("column '" + column.name() + "' is not sortable");
    }
    boolean keepsOthers = multiSort.adds(call.add()) || leads(column);
    Map<DeepGrid.Column<T>, ColumnSortOrder<T>> next = new LinkedHashMap<>();
    chosen.stream()
        .filter(sort -> keepsOthers || leads(ColumnModel.of(sort.getSorted())))
        .forEach(sort -> next.put(sort.getSorted(), sort));
    DeepGrid.Column<T> handle = column.column();
    List<ColumnSortOrder<T>> now = order();
    if (now.contains(ColumnSortOrder.ascending(handle))) {
      next.put(handle, ColumnSortOrder.descending(handle));
    } else if (now.contains(ColumnSortOrder.descending(handle))) {
      next.remove(handle);
    } else {
      next.put(handle, ColumnSortOrder.ascending(handle));
      warnIfWithoutEffect(column);
    }
    List<ColumnSortOrder<T>> order = new ArrayList<>(next.values());
    Grid.MultiSortPriority priority = multiSort.priority();
    ColumnSortOrder<T> clicked = next.get(handle);
    if (priority != null && clicked != null) {
      order.remove(clicked);
      order.add(priority == Grid.MultiSortPriority.PREPEND ? 0 : order.size(), clicked);
    }
    sort(order, true);
  }

  private void warnIfWithoutEffect(ColumnModel<T> column) {
    if (!columns.core().items().provider().isInMemory()
        && sortOrders(column, SortDirection.ASCENDING).isEmpty()) {
      LoggerFactory.getLogger(Sorting.class)
          .warn(
              "Column '{}' is sortable, but a lazy provider cannot sort by it. Call setSortProperty.",
              column.name());
    }
  }

  private void forget(ColumnModel<T> removed) {
    chosen = chosen.stream().filter(sort -> !sort.getSorted().equals(removed.column())).toList();
    if (GridDefaults.isOn(columns.core()) && !removed.get(ColumnOption.CHECKBOXES)) {
      sort(List.of(), false);
    }
  }
}
