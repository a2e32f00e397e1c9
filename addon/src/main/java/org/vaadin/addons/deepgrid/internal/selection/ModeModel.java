package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.SelectionListener;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridSelectionModel;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Features;

/** The selection model of one mode. As it is, it serves the mode {@code NONE}. */
public class ModeModel<T> implements GridSelectionModel<T> {
  private static final long serialVersionUID = 1L;

  final DeepGrid<T> grid;
  final Selection<T> selection;
  private final Grid.SelectionMode mode;

  ModeModel(DeepGrid<T> grid, Grid.SelectionMode mode) {
    this.grid = grid;
    this.mode = mode;
    selection = Selection.of(grid);
  }

  /** The model of a grid's present mode. */
  public static <T> GridSelectionModel<T> of(DeepGrid<T> grid) {
    Features features = Core.of(grid).features();
    return switch (grid.getSelectionMode()) {
      case SINGLE -> features.<SingleModel<T>>get(SingleModel.class, () -> new SingleModel<>(grid));
      case MULTI -> features.<MultiModel<T>>get(MultiModel.class, () -> new MultiModel<>(grid));
      case NONE ->
          features.<ModeModel<T>>get(
              ModeModel.class, () -> new ModeModel<>(grid, Grid.SelectionMode.NONE));
    };
  }

  @Override
  public Set<T> getSelectedItems() {
    return isCurrent() ? selection.value() : Set.of();
  }

  @Override
  public Optional<T> getFirstSelectedItem() {
    Set<T> selected = getSelectedItems();
    return selected instanceof SelectedItems<T> rows ? rows.first() : selected.stream().findFirst();
  }

  @Override
  public boolean isSelected(@Nullable T item) {
    return item != null && isCurrent() && selection.isSelected(item);
  }

  @Override
  public void select(@Nullable T item) {
    checkMode();
    grid.select(item);
  }

  @Override
  public void deselect(@Nullable T item) {
    checkMode();
    grid.deselect(item);
  }

  @Override
  public void deselectAll() {
    checkMode();
    selection.clear(false);
  }

  @Override
  public void selectFromClient(T item) {
    checkMode();
    selection.input().choose(item, true);
  }

  @Override
  public void deselectFromClient(T item) {
    checkMode();
    selection.input().choose(item, false);
  }

  @Override
  public Registration addSelectionListener(SelectionListener<DeepGrid<T>, T> listener) {
    Objects.requireNonNull(listener, "listener");
    return selection.addListener(
        event -> {
          if (isCurrent()) {
            listener.selectionChange(ofGrid(event));
          }
        });
  }

  /** Types an event or a field by its component, which is known to be this grid. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <R> R ofGrid(Object typed) {
    return (R) typed;
  }

  final void checkMode() {
    if (!isCurrent()) {
      throw new IllegalStateException("The selection mode is no longer " + mode);
    }
  }

  private boolean isCurrent() {
    return selection.mode() == mode;
  }
}
