package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.export.DelimitedText;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.State;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/** Makes the clipboard's text for the range of cells that the user has selected. */
public final class CellCopy<T> implements Serializable {
  /** The most cells and characters that are copied at once. */
  public static final int MAX_CELLS = 100_000;

  public static final int MAX_CHARACTERS = 10_000_000;

  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private transient Background.@Nullable Task reading;
  private boolean enabled;

  private CellCopy(Core<T> core) {
    this.core = core;
    core.channel().onChange(Call.COPY, this::copy);
    core.channel().onRead(Call.COPY_DENIED, call -> Notices.show(core, "copyDenied"));
  }

  /** The feature of the grid that implements a feature's interface. */
  public static <T> CellCopy<T> of(Object grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(CellCopy.class, () -> new CellCopy<>(core));
  }

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
    if (enabled) {
      core.scripts().require(FeatureScript.RANGES);
    }
    core.channel().setState(State.CELL_SELECTION, enabled);
  }

  private void copy(WindowCalls.Copy call) {
    if (!enabled) {
      throw new BadInputException("cells cannot be selected");
    }
    int from = call.from();
    int count = call.to() - from;
    List<ColumnModel<T>> columns =
        call.columns().stream().map(Columns.<T>of(core.component())::named).toList();
    if (reading != null) {
      reading.cancel();
    }
    if (count == 0 || columns.isEmpty()) {
      throw new BadInputException("the range is empty");
    } else if (call.generation() != core.pager().generation()) {
      refuse("rowsChanged");
    } else if ((long) count * columns.size() > MAX_CELLS) {
      refuse("copyTooLarge", MAX_CELLS);
    } else {
      reading = Rows.read(core, from, count, rows -> write(rows, columns));
    }
  }

  private void write(List<Row<T>> rows, List<ColumnModel<T>> columns) {
    StringBuilder text = new StringBuilder();
    for (Row<T> row : rows) {
      T item = row.item();
      for (ColumnModel<T> column : columns) {
        // The column may have been hidden while the rows were read.
        String cell = item == null || !column.isVisible() ? "" : column.content().textOf(item);
        text.append(DelimitedText.field(cell, '\t')).append('\t');
        if (text.length() > MAX_CHARACTERS) {
          refuse("copyTooLong", MAX_CHARACTERS);
          return;
        }
      }
      text.setCharAt(text.length() - 1, '\n');
    }
    core.channel().command(Command.COPIED, text.substring(0, Math.max(0, text.length() - 1)));
  }

  private void refuse(String key, int... values) {
    Notices.show(core, key, values);
    core.channel().command(Command.COPIED, null);
  }
}
