package org.vaadin.addons.deepgrid.internal.state;

import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.FrozenInPlace;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.layout.Reordering;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/**
 * Writes and restores what the user arranged. The text may have been in the user's hands, so it is
 * checked whole before anything changes, and gets to do only what the user could.
 */
public final class SavedState<T> implements Serializable {
  /** The longest text that is read, in characters. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final long serialVersionUID = 1L;

  /** Another feature's share of the state. */
  public interface Part extends Serializable {
    /** Returns a JSON object, or null if there is nothing to save. */
    @Nullable Object save();

    /**
     * Checks what was saved, which is null if the text lacks this part, and changes nothing.
     *
     * @return what applies it
     * @throws BadInputException if it is damaged
     */
    Runnable read(@Nullable Payload saved);
  }

  private final Columns<T> columns;
  private final Map<String, Part> parts = new LinkedHashMap<>();

  private SavedState(Columns<T> columns) {
    this.columns = columns;
  }

  public static <T> SavedState<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(SavedState.class, () -> new SavedState<>(columns));
  }

  /** Adds a part, which is applied after the columns and the sort, and before the position. */
  public void addPart(String name, Part part) {
    parts.put(name, part);
  }

  /** The columns that the user can get to see, by the names that they are saved under. */
  public Map<String, ColumnModel<T>> columns() {
    Map<String, ColumnModel<T>> named = named();
    named.values().removeIf(column -> !isInReach(column));
    return named;
  }

  public String save() {
    List<Snapshot.Column> saved = new ArrayList<>();
    Map<DeepGrid.Column<T>, String> names = new HashMap<>();
    named()
        .forEach(
            (name, column) -> {
              saved.add(Snapshot.Column.of(name, column));
              names.put(column.column(), name);
            });
    List<Snapshot.Sort> sort = new ArrayList<>();
    for (ColumnSortOrder<T> order : sorting().order()) {
      String name = names.get(order.getSorted());
      if (name != null && sort.size() < Sorting.MAX_COLUMNS) {
        sort.add(new Snapshot.Sort(name, order.getDirection() == SortDirection.DESCENDING));
      }
    }
    Map<String, Object> json = new Snapshot(saved, sort, columns.core().pager().position()).json();
    parts.forEach(
        (name, part) -> Optional.ofNullable(part.save()).ifPresent(it -> json.put(name, it)));
    String text = Json.write(json);
    if (text.length() > MAX_LENGTH || saved.size() > Snapshot.MAX_COLUMNS) {
      throw new IllegalStateException(
          "The state is too large to be restored: "
              + saved.size()
              + " columns in "
              + text.length()
              + " characters");
    }
    return text;
  }

  public void restore(String text) {
    Snapshot snapshot;
    List<Runnable> others = new ArrayList<>();
    try {
      if (text.length() > MAX_LENGTH) {
        throw new BadInputException("it has more than " + MAX_LENGTH + " characters");
      }
      Payload saved = Payload.parse(text);
      snapshot = Snapshot.read(saved);
      parts.forEach(
          (name, part) -> others.add(part.read(saved.has(name) ? saved.object(name) : null)));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(
          "The saved state cannot be restored: " + e.getMessage(), e);
    }
    Map<String, ColumnModel<T>> named = named();
    restoreColumns(snapshot.columns(), named);
    restoreSort(snapshot.sort(), named);
    others.forEach(Runnable::run);
    columns.core().component().setScrollPosition(snapshot.position());
  }

  private void restoreColumns(List<Snapshot.Column> saved, Map<String, ColumnModel<T>> named) {
    List<ColumnModel<T>> visibleBefore = columns.visible();
    List<ColumnModel<T>> order = new ArrayList<>();
    for (Snapshot.Column state : saved) {
      ColumnModel<T> column = named.get(state.name());
      if (column == null) {
        continue;
      }
      order.add(column);
      if (column.allows(ColumnPermission.RESIZE)) {
        column
            .column()
            .setWidth(state.width())
            .setFlexGrow(state.flexGrow())
            .setAutoWidth(state.autoWidth());
      }
      if (column.isHideable()) {
        column.show(!state.hidden());
      }
      if (column.allows(ColumnPermission.FREEZE)) {
        FrozenInPlace.setOwnSide(column, state.frozen());
      }
    }
    // The columns that it showed may all have been removed since.
    if (columns.visible().isEmpty()) {
      visibleBefore.forEach(column -> column.show(true));
    }
    Reordering.<T>of(columns.core().component()).restore(order);
  }

  private void restoreSort(List<Snapshot.Sort> saved, Map<String, ColumnModel<T>> named) {
    List<ColumnSortOrder<T>> now = sorting().order();
    List<ColumnSortOrder<T>> order = new ArrayList<>();
    for (Snapshot.Sort sort : saved) {
      ColumnModel<T> column = named.get(sort.name());
      if (column != null) {
        ColumnSortOrder<T> next =
            new ColumnSortOrder<>(
                column.column(),
                sort.descending() ? SortDirection.DESCENDING : SortDirection.ASCENDING);
        if (now.contains(next) || (column.allows(ColumnPermission.SORT) && isInReach(column))) {
          order.add(next);
        }
      }
    }
    sorting().sort(order, false);
  }

  /** By key or else by header. A header that is not unique names no column. */
  private Map<String, ColumnModel<T>> named() {
    Function<ColumnModel<T>, String> nameOf =
        column -> Objects.toString(column.key(), column.header());
    Map<String, Long> uses =
        columns.all().stream().collect(Collectors.groupingBy(nameOf, Collectors.counting()));
    Map<String, ColumnModel<T>> named = new LinkedHashMap<>();
    for (ColumnModel<T> column : columns.all()) {
      String name = nameOf.apply(column);
      boolean unique =
          column.key() != null || (!name.isEmpty() && uses.getOrDefault(name, 0L) == 1);
      if (unique && name.length() <= Snapshot.MAX_NAME_LENGTH) {
        named.put(name, column);
      }
    }
    return named;
  }

  private static boolean isInReach(ColumnModel<?> column) {
    return column.isVisible() || column.isHideable();
  }

  private Sorting<T> sorting() {
    return Sorting.of(columns.core().component());
  }
}
