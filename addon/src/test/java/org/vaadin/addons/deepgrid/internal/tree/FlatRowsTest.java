package org.vaadin.addons.deepgrid.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlatRowsTest {
  private final Expansion<String> expansion = new Expansion<>();
  private final AtomicInteger moves = new AtomicInteger();

  /** A tree in lists, by the name of the parent; null is the top. */
  private static final class Lists implements Hierarchy<String> {
    final Map<String, List<String>> children = new HashMap<>();

    List<String> of(String parent) {
      return children.computeIfAbsent(parent, p -> new ArrayList<>());
    }

    @Override
    public Object id(String node) {
      return node;
    }

    @Override
    public int count(String parent) {
      return of(parent).size();
    }

    @Override
    public List<String> children(String parent, int from, int count) {
      return of(parent).stream().skip(from).limit(count).toList();
    }

    @Override
    public Set<Object> parentsAmong(List<String> nodes) {
      return nodes.stream().filter(node -> count(node) > 0).collect(Collectors.toSet());
    }
  }

  /** An endless tree whose nodes are named by their paths, which counts what is asked of it. */
  private static final class Generated implements Hierarchy<String> {
    final Function<String, Integer> counts;
    int countQueries;
    int nodesRead;

    Generated(Function<String, Integer> counts) {
      this.counts = counts;
    }

    @Override
    public Object id(String node) {
      return node;
    }

    @Override
    public int count(String parent) {
      countQueries++;
      return counts.apply(parent);
    }

    @Override
    public List<String> children(String parent, int from, int count) {
      nodesRead += count;
      String prefix = parent == null ? "" : parent + "/";
      return IntStream.range(from, from + count).mapToObj(i -> prefix + i).toList();
    }

    @Override
    public Set<Object> parentsAmong(List<String> nodes) {
      return Set.copyOf(nodes);
    }
  }

  @Test
  void rowsEqualANaiveWalkThroughTogglesAndChanges() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Lists tree = new Lists();
      List<String> nodes = new ArrayList<>();
      for (int i = 0; i < 400; i++) {
        // The first few nodes get many children, to reach the search near a last place.
        int parent = random.nextInt(-1, random.nextBoolean() ? i : Math.min(i, seed % 4));
        tree.of(parent < 0 ? null : nodes.get(parent)).add("n" + i);
        nodes.add("n" + i);
      }
      Set<String> open = new HashSet<>();
      expansion.reset(0);
      Outline<String> outline = new Outline<>(tree, expansion);
      List<Line<String>> shown = rows(outline).fetch(0, 1000);

      for (int step = 0; step < 30; step++) {
        Node<String> node = shown.get(random.nextInt(shown.size())).node();
        String any = nodes.get(random.nextInt(1 + random.nextInt(nodes.size())));
        switch (random.nextInt(6)) {
          case 0, 1 -> assertThat(expansion.expand(node)).isEqualTo(open.add(node.value()));
          case 2, 3 -> assertThat(expansion.expand(any, any)).isEqualTo(open.add(any));
          case 4 -> {
            expansion.collapse(any);
            open.remove(any);
          }
          default -> {
            List<String> siblings = tree.of(Node.valueOf(node.parent()));
            Collections.shuffle(siblings, random);
            siblings.set(0, "new" + step);
            outline = new Outline<>(tree, expansion);
          }
        }
        FlatRows<String> rows = rows(outline);
        assertMatchesWalk(rows, tree, open, random, "seed " + seed + ", step " + step);
        shown = rows.fetch(0, 1000);
      }
    }
    assertThat(moves).hasValue(0);
  }

  private record Walked(String name, List<String> ancestors, int index, int of, Line.State state) {}

  private static void assertMatchesWalk(
      FlatRows<String> rows, Lists tree, Set<String> open, Random random, String context) {
    List<Walked> expected = new ArrayList<>();
    walk(tree, open, null, List.of(), expected);
    assertThat(rows.count()).as(context).isEqualTo(expected.size());

    int from = random.nextInt(expected.size() + 1);
    int count = random.nextInt(40);
    List<Line<String>> lines = rows.fetch(from, count);
    List<Walked> actual = new ArrayList<>();
    for (Line<String> line : lines) {
      int index = from + actual.size();
      Node<String> node = line.node();
      assertThat(rows.indexOf(node)).as(context).hasValue(index);
      actual.add(
          new Walked(
              node.value(),
              names(rows.ancestorsOf(index)),
              node.index(),
              line.siblings(),
              line.state()));
    }
    assertThat(actual).as(context).isEqualTo(expected.stream().skip(from).limit(count).toList());
  }

  private static void walk(
      Lists tree, Set<String> open, String parent, List<String> path, List<Walked> out) {
    List<String> children = tree.of(parent);
    for (int i = 0; i < children.size(); i++) {
      String child = children.get(i);
      Line.State state = open.contains(child) ? Line.State.EXPANDED : Line.State.COLLAPSED;
      out.add(
          new Walked(
              child, path, i, children.size(), tree.count(child) == 0 ? Line.State.LEAF : state));
      if (open.contains(child)) {
        List<String> longer = new ArrayList<>(path);
        longer.add(child);
        walk(tree, open, child, longer, out);
      }
    }
  }

  @Test
  void expandingANodeAmongMillionsAsksAboutThatNodeAlone() {
    Generated tree = new Generated(parent -> 1_000_000);
    Outline<String> outline = new Outline<>(tree, expansion);
    expansion.expand(rows(outline).fetch(700_000, 1).get(0).node());
    expansion.expand(rows(outline).fetch(1_700_000, 1).get(0).node());

    assertThat(names(rows(outline).fetch(2_699_999, 3)))
        .containsExactly("700000/999999/999998", "700000/999999/999999", "700001");
    assertThat(tree.countQueries).isEqualTo(3);
    assertThat(tree.nodesRead).isLessThan(300);
  }

  @Test
  void aNodeBeyondTheSearchOpensWhenItsRowIsRead() {
    expansion.expand("900000", "900000");
    FlatRows<String> rows =
        rows(new Outline<>(new Generated(parent -> parent == null ? 1_000_000 : 1), expansion));
    assertThat(rows.count()).isEqualTo(1_000_000);

    assertThat(names(rows.fetch(900_000, 3))).containsExactly("900000", "900000/0", "900001");
    assertThat(rows.count()).isEqualTo(1_000_001);
    assertThat(moves).hasValue(1);
  }

  @Test
  void aWholeLevelOpensWithABoundedNumberOfCounts() {
    Generated tree = new Generated(parent -> parent == null ? 50_000 : 2);
    expansion.reset(1);
    FlatRows<String> rows = rows(new Outline<>(tree, expansion));

    assertThat(names(rows.fetch(rows.count() - 1, 5)))
        .containsExactly("49999", "49999/0", "49999/1");
    assertThat(tree.countQueries).isEqualTo(Outline.EAGER_COUNTS + 1);
  }

  @Test
  void changesWithoutARefreshNeverPutChildrenUnderAnotherParent() {
    Lists tree = new Lists();
    tree.of(null).addAll(List.of("a", "b", "c"));
    tree.of("b").addAll(List.of("b1", "b2", "b3"));
    expansion.expand("b", "b");
    FlatRows<String> rows = rows(new Outline<>(tree, expansion));
    assertThat(rows.count()).isEqualTo(6);

    tree.of(null).add(0, "first");
    tree.of("b").remove("b2");
    assertThat(names(rows.fetch(0, 10))).containsExactly("first", "a", "b", "b1", "b3", "c");
    assertThat(moves).hasValue(1);
  }

  @Test
  void aHiddenNodeStandsAtTheAncestorThatHidesIt() {
    Outline<String> outline = new Outline<>(new Generated(parent -> 3), expansion);
    List.of("1", "1/2").forEach(node -> expansion.expand(node, node));
    Node<String> deep = rows(outline).fetch(6, 1).get(0).node();
    assertThat(deep.value()).isEqualTo("1/2/1");

    expansion.collapse("1");
    assertThat(rows(outline).indexOf(deep)).hasValue(1);
  }

  @Test
  void aCycleHasAnEnd() {
    Lists tree = new Lists();
    tree.of(null).add("a");
    tree.of("a").add("b");
    tree.of("b").add("a");
    List.of("a", "b").forEach(node -> expansion.expand(node, node));

    assertThat(names(rows(new Outline<>(tree, expansion)).fetch(0, 9)))
        .containsExactly("a", "b", "a");
  }

  @Test
  void moreRowsThanAnIndexHoldsAreRefused() {
    expansion.expand("0", "0");
    FlatRows<String> rows = rows(new Outline<>(new Generated(parent -> 2_000_000_000), expansion));

    assertThatIllegalStateException().isThrownBy(rows::count).withMessageContaining("4000000000");
  }

  private FlatRows<String> rows(Outline<String> outline) {
    return new FlatRows<>(outline, moves::incrementAndGet);
  }

  private static List<String> names(List<Line<String>> lines) {
    return lines.stream().map(line -> line.node().value()).toList();
  }
}
