package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.selection.Selection;

/** Selecting the rows of a group with one checkbox. */
public interface HasGroupSelection extends Serializable {

  /**
   * Sets whether each group's row has a checkbox in the selection mode {@code MULTI}. The default
   * is false. It selects the group's rows as {@link HasSelection#selectAll()} does all rows: lazy
   * ones are not loaded, and another filter or {@code refreshAll()} deselects them. As with
   * select-all, there is no such checkbox while a predicate says which items are selectable.
   *
   * <p>With this on, {@link HasSelection#getSelection()} may not {@linkplain
   * ItemSelection#isSimple() be simple}. The jOOQ and JPA providers' {@code toCondition} takes any
   * selection; code of your own reads its {@link ItemSelection#rules() rules}.
   */
  default void setGroupSelectionAllowed(boolean allowed) {
    Selection.of(this).groupCheckboxes().setAllowed(allowed);
  }

  /** Returns whether each group's row has a checkbox in the selection mode {@code MULTI}. */
  default boolean isGroupSelectionAllowed() {
    return Selection.of(this).groupCheckboxes().isAllowed();
  }
}
