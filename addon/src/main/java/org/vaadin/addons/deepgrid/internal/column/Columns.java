package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.paging.Cells;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** A grid's columns, in their order. */
public final class Columns<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final SerializableFunction<ColumnModel<T>, DeepGrid.Column<T>> handles;
  private final List<ColumnModel<T>> all = new ArrayList<>();
  private final List<ColumnModel<T>> inAppOrder = new ArrayList<>();
  private final List<ColumnModel<T>> leading = new ArrayList<>();
  private final List<SerializableRunnable> reviewers = new ArrayList<>();
  private final List<SerializableRunnable> listeners = new ArrayList<>();
  private final List<SerializableConsumer<ColumnModel<T>>> removalListeners = new ArrayList<>();
  private final ColumnCells<T> cells = new ColumnCells<>(this);
  private transient @Nullable List<ColumnModel<T>> shown;
  private transient @Nullable Map<Integer, ColumnModel<T>> shownById;

  /** What {@link SubtotalColumns} has found since the last change. */
  transient @Nullable Set<ColumnModel<T>> subtotalled;

  private boolean unsent = true;
  private double maxFrozenShare = 0.75;
  private int nextId;
  private boolean leadingFrozen;

  private Columns(Core<T> core, SerializableFunction<ColumnModel<T>, DeepGrid.Column<T>> handles) {
    this.core = core;
    this.handles = handles;
    core.items().setProperties(this::valueOfProperty);
    core.items().setNeededProperties(() -> ColumnProperties.of(all));
    core.locale().onChange(() -> all.forEach(ColumnModel::localeChanged));
    core.beforeQueries(Pipeline.BeforeQueries.COLUMNS, this::applyChanges);
  }

  /** Gives a grid that is being built its columns. */
  public static <T> Cells<T> install(
      Core<T> core, SerializableFunction<ColumnModel<T>, DeepGrid.Column<T>> handles) {
    return core.features().<Columns<T>>get(Columns.class, () -> new Columns<>(core, handles)).cells;
  }

  /** The columns of the grid that implements a feature's interface. */
  public static <T> Columns<T> of(Object grid) {
    return Objects.requireNonNull(Core.of(grid).features().<Columns<T>>find(Columns.class));
  }

  public Core<T> core() {
    return core;
  }

  public ColumnCells<T> cells() {
    return cells;
  }

  /** The app's columns, hidden ones too. */
  public List<ColumnModel<T>> all() {
    return Collections.unmodifiableList(all);
  }

  /** The app's visible columns as they stand on the screen, the frozen ones at the ends. */
  public List<ColumnModel<T>> visible() {
    List<ColumnModel<T>> now = shown();
    return now.subList((int) leading.stream().filter(ColumnModel::isVisible).count(), now.size());
  }

  public ColumnModel<T> add(ColumnContent<T> content) {
    ColumnModel<T> column = addTo(all, content);
    inAppOrder.add(column);
    return column;
  }

  /** Adds a column of the grid's own, such as the checkboxes, before those of the app. */
  public ColumnModel<T> addLeading() {
    ColumnModel<T> column = addTo(leading, new ColumnContent<>(null, null, null));
    column.column().setReorderable(false).setHeaderMenuEnabled(false);
    return column;
  }

  public boolean isLeadingFrozen() {
    return leadingFrozen;
  }

  /** Freezes the grid's own columns though none of the app's is frozen. */
  public void setLeadingFrozen(boolean frozen) {
    leadingFrozen = frozen;
    changed();
  }

  public void remove(ColumnModel<T> column) {
    if (!all.remove(column) && !leading.remove(column)) {
      throw foreign(column);
    }
    inAppOrder.remove(column);
    column.close();
    changed();
    List.copyOf(removalListeners).forEach(listener -> listener.accept(column));
  }

  public void checkOrder(List<ColumnModel<T>> order) {
    if (order.size() != all.size() || !new HashSet<>(order).containsAll(all)) {
      throw new IllegalArgumentException("The order must name each column of the grid once");
    }
  }

  /** Puts the app's columns in another order, which must name each once. */
  public void setOrder(List<ColumnModel<T>> order) {
    checkOrder(order);
    List<ColumnModel<T>> copy = List.copyOf(order);
    all.clear();
    all.addAll(copy);
    changed();
  }

  /** The app's columns as it has added or ordered them, whatever the user has moved since. */
  public List<ColumnModel<T>> inAppOrder() {
    return Collections.unmodifiableList(inAppOrder);
  }

  /** Notes an order as the app's own. It must name each column once. */
  public void setAppOrder(List<ColumnModel<T>> order) {
    inAppOrder.clear();
    inAppOrder.addAll(order);
  }

  /** The model of a column that the app passed in, which must be one of this grid's. */
  public ColumnModel<T> modelOf(DeepGrid.Column<T> column) {
    return checked(ColumnModel.of(Objects.requireNonNull(column, "column")));
  }

  /** Returns a column, which must be one of this grid's. */
  public <U> ColumnModel<U> checked(ColumnModel<U> column) {
    if (all.stream().noneMatch(column::equals)) {
      throw foreign(column);
    }
    return column;
  }

  public double maxFrozenShare() {
    return maxFrozenShare;
  }

  public void setMaxFrozenShare(double share) {
    if (Double.isNaN(share) || share < 0 || share > 1) {
      throw new IllegalArgumentException("A share is from 0 to 1, not " + share);
    }
    maxFrozenShare = share;
    core.channel().setState(State.FROZEN_SHARE, share);
  }

  public @Nullable ColumnModel<T> byKey(String key) {
    return all.stream().filter(column -> key.equals(column.key())).findFirst().orElse(null);
  }

  public ColumnModel<T> requireKey(String key) {
    ColumnModel<T> column = byKey(key);
    if (column == null) {
      throw new IllegalArgumentException("No column has the key '" + key + "'");
    }
    return column;
  }

  /** Null unless a column with this id is on the screen. */
  public @Nullable ColumnModel<T> shownById(int id) {
    if (shownById == null) {
      shownById = shown().stream().collect(Collectors.toMap(ColumnModel::id, column -> column));
    }
    return shownById.get(id);
  }

  /** The column that a call names. Hidden and unknown ones are refused. */
  public ColumnModel<T> named(int id) {
    ColumnModel<T> column = shownById(id);
    if (column == null) {
      throw new BadInputException("the column is hidden or unknown");
    }
    return column;
  }

  /** Runs before a response in which any column has changed, and may change them further. */
  public Registration onChange(SerializableRunnable listener) {
    return Registration.addAndRemove(listeners, listener);
  }

  /** Runs ahead of those listeners, so that all of them see what it changes. */
  public void beforeChange(SerializableRunnable reviewer) {
    reviewers.add(reviewer);
  }

  public Registration onRemove(SerializableConsumer<ColumnModel<T>> listener) {
    return Registration.addAndRemove(removalListeners, listener);
  }

  /** Has the definitions sent again. */
  public void changed() {
    shown = null;
    shownById = null;
    subtotalled = null;
    unsent = true;
    core.requestResponse();
  }

  /** All columns on the screen. The grid's own stick with the frozen ones, if there are any. */
  List<ColumnModel<T>> shown() {
    if (shown == null) {
      Comparator<ColumnModel<T>> bySide = Comparator.comparingInt(Columns::side);
      shown =
          Stream.concat(leading.stream(), all.stream().sorted(bySide))
              .filter(ColumnModel::isVisible)
              .toList();
    }
    return shown;
  }

  private ColumnModel<T> addTo(List<ColumnModel<T>> list, ColumnContent<T> content) {
    ColumnModel<T> column = new ColumnModel<>(this, nextId++, content, handles);
    list.add(column);
    changed();
    return column;
  }

  /** Tells the listeners of changes now, and sends the definitions with the next response. */
  public void applyChanges() {
    if (unsent) {
      List.copyOf(reviewers).forEach(core::runGuarded);
      if (GridDefaults.isOn(core)) {
        FrozenInPlace.apply(all);
      }
      boolean frozen =
          leadingFrozen || all.stream().anyMatch(column -> column.isVisible() && side(column) < 0);
      leading.forEach(
          column -> column.set(ColumnOption.FROZEN, frozen ? ColumnDefinition.Side.START : null));
      List.copyOf(listeners).forEach(core::runGuarded);
      unsent = false;
      core.channel().setState(State.COLUMNS, shown().stream().map(ColumnDefinitions::of).toList());
      cells.columnsChanged();
    }
  }

  private @Nullable ValueProvider<T, ?> valueOfProperty(String property) {
    ColumnModel<T> reader = readerOf(property);
    return reader == null ? null : ColumnValues.of(reader);
  }

  /** The column whose values stand for a property of items in memory, or null. */
  public @Nullable ColumnModel<T> readerOf(String property) {
    return inAppOrder.stream()
        .filter(column -> column.content().value() != null)
        .filter(column -> property.equals(column.property()) || property.equals(column.key()))
        .findFirst()
        .orElse(null);
  }

  /** -1 for a column that is frozen at the start, 1 at the end, and else 0. */
  public static int side(ColumnModel<?> column) {
    ColumnDefinition.Side frozen = column.get(ColumnOption.FROZEN);
    return frozen == null ? 0 : frozen == ColumnDefinition.Side.START ? -1 : 1;
  }

  private static IllegalArgumentException foreign(ColumnModel<?> column) {
    return new IllegalArgumentException("Column '" + column.name() + "' is not in this grid");
  }
}
