package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lists the nodes that are expanded or collapsed unlike a default. Those under a collapsed node are
 * left out, and of too many, those on the lowest levels.
 *
 * @param <N> the type of a node's value
 */
final class ToggleWriter<N> {
  private final Expansion<N> now;
  private final Expansion<N> byDefault;
  private final NodeNames<N> names;
  private final Map<Object, Optional<Node<N>>> shown = new HashMap<>();
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<Toggles.Entry> entries = new ArrayList<>();

  ToggleWriter(Expansion<N> now, Expansion<N> byDefault, NodeNames<N> names) {
    this.now = now;
    this.byDefault = byDefault;
    this.names = names;
  }

  List<Toggles.Entry> write() {
    List<Node<N>> changed = new ArrayList<>();
    now.idsUnlike(byDefault).forEach(id -> shownNode(id).ifPresent(changed::add));
    changed.sort(
        Comparator.<Node<N>>comparingInt(Node::depth)
            // A group that has gone is never seen, and must not crowd out those that are there.
            .thenComparing(node -> now.lastIndexOf(node.id()) == Node.NOWHERE)
            .thenComparingInt(node -> now.lastIndexOf(node.id()))
            .thenComparingInt(node -> node.id().hashCode()));
    for (Node<N> node : changed) {
      List<Node<N>> missing =
          node.path().stream().filter(step -> !numbers.containsKey(step.id())).toList();
      if (entries.size() + missing.size() > names.most()) {
        break;
      }
      missing.forEach(this::add);
    }
    return entries;
  }

  private void add(Node<N> node) {
    Object name = names.nameOf(node);
    boolean expanded = now.isExpanded(node.id(), node.depth());
    boolean sought = names.childNamed(node.parent(), name) == null;
    numbers.put(node.id(), entries.size());
    entries.add(
        new Toggles.Entry(
            name,
            numbers.getOrDefault(Node.idOf(node.parent()), -1),
            sought ? now.lastIndexOf(node.id()) : Node.NOWHERE,
            expanded == byDefault.isExpanded(node.id(), node.depth()) ? null : expanded));
  }

  /** A node with its ancestors, if they are known and all expanded. */
  private Optional<Node<N>> shownNode(Object id) {
    Node<N> told = names.nodeOf(id);
    if (told != null) {
      return Optional.of(told)
          .filter(
              node ->
                  node.depth() < names.depth()
                      && node.path().subList(0, node.depth()).stream()
                          .allMatch(above -> now.isExpanded(above.id(), above.depth())));
    }
    Object top = Node.idOf(null);
    Deque<Object> way = new ArrayDeque<>();
    Object step = id;
    // Each is marked as not shown for now, so that places which form a cycle have an end.
    while (step != null && !step.equals(top) && shown.putIfAbsent(step, Optional.empty()) == null) {
      way.push(step);
      step = now.lastParentOf(step);
    }
    Node<N> parent = step == null ? null : shown.getOrDefault(step, Optional.empty()).orElse(null);
    if (parent != null || top.equals(step)) {
      for (Object next : way) {
        N value = now.wasExpandedSingly(next) ? now.valueOf(next) : byDefault.valueOf(next);
        if (value == null || (parent != null && !now.isExpanded(parent.id(), parent.depth()))) {
          break;
        }
        parent = new Node<>(parent, value, next, Node.NOWHERE);
        shown.put(next, Optional.of(parent));
      }
    }
    return shown.getOrDefault(id, Optional.empty());
  }
}
