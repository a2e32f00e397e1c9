package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.ItemSet;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/** Gives out the selection as it is now: as a set, a description, a stream or rows to export. */
public final class SelectionReader<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Selection<T> selection;

  /** The selected items or, while the selection has a scope, the exceptions. */
  private final ItemSet<T> items;

  SelectionReader(Core<T> core, Selection<T> selection, ItemSet<T> items) {
    this.core = core;
    this.selection = selection;
    this.items = items;
  }

  Set<T> value() {
    selection.catchUp();
    RowQuery<T> all = selection.scope();
    GroupSelection<T> groups = selection.groups();
    if (all != null && groups.isActive()) {
      return groups.value(inShownOrder(all));
    }
    return all == null
        ? Collections.unmodifiableSet(new LinkedHashSet<>(items.toList()))
        : new SelectedItems<>(
            inShownOrder(all),
            items.toList().stream().map(core.items()::idOf).collect(Collectors.toSet()));
  }

  public ItemSelection<T> describe() {
    selection.catchUp();
    RowQuery<T> all = selection.scope();
    GroupSelection<T> groups = selection.groups();
    // The app gives this to the provider within its wrappers, whose rows may be more than the
    // grid's.
    RowFilter filter =
        all == null ? null : Wrapping.narrowing(core.items().provider(), all.filter());
    return groups.isActive()
        ? groups.describe(filter)
        : new ItemSelection<>(all != null, filter, new LinkedHashSet<>(items.toList()));
  }

  public Stream<T> stream() {
    Set<T> value = value();
    return value instanceof SelectedItems<T> rows ? rows.open() : value.stream();
  }

  /** The items that are selected now and still exist, in the shown order, to be opened later. */
  public SerializableSupplier<Stream<ExportRow<T>>> snapshot(ScreenOrder<T> order) {
    Set<T> value = value();
    if (value instanceof SelectedItems<T> rows) {
      return () -> rows.open(order);
    }
    List<T> chosen = List.copyOf(value);
    Abilities<T> given = core.items().abilities();
    RowQuery<T> query = core.items().query();
    if (core.items().areHeld()) {
      // A collection is safe to read only now, under the lock.
      var rows = order.some(Survivors.among(chosen, given, query), given, query).toList();
      return rows::stream;
    } else if (!chosen.stream().allMatch(selection.recognition()::knows)) {
      // Strangers would never be found.
      return () -> sorted(chosen, query).map(ExportRow::of);
    }
    return () -> order.some(Survivors.among(chosen, given, query), given, query);
  }

  private static <T> Stream<T> sorted(List<T> some, RowQuery<T> query) {
    Comparator<T> order = query.comparator();
    return order == null ? some.stream() : some.stream().sorted(order);
  }

  private RowQuery<T> inShownOrder(RowQuery<T> rows) {
    RowQuery<T> shown = core.items().query();
    return rows.withOrder(shown.sortOrders(), shown.comparator());
  }
}
