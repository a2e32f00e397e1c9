package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.provider.EndlessTreeException;

/**
 * Visits nodes depth first, expanded or not. It holds one page for each level that it is in, which
 * with {@link ReadAhead} serves several parents.
 *
 * @param <N> the type of a node's value
 */
public final class TreeWalk<N> extends Spliterators.AbstractSpliterator<TreeWalk.Visit<N>> {
  static final int PAGE = 1_000;

  private final Hierarchy<N> hierarchy;
  private final int levels;
  private final Deque<Cursor> cursors = new ArrayDeque<>();
  private final Set<Object> ancestors = new HashSet<>();

  /** The nodes in the cursors' pages. */
  private int held;

  /**
   * A node that the walk has come to.
   *
   * @param node the node
   * @param hasChildren whether it has children
   * @param <N> the type of a node's value
   */
  public record Visit<N>(Node<N> node, boolean hasChildren) {}

  private final class Cursor {
    final @Nullable Node<N> parent;
    final @Nullable ReadAhead<N> above;
    List<N> page = List.of();
    Set<Object> parents = Set.of();
    @Nullable ReadAhead<N> ahead;
    int pageStart;
    int next;
    int count = -1;

    Cursor(@Nullable Node<N> parent, @Nullable ReadAhead<N> above) {
      this.parent = parent;
      this.above = above;
    }

    @Nullable Visit<N> advance() {
      if (next == pageStart + page.size() && next % PAGE == 0) {
        pageStart = next;
        held -= page.size();
        ReadAhead.Page<N> read = readPage();
        page = read.nodes();
        parents = read.parents();
        ahead = read.ahead();
        held += page.size();
      }
      if (next == pageStart + page.size()) {
        return null;
      }
      N value = page.get(next - pageStart);
      Node<N> node = new Node<>(parent, value, hierarchy.id(value), next++);
      return new Visit<>(node, parents.contains(node.id()));
    }

    private ReadAhead.Page<N> readPage() {
      boolean descends = cursors.size() < levels;
      ReadAhead.Page<N> all =
          above == null || next > 0 ? null : above.childrenOf(Node.idOf(parent), descends);
      if (all == null) {
        return ReadAhead.Page.of(hierarchy, read(), descends);
      }
      count = all.nodes().size();
      return all;
    }

    /** A short page shows the end. After a full one, only the count does. */
    private List<N> read() {
      if (next == count) {
        return List.of();
      }
      List<N> children = hierarchy.children(Node.valueOf(parent), next, PAGE);
      if (children.size() == PAGE && count < 0 && hierarchy.isOnDemand()) {
        count = hierarchy.count(Node.valueOf(parent));
      }
      return count < 0 ? children : children.subList(0, Math.min(children.size(), count - next));
    }
  }

  private TreeWalk(
      Hierarchy<N> hierarchy, @Nullable Node<N> start, int levels, @Nullable ReadAhead<N> ahead) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.hierarchy = hierarchy;
    this.levels = levels;
    enter(start, ahead);
  }

  /** Streams the descendants of a node, or all nodes for null, down to a number of levels. */
  public static <N> Stream<Visit<N>> below(
      Hierarchy<N> hierarchy, @Nullable Node<N> start, int levels) {
    return below(hierarchy, start, levels, null);
  }

  /** The same for one of several nodes that are walked in turn, and share what is read ahead. */
  static <N> Stream<Visit<N>> below(
      Hierarchy<N> hierarchy, @Nullable Node<N> start, int levels, @Nullable ReadAhead<N> ahead) {
    return StreamSupport.stream(new TreeWalk<>(hierarchy, start, levels, ahead), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super Visit<N>> action) {
    while (!cursors.isEmpty()) {
      Visit<N> visit = cursors.getLast().advance();
      if (visit == null) {
        Cursor done = cursors.removeLast();
        held -= done.page.size();
        ancestors.remove(Node.idOf(done.parent));
        continue;
      }
      if (visit.hasChildren()) {
        enter(visit.node(), cursors.getLast().ahead);
      }
      action.accept(visit);
      return true;
    }
    return false;
  }

  private void enter(@Nullable Node<N> node, @Nullable ReadAhead<N> above) {
    if (cursors.size() < levels && hierarchy.isOnDemand()) {
      EndlessTreeException.checkLevel(cursors.size() + 1, held);
    }
    if (cursors.size() < levels && ancestors.add(Node.idOf(node))) {
      cursors.addLast(new Cursor(node, above));
    }
  }
}
