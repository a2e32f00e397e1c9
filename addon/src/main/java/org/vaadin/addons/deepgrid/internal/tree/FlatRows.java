package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a tree for one generation, by their index. A window costs one fetch for each node
 * whose children it shows, or one for all {@link SmallBranches}. Thread-safe.
 *
 * <p>Reading can show that the layout is wrong: the data has changed, or an expanded node turns up
 * that no search had found. The layout is then mended, which moves the rows below.
 *
 * @param <N> the type of a node's value
 */
public final class FlatRows<N> {
  /** Bounds the mending in one read, against data that differs every time. */
  private static final int MAX_REPAIRS = 16;

  private final Outline<N> outline;
  private final Hierarchy<N> hierarchy;
  private final Runnable onMoved;
  private volatile Outline.@Nullable Layout<N> layout;

  /**
   * Creates the rows, and asks the hierarchy nothing yet.
   *
   * @param onMoved runs on the reading thread when rows read earlier may have other indexes now
   */
  public FlatRows(Outline<N> outline, Runnable onMoved) {
    this.outline = outline;
    this.hierarchy = outline.hierarchy();
    this.onMoved = onMoved;
  }

  /** Returns the number of rows. */
  public int count() {
    return layout().top().size();
  }

  /** Returns the number of rows if that takes no query, or -1. */
  public int knownCount() {
    Outline.Layout<N> current = layout;
    return current == null ? -1 : current.top().size();
  }

  /** Returns a range of rows, shorter at their end. */
  public List<Line<N>> fetch(int from, int count) {
    Reading reading = new Reading(layout(), from, count);
    int repairs = 0;
    for (; !reading.repairs.isEmpty() && repairs < MAX_REPAIRS; repairs++) {
      reading.repairs.forEach(Runnable::run);
      Outline.Layout<N> mended = outline.layOut();
      layout = mended;
      reading = new Reading(mended, from, count);
    }
    if (repairs > 0 && reading.repairs.isEmpty()) {
      onMoved.run();
    }
    return withLeavesMarked(reading.lines);
  }

  /**
   * Returns the index of a node that was read earlier, or that of the collapsed ancestor which
   * hides it. It is empty if the node is not found under its parent any more.
   */
  public OptionalInt indexOf(Node<N> node) {
    return indexOf(node, false);
  }

  /**
   * The same, with a hint.
   *
   * @param inPlace whether the node was read under the present data, order and filter
   */
  OptionalInt indexOf(Node<N> node, boolean inPlace) {
    Map<Object, Branch<N>> branches = layout().branches();
    Node<N> shown = node;
    while (!branches.containsKey(Node.idOf(shown.parent()))) {
      shown = Objects.requireNonNull(shown.parent());
    }
    Branch<N> own = branches.get(shown.id());
    Node<N> now = shown;
    if (own != null) {
      now = Objects.requireNonNull(own.node());
    } else if (!inPlace || shown.index() == Node.NOWHERE || !hierarchy.isFleeting(shown.id())) {
      now = find(shown, branchAbove(shown, branches));
    }
    if (now == null) {
      return OptionalInt.empty();
    }
    return OptionalInt.of(
        now.depth()
            + now.path().stream()
                .mapToInt(step -> branchAbove(step, branches).offsetOf(step.index()))
                .sum());
  }

  /** Returns the ancestors of the row at an index, from the top level down. */
  public List<Line<N>> ancestorsOf(int index) {
    List<Line<N>> ancestors = new ArrayList<>();
    Branch<N> branch = layout().top();
    int offset = index;
    while (offset < branch.size()) {
      int child = branch.childAt(offset);
      Branch<N> below = branch.branchAt(child);
      int rowsToParent = branch.offsetOf(child) + 1;
      offset -= rowsToParent;
      if (below == null || offset < 0) {
        break;
      }
      Node<N> old = Objects.requireNonNull(below.node());
      Node<N> node = new Node<>(old.parent(), hierarchy.latest(old.value()), old.id(), old.index());
      ancestors.add(new Line<>(node, branch.childCount(), rowsToParent, Line.State.EXPANDED));
      branch = below;
    }
    return ancestors;
  }

  private Branch<N> branchAbove(Node<N> node, Map<Object, Branch<N>> branches) {
    return Objects.requireNonNull(branches.get(Node.idOf(node.parent())));
  }

  private @Nullable Node<N> find(Node<N> node, Branch<N> among) {
    return new Finder<>(hierarchy, among.node(), among.childCount())
        .find(Map.of(node.id(), new Finder.Wanted<>(node.value(), node.index())))
        .get(node.id());
  }

  private synchronized Outline.Layout<N> layout() {
    Outline.Layout<N> current = layout;
    if (current == null) {
      current = outline.layOut();
      layout = current;
    }
    return current;
  }

  private List<Line<N>> withLeavesMarked(List<Line<N>> lines) {
    List<N> closed =
        lines.stream()
            .filter(line -> line.state() == Line.State.COLLAPSED)
            .map(line -> line.node().value())
            .toList();
    Set<Object> parents = closed.isEmpty() ? Set.of() : hierarchy.parentsAmong(closed);
    return lines.stream()
        .map(
            line ->
                line.state() == Line.State.COLLAPSED && !parents.contains(line.node().id())
                    ? new Line<>(line.node(), line.siblings(), line.rowsToParent(), Line.State.LEAF)
                    : line)
        .toList();
  }

