package org.vaadin.addons.deepgrid.internal.column;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.RendererBinding;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Cells;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Hooks;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Cell;

/** Makes the cells of a grid's columns, and finds where their runs break. */
public final class ColumnCells<T> implements Cells<T> {
  /** A longer text is cut on its way to the browser. */
  public static final int MAX_TEXT_LENGTH = 10_000;

  private static final long serialVersionUID = 1L;

  /** The columns that go with the first rows, before the element has told its width. */
  private static final int FIRST_COLUMNS = 24;

  private final Columns<T> columns;
  private final Hooks<Pipeline.CellStep, CellDecorator<T>> decorators =
      new Hooks<>(Pipeline.CellStep.class);
  private List<ColumnModel<T>> merged = List.of();
  private Set<Integer> known = Set.of();
  private List<Integer> appeared = List.of();
  private @Nullable List<Integer> lastAsked;

  ColumnCells(Columns<T> columns) {
    this.columns = columns;
  }

  public void addDecorator(Pipeline.CellStep step, CellDecorator<T> decorator) {
    decorators.add(step, decorator);
    columns.core().tiles().repaint();
  }

  @Override
  public List<Integer> resolve(@Nullable List<Integer> asked) {
    if (asked != null && !asked.equals(lastAsked) && lastAsked != null) {
      appeared = appeared.stream().filter(asked::contains).toList();
    }
    lastAsked = asked;
    List<ColumnModel<T>> shown = columns.shown();
    Stream<Integer> ids =
        asked != null
            ? Stream.concat(asked.stream(), appeared.stream())
            : IntStream.range(0, shown.size())
                .filter(at -> at < FIRST_COLUMNS || shown.get(at).get(ColumnOption.FROZEN) != null)
                .mapToObj(at -> shown.get(at).id());
    return ids.distinct().filter(id -> columns.shownById(id) != null).toList();
  }

  @Override
  public Cell cell(int id, HeldRow<T> row) {
    ColumnModel<T> column = Objects.requireNonNull(columns.shownById(id));
    return AppCode.get(
        () -> cell(column, row),
        e -> {
          columns.core().reportCellFailure("A cell of column '" + column.name() + "'", e);
          return Cell.ofFailure();
        });
  }

  private Cell cell(ColumnModel<T> column, HeldRow<T> row) {
    T item = row.item();
    RendererBinding<T> binding = column.binding();
    Cell cell = Cell.ofText(item == null || binding != null ? "" : column.content().textOf(item));
    if (item != null && binding != null) {
      cell.item = binding.fields(row);
    }
    decorators.forEach(decorator -> decorator.decorate(column, row, cell));
    cell.text = cut(String.valueOf(cell.text));
    return cell;
  }

  /** Entities are often equal by their ids alone, so the texts of their cells count too. */
  @Override
  public boolean differ(T before, T now) {
    return Cells.super.differ(before, now)
        || columns.visible().stream()
            .map(ColumnModel::content)
            .anyMatch(content -> !content.textOf(before).equals(content.textOf(now)));
  }

  @Override
  public int continues(T above, T item) {
    int count = 0;
    for (ColumnModel<T> column : merged) {
      if (!Values.same(column.mergeKeyOf(above), column.mergeKeyOf(item))) {
        break;
      }
      count++;
    }
    return count;
  }

  @Override
  public int mergedBeforeHierarchy() {
    return (int) merged.stream().takeWhile(column -> !column.get(ColumnOption.HIERARCHY)).count();
  }

  @Override
  public void retain(HeldRow<T> row, Set<Integer> ids) {
    for (ColumnModel<T> column : columns.all()) {
      RendererBinding<T> binding = column.binding();
      if (binding != null && !ids.contains(column.id())) {
        row.release(binding::equals);
      }
    }
  }

  void columnsChanged() {
    List<ColumnModel<T>> shown = columns.shown();
    List<Integer> ids = shown.stream().map(ColumnModel::id).toList();
    // The element is likely to want a column that has just appeared, so it is sent unasked.
    appeared =
        known.isEmpty()
            ? List.of()
            : ids.stream().filter(id -> !known.contains(id)).limit(FIRST_COLUMNS).toList();
    known = Set.copyOf(ids);
    List<ColumnModel<T>> nowMerged = shown.stream().filter(ColumnModel::isMerged).toList();
    if (!nowMerged.equals(merged)) {
      merged = nowMerged;
      columns.core().tiles().redecorate();
    }
  }

  /** Cuts a text to the length that the browser gets. */
  public static String cut(String text) {
    if (text.length() <= MAX_TEXT_LENGTH) {
      return text;
    }
    boolean inPair = Character.isLowSurrogate(text.charAt(MAX_TEXT_LENGTH));
    return text.substring(0, MAX_TEXT_LENGTH - (inPair ? 1 : 0)) + "…";
  }
}
