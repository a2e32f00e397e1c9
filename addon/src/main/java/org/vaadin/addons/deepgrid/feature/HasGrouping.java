package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.GroupByEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.heading.HeaderMenu;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;

/**
 * Grouping rows by columns. A group's row shows its count and the totals of the columns that have
 * one, and sticks while its rows scroll. A group is named by its <em>path</em>: the values of the
 * groups around it, outermost first, and then its own.
 *
 * @param <T> the item type
 */
public interface HasGrouping<T> extends Serializable {

  /**
   * Groups the rows by columns, outermost first; none, the default, ends the grouping. A change
   * collapses all groups and scrolls to the top. A grouped column may be hidden. This replaces what
   * the user has chosen.
   *
   * @throws IllegalArgumentException if a column is not in this grid, or is named twice
   * @throws IllegalStateException if the items come neither from a collection nor from a {@link
   *     org.vaadin.addons.deepgrid.data.GroupingProvider}, or this is a tree
   */
  default void setGroupBy(List<DeepGrid.Column<T>> columns) {
    UserGrouping.<T>of(this).setByApp(columns);
  }

  /** Groups the rows as {@link #setGroupBy(List)} does. */
  @SuppressWarnings(
      "unchecked") // A column of another item type is not in this grid, and is refused.
  default void setGroupBy(DeepGrid.Column<?>... columns) {
    setGroupBy(Arrays.stream(columns).map(column -> (DeepGrid.Column<T>) column).toList());
  }

  /** Returns the columns that the rows are grouped by, outermost first. */
  default List<DeepGrid.Column<T>> getGroupBy() {
    return UserGrouping.<T>of(this).current().stream()
        .map(choice -> choice.column().column())
        .toList();
  }

  /**
   * With true, turns the header menu on and lets the user group and ungroup there. With false, the
   * default, the grouping stays as it is until the app changes it.
   *
   * @see org.vaadin.addons.deepgrid.GroupingBar
   * @see ColumnGrouping#setGroupable
   */
  default void setGroupingAllowed(boolean allowed) {
    UserGrouping.of(this).setAllowed(allowed);
    if (allowed) {
      HeaderMenu.of(this).setEnabled(true);
    }
  }

  /** Returns whether the user can change the grouping. */
  default boolean isGroupingAllowed() {
    return UserGrouping.of(this).isAllowed();
  }

  /** Listens for the user or the app changing the grouped columns, their order or their periods. */
  default Registration addGroupByListener(ComponentEventListener<GroupByEvent<T>> listener) {
    return Core.of(this).listen(GroupByEvent.class, listener);
  }

  /**
   * Expands a group and the groups around it. One that has no rows now is expanded when it has.
   *
   * @throws IllegalArgumentException if the path is empty, or longer than there are levels
   * @throws IllegalStateException if the grid is not grouped
   */
  default void expandGroup(@Nullable Object... path) {
    GroupView.of(this).expand(path);
  }

  /** Collapses a group; those in it keep their state. It throws as {@link #expandGroup} does. */
  default void collapseGroup(@Nullable Object... path) {
    GroupView.of(this).collapse(path);
  }

  /** Returns whether a group is expanded. It throws as {@link #expandGroup} does. */
  default boolean isGroupExpanded(@Nullable Object... path) {
    return GroupView.of(this).isExpanded(path);
  }

  /**
   * Expands the groups on all levels, and those that appear later.
   *
   * @throws IllegalStateException if the grid is not grouped
   */
  default void expandAllGroups() {
    GroupView.of(this).setAllExpanded(true);
  }

  /**
   * Collapses the groups on all levels.
   *
   * @throws IllegalStateException if the grid is not grouped
   */
  default void collapseAllGroups() {
    GroupView.of(this).setAllExpanded(false);
  }
}
