package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.SelectionEvent;
import com.vaadin.flow.data.selection.SelectionListener;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.data.selection.SingleSelectionEvent;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/** Which items of a grid or a list are selected: some by their ids, or all rows less some. */
public final class Selection<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final List<SelectionListener<DeepComponent<T>, T>> listeners = new ArrayList<>();
  private final SelectionInput<T> input;
  private Grid.SelectionMode mode = Grid.SelectionMode.NONE;

  /** By id: the selected items or, while {@link #all} is set, the exceptions. */
  private final Map<Object, T> items = new LinkedHashMap<>();

  private @Nullable RowQuery<T> all;
  private boolean away;

  private Selection(Core<T> core) {
    this.core = core;
    input = new SelectionInput<>(core, this);
    core.items().onChange(this::rowsChanged);
    core.items().onItemRefresh(event -> refresh(event.getItem()));
    core.element().addDetachListener(event -> away = true);
  }

  /** The selection of the component that implements a feature's interface. */
  public static <T> Selection<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(Selection.class, () -> new Selection<>(core));
  }

  /** What the user may do to the selection. */
  public SelectionInput<T> input() {
    return input;
  }

  public Grid.SelectionMode mode() {
    return mode;
  }

  public void setMode(Grid.SelectionMode next) {
    if (next != mode) {
      clear(false);
      mode = next;
      input.changed();
    }
  }

  public Registration addListener(SelectionListener<DeepComponent<T>, T> listener) {
    return Registration.addAndRemove(listeners, Objects.requireNonNull(listener, "listener"));
  }

  public SingleSelect<DeepComponent<T>, T> asSingle() {
    require(Grid.SelectionMode.SINGLE);
    return core.features().get(SingleField.class, () -> new SingleField<>(core, this));
  }

  public MultiSelect<DeepComponent<T>, T> asMulti() {
    require(Grid.SelectionMode.MULTI);
    return core.features().get(MultiField.class, () -> new MultiField<>(core, this));
  }

  /** The selection as it is now; later changes leave the set alone. */
  public Set<T> value() {
    return all == null
        ? Collections.unmodifiableSet(new LinkedHashSet<>(items.values()))
        : new SelectedItems<>(inShownOrder(all), items.keySet());
  }

  public ItemSelection<T> describe() {
    return new ItemSelection<>(
        all != null, all == null ? null : all.filter(), new LinkedHashSet<>(items.values()));
  }

  public Stream<T> stream() {
    Set<T> value = value();
    return value instanceof SelectedItems<T> rows ? rows.open() : value.stream();
  }

  /** The items that are selected at this moment, in the shown order, to be opened later. */
  public SerializableSupplier<Stream<T>> snapshot() {
    Set<T> value = value();
    if (value instanceof SelectedItems<T> rows) {
      return rows::open;
    }
    // Finding a few items in the provider's own order would read all of its rows.
    List<T> sorted = new ArrayList<>(value);
    Comparator<T> order = core.items().query().comparator();
    if (order != null) {
      sorted.sort(order);
    }
    return sorted::stream;
  }

  public boolean isSelected(T item) {
    return isMarked(item) && (all == null || matches(all, item));
  }

  /** Selects an item; in the single mode, in place of the other. */
  public void select(T item, boolean fromClient) {
    if (mode == Grid.SelectionMode.SINGLE) {
      replace(List.of(item), fromClient);
    } else {
      update(List.of(item), List.of());
    }
  }

  /** Adds and removes the app's items. One that is in both collections ends up selected. */
  public void update(Collection<T> added, Collection<T> removed) {
    RowQuery<T> rows = all;
    if (rows != null && !added.stream().allMatch(item -> matches(rows, item))) {
      throw new IllegalStateException(
          "All rows of a filter are selected, so an item outside that filter cannot be added");
    }
    mark(
        added,
        removed.stream().filter(item -> rows == null || matches(rows, item)).toList(),
        false);
  }

  /** Makes exactly these items the selection. */
  public void replace(Collection<T> selected, boolean fromClient) {
    Map<Object, T> next = byId(selected);
    if (all == null && next.keySet().equals(items.keySet())) {
      items.putAll(next);
      return;
    }
    change(
        fromClient,
        () -> {
          all = null;
          items.clear();
          items.putAll(next);
        });
  }

  public void clear(boolean fromClient) {
    input.forgetRange();
    replace(List.of(), fromClient);
  }

  public void selectAll(boolean fromClient) {
    require(Grid.SelectionMode.MULTI);
    input.forgetRange();
    RowQuery<T> query = core.items().query();
    // The app may change its collection while it goes through the set, so that gets a copy.
    if (core.items().provider().isInMemory() && query.count() <= SelectedItems.MAX_LOADED) {
      replace(query.fetch(0, SelectedItems.MAX_LOADED), fromClient);
    } else if (all == null || !items.isEmpty()) {
      change(
          fromClient,
          () -> {
            all = query;
            items.clear();
          });
    }
  }

  /** Whether an item that is known to match the filter is selected. */
  boolean isMarked(T item) {
    return items.containsKey(core.items().idOf(item)) == (all == null);
  }

  boolean isAll() {
    return all != null;
  }

  /** The number of selected items or, while all rows are selected, of the exceptions. */
  int listed() {
    return items.size();
  }

  /** Adds and removes items that are known to match the filter. */
  void mark(Collection<T> added, Collection<T> removed, boolean fromClient) {
    Map<Object, T> on = byId(added);
    Map<Object, T> off = byId(removed);
    off.keySet().removeAll(on.keySet());
    if (on.values().stream().allMatch(this::isMarked)
        && off.values().stream().noneMatch(this::isMarked)) {
      return;
    }
    change(
        fromClient,
        () -> {
          (all == null ? off : on).keySet().forEach(items::remove);
          items.putAll(all == null ? on : off);
        });
  }

  /** Takes the newer instance of an item, if the item is listed. */
  void refresh(T item) {
    items.replace(core.items().idOf(item), item);
  }

  private Map<Object, T> byId(Collection<T> some) {
    Map<Object, T> byId = new LinkedHashMap<>();
    some.forEach(item -> byId.put(core.items().idOf(Objects.requireNonNull(item, "item")), item));
    return byId;
  }

  private boolean matches(RowQuery<T> rows, T item) {
    Object id = core.items().idOf(item);
    return items.containsKey(id)
        || core.window().byId(id) != null
        || SelectedItems.matches(rows, item);
  }

  private RowQuery<T> inShownOrder(RowQuery<T> rows) {
    RowQuery<T> shown = core.items().query();
    return new RowQuery<>(rows.provider(), rows.filter(), shown.sortOrders(), shown.comparator());
  }

  private void change(boolean fromClient, Runnable change) {
    if (mode == Grid.SelectionMode.NONE) {
      return;
    }
    Set<T> old = listeners.isEmpty() ? Set.of() : value();
    change.run();
    input.changed();
    if (!listeners.isEmpty()) {
      SelectionEvent<DeepComponent<T>, T> event =
          mode == Grid.SelectionMode.SINGLE
              ? new SingleSelectionEvent<>(
                  core.component(), asSingle(), old.stream().findAny().orElse(null), fromClient)
              : new MultiField.Event<>(core.component(), asMulti(), old, fromClient);
      List.copyOf(listeners).forEach(listener -> listener.selectionChange(event));
    }
  }

  /** "All" ends when it could come to mean rows that the user never chose. */
  private void rowsChanged(Items.Change change) {
    boolean reattached = away && change == Items.Change.REFRESH;
    away &= !reattached;
    if (change != Items.Change.REFRESH) {
      input.forgetRange();
    }
    boolean otherRows = change != Items.Change.SORT && !reattached;
    if (change == Items.Change.PROVIDER || (all != null && otherRows)) {
      clear(false);
    }
  }

  private void require(Grid.SelectionMode needed) {
    if (mode != needed) {
      throw new IllegalStateException(
          "This needs the selection mode " + needed + ", but the mode is " + mode);
    }
  }
}
