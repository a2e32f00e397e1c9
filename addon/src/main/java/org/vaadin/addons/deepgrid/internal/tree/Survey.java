package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;

/**
 * Fills in an outline's levels by asking about many nodes at once. It takes each expanded node to
 * be under the parent where it was last seen, so the depth of the tree adds no queries. A layout
 * uses only the levels of nodes that were found, and asks singly for what is left open here.
 *
 * @param <N> the type of a node's value
 */
final class Survey<N> {
  /** A node with this many children is counted by itself, since a provider may cache that count. */
  static final int MANY_CHILDREN = 100_000;

  /** Numbering this many siblings costs about as much as locating one node among them. */
  private static final int SIBLINGS_PER_NODE = 20_000;

  /** Each batch numbers the siblings again, so for more nodes it is cheaper to read them once. */
  private static final int MAX_LOCATED = 10 * TreeBatchProvider.MAX_NODES;

  private final Hierarchy<N> hierarchy;
  private final Expansion<N> expansion;
  private final Expansion.Census<N> census;
  private final int searchVersion;
  private final Map<Object, Level<N>> levels;
  private final Set<Object> reached = new HashSet<>();
  private boolean answers;

  /** A level, and the nodes that are expected in it. */
  private record Search<N>(
      @Nullable Node<N> parent, Level<N> level, Map<Object, Finder.Wanted<N>> expected) {}

  Survey(
      Hierarchy<N> hierarchy,
      Expansion<N> expansion,
      Expansion.Census<N> census,
      int searchVersion,
      Map<Object, Level<N>> levels) {
    this.hierarchy = hierarchy;
    this.expansion = expansion;
    this.census = census;
    this.searchVersion = searchVersion;
    this.levels = levels;
    answers = hierarchy.readsInBatches();
  }

  /** Covers the top level and the expanded nodes below it. */
  void coverAll() {
    List<@Nullable Node<N>> top = new ArrayList<>();
    top.add(null);
    // A provider may renew what it knows of a filter at this count, so no other comes before it.
    if (answers) {
      count(top);
    }
    cover(top);
  }

  /** Covers those of some expanded nodes that it has not come to yet, and all below them. */
  void cover(Collection<? extends @Nullable Node<N>> starts) {
    Collection<? extends @Nullable Node<N>> next = starts;
    while (answers && !next.isEmpty()) {
      List<@Nullable Node<N>> nodes = expectedFrom(next);
      count(nodes);
      next = answers ? search(nodes) : List.of();
    }
  }

  private List<@Nullable Node<N>> expectedFrom(Collection<? extends @Nullable Node<N>> starts) {
    List<@Nullable Node<N>> nodes = new ArrayList<>(starts);
    nodes.removeIf(node -> !reached.add(Node.idOf(node)));
    for (int i = 0; i < nodes.size(); i++) {
      Node<N> parent = nodes.get(i);
      Level<N> level = levels.get(Node.idOf(parent));
      census
          .byParent()
          .getOrDefault(Node.idOf(parent), Map.of())
          .forEach(
              (id, child) -> {
                if ((level == null || !level.missing.contains(id)) && reached.add(id)) {
                  nodes.add(new Node<>(parent, child.value(), id, Node.NOWHERE));
                }
              });
    }
    return nodes;
  }

  private void count(List<@Nullable Node<N>> nodes) {
    List<Node<N>> small = new ArrayList<>();
    for (Node<N> node : nodes) {
      if (node != null && !levels.containsKey(node.id()) && !expansion.wasLarge(node.id())) {
        small.add(node);
      }
    }
    for (List<Node<N>> batch : TreeBatches.of(small.size() > 1 ? small : List.<Node<N>>of())) {
      List<Integer> counts = hierarchy.countAll(batch.stream().map(Node::value).toList());
      if (counts.isEmpty()) {
        answers = false;
        return;
      }
      for (int i = 0; i < counts.size(); i++) {
        if (counts.get(i) < MANY_CHILDREN) {
          levels.put(batch.get(i).id(), new Level<>(counts.get(i)));
        }
      }
    }
    for (Node<N> node : nodes) {
      if (!levels.containsKey(Node.idOf(node))) {
        int count = hierarchy.count(Node.valueOf(node));
        expansion.noteLarge(Node.idOf(node), count >= MANY_CHILDREN);
        levels.put(Node.idOf(node), new Level<>(count));
      }
    }
  }

