package org.vaadin.addons.deepgrid.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.heading.TotalChoices;
import org.vaadin.addons.deepgrid.internal.heading.Totals;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The totals that the user has picked, in a saved state. One that the app sets is the default. */
final class SavedTotals<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;

  private final ColumnNames<T> names;

  /** The choices of the last state, which stay in it though the app's total has become the same. */
  private final Map<ColumnModel<T>, TotalChoices.Choice> restored = new HashMap<>();

  SavedTotals(ColumnNames<T> names) {
    this.names = names;
    names.columns().onRemove(restored::remove);
  }

  @Override
  public void noteDefaults(boolean anew) {
    // TotalChoices keeps the app's totals apart from the user's.
  }

  @Override
  public void save(Map<String, Object> state, boolean whole) {
    List<Object> entries = new ArrayList<>();
    choosable()
        .forEach(
            (name, column) -> {
              TotalChoices.Choice choice = choiceOf(column, whole);
              if (choice != null) {
                entries.add(Json.object("name", name, "kind", choice.kind()));
              }
            });
    if (!entries.isEmpty()) {
      state.put("totals", entries);
    }
  }

  @Override
  public Runnable read(Payload state, boolean whole) {
    Map<String, TotalChoices.Choice> saved = new HashMap<>();
    if (state.has("totals")) {
      for (Payload entry : ColumnNames.entries(state, "totals", ColumnNames.MAX_COLUMNS)) {
        Total.Kind kind = entry.has("kind") ? entry.choice("kind", Total.Kind.class) : null;
        saved.put(ColumnNames.read(entry), new TotalChoices.Choice(kind));
      }
    }
    return () -> {
      restored.clear();
      choosable()
          .forEach(
              (name, column) -> {
                TotalChoices.Choice choice = saved.get(name);
                TotalChoices.restore(column, choice);
                if (choice != null && !whole) {
                  restored.put(column, choice);
                }
              });
    };
  }

  private TotalChoices.@Nullable Choice choiceOf(ColumnModel<T> column, boolean whole) {
    TotalChoices.Choice choice = TotalChoices.choiceOf(column);
    if (choice != null) {
      return choice;
    }
    Total.Kind kind = Totals.kindOf(column);
    if (whole && kind != null) {
      return new TotalChoices.Choice(kind);
    }
    TotalChoices.Choice earlier = restored.get(column);
    return earlier != null && earlier.kind() == kind ? earlier : null;
  }

  private Map<String, ColumnModel<T>> choosable() {
    return TotalChoices.isAllowed(names.core()) ? names.inReach() : Map.of();
  }
}
