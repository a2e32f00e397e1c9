package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.SelectionListener;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.ItemSet;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/**
 * Which items of a grid or a list are selected: some by their ids, or all rows less some. For
 * ticked groups, {@link GroupSelection} narrows what "all" means.
 */
public final class Selection<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final SelectionListeners<T> listeners;
  private final SelectionInput<T> input;
  private Grid.SelectionMode mode = Grid.SelectionMode.NONE;

  /** The selected items or, while {@link #all} is set, the exceptions. */
  private final ItemSet<T> items;

  private final Recognition<T> recognition;
  private final SavedItems<T> saved;
  private final Preservation<T> preservation;
  private final GroupSelection<T> groups;
  private final GroupCheckboxes<T> groupCheckboxes;
  private final SelectionReader<T> reader;

  private @Nullable RowQuery<T> all;
  private int version;

  private Selection(Core<T> core) {
    this.core = core;
    items = new ItemSet<>(core.items());
    listeners = new SelectionListeners<>(core, this);
    recognition = new Recognition<>(core, this);
    saved = new SavedItems<>(core, this);
    preservation = new Preservation<>(core, this);
    groups = new GroupSelection<>(core, this, items);
    groupCheckboxes = new GroupCheckboxes<>(core, this, groups);
    reader = new SelectionReader<>(core, this, items);
    input = new SelectionInput<>(core, this);
    core.items().onChange(this::rowsChanged);
    core.items()
        .onItemRefresh(
            event -> {
              refresh(event.getItem());
              groups.sightings().dataChanged();
            });
    core.items().onSave(this::itemSaved);
    core.beforeQueries(
        Pipeline.BeforeQueries.SELECTION,
        () -> {
          recognition.check();
          saved.check();
          groupCheckboxes.check();
        });
    core.element().addDetachListener(event -> catchUp());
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

  public GroupCheckboxes<T> groupCheckboxes() {
    return groupCheckboxes;
  }

  public Preservation<T> preservation() {
    return preservation;
  }

  public Grid.SelectionMode mode() {
    return mode;
  }

  public void setMode(Grid.SelectionMode next) {
    if (next != mode || GridDefaults.isOn(core)) {
      clear(false);
      mode = next;
      input.changed();
    }
  }

  public Registration addListener(SelectionListener<DeepComponent<T>, T> listener) {
    return listeners.add(listener);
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
    return reader.value();
  }

  public SelectionReader<T> reader() {
    return reader;
  }

  public boolean isSelected(T item) {
    catchUp();
    return isMarked(item) && covers(item);
  }

  /** Selects an item; in the single mode, in place of the other. */
  public void select(T item, boolean fromClient) {
    if (mode == Grid.SelectionMode.SINGLE) {
      catchUp();
      replace(List.of(item), fromClient);
    } else {
      update(List.of(item), List.of());
    }
  }

  /** Adds and removes the app's items. One that is in both collections ends up selected. */
  public void update(Collection<T> added, Collection<T> removed) {
    catchUp();
    RowQuery<T> rows = groups.isActive() ? null : all;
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
    ItemSet<T> next = setOf(selected);
    if (all == null && next.size() == items.size() && selected.stream().allMatch(items::contains)) {
      selected.forEach(items::update);
      return;
    }
    change(
        fromClient,
        () -> {
          all = null;
          groups.reset(false);
          items.clear();
          next.toList().forEach(items::add);
        });
  }

  public void clear(boolean fromClient) {
    input.forgetRange();
    replace(List.of(), fromClient);
  }

  public void selectAll(boolean fromClient) {
    require(Grid.SelectionMode.MULTI);
    input.forgetRange();
    core.items().catchUp();
    RowQuery<T> query = core.items().query();
    // The app may change its collection while it goes through the set, so that gets a copy.
    List<T> listed = HeldItems.ofAll(core.items(), query);
    if (listed != null) {
      mark(listed, List.of(), fromClient);
    } else if (all == null || !items.isEmpty() || groups.isActive()) {
      change(
          fromClient,
          () -> {
            all = query;
            groups.reset(true);
            items.clear();
          });
    }
  }

  /** Whether an item that is known to match the filter is selected. */
  boolean isMarked(T item) {
    return groups.isActive() ? groups.isSelected(item) : items.contains(item) == (all == null);
  }

  /** The same with no query, for a row of the window. Null while its groups are not known. */
  @Nullable Boolean isMarked(HeldRow<T> row, T item) {
    if (!groups.isActive() || isListed(item)) {
      return isMarked(item);
    }
    return groups.rows().isTicked(row);
  }

  boolean isListed(T item) {
    return items.contains(item) || groups.extras().contains(item);
  }

  boolean isException(T item) {
    return all != null && items.contains(item);
  }

  GroupSelection<T> groups() {
    return groups;
  }

  /** The rows that "all" or the ticked groups are among, or null if there are only items. */
  @Nullable RowQuery<T> scope() {
    return all;
  }

  /** Sets the rows that the ticked groups are among, or null if there are none. */
  void setScope(@Nullable RowQuery<T> rows) {
    all = rows;
  }

  /** Grows with every change. */
  int version() {
    return version;
  }

  Recognition<T> recognition() {
    return recognition;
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
    ItemSet<T> on = setOf(added);
    List<T> off = setOf(removed).toList().stream().filter(item -> !on.contains(item)).toList();
    if (groups.isActive()) {
      groups.mark(on.toList(), off, fromClient);
      return;
    }
    if (added.stream().allMatch(this::isMarked) && off.stream().noneMatch(this::isMarked)) {
      return;
    }
    change(
        fromClient,
        groups.sightings().around(Stream.concat(added.stream(), off.stream()).toList()),
        () -> {
          (all == null ? off : on.toList()).forEach(items::remove);
          (all == null ? on.toList() : off).forEach(items::add);
        });
  }

  /** Forgets an exception that is no longer among the rows, which changes no row's state. */
  void dropException(T item) {
    items.remove(item);
    version++;
  }

  /** Takes the newer instance of an item, if the item is listed. */
  void refresh(T item) {
    items.update(item);
    groups.extras().update(item);
  }

  /** Whether marking an item makes sense: while all rows are selected, it must be one of them. */
  boolean covers(T item) {
    return all == null || groups.isActive() || matches(all, item);
  }

  private ItemSet<T> setOf(Collection<T> some) {
    ItemSet<T> set = new ItemSet<>(core.items());
    some.forEach(item -> set.add(Objects.requireNonNull(item, "item")));
    return set;
  }

  private boolean matches(RowQuery<T> rows, T item) {
    return items.contains(item)
        || core.window().shownById(core.items().idOf(item)) != null
        || SelectedItems.matches(rows, item);
  }

  /** "All" and what is preserved depend on the provider, also while the component has no UI. */
  void catchUp() {
    if (all != null || preservation.isActive()) {
      core.items().catchUp();
    }
  }

  private void change(boolean fromClient, Runnable change) {
    change(fromClient, GroupScope.ROOT, change);
  }

  /** Runs a change that touches only the rows of a group, and tells of it. */
  void change(boolean fromClient, GroupScope within, Runnable change) {
    if (mode == Grid.SelectionMode.NONE) {
      return;
    }
    listeners.tellOf(
        fromClient,
        () -> {
          change.run();
          version++;
          groupCheckboxes.changedWithin(within);
          input.changed();
        });
  }

  /** "All" ends when it could come to mean rows that the user never chose. */
  private void rowsChanged(Items.Change change) {
    items.reindex();
    if (!change.rereads()) {
      input.forgetRange();
    }
    boolean otherRows =
        change == Items.Change.FILTER
            || change == Items.Change.SUCCESSOR
            || (change == Items.Change.REFRESH && !core.items().isSaving());
    groups.rowsChanged(change, otherRows || change == Items.Change.PROVIDER);
    if (change == Items.Change.PROVIDER || change == Items.Change.SUCCESSOR) {
      recognition.startOver();
    }
    if (change == Items.Change.PROVIDER) {
      clear(false);
    } else if (groups.isActive() && otherRows && !preservation.discards()) {
      groups.end();
      preservation.dataChanged();
    } else if (all != null && otherRows) {
      clear(false);
    } else if (otherRows || change == Items.Change.LIVE) {
      preservation.dataChanged();
    }
  }

  private void itemSaved(T item) {
    if (isListed(item)) {
      saved.add(item);
    }
  }

  private void require(Grid.SelectionMode needed) {
    if (mode != needed) {
      throw new IllegalStateException(
          "This needs the selection mode " + needed + ", but the mode is " + mode);
    }
  }
}
