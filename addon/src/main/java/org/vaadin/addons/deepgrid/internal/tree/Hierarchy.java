package org.vaadin.addons.deepgrid.internal.tree;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The nodes of a tree under one order and filter. A null parent stands for the top level.
 *
 * @param <N> the type of a node's value
 */
public interface Hierarchy<N> {

  /** Returns what identifies a node in the whole tree. */
  Object id(N node);

  /** Counts a node's children. */
  int count(@Nullable N parent);

  /** Returns a page of a node's children, shorter at their end. */
  List<N> children(@Nullable N parent, int from, int count);

  /** Returns the ids of those of the nodes that have children. */
  Set<Object> parentsAmong(List<N> nodes);

  /**
   * Returns whether the next three methods work. They take lists and answer as those of a {@link
   * TreeBatchProvider} do, so an empty result means that the nodes must be asked about one by one.
   */
  default boolean readsInBatches() {
    return false;
  }

  /** Counts the children of each node. */
  default List<Integer> countAll(List<N> parents) {
    return List.of();
  }

  /** Returns all children of each node, unless together they are more than a limit. */
  default List<List<N>> childrenOfAll(List<N> parents, int limit) {
    return List.of();
  }

  /** Returns for each parent the indexes of those nodes that are its children, by their ids. */
  default List<Map<Object, Integer>> locateAll(List<@Nullable N> parents, List<N> nodes) {
    return List.of();
  }

  /** Returns whether {@link #count} needs no query for this node. */
  default boolean isCountKnown(N parent) {
    return false;
  }

  /**
   * Asks anew what a node with a {@linkplain #isCountKnown known count} says about its children,
   * which have turned out to be more or fewer.
   */
  default void renew(N parent) {}

  /** Returns a node that was read earlier, as it was last {@linkplain #renew renewed}. */
  default N latest(N node) {
    return node;
  }

  /** Returns whether {@link #locate} works among this node's children. */
  default boolean canLocate(@Nullable N parent) {
    return false;
  }

  /** Returns the index of a child without reading its siblings, or empty if it is not there. */
  default OptionalInt locate(@Nullable N parent, N child) {
    return OptionalInt.empty();
  }

  /**
   * Returns whether the nodes may be made as they are asked for. Such a tree can be endless, and
   * fill a page past the children that it counts.
   */
  default boolean isOnDemand() {
    return false;
  }

  /**
   * Returns whether the node with this id may come back with another at each read. Until the data,
   * the order or the filter changes, such a node is known by its place.
   */
  default boolean isFleeting(Object id) {
    return isOnDemand() && !Values.hasEquals(id);
  }

  /** Returns how many of a node's children are worth reading in search of a few. */
  default int searchLimit(@Nullable N parent) {
    return 5_000;
  }

  /** Returns how many of a node's children to read at a time in a search. */
  default int searchPage(@Nullable N parent) {
    return 1_000;
  }
}
