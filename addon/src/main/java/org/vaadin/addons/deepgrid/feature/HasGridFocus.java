package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.shared.Registration;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.CellFocusEvent;
import org.vaadin.addons.deepgrid.internal.rows.CellFocus;

/**
 * The keyboard focus of a grid. {@code focus()} gives it to the cell that last had it, or else to
 * the first one. It leaves the rows where they are: if that cell's row is out of view, the first
 * row in view takes its place. Focus and blur listeners hear when the focus enters and leaves the
 * cells, not when it moves among them.
 *
 * @param <T> the item type
 */
public interface HasGridFocus<T> extends Focusable<DeepGrid<T>> {

  /**
   * Listens for a header, body or footer cell getting the focus, by mouse or keyboard. A body cell
   * is reported once its row has loaded. Without a listener, moving costs no traffic.
   */
  default Registration addCellFocusListener(ComponentEventListener<CellFocusEvent<T>> listener) {
    return CellFocus.<T>of(this).listen(listener);
  }
}
