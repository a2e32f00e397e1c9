package org.vaadin.addons.deepgrid.internal.batch;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paste.PastedBlock;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;
import org.vaadin.addons.deepgrid.internal.selection.CopiedText;
import org.vaadin.addons.deepgrid.internal.wire.Area;

/** Lays the clipboard's block over the rows and columns on the screen. */
final class PasteLayout<T> {
  private final Core<T> core;
  private final Area area;
  private final AreaRows<T> screen;
  private final @Nullable CopiedText copy;
  private final List<List<String>> block;
  private final int width;

  PasteLayout(Core<T> core, Area area, String text) {
    this.core = core;
    this.area = area;
    List<List<String>> parsed = PastedBlock.parse(text, CellCopy.MAX_CELLS);
    if (parsed == null) {
      throw new Refusal(core, "batchTooLarge", CellCopy.MAX_CELLS);
    }
    block = parsed;
    width = block.stream().mapToInt(List::size).max().orElse(1);
    copy = CellCopy.of(core.component()).recognise(text);
    screen = new AreaRows<>(core, area);
  }

  /** In each direction, a block that divides the selection repeats. Any other is pasted once. */
  Layout<T> over(List<Integer> further) {
    List<ColumnModel<T>> columns = columns(further);
    Refusal.checkSize(core, (long) Math.max(block.size(), area.rows()) * columns.size());
    List<AreaRows.Placed<T>> rows = screen.read(Math.max(block.size(), area.rows()));
    List<Integer> lines = itemLines(rows, columns);
    int selected = Layout.withItems(rows.subList(0, area.rows())).size();
    boolean repeats = !lines.isEmpty() && selected > 0 && selected % lines.size() == 0;
    // A lone value on a group's row is not meant for a row that the user has not chosen.
    int height = repeats || (selected == 0 && block.size() == 1) ? selected : lines.size();
    return new Layout<>(
        itemRows(rows, height),
        columns,
        (row, column) -> input(lines.get(row % lines.size()), column % width));
  }

  private List<ColumnModel<T>> columns(List<Integer> further) {
    int selected = area.columns().size();
    int wanted = selected % width == 0 ? selected : width;
    List<Integer> ids =
        Stream.concat(area.columns().stream(), further.stream()).distinct().limit(wanted).toList();
    if (ids.size() < wanted) {
      throw new Refusal(core, "pasteTooWide", width, ids.size());
    }
    return ids.stream().map(Columns.<T>of(core.component())::named).toList();
  }

  /**
   * The lines of the block that hold values. A copy of grouped rows also has lines for the groups.
   * Those of this grid's last copy are known; others are known if they fall on their own rows.
   */
  private List<Integer> itemLines(List<AreaRows.Placed<T>> rows, List<ColumnModel<T>> columns) {
    IntStream lines = IntStream.range(0, block.size());
    CopiedText own = copy;
    if (own != null) {
      return lines.filter(line -> !own.isGroupRow(line)).boxed().toList();
    }
    Map<Boolean, List<Integer>> matching =
        IntStream.range(0, Math.min(block.size(), rows.size()))
            .filter(line -> rows.get(line).isGroup())
            .boxed()
            .collect(Collectors.partitioningBy(line -> shows(rows.get(line).row(), columns, line)));
    boolean linedUp =
        block.size() > 1
            && matching.getOrDefault(false, List.of()).isEmpty()
            && rows.size() >= block.size();
    boolean partly =
        matching.getOrDefault(true, List.of()).stream()
            .anyMatch(line -> block.get(line).stream().anyMatch(cell -> !cell.isEmpty()));
    if (partly && !linedUp) {
      throw new Refusal(core, "pasteGroupsUnclear");
    }
    return lines.filter(line -> !linedUp || !rows.get(line).isGroup()).boxed().toList();
  }

  private boolean shows(Row<T> group, List<ColumnModel<T>> columns, int line) {
    return IntStream.range(0, block.get(line).size())
        .allMatch(
            at ->
                gist(block.get(line).get(at))
                    .equals(gist(CellCopy.textOf(columns.get(at), group))));
  }

  /** A spreadsheet may give a total back with no currency, grouping or trailing zeros. */
  private static String gist(String text) {
    return text.replaceAll("(?<=\\d)[.,]0+(?!\\d)|(?<=[.,]\\d)0(?!\\d)|[^\\p{L}\\p{N}]", "");
  }

  /** Reads on past groups' rows until there are enough others. */
  private List<AreaRows.Placed<T>> itemRows(List<AreaRows.Placed<T>> read, int wanted) {
    List<AreaRows.Placed<T>> items = Layout.withItems(read);
    int count = read.size();
    boolean more = count >= block.size();
    for (int tries = 0; items.size() < wanted && more && count < 2 * CellCopy.MAX_CELLS; tries++) {
      // At first only what is missing, which the user may have seen.
      count += tries < 3 ? wanted - items.size() : count;
      List<AreaRows.Placed<T>> rows = screen.read(count);
      more = rows.size() == count;
      items = Layout.withItems(rows);
    }
    if (items.size() < wanted) {
      throw new Refusal(core, "pasteTooTall", wanted, items.size());
    }
    return items.subList(0, wanted);
  }

  private @Nullable Input<T> input(int line, int column) {
    List<String> cells = block.get(line);
    if (column >= cells.size()) {
      return null;
    }
    String raw = cells.get(column);
    boolean own = copy != null && copy.hasOwnApostrophe(line * width + column);
    return new Input.Typed<>(own ? raw : PastedBlock.unguarded(raw), raw);
  }
}
