package org.vaadin.addons.deepgrid.internal.heading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * The sets of columns that joined cells keep together. Any two are apart, or one holds the other.
 */
public final class JoinedColumns {
  private final List<Set<ColumnModel<?>>> sets;

  JoinedColumns(List<Set<ColumnModel<?>>> sets) {
    this.sets = sets;
  }

  /** Whether a group has members, and they are neighbours in an order. */
  static boolean isTogether(Set<ColumnModel<?>> group, List<? extends ColumnModel<?>> order) {
    long run =
        order.stream()
            .dropWhile(column -> !group.contains(column))
            .takeWhile(group::contains)
            .count();
    return run > 0 && run == group.size();
  }

  /** Whether a set takes in a part of another, but not all of it. */
  static boolean cuts(Set<ColumnModel<?>> set, Set<ColumnModel<?>> other) {
    return !Collections.disjoint(set, other) && !set.containsAll(other);
  }

  boolean crosses(Set<ColumnModel<?>> group) {
    return sets.stream().anyMatch(other -> cuts(group, other) && cuts(other, group));
  }

  public boolean areTogetherIn(List<? extends ColumnModel<?>> order) {
    return sets.stream().allMatch(group -> isTogether(group, order));
  }

  /** An order in which each group stands together, where its first member stood. */
  public <T> List<ColumnModel<T>> gather(List<ColumnModel<T>> order) {
    List<ColumnModel<T>> result = new ArrayList<>(order);
    for (Set<ColumnModel<?>> group : sets) {
      List<ColumnModel<T>> members = result.stream().filter(group::contains).toList();
      int first = result.indexOf(members.get(0));
      result.removeIf(group::contains);
      result.addAll(first, members);
    }
    return result;
  }

  /** The largest group with a column and without another, or else that column alone. */
  public Set<ColumnModel<?>> around(ColumnModel<?> column, ColumnModel<?> without) {
    return sets.stream()
        .filter(group -> group.contains(column) && !group.contains(without))
        .max(Comparator.comparingInt(Set::size))
        .orElse(Set.of(column));
  }
}
