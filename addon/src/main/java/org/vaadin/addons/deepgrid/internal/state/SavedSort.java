package org.vaadin.addons.deepgrid.internal.state;

import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The chosen sort order in a saved state. Merged columns lead it again by themselves. */
final class SavedSort<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;

  private final ColumnNames<T> names;
  private final Sorting<T> sorting;
  private Setting<List<ColumnSortOrder<T>>> sort = new Setting<>(List.of());

  SavedSort(ColumnNames<T> names) {
    this.names = names;
    sorting = Sorting.of(names.core().component());
    names.columns().onRemove(removed -> sort.adapt(order -> without(order, removed)));
  }

  @Override
  public void noteDefaults(boolean anew) {
    if (anew) {
      sort = new Setting<>(sorting.chosen());
    }
  }

  @Override
  public void save(Map<String, Object> state, boolean whole) {
    List<ColumnSortOrder<T>> now = sorting.chosen();
    if (!whole && !sort.isChosen(now)) {
      return;
    }
    Map<ColumnModel<T>, String> nameOf = names.byColumn();
    List<Object> entries = new ArrayList<>();
    for (ColumnSortOrder<T> order : now) {
      String name = nameOf.get(ColumnModel.<T>of(order.getSorted()));
      if (name != null && entries.size() < Sorting.MAX_COLUMNS) {
        entries.add(Json.object("name", name, "descending", isAscending(order) ? null : true));
      }
    }
    state.put("sort", entries);
  }

  @Override
  public Runnable read(Payload state, boolean whole) {
    if (!whole && !state.has("sort")) {
      return this::reset;
    }
    Map<String, SortDirection> saved = new LinkedHashMap<>();
    for (Payload entry : ColumnNames.entries(state, "sort", Sorting.MAX_COLUMNS)) {
      saved.put(
          ColumnNames.read(entry),
          entry.flag("descending") ? SortDirection.DESCENDING : SortDirection.ASCENDING);
    }
    boolean withLeads = state.integer("version") == 1;
    return () -> {
      List<ColumnSortOrder<T>> order =
          permitted(saved).stream().filter(one -> !(withLeads && isMereLead(one))).toList();
      // A user whose columns have gone did not ask for unsorted rows.
      if (!whole && order.isEmpty() && !saved.isEmpty()) {
        reset();
      } else {
        sorting.sort(order, false);
        sort.restored(whole ? null : order);
      }
    };
  }

  private void reset() {
    sort.restored(null);
    sorting.sort(sort.byDefault(), false);
  }

  private List<ColumnSortOrder<T>> permitted(Map<String, SortDirection> saved) {
    Map<String, ColumnModel<T>> named = names.all();
    Map<String, ColumnModel<T>> inReach = names.inReach();
    List<ColumnSortOrder<T>> now = sorting.chosen();
    List<ColumnSortOrder<T>> order = new ArrayList<>();
    saved.forEach(
        (name, direction) -> {
          ColumnModel<T> column = named.get(name);
          if (column != null) {
            ColumnSortOrder<T> next = new ColumnSortOrder<>(column.column(), direction);
            if (now.contains(next)
                || sort.byDefault().contains(next)
                || (column.allows(ColumnPermission.SORT) && inReach.containsKey(name))) {
              order.add(next);
            }
          }
        });
    return order;
  }

  /** Version 1 wrote the order of the rows, with the merged columns that led it. */
  private boolean isMereLead(ColumnSortOrder<T> order) {
    ColumnModel<T> column = ColumnModel.of(order.getSorted());
    return sorting.isMergedFirst()
        && column.isMerged()
        && column.isVisible()
        && isAscending(order)
        && !sort.byDefault().contains(order);
  }

  private static boolean isAscending(ColumnSortOrder<?> order) {
    return order.getDirection() == SortDirection.ASCENDING;
  }

  private static <T> List<ColumnSortOrder<T>> without(
      List<ColumnSortOrder<T>> order, ColumnModel<T> column) {
    return order.stream().filter(one -> !one.getSorted().equals(column.column())).toList();
  }
}
