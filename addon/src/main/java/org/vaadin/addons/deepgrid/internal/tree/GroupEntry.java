package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.internal.Values;

/**
 * A node in a grouped grid: a group, or an item in one.
 *
 * @param <T> the item type
 */
public sealed interface GroupEntry<T> extends Serializable {

  /**
   * A group.
   *
   * @param path the values of the groups around it, outermost first, and then its own
   * @param group its count and totals
   * @param <T> the item type
   */
  record Heading<T>(List<@Nullable Object> path, Group group) implements GroupEntry<T> {}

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
   * @param keys the {@linkplain Values#key keys} of its path
   */
  record GroupId(List<@Nullable Object> keys) implements Serializable {

    /** Returns the id of the group that has a path of values. */
    public static GroupId of(List<? extends @Nullable Object> path) {
      List<@Nullable Object> keys = new ArrayList<>();
      path.forEach(value -> keys.add(Values.key(value)));
      return new GroupId(keys);
    }
  }
}
