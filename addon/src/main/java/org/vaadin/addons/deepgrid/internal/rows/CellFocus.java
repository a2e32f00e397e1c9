package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.CellFocusEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Reporting;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Turns the element's reports of the focused cell into events. */
public final class CellFocus<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final Core<T> core;
  private final Reporting reporting;

  private CellFocus(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    reporting = new Reporting(core, State.REPORTS_FOCUS);
    core.channel().onRead(Call.CELL_FOCUS, this::focused);
  }

  public static <T> CellFocus<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(CellFocus.class, () -> new CellFocus<>(columns));
  }

  public Registration listen(ComponentEventListener<CellFocusEvent<T>> listener) {
    return reporting.listen(CellFocusEvent.class, listener);
  }

  private void focused(ItemCalls.FocusedCell call) {
    Integer key = call.key();
    Integer id = call.column();
    if ((key != null) != (call.section() == CellFocusEvent.GridSection.BODY)) {
      throw new BadInputException("a cell has a 'key' if, and only if, it is in the body");
    }
    ColumnModel<T> column = id == null ? null : columns.shownById(id);
    // A column that has just been hidden hands the focus on, which is reported next.
    if ((id != null && column == null)
        || !core.element().isEnabled()
        || core.element().getNode().isInert()) {
      return;
    }
    T item =
        key == null || core.window().namesItemless(key) ? null : core.window().seen(key).item();
    core.fire(
        new CellFocusEvent<>(
            (DeepGrid<T>) core.component(),
            call.section(),
            item,
            column == null || column.get(ColumnOption.CHECKBOXES) ? null : column.column()));
  }
}
