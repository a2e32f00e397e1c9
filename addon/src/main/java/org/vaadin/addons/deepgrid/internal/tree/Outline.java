package org.vaadin.addons.deepgrid.internal.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a hierarchy: how many children each expanded node has, and where among them the
 * expanded ones stand. It lasts until the order, the filter or the data changes, so that expanding
 * a node asks about that node alone. Thread-safe.
 *
 * @param <N> the type of a node's value
 */
public final class Outline<N> {
  /**
   * How many nodes are counted ahead of need when whole levels are expanded. The others open when
   * their rows are first read.
   */
  static final int EAGER_COUNTS = 200;

  private final Hierarchy<N> hierarchy;
  private final Expansion<N> expansion;
  private final Map<Object, Level<N>> levels = new HashMap<>();
  private int counts;

  /** The children of one node. */
  private static final class Level<N> {
    final int count;
    final Map<Object, Node<N>> expanded = new HashMap<>();
    final Set<Object> missing = new HashSet<>();
    int searchVersion = -1;

    Level(int count) {
      this.count = count;
    }
  }

  /**
   * The rows of a tree at one moment.
   *
   * @param top the branch of all rows
   * @param branches the branch of each shown, expanded node by its id
   */
  record Layout<N>(Branch<N> top, Map<Object, Branch<N>> branches) {}

  /** Creates an outline, and asks the hierarchy nothing yet. */
  public Outline(Hierarchy<N> hierarchy, Expansion<N> expansion) {
    this.hierarchy = hierarchy;
    this.expansion = expansion;
  }

  Hierarchy<N> hierarchy() {
    return hierarchy;
  }

  Expansion<N> expansion() {
    return expansion;
  }

  /** Lays out the nodes that are expanded now, and forgets the others. */
  synchronized Layout<N> layOut() {
    Pass pass = new Pass();
    Branch<N> top = pass.branch(null);
    levels.keySet().retainAll(pass.entered);
    return new Layout<>(top, pass.branches);
  }

  /** Takes note of an expanded node that was read where no layout had it. */
  synchronized void noteExpanded(Node<N> node) {
    expansion.notePlace(node);
    Level<N> level = levels.get(Node.idOf(node.parent()));
    if (level != null && node.index() < level.count) {
      level.expanded.put(node.id(), node);
    }
  }

  /** Counts a node's children again, as they have changed, and believes in no more than a limit. */
  synchronized void recount(@Nullable Node<N> node, int limit) {
    levels.put(Node.idOf(node), new Level<>(Math.min(limit, hierarchy.count(Node.valueOf(node)))));
  }

  /**
   * Has a node with a known count read again, and believes in a number of children within bounds.
   */
  synchronized void renew(Node<N> node, int least, int most) {
    hierarchy.renew(node.value());
    int count = Math.max(least, Math.min(most, hierarchy.count(node.value())));
    levels.put(node.id(), new Level<>(count));
  }

  /** One walk over the expanded nodes. */
  private final class Pass {
    final int searchVersion = expansion.searchVersion();
    final Expansion.Census<N> census = expansion.census();
    final Set<Object> entered = new HashSet<>();
    final Map<Object, Branch<N>> branches = new HashMap<>();

    Branch<N> branch(@Nullable Node<N> node) {
      Object id = Node.idOf(node);
      entered.add(id);
      Level<N> level = levels.computeIfAbsent(id, unknown -> count(node));
      search(node, level);
      level.expanded.values().removeIf(child -> !expansion.isExpanded(child.id(), child.depth()));

      SortedMap<Integer, Node<N>> byIndex = new TreeMap<>();
      level.expanded.values().forEach(child -> byIndex.put(child.index(), child));
      SortedMap<Integer, Branch<N>> open = new TreeMap<>();
      for (Node<N> child : byIndex.values()) {
        // A node is entered once, so data with a cycle still has an end.
        if (!entered.contains(child.id()) && opensNow(child)) {
          open.put(child.index(), branch(child));
        }
      }
      Branch<N> branch = new Branch<>(node, level.count, open);
      branches.put(id, branch);
      return branch;
    }

    private Level<N> count(@Nullable Node<N> node) {
      if (node == null || !hierarchy.isCountKnown(node.value())) {
        counts++;
      }
      return new Level<>(hierarchy.count(Node.valueOf(node)));
    }

    private boolean opensNow(Node<N> node) {
      return counts < EAGER_COUNTS
          || expansion.wasSeen(node.id())
          || levels.containsKey(node.id())
          || hierarchy.isCountKnown(node.value());
    }

    private void search(@Nullable Node<N> node, Level<N> level) {
      boolean anew = level.searchVersion != searchVersion;
      Map<Object, Finder.Wanted<N>> expected =
          new HashMap<>(census.byParent().getOrDefault(Node.idOf(node), Map.of()));
      expected
          .keySet()
          .removeIf(id -> level.expanded.containsKey(id) || level.missing.contains(id));

      if (level.searchVersion >= 0) {
        keepInPlace(node, level, expected);
      }

      Finder<N> finder = new Finder<>(hierarchy, node, level.count);
      Map<Object, Node<N>> found;
      if (anew && expansion.opensWholeLevel(Node.depthBelow(node))) {
        found = finder.findAll();
      } else if (anew && !census.strays().isEmpty()) {
        found = findWithStrays(finder, expected);
      } else {
        found = finder.find(expected);
      }

      for (Node<N> child : found.values()) {
        level.expanded.put(child.id(), child);
        census.strays().remove(child.id());
        if (expansion.wasExpandedSingly(child.id())) {
          expansion.notePlace(child);
        }
      }
      expected.keySet().stream().filter(id -> !found.containsKey(id)).forEach(level.missing::add);
      level.searchVersion = searchVersion;
    }

    /** Takes the nodes that no search would know again for being where the user opened them. */
    private void keepInPlace(
        @Nullable Node<N> parent, Level<N> level, Map<Object, Finder.Wanted<N>> expected) {
      expected.forEach(
          (id, child) -> {
            int index = child.lastIndex();
            if (hierarchy.isFleeting(id) && index != Node.NOWHERE && index < level.count) {
              level.expanded.put(id, new Node<>(parent, child.value(), id, index));
            }
          });
      expected.keySet().removeAll(level.expanded.keySet());
    }

    /** Borrows the map of strays, as a copy for each level would take quadratic time. */
    private Map<Object, Node<N>> findWithStrays(
        Finder<N> finder, Map<Object, Finder.Wanted<N>> expected) {
      census.strays().putAll(expected);
      Map<Object, Node<N>> found = finder.find(census.strays());
      expected.keySet().forEach(census.strays()::remove);
      return found;
    }
  }
}
