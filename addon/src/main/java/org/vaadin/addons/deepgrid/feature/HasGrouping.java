package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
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
   * collapses all groups and scrolls to the top. A grouped column may be hidden.
   *
   * @throws IllegalArgumentException if a column is not in this grid, or is named twice
   * @throws IllegalStateException if the items come neither from a collection nor from a {@link
   *     org.vaadin.addons.deepgrid.data.GroupingProvider}, or this is a tree
   */
  default void setGroupBy(List<DeepGrid.Column<T>> columns) {
    GroupView.setGroupBy(this, columns);
  }

  /** Groups the rows as {@link #setGroupBy(List)} does. */
  @SuppressWarnings(
      "unchecked") // A column of another item type is not in this grid, and is refused.
  default void setGroupBy(DeepGrid.Column<?>... columns) {
    setGroupBy(Arrays.stream(columns).map(column -> (DeepGrid.Column<T>) column).toList());
  }

  /** Returns the columns that the rows are grouped by, outermost first. */
  default List<DeepGrid.Column<T>> getGroupBy() {
    GroupView<T> view = GroupView.find(this);
    return view == null ? List.of() : view.groupBy();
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