  /** A range of rows read through one layout, and what it showed to be wrong with that layout. */
  private final class Reading {
    final List<Line<N>> lines = new ArrayList<>();
    final List<Runnable> repairs = new ArrayList<>();
    private final Map<Object, Branch<N>> branches;
    private final Map<Object, List<N>> readAhead;

    Reading(Outline.Layout<N> layout, int from, int count) {
      branches = layout.branches();
      readAhead = SmallBranches.read(hierarchy, layout.top(), from, (long) from + count);
      read(layout.top(), from, (long) from + count);
    }

    /** Reads the rows of a branch between two offsets, which may lie outside it. */
    private void read(Branch<N> branch, long start, long end) {
      int from = (int) Math.max(0, start);
      int to = (int) Math.min(branch.size(), end);
      if (from >= to) {
        return;
      }
      int first = branch.childAt(from);
      if (branch.offsetOf(first) < from) {
        readBelow(branch, first++, from, to);
      }
      int count = branch.childAt(to - 1) + 1 - first;
      List<N> values = count == 0 ? List.of() : children(branch, first, count);
      for (int i = 0; i < Math.min(count, values.size()); i++) {
        N value = hierarchy.latest(values.get(i));
        Node<N> node = new Node<>(branch.node(), value, hierarchy.id(value), first + i);
        Branch<N> below = branch.branchAt(node.index());
        boolean kept = below != null && hierarchy.isFleeting(node.id());
        add(branch, kept ? Objects.requireNonNull(Objects.requireNonNull(below).node()) : node);
        readBelow(branch, first + i, from, to);
      }
    }

    /** A count that came with a node may be old, so one child more is asked for at their end. */
    private List<N> children(Branch<N> branch, int first, int count) {
      Node<N> parent = branch.node();
      boolean known = parent != null && hierarchy.isCountKnown(parent.value());
      boolean doubted = outline.isDoubted(parent);
      boolean checks = known || (doubted && first == 0);
      int wanted = checks && first + count == branch.childCount() ? count + 1 : count;
      List<N> all = readAhead.get(Node.idOf(parent));
      List<N> values =
          all == null
              ? hierarchy.children(Node.valueOf(parent), first, wanted)
              : all.stream().skip(first).limit(wanted).toList();
      int seen = first + values.size();
      if (parent != null && known && values.size() > count) {
        repairs.add(() -> outline.renew(parent, seen, Integer.MAX_VALUE));
      } else if (parent != null && known && values.size() < count) {
        repairs.add(() -> outline.renew(parent, 0, seen));
      } else if (values.size() < count) {
        repairs.add(() -> outline.recount(parent, seen));
      } else if (doubted && wanted > count && values.size() == count) {
        outline.trust(parent);
      } else if (doubted) {
        checkCount(branch);
      }
      return values;
    }

    private void checkCount(Branch<N> branch) {
      if (hierarchy.count(Node.valueOf(branch.node())) == branch.childCount()) {
        outline.trust(branch.node());
      } else {
        repairs.add(() -> outline.recount(branch.node(), Integer.MAX_VALUE));
      }
    }

    private void readBelow(Branch<N> branch, int child, int from, int to) {
      Branch<N> below = branch.branchAt(child);
      if (below != null) {
        long start = branch.offsetOf(child) + 1L;
        read(below, from - start, to - start);
      }
    }

    /** An expanded node was read where the layout has none. */
    private void turnedUp(Node<N> node) {
      Branch<N> elsewhere = branches.get(node.id());
      Node<N> oldParent =
          elsewhere == null ? null : Objects.requireNonNull(elsewhere.node()).parent();
      if (elsewhere == null) {
        repairs.add(() -> outline.noteExpanded(node));
      } else if (outline.hasCarriedOver(oldParent)
          || (Node.idOf(oldParent).equals(Node.idOf(node.parent()))
              && !outline.wasRecounted(oldParent))) {
        // It has moved among its siblings, or to a parent that alone was refreshed.
        repairs.add(() -> outline.recount(oldParent, Integer.MAX_VALUE));
        repairs.add(() -> outline.noteExpanded(node));
      }
    }

    private void add(Branch<N> branch, Node<N> node) {
      Branch<N> below = branch.branchAt(node.index());
      Line.State state = Line.State.COLLAPSED;
      if (below == null) {
        if (outline.expansion().isExpanded(node.id(), node.depth())) {
          turnedUp(node);
        }
      } else if (Node.idOf(below.node()).equals(node.id())) {
        if (below.childCount() == 0 && outline.isDoubted(node)) {
          checkCount(below);
        }
        state = below.childCount() > 0 ? Line.State.EXPANDED : Line.State.LEAF;
      } else {
        repairs.add(() -> outline.recount(branch.node(), Integer.MAX_VALUE));
      }
      lines.add(new Line<>(node, branch.childCount(), branch.offsetOf(node.index()) + 1, state));
    }
  }
}
