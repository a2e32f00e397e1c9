package org.vaadin.addons.deepgrid.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.AbstractHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTreeProvider;

/** Lazy providers of a tree of numbers that a test changes. They note each call that reads. */
public final class Folders {
  public final TreeData<Integer> data = new TreeData<>();
  public final List<String> calls = new ArrayList<>();

  /** How far the indexes of a batch are ahead of the pages, as after a write above a page. */
  public int drift;

  private final InMemoryTreeProvider<Integer> truth =
      new InMemoryTreeProvider<>(new TreeDataProvider<>(data), name -> number -> number);

  /** What a provider can do. */
  public enum Kind {
    PLAIN,
    TREE,
    BATCHES,
    /** It has the methods for batches, but leaves every other call unanswered. */
    FICKLE
  }

  /** Has the numbers from 1 on, each a child of its quotient. */
  public Folders(int count, int width) {
    for (int number = 1; number <= count; number++) {
      data.addItem(number < width ? null : number / width, number);
    }
  }

  /** Changes the data, and tells no provider's listeners. */
  public void change(Consumer<TreeData<Integer>> change) {
    change.accept(data);
    truth.invalidate();
  }

  /** The children of a node, which no call is noted for. */
  public List<Integer> childrenOf(Integer parent, RowFilter filter, Comparator<Integer> order) {
    var query = new HierarchicalQuery<>(0, Integer.MAX_VALUE, List.of(), order, filter, parent);
    return parent == null || data.contains(parent)
        ? truth.fetchChildren(query).toList()
        : List.of();
  }

  public AbstractHierarchicalDataProvider<Integer, RowFilter> provider(Kind kind) {
    return switch (kind) {
      case PLAIN -> new Plain();
      case TREE -> new Tree();
      case BATCHES, FICKLE -> new Batches(kind == Kind.FICKLE);
    };
  }

  private List<Integer> childrenOf(Integer parent, Query<Integer, RowFilter> query) {
    return childrenOf(parent, query.getFilter().orElse(null), query.getInMemorySorting());
  }

  private class Plain extends AbstractHierarchicalDataProvider<Integer, RowFilter> {
    @Override
    public boolean isInMemory() {
      return false;
    }

    @Override
    public int getChildCount(HierarchicalQuery<Integer, RowFilter> query) {
      calls.add("count " + query.getParent());
      return childrenOf(query.getParent(), query).size();
    }

    @Override
    public Stream<Integer> fetchChildren(HierarchicalQuery<Integer, RowFilter> query) {
      calls.add("fetch " + query.getParent());
      return childrenOf(query.getParent(), query).stream()
          .skip(query.getOffset())
          .limit(query.getLimit());
    }

    @Override
    public boolean hasChildren(Integer item) {
      return !childrenOf(item, null, null).isEmpty();
    }
  }

  private class Tree extends Plain implements TreeProvider<Integer>, AnyRangeProvider {
    @Override
    public int countNodes(RowFilter filter) {
      return truth.countNodes(filter);
    }

    @Override
    public List<Integer> withChildren(List<Integer> items, RowFilter filter) {
      calls.add("withChildren");
      return items.stream().filter(item -> !childrenOf(item, filter, null).isEmpty()).toList();
    }

    @Override
    public OptionalInt indexOfChild(Integer item, HierarchicalQuery<Integer, RowFilter> query) {
      calls.add("index " + item);
      return IntStream.of(childrenOf(query.getParent(), query).indexOf(item))
          .filter(index -> index >= 0)
          .findAny();
    }

    @Override
    public List<Integer> pathTo(Integer item) {
      calls.add("path " + item);
      return truth.pathTo(item);
    }

    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      return truth.fetchTotals(totals, filter);
    }
  }

  private final class Batches extends Tree implements TreeBatchProvider<Integer> {
    private final boolean fickle;
    private int batches;

    Batches(boolean fickle) {
      this.fickle = fickle;
    }

    private <A> List<A> each(String call, List<Integer> nodes, Function<Integer, A> answer) {
      assertThat(nodes).isNotEmpty().hasSizeLessThanOrEqualTo(MAX_NODES).doesNotHaveDuplicates();
      calls.add(call + " " + nodes.size());
      return fickle && batches++ % 2 == 0 ? List.of() : nodes.stream().map(answer).toList();
    }

    @Override
    public List<Integer> countChildrenOf(List<Integer> parents, RowFilter filter) {
      return each("counts", parents, parent -> childrenOf(parent, filter, null).size());
    }

    @Override
    public List<List<Integer>> fetchChildrenOf(
        List<Integer> parents, Query<Integer, RowFilter> query) {
      List<List<Integer>> all = each("fetches", parents, parent -> childrenOf(parent, query));
      return all.stream().mapToInt(List::size).sum() > query.getLimit() ? List.of() : all;
    }

    @Override
    public List<Map<Object, Integer>> indexesOfChildren(
        List<Integer> parents, List<Integer> items, Query<Integer, RowFilter> query) {
      assertThat(items).hasSizeLessThanOrEqualTo(MAX_NODES);
      Set<Integer> wanted = new HashSet<>(items);
      return each(
          "indexes",
          parents,
          parent -> {
            Map<Object, Integer> indexes = new HashMap<>();
            childrenOf(parent, query).forEach(child -> indexes.put(child, indexes.size()));
            indexes.replaceAll((child, index) -> index + drift);
            indexes.keySet().retainAll(wanted);
            return indexes;
          });
    }

    @Override
    public List<List<Integer>> pathsTo(List<Integer> items) {
      return each("paths", items, truth::pathTo);
    }
  }
}
