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
 * Visits nodes depth first, expanded or not. It holds one page for each level that it is in.
 *
 * @param <N> the type of a node's value
 */
public final class TreeWalk<N> extends Spliterators.AbstractSpliterator<TreeWalk.Visit<N>> {
  private static final int PAGE = 1_000;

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
    List<N> page = List.of();
    Set<Object> parents = Set.of();
    int pageStart;
    int next;
    int count = -1;

    Cursor(@Nullable Node<N> parent) {
      this.parent = parent;
    }

    @Nullable Visit<N> advance() {
      if (next == pageStart + page.size() && next % PAGE == 0) {
        pageStart = next;
        held -= page.size();
        page = read();
        held += page.size();
        parents = page.isEmpty() ? Set.of() : hierarchy.parentsAmong(page);
      }
      if (next == pageStart + page.size()) {
        return null;
      }
      N value = page.get(next - pageStart);
      Node<N> node = new Node<>(parent, value, hierarchy.id(value), next++);
      return new Visit<>(node, parents.contains(node.id()));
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

  private TreeWalk(Hierarchy<N> hierarchy, @Nullable Node<N> start, int levels) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    this.hierarchy = hierarchy;
    this.levels = levels;
    enter(start);
  }

  /** Streams the descendants of a node, or all nodes for null, down to a number of levels. */
  public static <N> Stream<Visit<N>> below(
      Hierarchy<N> hierarchy, @Nullable Node<N> start, int levels) {
    return StreamSupport.stream(new TreeWalk<>(hierarchy, start, levels), false);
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
        enter(visit.node());
      }
      action.accept(visit);
      return true;
    }
    return false;
  }

  private void enter(@Nullable Node<N> node) {
    if (cursors.size() < levels && hierarchy.isOnDemand()) {
      EndlessTreeException.checkLevel(cursors.size() + 1, held);
    }
    if (cursors.size() < levels && ancestors.add(Node.idOf(node))) {
      cursors.addLast(new Cursor(node));
    }
  }
}
