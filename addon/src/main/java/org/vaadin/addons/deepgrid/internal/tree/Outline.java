package org.vaadin.addons.deepgrid.internal.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Null once its levels have been taken. It is read without the lock, which queries hold. */
  private volatile @Nullable Carryover<N> carryover;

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

  /** The outline after some nodes were refreshed. It asks nothing yet, and waits for no query. */
  Outline<N> after(List<Carryover.Refresh<N>> refreshes) {
    Carryover<N> untaken = carryover;
    Outline<N> next = new Outline<>(hierarchy, expansion);
    next.carryover = untaken == null ? new Carryover<>(this, refreshes) : untaken.and(refreshes);
    return next;
  }

  synchronized Map<Object, Level<N>> doubtedLevels() {
    Map<Object, Level<N>> copies = new HashMap<>();
    levels.forEach((id, level) -> copies.put(id, level.doubtedCopy()));
    return copies;
  }

  /** Whether a node's children were last counted before a refresh of another node. */
  synchronized boolean isDoubted(@Nullable Node<N> node) {
    Level<N> level = levels.get(Node.idOf(node));
    return level != null && level.doubted;
  }

  /** Whether a node's expanded children were last looked for before a refresh of another node. */
  synchronized boolean hasCarriedOver(@Nullable Node<N> node) {
    Level<N> level = levels.get(Node.idOf(node));
    return level != null && level.carriedOver;
  }

  /** Whether a node's children were counted again because their rows contradicted a layout. */
  synchronized boolean wasRecounted(@Nullable Node<N> node) {
    Level<N> level = levels.get(Node.idOf(node));
    return level != null && level.recounted;
  }

  /** Ends the doubt about a node, whose children have turned out to be as many as before. */
  synchronized void trust(@Nullable Node<N> node) {
    Level<N> level = levels.get(Node.idOf(node));
    if (level != null) {
      level.doubted = false;
    }
  }

  /** Lays out the nodes that are expanded now, and forgets the others. */
  synchronized Layout<N> layOut() {
    Carryover<N> untaken = carryover;
    if (untaken != null) {
      levels.putAll(untaken.levels());
      carryover = null;
    }
    Layout<N> layout = pass();
    return untaken != null && followMoves(untaken.refreshedIds(), layout) ? pass() : layout;
  }

  /** Looks under each of some nodes for the expanded children that the others have lost. */
  private boolean followMoves(List<Object> parents, Layout<N> layout) {
    List<Object> shown = parents.stream().filter(layout.branches()::containsKey).toList();
    if (shown.size() < 2 || shown.size() > Carryover.MAX_REFRESHES) {
      return false;
    }
    Expansion.Census<N> census = expansion.census();
    boolean moved = false;
    for (Object id : shown) {
      Map<Object, Finder.Wanted<N>> lost = new HashMap<>();
      shown.stream()
          .filter(other -> !other.equals(id))
          .forEach(other -> lost.putAll(census.byParent().getOrDefault(other, Map.of())));
      lost.keySet().removeAll(layout.branches().keySet());
      Branch<N> branch = Objects.requireNonNull(layout.branches().get(id));
      // Under a filter many are lost, and a search for each would outweigh the refresh.
      if (lost.size() <= Carryover.MAX_REFRESHES) {
        for (Node<N> child :
            new Finder<>(hierarchy, branch.node(), branch.childCount()).find(lost).values()) {
          noteExpanded(child);
          moved = true;
        }
      }
    }
    return moved;
  }

  private Layout<N> pass() {
    Pass pass = new Pass();
    pass.survey.coverAll();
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
    int count = Math.min(limit, hierarchy.count(Node.valueOf(node)));
    levels.put(Node.idOf(node), Level.afterRecount(count));
  }

  /**
   * Has a node with a known count read again, and believes in a number of children within bounds.
   */
  synchronized void renew(Node<N> node, int least, int most) {
    hierarchy.renew(node.value());
    int count = Math.max(least, Math.min(most, hierarchy.count(node.value())));
    levels.put(node.id(), Level.afterRecount(count));
  }

  /** One walk over the expanded nodes. */
  private final class Pass {
    final int searchVersion = expansion.searchVersion();
    final Expansion.Census<N> census = expansion.census();
    final Survey<N> survey = new Survey<>(hierarchy, expansion, census, searchVersion, levels);
    final Set<Object> entered = new HashSet<>();
    final Map<Object, Branch<N>> branches = new HashMap<>();

    Branch<N> branch(@Nullable Node<N> node) {
      Object id = Node.idOf(node);
      entered.add(id);
      Level<N> level = levels.computeIfAbsent(id, unknown -> count(node));
      search(node, level);
      level.expanded.values().removeIf(child -> !expansion.isExpanded(child.id(), child.depth()));

      SortedMap<Integer, Node<N>> byIndex = new TreeMap<>();
      // A level can outlast the place that its own node had when the children were found.
      for (Node<N> child : level.expanded.values()) {
        byIndex.put(child.index(), new Node<>(node, child.value(), child.id(), child.index()));
      }
      survey.cover(byIndex.values());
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
      Map<Object, Finder.Wanted<N>> expected = level.unsought(Node.idOf(node), census);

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
