package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ids of some nodes, each with its parent's.
 *
 * @param <K> an id as the back end binds it
 */
public final class TreeLinks<K> {
  /** The most ids in one statement. */
  private static final int MAX_IDS = 5_000;

  /** A node's id, and its parent's or null on the top level. */
  public record Link<K>(K id, @Nullable K parent) {}

  private final Function<K, Object> identity;
  private final Map<Object, Link<K>> links = new LinkedHashMap<>();

  /** Takes what makes of an id a value that is equal for the same id. */
  public TreeLinks(Function<K, Object> identity, List<Link<K>> first) {
    this.identity = identity;
    first.forEach(this::add);
  }

  private void add(Link<K> link) {
    links.put(identity.apply(link.id()), link);
  }

  /**
   * Adds all ancestors, level by level, and returns false as soon as there are too many nodes.
   *
   * @param read gives the links of those of some ids that exist
   */
  public boolean climb(Function<List<K>, List<Link<K>>> read, int most) {
    Set<Object> asked = new HashSet<>(links.keySet());
    List<Link<K>> level = List.copyOf(links.values());
    while (!level.isEmpty() && links.size() <= most) {
      // No id is asked for twice, so a cycle in the data has an end.
      List<K> above =
          level.stream()
              .<K>flatMap(link -> Stream.ofNullable(link.parent()))
              .filter(id -> asked.add(identity.apply(id)))
              .toList();
      level = new ArrayList<>();
      for (int from = 0; from < above.size(); from += MAX_IDS) {
        level.addAll(read.apply(above.subList(from, Math.min(above.size(), from + MAX_IDS))));
      }
      level.forEach(this::add);
    }
    return links.size() <= most;
  }

  /**
   * Whether Java joins the nodes as the database does. A text that names no node here may still
   * name one there, in a collation that ignores letter case or trailing spaces.
   */
  public boolean areCertain() {
    return links.values().stream()
        .<K>flatMap(link -> Stream.ofNullable(link.parent()))
        .map(identity)
        .allMatch(parent -> links.containsKey(parent) || hasOneForm(parent));
  }

  private static boolean hasOneForm(@Nullable Object id) {
    return id instanceof List<?> parts
        ? parts.stream().allMatch(TreeLinks::hasOneForm)
        : id instanceof Number || id instanceof UUID;
  }

  public List<K> ids() {
    return links.values().stream().map(Link::id).toList();
  }

  Collection<Link<K>> all() {
    return links.values();
  }

  Function<K, Object> identity() {
    return identity;
  }

  /**
   * The nodes from the top level down to one, or none if the way ends at an orphan or in a cycle.
   *
   * @param nodes the nodes that exist, by the identities of their ids
   */
  public <T> List<T> pathTo(K id, Map<Object, T> nodes) {
    Deque<T> path = new ArrayDeque<>();
    for (K next = id; next != null; ) {
      Link<K> link = links.get(identity.apply(next));
      T node = nodes.get(identity.apply(next));
      if (link == null || node == null || path.size() == links.size()) {
        return List.of();
      }
      path.addFirst(node);
      next = link.parent();
    }
    return List.copyOf(path);
  }
}