  /** Looks for the expanded children of the nodes, and returns those that it found. */
  private List<Node<N>> search(List<@Nullable Node<N>> nodes) {
    List<Search<N>> searches = new ArrayList<>();
    long wantedInAll = 0;
    for (Node<N> node : nodes) {
      Level<N> level = Objects.requireNonNull(levels.get(Node.idOf(node)));
      Map<Object, Finder.Wanted<N>> expected = level.unsought(Node.idOf(node), census);
      long wanted = expected.size() + (long) straysFor(level).size();
      boolean dense = wanted > MAX_LOCATED && Finder.readsAll(wanted, level.count);
      boolean sparse = level.count > wanted * SIBLINGS_PER_NODE;
      if (level.count > 0 && !sparse && !dense && !level.recounted) {
        searches.add(new Search<>(node, level, expected));
        wantedInAll += wanted;
      }
    }
    List<Node<N>> found = new ArrayList<>();
    // One node, such as the one that the user has just opened, is found at its last place.
    int from = wantedInAll > 1 ? 0 : searches.size();
    while (answers && from < searches.size()) {
      int to = endOfBatch(searches, from);
      locate(searches.subList(from, to), found);
      from = to;
    }
    return found;
  }

  private Map<Object, Finder.Wanted<N>> straysFor(Level<N> level) {
    return level.searchVersion == searchVersion ? Map.of() : census.strays();
  }

  private int endOfBatch(List<Search<N>> searches, int from) {
    int to = from + 1;
    int nodes = searches.get(from).expected().size();
    for (; to < searches.size() && to - from < TreeBatchProvider.MAX_NODES; to++) {
      nodes += searches.get(to).expected().size();
      if (nodes > TreeBatchProvider.MAX_NODES) {
        break;
      }
    }
    return to;
  }

  private void locate(List<Search<N>> searches, List<Node<N>> found) {
    List<@Nullable N> parents = new ArrayList<>();
    Map<Object, Finder.Wanted<N>> wanted = new HashMap<>();
    for (Search<N> search : searches) {
      parents.add(Node.valueOf(search.parent()));
      wanted.putAll(search.expected());
    }
    if (searches.stream().anyMatch(search -> !straysFor(search.level()).isEmpty())) {
      wanted.putAll(census.strays());
    }
    for (List<N> batch :
        TreeBatches.of(wanted.values().stream().map(Finder.Wanted::value).toList())) {
      List<Map<Object, Integer>> indexes = hierarchy.locateAll(parents, batch);
      if (indexes.isEmpty()) {
        answers = false;
        return;
      }
      for (int i = 0; i < indexes.size(); i++) {
        Search<N> search = searches.get(i);
        indexes
            .get(i)
            .forEach(
                (id, index) -> {
                  Finder.Wanted<N> node = wanted.get(id);
                  if (node != null && index < search.level().count) {
                    found.add(note(search, new Node<>(search.parent(), node.value(), id, index)));
                  }
                });
      }
    }
    for (Search<N> search : searches) {
      Level<N> level = search.level();
      search.expected().keySet().stream()
          .filter(id -> !level.expanded.containsKey(id))
          .forEach(level.missing::add);
      level.searchVersion = searchVersion;
    }
  }

  private Node<N> note(Search<N> search, Node<N> child) {
    search.level().expanded.put(child.id(), child);
    census.strays().remove(child.id());
    if (expansion.wasExpandedSingly(child.id())) {
      expansion.notePlace(child);
    }
    return child;
  }
}
