package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;

/** Holds a {@link TreeBatchProvider}'s answers for many nodes against those for each. */
record TreeBatchCheck<T>(Examinee<T> examinee, TreeBatchProvider<T> tree) {
  private static final int MAX_PARENTS = 8;

  /** Checks counts, children and indexes under a filter and an order. */
  void children(Question<T> question, List<T> parents, List<T> all) {
    List<T> some = new ArrayList<>(Examinee.sample(parents, MAX_PARENTS));
    T last = all.get(all.size() - 1);
    if (!examinee.idSet(some).contains(examinee.id(last))) {
      some.add(last);
    }
    List<List<Object>> expected = some.stream().map(node -> ids(question.below(node))).toList();

    String counting = question.in("countChildrenOf");
    agree(
        Rule.COUNT,
        counting,
        expected.stream().map(List::size).toList(),
        Rule.COUNT.ask(counting, () -> tree.countChildrenOf(some, question.filter())));

    int rows = expected.stream().mapToInt(List::size).sum();
    String fetching = question.in("fetchChildrenOf");
    agree(Rule.PAGES, fetching, expected, fetch(fetching, some, question, rows));
    if (rows > 0) {
      String limited = fetching + ", with a limit below their number";
      Rule.PAGES.same(limited, List.of(), fetch(limited, some, question, rows - 1));
    }

    List<@Nullable T> withTop = new ArrayList<>(some);
    withTop.add(null);
    List<List<Object>> levels = new ArrayList<>(expected);
    levels.add(ids(question));
    indexes(question, withTop, levels, Examinee.sample(all, all.size() / 2 + 1));
  }

  /** Checks the paths to some nodes. */
  void paths(List<T> nodes, List<List<T>> expected) {
    List<List<T>> paths = Rule.PATHS.ask("pathsTo", () -> tree.pathsTo(nodes));
    agree(Rule.PATHS, "pathsTo", idsOf(expected), idsOf(paths));
  }

  private void indexes(
      Question<T> question, List<@Nullable T> parents, List<List<Object>> levels, List<T> nodes) {
    List<T> items = Examinee.sample(nodes, TreeBatchProvider.MAX_NODES);
    Set<Object> wanted = examinee.idSet(items);
    List<Map<Object, Integer>> expected = new ArrayList<>();
    for (List<Object> level : levels) {
      Map<Object, Integer> indexes = new HashMap<>();
      IntStream.range(0, level.size()).forEach(index -> indexes.put(level.get(index), index));
      indexes.keySet().retainAll(wanted);
      expected.add(indexes);
    }
    String asking = question.in("indexesOfChildren");
    agree(
        Rule.LOCATING,
        asking,
        expected,
        Rule.LOCATING.ask(
            asking, () -> tree.indexesOfChildren(parents, items, query(question, 1))));
  }

  private List<List<Object>> fetch(String call, List<T> parents, Question<T> question, int limit) {
    return idsOf(Rule.PAGES.ask(call, () -> tree.fetchChildrenOf(parents, query(question, limit))));
  }

  private Query<T, RowFilter> query(Question<T> question, int limit) {
    Query<T, RowFilter> below = examinee.query(question, 0, limit);
    return new Query<>(
        0, limit, below.getSortOrders(), below.getInMemorySorting(), question.filter());
  }

  private List<Object> ids(Question<T> question) {
    return examinee.ids(
        Rule.PAGES.ask(question.in("fetch"), () -> examinee.fetch(question, 0, Examinee.MAX_ROWS)));
  }

  private List<List<Object>> idsOf(List<List<T>> lists) {
    return lists.stream().map(examinee::ids).toList();
  }

  /** A provider may leave any call unanswered. */
  private static void agree(Rule rule, String call, List<?> expected, List<?> answers) {
    if (!answers.isEmpty()) {
      rule.same(call, expected, answers);
    }
  }
}
