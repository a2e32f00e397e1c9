package org.vaadin.addons.deepgrid.internal.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.ColumnReorderEvent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.heading.Headings;
import org.vaadin.addons.deepgrid.internal.heading.JoinedColumns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ColumnCalls;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Changes the order of the columns, for the app and for the user. */
public final class Reordering<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final Headings<T> headings;
  private boolean allowed;

  private Reordering(Columns<T> columns) {
    this.columns = columns;
    headings = Headings.of(columns.core().component());
    columns.core().channel().onChange(Call.REORDER, this::move);
  }

  public static <T> Reordering<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(Reordering.class, () -> new Reordering<>(columns));
  }

  public boolean isAllowed() {
    return allowed;
  }

  public void setAllowed(boolean allowed) {
    this.allowed = allowed;
    if (allowed) {
      columns.core().scripts().require(FeatureScript.REORDERING);
    }
    columns.core().channel().setState(State.REORDERING, allowed);
    headings.setMovable(allowed);
  }

  public void setOrder(List<DeepGrid.Column<T>> order) {
    List<ColumnModel<T>> models = order.stream().map(columns::modelOf).toList();
    columns.checkOrder(models);
    if (!headings.joinedColumns().areTogetherIn(models)) {
      throw new IllegalArgumentException(
          "The order splits the columns of a joined header or footer cell");
    }
    columns.setAppOrder(models);
    apply(models, false);
  }

  /**
   * Comes as near to a saved order as the grid allows. A column that it does not name follows the
   * one now before it, one that is not reorderable keeps its index, and groups stay together.
   */
  public void restore(List<ColumnModel<T>> saved) {
    List<ColumnModel<T>> now = columns.all();
    List<ColumnModel<T>> order = new ArrayList<>(saved);
    order.removeIf(column -> !column.allows(ColumnPermission.REORDER));
    Set<ColumnModel<T>> named = Set.copyOf(order);
    ColumnModel<T> previous = null;
    for (ColumnModel<T> column : now) {
      if (column.allows(ColumnPermission.REORDER)) {
        if (!named.contains(column)) {
          order.add(order.indexOf(previous) + 1, column);
        }
        previous = column;
      }
    }
    for (int at = 0; at < now.size(); at++) {
      if (!now.get(at).allows(ColumnPermission.REORDER)) {
        order.add(at, now.get(at));
      }
    }
    apply(headings.joinedColumns().gather(order), false);
  }

  /** Moves the columns of a header cell past a target, and past the group that it is in. */
  private void move(ColumnCalls.Reorder call) {
    ColumnModel<T> column = columns.named(call.column());
    ColumnModel<T> target = columns.named(call.target().column());
    Set<ColumnModel<?>> moved = headings.joinedAt(call.row(), column);
    JoinedColumns groups = headings.joinedColumns();
    ColumnDefinition.Side side = column.get(ColumnOption.FROZEN);
    if (!allowed || !columns.all().containsAll(List.of(column, target))) {
      throw new BadInputException("the columns cannot be reordered");
    }
    if (moved.contains(target)
        || !moved.containsAll(groups.around(column, target))
        || side != target.get(ColumnOption.FROZEN)) {
      throw new BadInputException("a column moves within its group and its frozen side");
    }
    List<ColumnModel<T>> before = columns.all();
    List<ColumnModel<T>> order = new ArrayList<>(before);
    order.removeIf(moved::contains);
    List<ColumnModel<T>> passed =
        order.stream().filter(groups.around(target, column)::contains).toList();
    boolean forward = before.indexOf(target) > before.indexOf(column);
    int at = order.indexOf(passed.get(0)) + (forward ? passed.size() : 0);
    order.addAll(at, before.stream().filter(moved::contains).toList());
    for (int i = 0; i < order.size(); i++) {
      ColumnModel<T> other = before.get(i);
      boolean beside = other.isVisible() && side == other.get(ColumnOption.FROZEN);
      if (beside && !other.allows(ColumnPermission.REORDER) && !other.equals(order.get(i))) {
        throw new BadInputException("column '" + other.name() + "' is not reorderable");
      }
    }
    apply(order, true);
  }

  private void apply(List<ColumnModel<T>> order, boolean fromClient) {
    if (!order.equals(columns.all())) {
      columns.setOrder(order);
      DeepGrid<T> grid = order.get(0).grid();
      columns.core().fire(new ColumnReorderEvent<>(grid, fromClient, grid.getColumns()));
    }
  }
}
