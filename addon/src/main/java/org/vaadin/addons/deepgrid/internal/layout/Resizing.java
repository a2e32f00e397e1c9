package org.vaadin.addons.deepgrid.internal.layout;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.ColumnResizeEvent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ColumnCalls;

/** Takes the widths that the user gives to columns. */
public final class Resizing<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;

  private Resizing(Columns<T> columns) {
    this.columns = columns;
    columns.core().channel().onChange(Call.RESIZE, this::resize);
  }

  public static <T> DeepGrid.Column<T> setResizable(ColumnModel<T> column, boolean resizable) {
    column.core().features().get(Resizing.class, () -> new Resizing<>(column.owner()));
    return column.allow(ColumnPermission.RESIZE, resizable);
  }

  private void resize(ColumnCalls.Resize call) {
    ColumnModel<T> column = columns.named(call.column());
    if (!column.allows(ColumnPermission.RESIZE)) {
      throw new BadInputException("column '" + column.name() + "' is not resizable");
    }
    int asked = call.width();
    // The element keeps to bounds in the other units, whose size only it knows.
    int width =
        Math.max(
            pixels(column, ColumnOption.MIN_WIDTH, 1),
            Math.min(pixels(column, ColumnOption.MAX_WIDTH, asked), asked));
    column.set(ColumnOption.WIDTH, width + "px");
    column.set(ColumnOption.FLEX_GROW, 0);
    column.set(ColumnOption.AUTO_WIDTH, false);
    columns.core().fire(new ColumnResizeEvent<>(column.grid(), true, column.column()));
  }

  private static int pixels(ColumnModel<?> column, ColumnOption<String> option, int otherwise) {
    Length length = Length.parse(column.get(option));
    return length != null && length.unit().equals("px")
        ? (int) Math.round(length.amount())
        : otherwise;
  }
}
