package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.Set;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridMultiSelectionModel;
import org.vaadin.addons.deepgrid.event.ClientItemToggleEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;

/** The selection model of the multi mode. */
final class MultiModel<T> extends ModeModel<T> implements GridMultiSelectionModel<T> {
  private static final long serialVersionUID = 1L;

  MultiModel(DeepGrid<T> grid) {
    super(grid, Grid.SelectionMode.MULTI);
  }

  @Override
  public void updateSelection(Set<T> added, Set<T> removed) {
    checkMode();
    selection.asMulti().updateSelection(added, removed);
  }

  @Override
  public void selectAll() {
    selection.selectAll(false);
  }

  @Override
  public MultiSelect<DeepGrid<T>, T> asMultiSelect() {
    return ofGrid(selection.asMulti());
  }

  @Override
  public Registration addMultiSelectionListener(MultiSelectionListener<DeepGrid<T>, T> listener) {
    Objects.requireNonNull(listener, "listener");
    return addSelectionListener(event -> listener.selectionChange(ofGrid(event)));
  }

  @Override
  public Registration addClientItemToggleListener(
      ComponentEventListener<ClientItemToggleEvent<T>> listener) {
    return Core.of(grid).listen(ClientItemToggleEvent.class, listener);
  }

  @Override
  public void setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility visibility) {
    selection.input().setSelectAll(Objects.requireNonNull(visibility, "visibility"));
  }

  @Override
  public SelectAllCheckboxVisibility getSelectAllCheckboxVisibility() {
    return selection.input().selectAll();
  }

  @Override
  public boolean isSelectAllCheckboxVisible() {
    return selection.input().offersSelectAll();
  }

  @Override
  public void setSelectionColumnFrozen(boolean frozen) {
    Columns.of(grid).setLeadingFrozen(frozen);
  }

  @Override
  public boolean isSelectionColumnFrozen() {
    return Columns.of(grid).isLeadingFrozen();
  }
}
