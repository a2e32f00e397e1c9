package org.vaadin.addons.deepgrid.internal.tree;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnCells;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.heading.Totals;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.GroupId;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry.Heading;
import org.vaadin.addons.deepgrid.internal.wire.Cell;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * Shows a grid's rows in groups.
 *
 * @param <T> the item type
 */
public final class GroupView<T> extends OutlineView<T, GroupEntry<T>> {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private List<ColumnModel<T>> groupBy = List.of();
  private List<GroupLevel<T>> levels = List.of();
  private List<Total> totals = List.of();
  private @Nullable ColumnModel<T> labelColumn;

  private GroupView(Columns<T> columns) {
    super(columns.core());
    this.columns = columns;
    columns.onChange(this::followColumns);
    columns.onRemove(removed -> group(groupBy.stream().filter(c -> !c.equals(removed)).toList()));
    columns.cells().addDecorator(Pipeline.CellStep.GROUP_TOTAL, this::showTotal);
    core.tiles().addDecorator(Pipeline.RowStep.GROUP_LABEL, this::showLabel);
    core.texts().onChange(core.tiles()::redecorate);
    core.locale().onChange(core.tiles()::redecorate);
    core.items()
        .onChange(
            change -> {
              if (change == Items.Change.PROVIDER) {
                startOver();
                // The class of a period's bounds may depend on the provider.
                columns.changed();
              }
            });
    // The item may have changed its group, or a total.
    core.items()
        .onItemRefresh(
            event -> {
              if (!groupBy.isEmpty()) {
                reload();
              }
            });
  }

  /** Returns the grouping of a grid, or null if it has never had one. */
  public static <T> @Nullable GroupView<T> find(Object grid) {
    return Core.of(grid).features().find(GroupView.class);
  }

  /** Returns the grouping of a grid that is grouped. */
  public static <T> GroupView<T> of(Object grid) {
    GroupView<T> view = find(grid);
    if (view == null || view.groupBy.isEmpty()) {
      throw new IllegalStateException("The grid is not grouped. Call setGroupBy first.");
    }
    return view;
  }

  /** Groups a grid by columns, or by none. */
  public static <T> void setGroupBy(Object grid, List<DeepGrid.Column<T>> by) {
    Columns<T> columns = Columns.of(grid);
    List<ColumnModel<T>> models = by.stream().map(columns::modelOf).toList();
    if (new HashSet<>(models).size() < models.size()) {
      throw new IllegalArgumentException("A column can be grouped by only once");
    }
    if (!models.isEmpty()) {
      checkAble(columns.core().items().query(), GroupLevel.of(models));
    } else if (find(grid) == null) {
      return;
    }
    GroupView<T> view =
        columns.core().features().get(GroupView.class, () -> new GroupView<>(columns));
    view.group(models);
  }

  /** Sets the periods of a column's dates. If the grid is grouped by it, its groups start over. */
  public static <T> void setPeriods(ColumnModel<T> column, List<DatePeriod> periods) {
    GroupView<T> view = find(column.grid());
    boolean grouped = view != null && view.groupBy.contains(column);
    if (grouped && !periods.isEmpty() && ColumnDates.typeOf(column) != null) {
      checkAble(column.core().items().query(), List.of(GroupLevel.of(column, periods.get(0))));
    }
    ColumnDates.setPeriods(column, periods);
    if (view != null && grouped) {
      view.followColumns();
    }
  }

  /** Returns the levels of groups, outermost first: one for each period of a column with some. */
  public List<GroupLevel<T>> levels() {
    return levels;
  }

  /** Returns the columns that the rows are grouped by. */
  public List<DeepGrid.Column<T>> groupBy() {
    return groupBy.stream().map(ColumnModel::column).toList();
  }

  /** Returns whether the group with a path of values is expanded. */
  public boolean isExpanded(@Nullable Object[] path) {
    Node<GroupEntry<T>> group = groupAt(path);
    return expansion.isExpanded(group.id(), group.depth());
  }

  /** Expands the group with a path of values, and the groups around it. */
  public void expand(@Nullable Object[] path) {
    groupAt(path).path().forEach(expansion::expand);
    expansionChanged();
  }

  /** Collapses the group with a path of values. */
  public void collapse(@Nullable Object[] path) {
    expansion.collapse(groupAt(path).id());
    expansionChanged();
  }

  /** Expands or collapses all groups, also those that appear later. */
  public void setAllExpanded(boolean expanded) {
    saved.stop();
    expansion.reset(expanded ? levels.size() : 0);
    expansionChanged();
  }

  @Override
  RowHierarchy<T, GroupEntry<T>> hierarchy(RowQuery<T> query) {
    checkAble(query, levels);
    return new GroupHierarchy<>(
        query, levels, totals, new ConcurrentHashMap<>(), new AtomicReference<>());
  }

  @Override
  void startOver() {
    super.startOver();
    core.window().disownGroups();
  }

  /** The text that a group's row has in a column: its label, its total or none. */
  public String textOf(ColumnModel<T> column, Row<T> row) {
    Heading<T> heading = headingOf(row);
    if (heading == null || heading.path().size() > levels.size()) {
      return "";
    }
    return column.equals(labelColumn)
        ? labelOf(heading)
        : Objects.toString(totalText(column, heading), "");
  }

