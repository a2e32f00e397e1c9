package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import com.vaadin.flow.data.selection.SelectionModel;
import com.vaadin.flow.shared.Registration;
import org.vaadin.addons.deepgrid.event.ClientItemToggleEvent;

/**
 * The selection of a grid in the mode {@code MULTI}.
 *
 * @param <T> the item type
 */
public interface GridMultiSelectionModel<T>
    extends GridSelectionModel<T>, SelectionModel.Multi<DeepGrid<T>, T> {

  /** When the header's checkbox and Ctrl+A select all rows. */
  enum SelectAllCheckboxVisibility {
    /** For any items. A grid starts out so, unless it uses Grid's defaults. */
    VISIBLE,
    /** Never. */
    HIDDEN,
    /** For items in memory. */
    DEFAULT
  }

  /** Returns the selection as a field, for a {@code Binder}. */
  MultiSelect<DeepGrid<T>, T> asMultiSelect();

  /** Listens to changes of the selection in this mode. */
  Registration addMultiSelectionListener(MultiSelectionListener<DeepGrid<T>, T> listener);

  /** Listens to the user ticking or unticking one row. It follows the selection's own event. */
  Registration addClientItemToggleListener(
      ComponentEventListener<ClientItemToggleEvent<T>> listener);

  /** Sets when the user can select all rows. It is the setting of {@code setSelectAllAllowed}. */
  void setSelectAllCheckboxVisibility(SelectAllCheckboxVisibility visibility);

  /** Returns when the user can select all rows. */
  SelectAllCheckboxVisibility getSelectAllCheckboxVisibility();

  /** Returns whether the user can select all of the present rows. */
  boolean isSelectAllCheckboxVisible();

  /** Keeps the checkboxes in sight. Beside a frozen column they always are. */
  void setSelectionColumnFrozen(boolean frozen);

  /** Returns what {@link #setSelectionColumnFrozen} set; false by default. */
  boolean isSelectionColumnFrozen();
}
