package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;

/**
 * A node in a grouped grid: a group, or an item in one.
 *
 * @param <T> the item type
 */
public sealed interface GroupEntry<T> extends Serializable {

  /** Returns the groups that lead to the one with a path of values, with no counts or totals. */
  static <T> List<GroupEntry<T>> headingsAlong(List<? extends @Nullable Object> path) {
    List<GroupEntry<T>> headings = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      List<@Nullable Object> values = new ArrayList<>(path.subList(0, i + 1));
      headings.add(new Heading<>(values, new Group(path.get(i), 0, List.of()), List.of()));
    }
    return headings;
  }

  /**
   * A group.
   *
   * @param path the values of the groups around it, outermost first, and then its own
   * @param group its count and totals
   * @param totals what those totals are
   * @param <T> the item type
   */
  record Heading<T>(List<@Nullable Object> path, Group group, List<Total> totals)
      implements GroupEntry<T> {}

  /**
   * An item.
   *
   * @param item the item
   * @param <T> the item type
   */
  record Member<T>(T item) implements GroupEntry<T> {}

  /**
   * Identifies a group, and equals no item's id.
   *
   * @param keys the {@linkplain GroupLevel#keyOf keys} of its path
   */
  record GroupId(List<@Nullable Object> keys) implements Serializable {

    /** Returns the id of the group that has a path of values. */
    public static <T> GroupId of(
        List<GroupLevel<T>> levels, List<? extends @Nullable Object> path) {
      List<@Nullable Object> keys = new ArrayList<>();
      for (int i = 0; i < path.size(); i++) {
        keys.add(levels.get(i).keyOf(path.get(i)));
      }
      return new GroupId(keys);
    }
  }
}
