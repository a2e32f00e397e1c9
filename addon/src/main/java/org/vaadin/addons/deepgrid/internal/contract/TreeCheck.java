package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;

/** The contract of a hierarchical provider. */
final class TreeCheck<T> {
  /** How many nodes are opened in a tree that may be endless. */
  private static final int MAX_OPENED = 200;

  /** Batches are checked under one of this many filters, since each takes many queries. */
  private static final int BATCHED_CASES = 4;

  private final Examinee<T> examinee;
  private final List<T> all = new ArrayList<>();
  private final List<Family<T>> families = new ArrayList<>();
  private final Map<Object, List<T>> paths = new HashMap<>();

  private record Family<T>(@Nullable T parent, List<T> children) {}

  TreeCheck(Examinee<T> examinee) {
    this.examinee = examinee;
  }

  void run() {
    readTree();
    Examinee.requireSize(Math.min(all.size(), Examinee.MAX_ROWS));
    List<Family<T>> bySize =
        families.stream().sorted(Comparator.comparing(one -> -one.children().size())).toList();
    for (Family<T> family : bySize.subList(0, Math.min(2, bySize.size()))) {
      RowsCheck.inEveryOrder(
          examinee, Question.<T>all().below(family.parent()), family.children(), this::indexes);
    }
    LookupCheck.run(examinee, all);
    if (examinee.abilities().tree() == null) {
      return;
    }
    for (T node : Examinee.sample(all, 10)) {
      String query = "pathTo " + examinee.id(node);
      List<T> path = Rule.PATHS.ask(query, () -> tree().pathTo(node));
      Rule.PATHS.same(query, examinee.ids(pathOf(node)), examinee.ids(path));
    }
    TreeBatchProvider<T> batches = examinee.abilities().treeBatches();
    if (batches != null) {
      List<T> nodes = Examinee.sample(all, TreeBatchProvider.MAX_NODES);
      new TreeBatchCheck<>(examinee, batches)
          .paths(nodes, nodes.stream().map(this::pathOf).toList());
    }
    batches(Question.all());
    TotalsCheck<T> totals = new TotalsCheck<>(examinee, all);
    figures(Question.all(), all, totals);
    List<List<QuerySortOrder>> orders = examinee.orders();
    List<FilterCase<T>> cases = orders.isEmpty() ? List.of() : FilterCases.of(examinee, all);
    for (int i = 0; i < cases.size(); i++) {
      examinee.renew();
      Question<T> question = Question.<T>all().filtered(cases.get(i).filter());
      figures(
          question, filtered(question.sorted(orders.get(i % orders.size())), cases.get(i)), totals);
      matches(question, cases.get(i), totals);
      if (i % BATCHED_CASES == 0) {
        batches(question.sorted(orders.get(i / BATCHED_CASES % orders.size())));
      }
    }
  }

  private void batches(Question<T> question) {
    TreeBatchProvider<T> tree = examinee.abilities().treeBatches();
    if (tree != null) {
      List<T> parents =
          families.stream().<T>flatMap(family -> Stream.ofNullable(family.parent())).toList();
      new TreeBatchCheck<>(examinee, tree).children(question, parents, all);
    }
  }

  /** Reads level by level, so that of an endless tree it has the top. */
  private void readTree() {
    boolean whole = examinee.abilities().tree() != null;
    List<T> parents = new ArrayList<>(open(null));
    for (int next = 0; next < parents.size(); next++) {
      if (whole) {
        Examinee.requireSize(Math.max(2, all.size()));
      } else if (next == MAX_OPENED || all.size() > Examinee.MAX_ROWS) {
        return;
      }
      parents.addAll(open(parents.get(next)));
    }
  }

