package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes that a saved state names, level by level. A hierarchy that reads in batches takes
 * two queries for all small branches of a level. Among many siblings a node is looked for where it
 * last stood, and then among the first ones.
 *
 * @param <N> the type of a node's value
 */
final class NameSearch<N> {
  /** How far from its last place a node is looked for. */
  private static final int NEARBY = 50;

  /** The most children in one read, and so the most of a branch that is read whole. */
  private static final int PAGE = 1_000;

  /** The most children in one read of many branches, or of a level's first groups. */
  private static final int BATCH = 20_000;

  private final Hierarchy<N> hierarchy;
  private final NodeNames<N> names;
  private final List<Toggles.Entry> entries;
  private final Map<Integer, List<Integer>> byParent = new HashMap<>();
  private final Map<Integer, Node<N>> found = new TreeMap<>();

  /** A node, and the numbers of the entries that are still to be found among its children. */
  private record Family<N>(@Nullable Node<N> parent, List<Integer> sought) {}

  NameSearch(Hierarchy<N> hierarchy, NodeNames<N> names, List<Toggles.Entry> entries) {
    this.hierarchy = hierarchy;
    this.names = names;
    this.entries = entries;
    for (int number = 0; number < entries.size(); number++) {
      byParent.computeIfAbsent(entries.get(number).parent(), any -> new ArrayList<>()).add(number);
    }
  }

  /**
   * Returns the nodes by the numbers of their entries. Those that have gone are left out.
   *
   * @param reads whether the provider may be asked; else only names that tell their node count
   */
  Map<Integer, Node<N>> run(boolean reads) {
    List<Integer> parents = List.of(-1);
    for (int depth = 0; depth < names.depth() && !parents.isEmpty(); depth++) {
      List<Family<N>> families = new ArrayList<>();
      List<Integer> level = new ArrayList<>();
      for (int number : parents) {
        Family<N> family = new Family<>(found.get(number), new ArrayList<>());
        for (int child : byParent.getOrDefault(number, List.of())) {
          level.add(child);
          Node<N> told = names.childNamed(family.parent(), entries.get(child).name());
          if (told == null) {
            family.sought().add(child);
          } else {
            found.put(child, told);
          }
        }
        if (reads && !family.sought().isEmpty()) {
          families.add(family);
        }
      }
      search(families);
      parents = level.stream().filter(found::containsKey).toList();
    }
    return found;
  }

  private void search(List<Family<N>> families) {
    List<Integer> counts =
        families.size() > 1 && hierarchy.readsInBatches()
            ? hierarchy.countAll(parentsOf(families))
            : List.of();
    List<Family<N>> batch = new ArrayList<>();
    int children = 0;
    for (int i = 0; i < families.size(); i++) {
      Family<N> family = families.get(i);
      int count = counts.isEmpty() ? countOf(family) : counts.get(i);
      if (counts.isEmpty() || count > PAGE) {
        searchAlone(family, count);
        continue;
      }
      if (children + count > BATCH) {
        searchTogether(batch);
        batch = new ArrayList<>();
        children = 0;
      }
      batch.add(family);
      children += count;
    }
    searchTogether(batch);
  }

  private void searchTogether(List<Family<N>> batch) {
    List<List<N>> children =
        batch.isEmpty() ? List.of() : hierarchy.childrenOfAll(parentsOf(batch), BATCH + PAGE);
    for (int i = 0; i < batch.size(); i++) {
      if (children.isEmpty()) {
        searchAlone(batch.get(i), countOf(batch.get(i)));
      } else {
        match(batch.get(i), children.get(i), 0);
      }
    }
  }

  private void searchAlone(Family<N> family, int count) {
    N parent = Node.valueOf(family.parent());
    TreeSet<Integer> places = new TreeSet<>();
    if (count > 2 * NEARBY) {
      family.sought().forEach(number -> places.add(entries.get(number).index()));
      places.removeIf(index -> index < 0 || index - NEARBY >= count);
    }
    while (!places.isEmpty() && !family.sought().isEmpty()) {
      int from = Math.max(0, places.first() - NEARBY);
      int last = Objects.requireNonNull(places.floor(sum(from, PAGE - NEARBY)));
      int to = Math.min(count, sum(last, NEARBY));
      match(family, hierarchy.children(parent, from, to - from), from);
      places.headSet(last, true).clear();
    }
    int limit = Math.min(count, Math.min(BATCH, hierarchy.searchLimit(parent)));
    int page = hierarchy.searchPage(parent);
    for (int from = 0; from < limit && !family.sought().isEmpty(); from += page) {
      match(family, hierarchy.children(parent, from, Math.min(page, limit - from)), from);
    }
  }

  /** Of siblings with one name, an entry takes the nearest to its last place. */
  private void match(Family<N> family, List<N> children, int from) {
    Set<Object> taken = new HashSet<>();
    found.values().forEach(node -> taken.add(node.id()));
    Map<@Nullable Object, List<Node<N>>> byName = new HashMap<>();
    for (int i = 0; i < children.size(); i++) {
      N value = children.get(i);
      Node<N> child = new Node<>(family.parent(), value, hierarchy.id(value), from + i);
      byName.computeIfAbsent(names.nameOf(child), any -> new ArrayList<>()).add(child);
    }
    for (int number : family.sought()) {
      Toggles.Entry entry = entries.get(number);
      List<Node<N>> alike = byName.getOrDefault(entry.name(), List.of());
      boolean isNear = entry.index() < sum(from, children.size() + NEARBY);
      alike.stream()
          .filter(node -> !taken.contains(node.id()) && (isNear || alike.size() == 1))
          .min(Comparator.comparingLong(node -> Math.abs((long) node.index() - entry.index())))
          .ifPresent(
              node -> {
                taken.add(node.id());
                found.put(number, node);
              });
    }
    family.sought().removeIf(found::containsKey);
  }

  private int countOf(Family<N> family) {
    return hierarchy.count(Node.valueOf(family.parent()));
  }

  private List<N> parentsOf(List<Family<N>> families) {
    return families.stream().map(one -> Objects.requireNonNull(one.parent()).value()).toList();
  }

  private static int sum(int a, int b) {
    return (int) Math.min(Integer.MAX_VALUE, (long) a + b);
  }
}
