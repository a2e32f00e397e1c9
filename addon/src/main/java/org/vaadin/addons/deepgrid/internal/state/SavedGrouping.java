package org.vaadin.addons.deepgrid.internal.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.grouping.GroupChoice;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The grouping in a saved state. It is the app's alone unless the user may group. */
final class SavedGrouping<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;

  private final ColumnNames<T> names;
  private Setting<List<GroupChoice<T>>> groupBy = new Setting<>(List.of());

  SavedGrouping(ColumnNames<T> names) {
    this.names = names;
    names.columns().onRemove(removed -> groupBy.adapt(choices -> without(choices, removed)));
  }

  /** The grouping of a grid whose user may change it, and else null. */
  static <T> @Nullable UserGrouping<T> ofUser(Core<T> core) {
    UserGrouping<T> grouping = core.features().find(UserGrouping.class);
    return grouping != null && grouping.isAllowed() ? grouping : null;
  }

  @Override
  public void noteDefaults(boolean anew) {
    UserGrouping<T> grouping = names.core().features().find(UserGrouping.class);
    if (grouping != null
        && (anew || (!grouping.isAllowed() && !grouping.byApp().equals(groupBy.byDefault())))) {
      groupBy = new Setting<>(grouping.byApp());
    }
  }

  @Override
  public void save(Map<String, Object> state, boolean whole) {
    UserGrouping<T> grouping = ofUser(names.core());
    if (grouping == null || (!whole && !groupBy.isChosen(grouping.current()))) {
      return;
    }
    Map<ColumnModel<T>, String> nameOf = names.byColumn();
    List<Object> entries = new ArrayList<>();
    for (GroupChoice<T> choice : grouping.current()) {
      String name = nameOf.get(choice.column());
      if (name != null) {
        List<DatePeriod> periods = choice.periods();
        entries.add(Json.object("name", name, "periods", periods.isEmpty() ? null : periods));
      }
    }
    state.put("groupBy", entries);
  }

  @Override
  public Runnable read(Payload state, boolean whole) {
    if (!state.has("groupBy")) {
      return () -> restore(null, whole);
    }
    Map<String, List<DatePeriod>> saved = new LinkedHashMap<>();
    for (Payload entry : ColumnNames.entries(state, "groupBy", ColumnNames.MAX_COLUMNS)) {
      saved.put(ColumnNames.read(entry), readPeriods(entry));
    }
    return () -> restore(saved, whole);
  }

  private void restore(@Nullable Map<String, List<DatePeriod>> saved, boolean whole) {
    UserGrouping<T> grouping = ofUser(names.core());
    if (grouping == null) {
      return;
    }
    Map<String, ColumnModel<T>> named = names.all();
    List<GroupChoice<T>> choices = new ArrayList<>();
    if (saved != null) {
      saved.forEach(
          (name, periods) -> {
            ColumnModel<T> column = named.get(name);
            if (column != null
                && (grouping.isFree(column) || isAmong(grouping.current(), column))) {
              choices.add(new GroupChoice<>(column, periods));
            }
          });
    }
    // A user whose columns have gone did not ask for rows without groups.
    boolean chosen = saved != null && (saved.isEmpty() || !choices.isEmpty());
    grouping.restore(chosen ? choices : groupBy.byDefault());
    groupBy.restored(chosen && !whole ? grouping.current() : null);
  }

  private static List<DatePeriod> readPeriods(Payload entry) {
    return entry.has("periods") ? entry.choices("periods", DatePeriod.class) : List.of();
  }

  private static <T> boolean isAmong(List<GroupChoice<T>> choices, ColumnModel<T> column) {
    return choices.stream().anyMatch(choice -> choice.column().equals(column));
  }

  private static <T> List<GroupChoice<T>> without(
      List<GroupChoice<T>> choices, ColumnModel<T> column) {
    return choices.stream().filter(choice -> !choice.column().equals(column)).toList();
  }
}
