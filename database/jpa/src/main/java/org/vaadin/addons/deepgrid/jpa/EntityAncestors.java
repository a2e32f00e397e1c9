package org.vaadin.addons.deepgrid.jpa;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.AncestorIndex;
import org.vaadin.addons.deepgrid.internal.seek.TreeLinks;

/**
 * The ancestors of the entities that match a filter. A few are listed in every statement. Of more,
 * a statement lists those that it may meet, and only one that may meet too many searches for them.
 */
final class EntityAncestors<T> {
  private final Supplier<Clause<T>> search;

  /** Null if they are few, too many to hold, or cannot be read with their parents. */
  private final @Nullable AncestorIndex<List<Object>> index;

  private volatile @Nullable Clause<T> all;

  private EntityAncestors(Supplier<Clause<T>> search, @Nullable AncestorIndex<List<Object>> index) {
    this.search = search;
    this.index = index;
  }

  /** Finds them with a query for each level. */
  static <T> EntityAncestors<T> find(ParentPath<T> parents, EntityRows<T> rows, Clause<T> matches) {
    if (!rows.model().vendor.selectsLinks()) {
      return new EntityAncestors<>(() -> parents.above(rows, matches), null);
    }
    int most = AncestorIndex.MAX_SIZE;
    TreeLinks<List<Object>> links =
        new TreeLinks<>(
            EntityRows::hashKey,
            parents.links(rows, parents.hasChild(rows.where().and(matches)), most + 1));
    boolean held = links.climb(ids -> parents.links(rows, ids), most);
    List<List<Object>> ids = links.ids();
    if (ids.size() <= ParentPath.LISTED_PER_LEVEL) {
      return new EntityAncestors<>(() -> Clause.ids(ids), null);
    }
    return new EntityAncestors<>(
        () -> parents.above(rows, matches),
        held && links.areCertain() ? new AncestorIndex<>(links) : null);
  }

  /** Matches every ancestor. The first call may take a query for each level. */
  Clause<T> all() {
    Clause<T> known = all;
    if (known == null) {
      known = search.get();
      all = known;
    }
    return known;
  }

  /** Matches the ancestors among the children of some nodes, of which null is the top level. */
  Clause<T> under(List<? extends @Nullable List<Object>> parents) {
    return index == null ? all() : listed(index.under(parents));
  }

  /** Matches the ancestors among some nodes. */
  Clause<T> among(List<List<Object>> nodes) {
    return index == null ? all() : listed(index.among(nodes));
  }

  private Clause<T> listed(List<List<Object>> ids) {
    return ids.size() > EntityRows.MAX_IDS ? all() : Clause.ids(ids);
  }
}
