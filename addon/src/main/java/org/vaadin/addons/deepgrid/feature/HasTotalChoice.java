package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.event.ColumnTotalEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.heading.HeaderMenu;
import org.vaadin.addons.deepgrid.internal.heading.TotalChoices;

/**
 * Letting the user pick the columns' totals. {@link ColumnHeading#setTotalChoices} says which ones
 * a column offers.
 *
 * @param <T> the item type
 */
public interface HasTotalChoice<T> extends Serializable {

  /**
   * With true, turns the header menu on and gives it a "Total" submenu. With false, the default,
   * each column shows the total that the app has set.
   */
  default void setTotalChoiceAllowed(boolean allowed) {
    TotalChoices.of(this).setAllowed(allowed);
    if (allowed) {
      HeaderMenu.of(this).setEnabled(true);
    }
  }

  /** Returns whether the user can pick the columns' totals. */
  default boolean isTotalChoiceAllowed() {
    return TotalChoices.isAllowed(Core.of(this));
  }

  /** Listens for the user picking another total for a column, or none. */
  default Registration addColumnTotalListener(
      ComponentEventListener<ColumnTotalEvent<T>> listener) {
    return Core.of(this).listen(ColumnTotalEvent.class, listener);
  }
}
