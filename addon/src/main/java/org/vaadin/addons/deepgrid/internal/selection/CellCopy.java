package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.export.DelimitedText;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.subtotal.Subtotals;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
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
  private boolean neededForEditing;
  private @Nullable CopiedText last;

  private CellCopy(Core<T> core) {
    this.core = core;
    core.channel().onChange(Call.COPY, this::copy, () -> refuse("rowsChanged"));
    core.channel().onRead(Call.COPY_DENIED, call -> Notices.show(core, "copyDenied"));
  }

  /** The feature of the grid that implements a feature's interface. */
  public static <T> CellCopy<T> of(Object grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(CellCopy.class, () -> new CellCopy<>(core));
  }

  public boolean isEnabled() {
    return enabled || neededForEditing;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
    announce();
  }

  /** Keeps cell selection on for range editing, whatever the app has set. */
  public void setNeededForEditing(boolean needed) {
    neededForEditing = needed;
    announce();
  }

  /** What is known of a pasted text beyond its characters, if it is this grid's last copy. */
  public @Nullable CopiedText recognise(String text) {
    return last != null && last.is(text) ? last : null;
  }

  private void announce() {
    if (isEnabled()) {
      core.scripts().require(FeatureScript.RANGES);
    }
    core.channel().setState(State.CELL_SELECTION, isEnabled());
  }

  private void copy(WindowCalls.Copy call) {
    if (!isEnabled()) {
      throw new BadInputException("cells cannot be selected");
    }
    int count = call.to() - call.from();
    List<ColumnModel<T>> columns =
        call.columns().stream().map(Columns.<T>of(core.component())::named).toList();
    if (reading != null) {
      reading.cancel();
    }
    if (count == 0 || columns.isEmpty()) {
      throw new BadInputException("the range is empty");
    } else if (call.to() == Integer.MAX_VALUE) {
      // All of some rows that are not counted. One more than the limit tells whether they fit.
      read(call, MAX_CELLS / columns.size() + 1, columns);
    } else if ((long) count * columns.size() > MAX_CELLS) {
      refuse("copyTooLarge", MAX_CELLS);
    } else {
      read(call, count, columns);
    }
  }

  /**
   * The rows may have moved since the user saw them. The range holds if its ends are as far apart.
   * A cut must also find each row that was seen in its place, since it clears those very rows.
   */
  private void read(WindowCalls.Copy call, int count, List<ColumnModel<T>> columns) {
    boolean current = call.generation() == core.pager().generation();
    HeldRow<T> first = endOf(call.first(), current);
    HeldRow<T> last = endOf(call.last(), current);
    List<@Nullable HeldRow<T>> seen = new ArrayList<>();
    call.seen().forEach(key -> seen.add(core.window().byKey(key)));
    int seenAt = Math.min(call.seenFrom() - call.from(), count);
    if (first != null && first == last) {
      copyRow(first, columns);
      return;
    }
    int shift = Objects.requireNonNullElse(core.pager().shiftSince(call.generation()), 0);
    int from =
        first != null && first.index() >= 0 ? first.index() : Math.max(0, call.from() + shift);
    reading =
        Rows.read(
            core,
            from,
            count,
            rows -> {
              if ((long) rows.size() * columns.size() > MAX_CELLS) {
                refuse("copyTooLarge", MAX_CELLS);
              } else if (isAt(first, rows, 0, current)
                  && isAt(last, rows, count - 1, current)
                  && IntStream.range(0, Math.min(seen.size(), count - seenAt))
                      .allMatch(i -> isAt(seen.get(i), rows, seenAt + i, current))) {
                write(rows, columns);
              } else {
                refuse("rowsChanged");
              }
            },
            () -> core.channel().command(Command.COPIED, null));
  }

  /** A row that the user's save has moved out of the window still has its old item. */
  private void copyRow(HeldRow<T> row, List<ColumnModel<T>> columns) {
    T item = row.item();
    if (item == null || row.standing() != HeldRow.Standing.SAVED) {
      write(List.of(row.row()), columns);
      return;
    }
    Abilities<T> given = core.items().abilities();
    RowQuery<T> query = core.items().query();
    reading =
        core.background()
            .submit(
                () -> Survivors.among(List.of(item), given, query),
                found -> {
                  if (found.isEmpty()) {
                    refuse("rowsChanged");
                  } else {
                    write(List.of(Row.of(row.row().id(), found.get(0))), columns);
                  }
                },
                failure -> {
                  core.reportFailure(failure);
                  refuse("error");
                });
  }

  /** An end that was never loaded is known by its index, which holds for one generation. */
  private @Nullable HeldRow<T> endOf(@Nullable Integer key, boolean current) {
    HeldRow<T> row = key == null ? null : core.window().byKey(key);
    if (row == null && !current) {
      throw new LateCallException();
    }
    return row;
  }

  private boolean isAt(@Nullable HeldRow<T> end, List<Row<T>> rows, int at, boolean current) {
    if (end == null || (current && !Values.hasEquals(end.row().id()) && !core.items().areHeld())) {
      return true;
    }
    return at < rows.size() && rows.get(at).id().equals(end.row().id());
  }

  private void write(List<Row<T>> rows, List<ColumnModel<T>> columns) {
    StringBuilder text = new StringBuilder();
    BitSet groupRows = new BitSet();
    BitSet apostrophes = new BitSet();
    int line = 0;
    int cell = 0;
    for (Row<T> row : rows) {
      groupRows.set(line++, row.item() == null);
      for (ColumnModel<T> column : columns) {
        // The column may have been hidden while the rows were read.
        String shown = column.isVisible() ? textOf(column, row) : "";
        String field = DelimitedText.field(shown, !shown.isEmpty() && isAmount(column, row), '\t');
        apostrophes.set(cell++, shown.startsWith("'"));
        if (text.append(field).append('\t').length() > MAX_CHARACTERS) {
          refuse("copyTooLong", MAX_CHARACTERS);
          return;
        }
      }
      text.setCharAt(text.length() - 1, '\n');
    }
    // A spreadsheet drops the last line end, and would so lose a last line that is empty.
    if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      text.setLength(text.length() - 1);
    }
    last = new CopiedText(text.toString(), groupRows, apostrophes);
    core.channel().command(Command.COPIED, text.toString());
  }

  /** A cell's text as it is shown, also in a group's or a subtotal's row. */
  public static <T> String textOf(ColumnModel<T> column, Row<T> row) {
    T item = row.item();
    if (item != null) {
      return column.content().textOf(item);
    }
    if (row.closing() != null) {
      return Subtotals.textOf(column, row);
    }
    GroupView<T> groups = GroupView.find(column.core().component());
    return groups == null ? "" : groups.textOf(column, row);
  }

  private boolean isAmount(ColumnModel<T> column, Row<T> row) {
    T item = row.item();
    Total.Kind total = column.get(ColumnOption.TOTAL);
    return item != null
        ? column.content().valueOf(item) instanceof Number
        : total == Total.Kind.SUM || total == Total.Kind.AVERAGE;
  }

  private void refuse(String key, int... values) {
    Notices.show(core, key, values);
    core.channel().command(Command.COPIED, null);
  }
}