  /** Reads a node's children, and returns those that have children themselves. */
  private List<T> open(@Nullable T parent) {
    Question<T> question = Question.<T>all().below(parent);
    Examinee.requireSize(Math.max(2, examinee.count(question, Rule.COUNT)));
    List<T> children = RowsCheck.read(examinee, question, Rule.PAGES);
    if (parent != null && children.isEmpty()) {
      throw Rule.CHILDREN.broken(question.in("fetch"), "no children, though hasChildren is true");
    }
    families.add(new Family<>(parent, children));
    var hierarchy = Objects.requireNonNull(examinee.abilities().hierarchy());
    List<T> parents = new ArrayList<>();
    for (T child : children) {
      List<T> path = new ArrayList<>(parent == null ? List.of() : pathOf(parent));
      path.add(child);
      if (paths.put(examinee.id(child), path) != null) {
        throw Rule.IDS.broken(
            question.in("fetch"), "a second node with the id " + examinee.id(child));
      }
      all.add(child);
      String query = "hasChildren of " + examinee.id(child);
      if (Rule.CHILDREN.ask(query, () -> hierarchy.hasChildren(child))) {
        parents.add(child);
      } else if (examinee.abilities().tree() != null) {
        // Only a TreeProvider is asked about the children of a leaf.
        Rule.CHILDREN.same(query, examinee.count(question.below(child), Rule.CHILDREN) > 0, false);
      }
    }
    return parents;
  }

  /** Walks the tree under a filter, and returns the nodes that are left. */
  private List<T> filtered(Question<T> top, FilterCase<T> filter) {
    List<T> left = new ArrayList<>(RowsCheck.read(examinee, top, Rule.FILTERS));
    indexes(top, left);
    Set<Object> parents = parentsAmong(all);
    for (int next = 0; next < left.size() && left.size() <= all.size(); next++) {
      if (parents.contains(examinee.id(left.get(next)))) {
        left.addAll(RowsCheck.read(examinee, top.below(left.get(next)), Rule.FILTERS));
      }
    }
    FilterCase.check(
        top.in("fetch on all levels"),
        examinee.idSet(left),
        withAncestors(filter.must()),
        withAncestors(filter.may()));
    return left;
  }

  private void figures(Question<T> question, List<T> left, TotalsCheck<T> totals) {
    String counting = question.in("countNodes");
    Rule.COUNT.same(
        counting,
        left.size(),
        Rule.COUNT.ask(counting, () -> tree().countNodes(question.filter())));
    String asking = question.in("withChildren");
    List<T> parents = Rule.CHILDREN.ask(asking, () -> tree().withChildren(left, question.filter()));
    Rule.CHILDREN.same(asking, parentsAmong(left), examinee.idSet(parents));
    totals.run(question, left);
  }

  private void matches(Question<T> question, FilterCase<T> filter, TotalsCheck<T> totals) {
    TreeMatchProvider<T> tree = examinee.abilities().treeMatches();
    if (tree == null) {
      return;
    }
    String asking = question.in("matchesAmong");
    List<T> matches = new ArrayList<>();
    for (List<T> batch : TreeBatches.of(all)) {
      matches.addAll(Rule.FILTERS.ask(asking, () -> tree.matchesAmong(batch, question.filter())));
    }
    FilterCase.check(
        asking,
        examinee.idSet(matches),
        examinee.idSet(all.stream().filter(filter.must()).toList()),
        examinee.idSet(all.stream().filter(filter.may()).toList()));
    String query = question.in("fetchTotalsOfMatches");
    List<@Nullable Object> figures =
        Rule.TOTALS.ask(query, () -> tree.fetchTotalsOfMatches(totals.totals(), question.filter()));
    totals.compare(Rule.TOTALS, query, totals.totals(), figures, matches);
  }

  private void indexes(Question<T> question, List<T> children) {
    if (examinee.abilities().tree() != null) {
      RowsCheck.indexes(
          examinee,
          question.in("indexOfChild"),
          children,
          all,
          item -> tree().indexOfChild(item, examinee.treeQuery(question, 1, 1)));
    }
  }

  /** The ids of the nodes that have one of these as a child. */
  private Set<Object> parentsAmong(List<T> nodes) {
    return nodes.stream()
        .map(this::pathOf)
        .filter(path -> path.size() > 1)
        .map(path -> examinee.id(path.get(path.size() - 2)))
        .collect(Collectors.toSet());
  }

  private Set<Object> withAncestors(Predicate<T> matches) {
    return examinee.idSet(
        all.stream().filter(matches).flatMap(node -> pathOf(node).stream()).toList());
  }

  private List<T> pathOf(T node) {
    return Objects.requireNonNull(paths.get(examinee.id(node)));
  }

  private TreeProvider<T> tree() {
    return Objects.requireNonNull(examinee.abilities().tree());
  }
}
