package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.paging.ProviderRows;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;

/** The rows of items, with a subtotal row after each run. */
final class SubtotalRows<T> implements RowSource<T> {
  private static final RunLayout.Place TOP = new RunLayout.Place(0, 0);

  /** A fetch this near the top reads from there, so the first rows do not wait for the layout. */
  private static final int NEAR_TOP = 100;

  private final RowSource<T> items;
  private final RunLevels<T> levels;
  private final RunSource<T> runs;
  private final List<Total> totals;
  private final RecentPlaces recent = new RecentPlaces();
  private volatile @Nullable RunLayout layout;

  /** The numbers of items and of rows, once a fetch has come to the end. */
  private volatile RunLayout.@Nullable Place end;

  SubtotalRows(RowSource<T> items, RunLevels<T> levels, RunSource<T> runs, List<Total> totals) {
    this.items = items;
    this.levels = levels;
    this.runs = runs;
    this.totals = totals;
  }

  /** Items and totals are read one after the other. If they disagree, a write has come between. */
  @Override
  public List<Row<T>> fetch(int from, int count) {
    int to = RunLayout.clamp((long) from + count);
    List<Row<T>> rows = rowsOf(read(from, to), false);
    boolean contradicted =
        rows.stream()
            .anyMatch(row -> row.detail() instanceof Subtotal<?> at && at.figures() == null);
    return contradicted ? rowsOf(read(from, to), true) : rows;
  }

  @Override
  public int count() {
    return layout().rows();
  }

  @Override
  public int itemsAmong(int rows) {
    RunLayout.Place found = end;
    RunLayout known = layout;
    if (found != null && found.row() == rows) {
      return found.item();
    }
    return rows == 0 ? 0 : known != null && known.rows() == rows ? known.items() : -1;
  }

  @Override
  public int rowOfItem(int item) {
    return recent.rowOf(item).orElseGet(() -> layout().rowOf(item));
  }

  @Override
  public int itemOfRow(int row) {
    return placeOf(row).item();
  }

  @Override
  public boolean canLocate() {
    return items.canLocate();
  }

  @Override
  public OptionalInt indexOf(Row<T> row) {
    Row.Closing<T> closing = row.closing();
    // Only the item is looked for, whatever the row's id.
    OptionalInt item = items.indexOf(closing == null ? row : Row.of(row.id(), closing.last()));
    int after = closing == null ? 0 : levels.closed().indexOf(closing.level()) + 1;
    return item.isEmpty() ? item : OptionalInt.of(rowOfItem(item.getAsInt()) + after);
  }

  @Override
  public List<Row<T>> sectionsAbove(int index) {
    if (items instanceof ProviderRows) {
      // There are none, and finding the row's item might take the layout.
      return List.of();
    }
    RunLayout.Place place = placeOf(index);
    List<Row<T>> above = items.sectionsAbove(place.item());
    // A subtotal row may follow the very row that heads its section.
    return above.isEmpty() && place.row() < index
        ? items.fetch(place.item(), 1).stream().filter(row -> row.section() > 0).toList()
        : above;
  }

  /** The item of a row or, for a subtotal row, the one before. */
  private RunLayout.Place placeOf(int row) {
    return recent.atOrAbove(row).orElseGet(() -> layout().placeOf(row));
  }

  private List<Stretch.Line<T>> read(int from, int to) {
    if (to <= from) {
      return List.of();
    }
    if (from > 0) {
      Optional<RunLayout.Place> known = recent.nearest(from, from - levels.closed().size() - 1, to);
      List<Stretch.Line<T>> lines = known.isEmpty() ? null : read(known.get(), from, to);
      if (lines != null) {
        return lines;
      } else if (known.isPresent()) {
        recent.clear();
      }
    }
    RunLayout.Place place = from <= NEAR_TOP ? TOP : layout().placeOf(from);
    return Objects.requireNonNullElse(read(place, from, to), List.of());
  }

  /** Reads rows around an item whose row is known. Returns null if there is no such item now. */
  private @Nullable List<Stretch.Line<T>> read(RunLayout.Place known, int from, int to) {
    int first = Math.max(0, known.item() - Math.max(0, known.row() - from));
    RunLayout.Place anchor = first == 0 ? TOP : known;
    // The item after the last shows whether a run ends there.
    int count = RunLayout.clamp((long) anchor.item() + to - anchor.row() + 1) - first;
    List<Row<T>> fetched = items.fetch(first, Math.max(1, count));
    var stretch = new Stretch<>(levels, runs, fetched, first, fetched.size() < count);
    if (!stretch.anchorAt(anchor)) {
      return null;
    }
    recent.add(stretch.places());
    if (stretch.end() != null) {
      end = stretch.end();
    }
    return stretch.within(from, to);
  }

  /**
   * Gives the subtotal rows their figures, with a query for each level.
   *
   * @param apart whether a run that began earlier gets its own, since a provider may have kept the
   *     figures of a query that covers many rows
   */
  private List<Row<T>> rowsOf(List<Stretch.Line<T>> lines, boolean apart) {
    IdentityHashMap<RunEnd<T>, @Nullable List<@Nullable Object>> values = new IdentityHashMap<>();
    Map<List<Object>, List<RunEnd<T>>> queries = new LinkedHashMap<>();
    for (Stretch.Line<T> line : lines) {
      RunEnd<T> run = line.end();
      if (run != null) {
        queries
            .computeIfAbsent(List.of(run.level(), apart && run.whole()), key -> new ArrayList<>())
            .add(run);
      }
    }
    for (List<RunEnd<T>> ends : queries.values()) {
      List<@Nullable List<@Nullable Object>> found =
          totals.isEmpty()
              ? new ArrayList<>(Collections.nCopies(ends.size(), List.of()))
              : runs.totalsOf(ends, totals);
      for (int i = 0; i < ends.size(); i++) {
        values.put(ends.get(i), found.get(i));
      }
    }
    return lines.stream()
        .map(line -> line.end() == null ? line.item() : rowOf(line.end(), values.get(line.end())))
        .toList();
  }

  private Row<T> rowOf(RunEnd<T> run, @Nullable List<@Nullable Object> values) {
    Map<Total, @Nullable Object> figures = new HashMap<>();
    for (int i = 0; values != null && i < totals.size(); i++) {
      figures.put(totals.get(i), values.get(i));
    }
    return new Row<>(
        Subtotal.Id.of(levels.pathOf(run.last(), run.level())),
        null,
        new Subtotal<>(run.last(), run.level(), values == null ? null : figures),
        0);
  }

  private synchronized RunLayout layout() {
    RunLayout known = layout;
    if (known == null) {
      var builder = new RunLayout.Builder(levels);
      runs.layOut(builder);
      known = builder.build();
      layout = known;
    }
    return known;
  }
}
