package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.DataProvider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.FlatOrder;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;

/** A tree's nodes as the screen has them: depth first. */
final class TreeOrder<T> implements ScreenOrder<T> {
  private static final long serialVersionUID = 1L;

  @Override
  public boolean isTree() {
    return true;
  }

  @Override
  public Stream<ExportRow<T>> all(RowQuery<T> query) {
    return nodes(query)
        .visits(query.toQuery())
        .map(
            visit ->
                new ExportRow<>(visit.node().value(), visit.node().depth(), visit.hasChildren()));
  }

  /** A database's tree may be too large to walk, so the ways to the items are put in order. */
  @Override
  public Stream<ExportRow<T>> some(List<T> items, Abilities<T> given, RowQuery<T> query) {
    DataProvider<T, ?> provider = given.provider();
    TreeProvider<T> tree = given.tree();
    LookupProvider<T> lookup = given.lookup();
    if (tree == null || provider.isInMemory() || lookup == null) {
      return FlatOrder.pick(items, all(query.withFilter(null)), query);
    }
    List<List<T>> paths = new ArrayList<>();
    Map<Object, T> passed = new LinkedHashMap<>();
    Set<Object> parents = new HashSet<>();
    for (List<T> path : TreeBatches.pathsTo(given, items)) {
      T item = items.get(paths.size());
      paths.add(path.isEmpty() ? List.of(item) : path);
      paths.get(paths.size() - 1).forEach(node -> passed.put(provider.getId(node), node));
      path.stream().limit(Math.max(0, path.size() - 1)).map(provider::getId).forEach(parents::add);
    }
    Map<Object, Integer> ranks = new HashMap<>();
    for (T node : lookup.inOrder(List.copyOf(passed.values()), query.toQuery())) {
      ranks.put(provider.getId(node), ranks.size());
    }
    Function<List<T>, int[]> place =
        path ->
            path.stream().mapToInt(node -> ranks.getOrDefault(provider.getId(node), -1)).toArray();
    return paths.stream()
        .sorted(Comparator.comparing(place, Arrays::compare))
        .map(
            path -> {
              T item = path.get(path.size() - 1);
              return new ExportRow<>(item, path.size() - 1, parents.contains(provider.getId(item)));
            });
  }

  @SuppressWarnings("unchecked") // Every provider of a tree is set with this stand-in.
  private AllNodes<T> nodes(RowQuery<T> query) {
    return (AllNodes<T>) query.provider();
  }
}
