package org.vaadin.addons.deepgrid.internal.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.layout.Reordering;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The order of the columns in a saved state. A whole state has it in its list of columns. */
final class SavedOrder<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;

  private final ColumnNames<T> names;
  private final Columns<T> columns;
  private Setting<List<ColumnModel<T>>> order = new Setting<>(List.of());

  SavedOrder(ColumnNames<T> names) {
    this.names = names;
    columns = names.columns();
    columns.onRemove(
        removed -> order.adapt(known -> known.stream().filter(c -> !c.equals(removed)).toList()));
  }

  @Override
  public void noteDefaults(boolean anew) {
    if (anew) {
      order = new Setting<>(List.copyOf(columns.all()));
    } else if (order.byDefault().size() < columns.all().size()) {
      order.adapt(known -> completed(known, columns.all()));
    }
  }

  @Override
  public void save(Map<String, Object> state, boolean whole) {
    if (!whole && order.isChosen(columns.all())) {
      state.put("order", List.copyOf(names.all().keySet()));
    }
  }

  @Override
  public Runnable read(Payload state, boolean whole) {
    List<String> saved =
        whole
            ? state.objects("columns", ColumnNames.MAX_COLUMNS).stream()
                .map(ColumnNames::read)
                .toList()
            : readNames(state);
    return () -> {
      Map<String, ColumnModel<T>> named = names.all();
      List<ColumnModel<T>> next =
          saved.stream().filter(named::containsKey).map(named::get).toList();
      if (!whole && saved.isEmpty()) {
        next = order.byDefault();
      } else if (!whole) {
        Set<ColumnModel<T>> saveable = Set.copyOf(named.values());
        next = completed(next, order.byDefault().stream().filter(saveable::contains).toList());
        // A column with no name cannot be saved, so it keeps its neighbour or its place at the end.
        next = completed(next, columns.all());
      }
      Reordering.<T>of(names.core().component()).restore(next);
      order.restored((whole || saved.isEmpty()) ? null : List.copyOf(columns.all()));
    };
  }

  private static List<String> readNames(Payload state) {
    List<String> saved = new ArrayList<>();
    if (state.has("order")) {
      for (Object name : state.list("order", ColumnNames.MAX_COLUMNS)) {
        if (!(name instanceof String text)) {
          throw new BadInputException("'order' must be a list of texts");
        }
        saved.add(text);
      }
    }
    ColumnNames.checkDistinct(saved);
    return saved;
  }

  /**
   * Adds to an order the columns that only a model has. Those at the model's end go to the end, and
   * each other one follows the column before it there.
   */
  private static <C> List<C> completed(List<C> known, List<C> model) {
    Set<C> placed = new HashSet<>(known);
    int end = model.size();
    while (end > 0 && !placed.contains(model.get(end - 1))) {
      end--;
    }
    List<C> order = new ArrayList<>(known);
    for (int at = 0; at < end; at++) {
      if (!placed.contains(model.get(at))) {
        order.add(at == 0 ? 0 : order.indexOf(model.get(at - 1)) + 1, model.get(at));
      }
    }
    order.addAll(model.subList(end, model.size()));
    return List.copyOf(order);
  }
}
