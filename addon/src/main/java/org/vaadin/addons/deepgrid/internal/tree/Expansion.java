package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes are expanded, and where each was last seen. It outlives sorts, filters and refreshes.
 * It is changed under the session lock; background queries read it and note places.
 *
 * @param <N> the type of a node's value
 */
public final class Expansion<N> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Object, N> expanded = new ConcurrentHashMap<>();
  private final Set<Object> collapsed = ConcurrentHashMap.newKeySet();
  private final Map<Object, Place> places = new ConcurrentHashMap<>();

  /** Where collapsed nodes stood. A saved state names those that the app had expanded. */
  private final Map<Object, Place> formerPlaces = new HashMap<>();

  private final Set<Object> large = ConcurrentHashMap.newKeySet();
  private final AtomicInteger searchVersion = new AtomicInteger();
  private volatile int openLevels;

  private record Place(Object parentId, int index) implements Serializable {}

  /**
   * The expanded nodes by their ids.
   *
   * @param byParent those that were seen, by the id of their parent then
   * @param strays those that were never seen, which may be anywhere
   */
  record Census<N>(
      Map<Object, Map<Object, Finder.Wanted<N>>> byParent, Map<Object, Finder.Wanted<N>> strays) {}

  /** Returns whether the node with this id and number of ancestors is expanded. */
  public boolean isExpanded(Object id, int depth) {
    return expanded.containsKey(id) || (depth < openLevels && !collapsed.contains(id));
  }

  /** Expands a node whose place is unknown, and returns whether it was collapsed. */
  public boolean expand(Object id, N value) {
    boolean changed = expanded.put(id, value) == null;
    if (changed) {
      searchVersion.incrementAndGet();
    }
    return changed;
  }

  /** Expands a node that was read, and returns whether it was collapsed. */
  public boolean expand(Node<N> node) {
    boolean changed = !isExpanded(node.id(), node.depth());
    notePlace(node);
    expanded.put(node.id(), node.value());
    collapsed.remove(node.id());
    return changed;
  }

  /** Collapses a node. Its descendants keep their state. */
  public void collapse(Object id) {
    if (openLevels > 0) {
      collapsed.add(id);
    }
    expanded.remove(id);
    Place place = places.remove(id);
    if (place != null) {
      formerPlaces.put(id, place);
    }
    large.remove(id);
  }

  /** Forgets every node's state: those of the first levels are expanded, and no others. */
  public void reset(int levels) {
    expanded.clear();
    collapsed.clear();
    places.clear();
    formerPlaces.clear();
    large.clear();
    openLevels = levels;
    searchVersion.incrementAndGet();
  }

  Expansion<N> copy() {
    Expansion<N> copy = new Expansion<>();
    copy.become(this);
    return copy;
  }

  /** Expands what another has expanded, and no more. It keeps what it knows of places. */
  void become(Expansion<N> other) {
    expanded.keySet().stream().filter(id -> !other.wasExpandedSingly(id)).forEach(this::collapse);
    other.expanded.forEach(
        (id, value) -> {
          Place place = other.places.getOrDefault(id, formerPlaces.get(id));
          if (expanded.putIfAbsent(id, value) == null && place != null) {
            places.put(id, place);
          }
        });
    collapsed.clear();
    collapsed.addAll(other.collapsed);
    openLevels = other.openLevels;
    searchVersion.incrementAndGet();
  }

  /** The nodes that were toggled singly here or there, and are expanded in only one of the two. */
  Set<Object> idsUnlike(Expansion<N> other) {
    return Stream.of(expanded.keySet(), collapsed, other.expanded.keySet(), other.collapsed)
        .flatMap(Set::stream)
        .filter(id -> isExpanded(id, 0) != other.isExpanded(id, 0))
        .collect(Collectors.toSet());
  }

  /** The value of a node that was expanded singly. */
  @Nullable N valueOf(Object id) {
    return expanded.get(id);
  }

  /** The id of the parent under which a node was last seen, expanded or not. */
  @Nullable Object lastParentOf(Object id) {
    Place place = places.getOrDefault(id, formerPlaces.get(id));
    return place == null ? null : place.parentId();
  }

  int lastIndexOf(Object id) {
    Place place = places.getOrDefault(id, formerPlaces.get(id));
    return place == null ? Node.NOWHERE : place.index();
  }

  /** Notes the place of a node that was found in another way than by a layout. */
  void noteUnseen(Node<N> node) {
    if (wasExpandedSingly(node.id())) {
      notePlace(node);
    } else {
      formerPlaces.putIfAbsent(node.id(), new Place(Node.idOf(node.parent()), node.index()));
    }
  }

  boolean opensWholeLevel(int depth) {
    return depth < openLevels;
  }

  boolean wasExpandedSingly(Object id) {
    return expanded.containsKey(id);
  }

  boolean wasSeen(Object id) {
    return places.containsKey(id);
  }

  /** Whether a node had {@link Survey#MANY_CHILDREN} when it was last counted. */
  boolean wasLarge(Object id) {
    return large.contains(id);
  }

  void noteLarge(Object id, boolean isLarge) {
    if (isLarge) {
      large.add(id);
    } else {
      large.remove(id);
    }
  }

  void notePlace(Node<N> node) {
    places.merge(
        node.id(),
        new Place(Node.idOf(node.parent()), node.index()),
        (old, now) ->
            now.index() == Node.NOWHERE && now.parentId().equals(old.parentId()) ? old : now);
  }

  /** Changes whenever levels that were searched may hold further expanded nodes. */
  int searchVersion() {
    return searchVersion.get();
  }

  Census<N> census() {
    Census<N> census = new Census<>(new HashMap<>(), new HashMap<>());
    expanded.forEach(
        (id, value) -> {
          @Nullable Place place = places.get(id);
          if (place == null) {
            census.strays().put(id, new Finder.Wanted<>(value, Node.NOWHERE));
          } else {
            census
                .byParent()
                .computeIfAbsent(place.parentId(), parent -> new HashMap<>())
                .put(id, new Finder.Wanted<>(value, place.index()));
          }
        });
    return census;
  }
}
