package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.data.selection.SingleSelectionListener;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.Optional;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridSingleSelectionModel;

/** The selection model of the single mode. */
final class SingleModel<T> extends ModeModel<T> implements GridSingleSelectionModel<T> {
  private static final long serialVersionUID = 1L;

  SingleModel(DeepGrid<T> grid) {
    super(grid, Grid.SelectionMode.SINGLE);
  }

  @Override
  public Optional<T> getSelectedItem() {
    return getFirstSelectedItem();
  }

  @Override
  public void setDeselectAllowed(boolean allowed) {
    grid.setDeselectAllowed(allowed);
  }

  @Override
  public boolean isDeselectAllowed() {
    return grid.isDeselectAllowed();
  }

  @Override
  public SingleSelect<DeepGrid<T>, T> asSingleSelect() {
    return ofGrid(selection.asSingle());
  }

  @Override
  public Registration addSingleSelectionListener(SingleSelectionListener<DeepGrid<T>, T> listener) {
    Objects.requireNonNull(listener, "listener");
    return addSelectionListener(event -> listener.selectionChange(ofGrid(event)));
  }
}
