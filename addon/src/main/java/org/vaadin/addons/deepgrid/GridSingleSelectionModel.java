package org.vaadin.addons.deepgrid;

import com.vaadin.flow.data.selection.SelectionModel;
import com.vaadin.flow.data.selection.SingleSelect;
import com.vaadin.flow.data.selection.SingleSelectionListener;
import com.vaadin.flow.shared.Registration;

/**
 * The selection of a grid in the mode {@code SINGLE}.
 *
 * @param <T> the item type
 */
public interface GridSingleSelectionModel<T>
    extends GridSelectionModel<T>, SelectionModel.Single<DeepGrid<T>, T> {

  /** Returns the selection as a field, for a {@code Binder}. */
  SingleSelect<DeepGrid<T>, T> asSingleSelect();

  /** Listens to changes of the selection in this mode. */
  Registration addSingleSelectionListener(SingleSelectionListener<DeepGrid<T>, T> listener);
}
