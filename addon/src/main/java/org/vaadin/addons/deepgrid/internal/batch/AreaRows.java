package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Area;

/**
 * Finds the rows that a gesture is meant for. Those that the user saw are taken by their keys. If
 * others are needed too, all are read, and those that were seen must still stand in their places.
 */
final class AreaRows<T> {
  /** Rows with no id are compared by this many cells. */
  private static final int COMPARED_COLUMNS = 20;

  /** A row, with the index at which the user saw it. */
  record Placed<T>(Row<T> row, int index) {
    boolean isGroup() {
      return row.item() == null;
    }

    T item() {
      return Objects.requireNonNull(row.item());
    }
  }

  private final Core<T> core;
  private final Area area;

  /** By their distance from the area's first row. Null stands for a row that is forgotten. */
  private final TreeMap<Integer, @Nullable HeldRow<T>> seen = new TreeMap<>();

  AreaRows(Core<T> core, Area area) {
    this.core = core;
    this.area = area;
    for (int i = 0; i < area.seen().size(); i++) {
      note((long) area.seenFrom() - area.from() + i, area.seen().get(i));
    }
    note(0, area.first());
    note(area.rows() - 1, area.last());
  }

  /** The rows from the area's first on, or fewer at the end. */
  List<Placed<T>> read(int count) {
    Map<Integer, @Nullable HeldRow<T>> known = seen.headMap(count);
    boolean whole = known.size() == count && !known.containsValue(null);
    List<Row<T>> rows = new ArrayList<>(whole ? List.of() : fetch(count, known));
    List<Integer> outdated = new ArrayList<>();
    known.forEach(
        (at, held) -> {
          if (held == null) {
            return;
          }
          boolean saved = held.standing() == HeldRow.Standing.SAVED;
          if (whole) {
            rows.add(held.row());
          } else if (at >= rows.size() || !isSame(held.row(), rows.get(at))) {
            throw changed();
          } else if (!saved) {
            // Its version is the one that the user saw, so a conflict is not hidden.
            rows.set(at, held.row());
          }
          if (whole && saved && held.item() != null) {
            outdated.add(at);
          }
        });
    if (rows.size() < Math.min(count, area.rows())) {
      throw changed();
    }
    renew(rows, outdated);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> new Placed<>(rows.get(i), area.from() + i))
        .toList();
  }

  private void note(long at, @Nullable Integer key) {
    if (key != null && at < Integer.MAX_VALUE) {
      HeldRow<T> held = core.window().byKey(key);
      if (held != null && held.standing() == HeldRow.Standing.REPLACED) {
        throw changed();
      }
      seen.put((int) at, held);
    }
  }

  /** An index holds for one generation. In a later one, both ends must be known by their keys. */
  private List<Row<T>> fetch(int count, Map<Integer, @Nullable HeldRow<T>> known) {
    Pager<T> pager = core.pager();
    Integer shift = pager.shiftSince(area.generation());
    boolean current = area.generation() == pager.generation();
    boolean anchored = seen.get(0) != null && seen.get(area.rows() - 1) != null;
    if (shift == null || (!anchored && !(current && pager.hasCaughtUpWith(pager.edition())))) {
      throw changed();
    }
    long from = (long) area.from() + shift;
    for (var entry : known.entrySet()) {
      HeldRow<T> held = entry.getValue();
      if (held == null && !current) {
        throw changed();
      } else if (held != null && held.index() >= 0) {
        from = (long) held.index() - entry.getKey();
      }
    }
    if (from < 0 || from + count > Integer.MAX_VALUE) {
      throw changed();
    }
    return pager.source().fetch((int) from, count);
  }

  private boolean isSame(Row<T> held, Row<T> read) {
    if (held.id().equals(read.id())) {
      return true;
    }
    return !Values.hasEquals(held.id())
        && !core.items().areHeld()
        && Columns.<T>of(core.component()).visible().stream()
            .limit(COMPARED_COLUMNS)
            .allMatch(
                column -> CellCopy.textOf(column, held).equals(CellCopy.textOf(column, read)));
  }

  /** The user's last save may have come too late for these rows, and given them new versions. */
  private void renew(List<Row<T>> rows, List<Integer> outdated) {
    if (outdated.isEmpty()) {
      return;
    }
    List<CurrentItems.Sought<T>> sought =
        outdated.stream()
            .map(
                at ->
                    new CurrentItems.Sought<>(
                        Objects.requireNonNull(rows.get(at).item()), area.from() + at))
            .toList();
    List<@Nullable T> now = new CurrentItems<>(core).read(sought, true);
    for (int i = 0; i < outdated.size(); i++) {
      T item = now.get(i);
      if (item == null) {
        throw changed();
      }
      rows.set(outdated.get(i), Row.of(core.items().idOf(item), item));
    }
  }

  private Refusal changed() {
    return new Refusal(core, "rowsChanged");
  }
}