  private ScreenOrder<T> exportOrder() {
    return new GroupedOrder<>(
        levels, levels.stream().map(level -> GroupLabels.of(level).forExport()).toList(), totals);
  }

  private static <T> void checkAble(RowQuery<T> query, List<GroupLevel<T>> levels) {
    if (query.abilities().grouping() == null) {
      throw new IllegalStateException(
          "These items cannot be grouped. Grouping needs a collection, the jOOQ provider or another"
              + " GroupingProvider, and a grid that is not a tree."
              + query.abilities().whyMissing(GroupingProvider.class));
    }
    for (GroupLevel<T> level : levels) {
      if (level.dates() != null && query.abilities().dateGrouping() == null) {
        throw new IllegalStateException(
            ("'%s' cannot be grouped by %s. That needs a collection, the jOOQ or JPA provider, or"
                    + " another DateGroupingProvider.")
                .formatted(level.property(), level.period()));
      }
    }
  }

  private void group(List<ColumnModel<T>> by) {
    if (!by.equals(groupBy)) {
      groupBy = by;
      startOver();
      followColumns();
      core.setRowSource(by.isEmpty() ? null : this::rows);
      // Subtotal rows give way to groups, and so does the order that they need.
      columns.changed();
      Navigation.<T>of(core.component()).setRevealer(by.isEmpty() ? null : this);
    }
  }

  private void followColumns() {
    List<ColumnModel<T>> shown = columns.visible();
    List<Total> wanted = Totals.totalsOf(shown);
    List<GroupLevel<T>> before = levels;
    levels = GroupLevel.of(groupBy);
    if (!alike(before, GroupLevel::groupsAs) || (!levels.isEmpty() && !wanted.equals(totals))) {
      totals = wanted;
      ExportRows.of(core).setSource(levels.isEmpty() ? null : this::exportOrder);
      if (!alike(before, (one, other) -> one.period() == other.period())) {
        startOver();
        core.pager().restart(false);
      }
      reload();
    }
    ColumnModel<T> label = labelColumnAmong(shown);
    labelColumn = label;
    core.channel()
        .setState(
            State.TREE,
            levels.isEmpty() ? null : new State.Tree(label == null ? null : label.id()));
    core.tiles().redecorate();
  }

  private boolean alike(
      List<GroupLevel<T>> others, BiPredicate<GroupLevel<T>, GroupLevel<T>> same) {
    return others.size() == levels.size()
        && IntStream.range(0, levels.size()).allMatch(i -> same.test(others.get(i), levels.get(i)));
  }

  /** The label takes the first column with no total, or else the place of the first total. */
  private @Nullable ColumnModel<T> labelColumnAmong(List<ColumnModel<T>> shown) {
    return shown.stream()
        .filter(column -> Totals.totalOf(column) == null)
        .findFirst()
        .or(() -> shown.stream().findFirst())
        .orElse(null);
  }

  private Node<GroupEntry<T>> groupAt(@Nullable Object[] path) {
    if (path.length == 0 || path.length > levels.size()) {
      throw new IllegalArgumentException(
          "A group is named by 1 to %d values, not by %d".formatted(levels.size(), path.length));
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < path.length; i++) {
      values.add(levels.get(i).valueNamedBy(path[i]));
    }
    List<GroupEntry<T>> headings = GroupEntry.headingsAlong(values);
    return Objects.requireNonNull(
        Node.along(headings, group -> GroupId.of(levels, ((Heading<T>) group).path())));
  }

  private void showLabel(HeldRow<T> row, RowExtras extras) {
    Heading<T> heading = headingOf(row.row());
    if (heading == null || heading.path().size() > levels.size()) {
      return;
    }

    int count = heading.group().count();
    String number = NumberFormat.getIntegerInstance(core.locale().get()).format(count);
    extras.group =
        new RowExtras.GroupLabel(
            ColumnCells.cut(labelOf(heading)),
            core.texts().get(count == 1 ? "groupRow" : "groupRows", number));
  }

  private String labelOf(Heading<T> heading) {
    return GroupLabels.of(levels.get(heading.path().size() - 1)).labelOf(heading.group().value());
  }

  private void showTotal(ColumnModel<T> column, HeldRow<T> row, Cell cell) {
    Heading<T> heading = headingOf(row.row());
    String text = heading == null || column.equals(labelColumn) ? null : totalText(column, heading);
    if (text != null) {
      cell.text = text;
    }
  }

  private @Nullable String totalText(ColumnModel<T> column, Heading<T> heading) {
    Total total = Totals.totalOf(column);
    int at = total == null ? -1 : heading.totals().indexOf(total);
    return at < 0 ? null : Totals.format(column, heading.group().totals().get(at));
  }

  private @Nullable Heading<T> headingOf(Row<T> row) {
    Line<GroupEntry<T>> line = OutlineRows.lineOf(row);
    return line != null && line.node().value() instanceof Heading<T> heading ? heading : null;
  }
}
