package org.vaadin.addons.deepgrid.internal.seek;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The ids of the ancestors of a filter's matches, so that a statement can list just those that it
 * may meet. They are found by hash codes, which saves memory. So an answer may hold further
 * ancestors, but never a node that is none.
 *
 * @param <K> an id as the back end binds it
 */
public final class AncestorIndex<K> {
  /** The most ancestors that a provider holds. */
  public static final int MAX_SIZE = 100_000;

  private final Function<K, Object> identity;
  private final List<K> ids;

  /** Sorted. Each has a hash code in its high half, and a place in {@link #ids} in its low half. */
  private final long[] byId;

  private final long[] byParent;

  public AncestorIndex(TreeLinks<K> ancestors) {
    identity = ancestors.identity();
    ids = ancestors.ids();
    byId = new long[ids.size()];
    byParent = new long[ids.size()];
    int place = 0;
    for (TreeLinks.Link<K> link : ancestors.all()) {
      byId[place] = entry(link.id()) | place;
      byParent[place] = entry(link.parent()) | place;
      place++;
    }
    Arrays.sort(byId);
    Arrays.sort(byParent);
  }

  /** The ancestors among some nodes. */
  public List<K> among(List<K> nodes) {
    return find(byId, nodes);
  }

  /** The ancestors among the children of some nodes, of which null stands for the top level. */
  public List<K> under(List<? extends @Nullable K> parents) {
    return find(byParent, parents);
  }

  private List<K> find(long[] entries, List<? extends @Nullable K> wanted) {
    List<K> found = new ArrayList<>();
    for (long first : wanted.stream().mapToLong(this::entry).distinct().toArray()) {
      int slot = Arrays.binarySearch(entries, first);
      int i = slot < 0 ? -slot - 1 : slot;
      for (; i < entries.length && entries[i] >> Integer.SIZE == first >> Integer.SIZE; i++) {
        found.add(ids.get((int) entries[i]));
      }
    }
    return found;
  }

  private long entry(@Nullable K id) {
    return (long) hash(id == null ? null : identity.apply(id)) << Integer.SIZE;
  }

  /** An item's id may be padded, or in another letter case, and the database still finds it. */
  private static int hash(@Nullable Object id) {
    if (id instanceof List<?> parts) {
      return parts.stream().map(AncestorIndex::hash).toList().hashCode();
    }
    return Objects.hashCode(id instanceof String text ? text.strip().toLowerCase(Locale.ROOT) : id);
  }
}
