package org.vaadin.addons.deepgrid.internal.provider;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;

/** Cuts work on any number of nodes into the calls that a {@link TreeBatchProvider} takes. */
public final class TreeBatches {
  private TreeBatches() {}

  /** The elements in lists that are short enough for one call. */
  public static <E> List<List<E>> of(List<E> all) {
    List<List<E>> batches = new ArrayList<>();
    for (int from = 0; from < all.size(); from += TreeBatchProvider.MAX_NODES) {
      batches.add(all.subList(from, Math.min(all.size(), from + TreeBatchProvider.MAX_NODES)));
    }
    return batches;
  }

  /** The path to each item, from a provider that is a tree. */
  public static <T> List<List<T>> pathsTo(Abilities<T> abilities, List<T> items) {
    TreeProvider<T> tree = Objects.requireNonNull(abilities.tree());
    TreeBatchProvider<T> batches = abilities.treeBatches();
    List<List<T>> paths = new ArrayList<>();
    for (List<T> batch : of(items)) {
      List<List<T>> found = batches == null ? List.of() : batches.pathsTo(batch);
      paths.addAll(found.isEmpty() ? batch.stream().map(tree::pathTo).toList() : found);
    }
    return paths;
  }
}
