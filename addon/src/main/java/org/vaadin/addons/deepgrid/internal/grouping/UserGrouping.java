package org.vaadin.addons.deepgrid.internal.grouping;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.event.GroupByEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.heading.HeaderMenu;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;

/**
 * Changes a grid's grouping for the app, for the user and for a saved state, and tells of each
 * change. The app may group by any column. A column that the user chose stays only while the user
 * can see it or bring it back, and while it is groupable.
 */
public final class UserGrouping<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final Core<T> core;
  private final PeriodChoices<T> periods = new PeriodChoices<>();
  private final List<SerializableRunnable> listeners = new ArrayList<>();
  private List<ColumnModel<T>> appColumns = List.of();

  /** Those of the app's columns that the user has never taken out. They stay though hidden. */
  private final Set<ColumnModel<T>> keptForApp = new HashSet<>();

  /** What the listeners have last heard of. */
  private List<GroupChoice<T>> told = List.of();

  /** Null until the app has said. */
  private @Nullable Boolean allowed;

  private UserGrouping(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    columns.beforeChange(this::review);
    columns.onRemove(removed -> review());
    core.items()
        .onChange(
            change -> {
              if (change == Items.Change.PROVIDER || change == Items.Change.SUCCESSOR) {
                review();
              }
            });
  }

  public static <T> UserGrouping<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(UserGrouping.class, () -> new UserGrouping<>(columns));
  }

  Columns<T> columns() {
    return columns;
  }

  public boolean isAllowed() {
    return Boolean.TRUE.equals(allowed);
  }

  public void setAllowed(boolean allowed) {
    this.allowed = allowed;
    HeaderMenu.<T>of(core.component()).setGroupingItems(new GroupingMenus<>(this)::addToHeader);
    columns.changed();
  }

  /** Allows grouping, unless the app has forbidden it. */
  void allowByDefault() {
    if (allowed == null) {
      setAllowed(true);
    }
  }

  /** Runs when the grouping, or what the user may do to it, may have changed. */
  Registration onChange(SerializableRunnable listener) {
    return Registration.addAndRemove(listeners, listener);
  }

  /** The grouping that is in force, outermost first. */
  public List<GroupChoice<T>> current() {
    review();
    return choices();
  }

  /** The grouping as the app has set it, without the user's changes. */
  public List<GroupChoice<T>> byApp() {
    return appColumns.stream()
        .filter(columns.all()::contains)
        .map(column -> new GroupChoice<>(column, periods.byApp(column)))
        .toList();
  }

  /** Sets the app's grouping, in the place of whatever the user has chosen. */
  public void setByApp(List<DeepGrid.Column<T>> by) {
    GroupView.setGroupBy(core.component(), by);
    appColumns = grouped();
    keptForApp.clear();
    keptForApp.addAll(appColumns);
    periods.keepOnly(List.of());
    tell(false);
  }

  /** Sets the app's periods of a column, in the place of those that the user has chosen. */
  public void setPeriodsByApp(ColumnModel<T> column, List<DatePeriod> chosen) {
    periods.setByApp(column, chosen);
    tell(false);
  }

  /** Whether the user may group by a column, take it out of the grouping and move it there. */
  public boolean isFree(ColumnModel<T> column) {
    return isAllowed() && new Groupability<>(columns).permits(column);
  }

  /** The columns that the user may add to the grouping, as they stand on the screen. */
  List<ColumnModel<T>> addable() {
    List<ColumnModel<T>> grouped = grouped();
    return isAllowed()
        ? columns.visible().stream()
            .filter(column -> !grouped.contains(column))
            .filter(new Groupability<>(columns)::permits)
            .toList()
        : List.of();
  }

  /** The periods that the user may choose for a column; none unless it has dates. */
  public List<List<DatePeriod>> periodsOffered(ColumnModel<T> column) {
    return periods.offered(column, appColumns.contains(column));
  }

  /** The number of outermost columns that the app has fixed, and that nothing can go before. */
  int pinned() {
    List<ColumnModel<T>> now = grouped();
    List<GroupChoice<T>> app = byApp();
    int count = 0;
    while (count < Math.min(now.size(), app.size())
        && now.get(count).equals(app.get(count).column())
        && !isFree(now.get(count))) {
      count++;
    }
    return count;
  }

  /**
   * Adds a column for the user, or moves it if it is grouped by.
   *
   * @param before the column that it goes before, or null for the innermost place
   */
  void place(ColumnModel<T> column, @Nullable ColumnModel<T> before) {
    List<GroupChoice<T>> next = new ArrayList<>(choices());
    int from = grouped().indexOf(column);
    if (!takes(column) || column.equals(before)) {
      return;
    }
    GroupChoice<T> choice =
        from < 0 ? new GroupChoice<>(column, periods.initial(column)) : next.remove(from);
    int at = next.stream().map(GroupChoice::column).toList().indexOf(before);
    next.add(at < 0 ? next.size() : Math.max(at, pinned()), choice);
    apply(next, true);
  }

  /** Moves a grouped column past its neighbour for the user. */
  void step(ColumnModel<T> column, boolean inward) {
    List<GroupChoice<T>> next = new ArrayList<>(choices());
    int from = grouped().indexOf(column);
    int to = from + (inward ? 1 : -1);
    if (from >= 0 && to >= pinned() && to < next.size() && takes(column)) {
      next.add(to, next.remove(from));
      apply(next, true);
    }
  }

  /** Groups a column by other periods for the user, and adds it if it is not grouped by. */
  void choosePeriods(ColumnModel<T> column, List<DatePeriod> chosen) {
    if (takes(column) && periodsOffered(column).contains(chosen)) {
      List<GroupChoice<T>> next = new ArrayList<>(choices());
      int at = grouped().indexOf(column);
      if (at < 0) {
        next.add(new GroupChoice<>(column, chosen));
      } else {
        next.set(at, new GroupChoice<>(column, chosen));
      }
      apply(next, true);
    }
  }

  /** Takes a column out of the grouping for the user. */
  void remove(ColumnModel<T> column) {
    if (takes(column)) {
      apply(choices().stream().filter(choice -> !choice.column().equals(column)).toList(), true);
    }
  }

  /**
   * Applies a saved grouping as far as the user could have made it. Columns that are not
   * {@linkplain #isFree free} are not added; those that are grouped by stay, in their order.
   * Periods that are not offered give way to the column's own. Nothing happens unless grouping is
   * allowed.
   */
  public void restore(List<GroupChoice<T>> saved) {
    List<GroupChoice<T>> now = current();
    List<GroupChoice<T>> next = new ArrayList<>(now.subList(0, pinned()));
    List<ColumnModel<T>> grouped = grouped();
    Set<ColumnModel<T>> placed = new HashSet<>(grouped.subList(0, next.size()));
    for (GroupChoice<T> choice : saved) {
      ColumnModel<T> column = choice.column();
      if (isFree(column) && placed.add(column)) {
        boolean offered = periodsOffered(column).contains(choice.periods());
        next.add(offered ? choice : new GroupChoice<>(column, periods.initial(column)));
      } else if (grouped.contains(column) && placed.add(column)) {
        next.add(now.get(grouped.indexOf(column)));
      }
    }
    for (int at = 0; at < now.size(); at++) {
      if (!isFree(grouped.get(at)) && placed.add(grouped.get(at))) {
        next.add(Math.min(at, next.size()), now.get(at));
      }
    }
    Iterator<GroupChoice<T>> fixed =
        now.stream().filter(choice -> !isFree(choice.column())).iterator();
    next.replaceAll(choice -> isFree(choice.column()) ? choice : fixed.next());
    apply(next, false);
  }

  /** Takes back the user's choices that the app's settings or the provider no longer permit. */
  private void review() {
    List<GroupChoice<T>> before;
    // A listener that hears of one column's end may hide another.
    do {
      before = choices();
      dropForbidden(before);
      tell(false);
    } while (!before.equals(choices()));
  }

  private void dropForbidden(List<GroupChoice<T>> now) {
    if (!byApp().containsAll(now) || !keptForApp.containsAll(grouped())) {
      Groupability<T> groupability = new Groupability<>(columns);
      List<GroupChoice<T>> next = new ArrayList<>();
      for (GroupChoice<T> choice : now) {
        ColumnModel<T> column = choice.column();
        if (groupability.permits(column)) {
          next.add(choice);
        } else if (keptForApp.contains(column) && columns.all().contains(column)) {
          next.add(new GroupChoice<>(column, periods.byApp(column)));
        }
      }
      change(next);
    }
  }

  /** Whether a gesture on a column counts. It may have been made before the app's last change. */
  private boolean takes(ColumnModel<T> column) {
    return core.element().isEnabled()
        && (column.isVisible() || grouped().contains(column))
        && isFree(column);
  }

  /** The grouping as it is shown. Unlike {@link #current}, this calls no listener. */
  List<GroupChoice<T>> choices() {
    return grouped().stream()
        .map(column -> new GroupChoice<>(column, ColumnDates.periodsOf(column)))
        .toList();
  }

  List<ColumnModel<T>> grouped() {
    GroupView<T> view = GroupView.find(core.component());
    return view == null ? List.of() : view.groupBy().stream().map(ColumnModel::<T>of).toList();
  }

  private void apply(List<GroupChoice<T>> next, boolean fromClient) {
    change(next);
    tell(fromClient);
  }

  private void change(List<GroupChoice<T>> next) {
    // Otherwise the app's own grouping does not fit the provider, and the grid shows that error.
    if (next.stream().allMatch(new Groupability<>(columns)::canCompute)) {
      List<ColumnModel<T>> by = next.stream().map(GroupChoice::column).toList();
      next.forEach(choice -> periods.choose(choice.column(), choice.periods()));
      GroupView.setGroupBy(core.component(), by.stream().map(ColumnModel::column).toList());
      periods.keepOnly(by);
      keptForApp.retainAll(by);
    }
  }

  private void tell(boolean fromClient) {
    List.copyOf(listeners).forEach(SerializableRunnable::run);
    List<GroupChoice<T>> now = choices();
    if (!now.equals(told)) {
      told = now;
      core.fire(
          new GroupByEvent<>(
              (DeepGrid<T>) core.component(),
              fromClient,
              now.stream().map(choice -> choice.column().column()).toList()));
    }
  }
}
