package org.vaadin.addons.deepgrid.internal.layout;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.ColumnResizeEvent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** Takes the widths that the user gives to columns. */
public final class Resizing<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;

  private Resizing(Columns<T> columns) {
    this.columns = columns;
    columns.core().channel().onChange("resize", this::resize);
  }

  public static <T> DeepGrid.Column<T> setResizable(ColumnModel<T> column, boolean resizable) {
    column.core().features().get(Resizing.class, () -> new Resizing<>(column.owner()));
    return column.set("resizable", resizable);
  }

  private void resize(Payload call) {
    ColumnModel<T> column = columns.named(call);
    if (!column.is("resizable")) {
      throw new BadInputException("column '" + column.name() + "' is not resizable");
    }
    int asked = call.integer("width", 0, Length.MAX);
    // The element keeps to bounds in the other units, whose size only it knows.
    int width =
        Math.max(pixels(column, "minWidth", 1), Math.min(pixels(column, "maxWidth", asked), asked));
    column.set("width", width + "px");
    column.set("flexGrow", 0);
    column.set("autoWidth", null);
    columns.core().fire(new ColumnResizeEvent<>(column.grid(), true, column.column()));
  }

  private static int pixels(ColumnModel<?> column, String option, int otherwise) {
    Length length = Length.parse(column.option(option));
    return length != null && length.unit().equals("px")
        ? (int) Math.round(length.amount())
        : otherwise;
  }
}
