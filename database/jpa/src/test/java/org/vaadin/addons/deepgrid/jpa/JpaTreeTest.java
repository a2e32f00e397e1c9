package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.jpa.Entities.Folder;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

class JpaTreeTest {

  /** Each folder has three children, and folders 1 and 2 are on top. */
  private static JpaSource<Folder> folders(Store store, int count) {
    String numbers = store == Store.POSTGRES ? "generate_series(1, %d) x" : "system_range(1, %d)";
    store.sql().execute("delete from Folder");
    store
        .sql()
        .execute(
            "insert into Folder (id, version, parent_id, name, bytes) select x, 0, nullif(x / 3, 0), 'f' || mod(x * 7, 40), nullif(mod(x, 9), 0) from "
                + numbers.formatted(count));
    store.sql().execute("create index if not exists folder_parent on Folder (parent_id, id)");
    return store.source(Folder.class);
  }

  private static Folder folder(long id) {
    var folder = new Folder();
    folder.id = id;
    return folder;
  }

  @ParameterizedTest
  @EnumSource
  void itKeepsTheContractByAnAssociationOrByAnId(Store store) {
    JpaSource<Folder> source = folders(store, 60);
    ProviderContract.of(() -> new JpaTreeDataProvider<>(source, "parent"))
        .withProperty("name", (Folder folder) -> folder.name)
        .verify();
    ProviderContract.of(() -> new JpaTreeDataProvider<>(source, "parentId"))
        .withProperty("bytes", (Folder folder) -> folder.bytes)
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  void aFilterKeepsMoreAncestorsThanAreListed(Store store) {
    int count = 16_000;
    var provider = new JpaTreeDataProvider<>(folders(store, count), "parent");
    RowFilter filter = RowFilter.between("id", 6_000, 15_900);
    Set<Long> left = new HashSet<>();
    for (long id = 6_000; id <= 15_900; id++) {
      LongStream.iterate(id, node -> node > 0, node -> node / 3).forEach(left::add);
    }
    assertThat(provider.countNodes(filter)).isEqualTo(left.size());
    assertThat(
            provider.withChildren(
                List.of(folder(1_999), folder(1_766), folder(2_000), folder(5_301), folder(700)),
                filter))
        .extracting(Folder::getId)
        .containsExactly(1_766L, 2_000L, 700L);

    JpaSource<Folder> selected =
        store
            .source(Folder.class)
            .where(provider.toCondition(new ItemSelection<>(true, filter, Set.of(folder(2)))));
    assertThat(selected.dataProvider().size(all(null))).isEqualTo(left.size() - 1);
  }

  @ParameterizedTest
  @EnumSource
  void aCycleAndAnOrphanAreInNoTree(Store store) {
    var provider = new JpaTreeDataProvider<>(folders(store, 100).withFetch(), "parent");
    store.sql().update("update Folder set parent_id = 40 where id = 4");
    store.sql().update("update Folder set parent_id = 999 where id = 5");
    assertThat(provider.pathTo(folder(90)))
        .extracting(Folder::getId)
        .containsExactly(1L, 3L, 10L, 30L, 90L);
    assertThat(provider.pathTo(folder(40))).isEmpty();
    assertThat(provider.pathTo(folder(16))).isEmpty();
    assertThat(
            provider.getChildCount(
                new HierarchicalQuery<>(RowFilter.oneOf("id", List.of(40)), null)))
        .isZero();
  }

  @Test
  void theTotalsOfMatchesTakeOneStatementAndSoDoesTellingThemFromTheirAncestors() {
    var provider = new JpaTreeDataProvider<>(folders(Store.POSTGRES, 100), "parent");
    RowFilter filter = RowFilter.oneOf("id", List.of(10L, 90L));
    List<Total> sum = List.of(new Total("id", Total.Kind.SUM));
    assertThat(provider.fetchTotals(sum, filter)).containsExactly(BigDecimal.valueOf(134));

    Runnable totals =
        () ->
            assertThat(provider.fetchTotalsOfMatches(sum, filter))
                .containsExactly(BigDecimal.valueOf(100));
    Runnable matches =
        () ->
            assertThat(provider.matchesAmong(List.of(folder(3), folder(10), folder(30)), filter))
                .extracting(Folder::getId)
                .containsExactly(10L);
    assertThat(Store.POSTGRES.watch.statementsOf(totals)).hasSize(1);
    assertThat(Store.POSTGRES.watch.statementsOf(matches)).hasSize(1);
  }

  @Test
  void aPageOfChildrenTakesThreeStatementsAndNoJoinToFindThem() {
    var provider = new JpaTreeDataProvider<>(folders(Store.POSTGRES, 100), "parent");
    List<String> statements =
        Store.POSTGRES.watch.statementsOf(
            () -> {
              List<Folder> children =
                  provider
                      .fetchChildren(
                          new HierarchicalQuery<>(0, 50, List.of(), null, null, folder(33)))
                      .toList();
              assertThat(children).extracting(Folder::getId).containsExactly(99L, 100L);
              assertThat(provider.withChildren(children, null)).isEmpty();
            });
    assertThat(statements).hasSize(3).first().asString().doesNotContain("join");
  }

  @ParameterizedTest
  @EnumSource
  void overAThousandExpandedNodesAreSortedAndFilteredInAFewStatements(Store store) {
    int count = 3_600;
    var tree =
        new DeepTreeGrid<>(new JpaTreeDataProvider<>(folders(store, count).withFetch(), "parent"));
    tree.addHierarchyColumn(folder -> folder.bytes).setKey("bytes").setSortProperty("bytes");
    List<Long> sorted =
        store
            .sql()
            .queryForList(
                "select id from Folder order by bytes desc nulls first, id desc", Long.class);
    Set<Long> left = new HashSet<>();
    LongStream.rangeClosed(200, 3_500)
        .forEach(id -> LongStream.iterate(id, up -> up > 0, up -> up / 3).forEach(left::add));

    assertThat(
            shownAfter(store, tree, () -> tree.expandRecursively(List.of(folder(1), folder(2)), 9)))
        .hasSizeLessThan(50);
    assertThat(
            shownAfter(
                store, tree, () -> DeepGridTester.of(tree).sort("bytes", SortDirection.DESCENDING)))
        .hasSizeLessThan(15);
    assertThat(shown(tree, count)).isEqualTo(depthFirst(0, sorted));
    assertThat(shownAfter(store, tree, tree::refreshAll)).hasSizeLessThan(15);
    RowFilter filter = RowFilter.between("id", 200, 3_500);
    assertThat(shownAfter(store, tree, () -> Core.of(tree).items().setFilter("test", filter)))
        .hasSizeLessThan(25);
    assertThat(shown(tree, count))
        .isEqualTo(depthFirst(0, sorted.stream().filter(left::contains).toList()));
  }

  private static List<String> shownAfter(Store store, DeepTreeGrid<Folder> tree, Runnable change) {
    return store.watch.statementsOf(
        () -> {
          change.run();
          assertThat(shown(tree, 100)).hasSize(100);
        });
  }

  private static List<Long> shown(DeepTreeGrid<Folder> tree, int most) {
    int count = Math.min(most, DeepGridTester.of(tree).getRowCount());
    return Core.<Folder>of(tree).pager().source().fetch(0, count).stream()
        .map(row -> row.item().getId())
        .toList();
  }

  private static List<Long> depthFirst(long parent, List<Long> sorted) {
    return sorted.stream()
        .filter(id -> id / 3 == parent)
        .flatMap(id -> Stream.concat(Stream.of(id), depthFirst(id, sorted).stream()))
        .toList();
  }

  @Test
  void aFilterWithManyAncestorsIsNotSearchedForAgainBelowEachNode() {
    var provider = new JpaTreeDataProvider<>(folders(Store.POSTGRES, 9_000).withFetch(), "parent");
    Store.POSTGRES.sql().execute("analyze Folder");
    RowFilter filter = RowFilter.between("id", 3_000, 9_000);
    assertThat(provider.getChildCount(new HierarchicalQuery<>(filter, null))).isEqualTo(2);

    long read =
        Store.POSTGRES.watch.rowsReadBy(
            () -> {
              for (long id = 2; id < 1_000; id *= 3) {
                var query = new HierarchicalQuery<>(filter, folder(id));
                assertThat(provider.withChildren(provider.fetchChildren(query).toList(), filter))
                    .hasSize(provider.getChildCount(query));
              }
            });

    assertThat(read).isLessThan(1_000);
  }

  @Test
  void aNodeThatStopsMatchingTakesItsAncestorsWithIt() {
    var provider = new JpaTreeDataProvider<>(folders(Store.H2, 100), "parent");
    RowFilter filter = RowFilter.oneOf("name", List.of("found"));
    Store.H2.sql().update("update Folder set name = 'found' where id in (90, 2)");
    assertThat(provider.countNodes(filter)).isEqualTo(6);
    Store.H2.sql().update("update Folder set name = 'lost' where id = 90");
    provider.refreshItem(folder(90));
    assertThat(provider.countNodes(filter)).isOne();
  }

  @Test
  void aFilterThatComesBackHasTheAncestorsOfNow() {
    RowFilter found = RowFilter.contains("name", "found");
    for (RowFilter between : Arrays.asList(RowFilter.contains("name", "found it"), null)) {
      var provider = new JpaTreeDataProvider<>(folders(Store.H2, 100), "parent");
      Store.H2.sql().update("update Folder set name = 'found' where id = 20");
      assertThat(top(provider, found)).containsExactly(2L);
      provider.getChildCount(new HierarchicalQuery<>(between, null));

      Store.H2.sql().update("update Folder set name = 'found' where id = 90");

      assertThat(top(provider, found)).as("after %s", between).containsExactly(1L, 2L);
      assertThat(provider.getChildCount(new HierarchicalQuery<>(found, null))).isEqualTo(2);
    }
  }

  @Test
  void oldAncestorsAreFoundAnewOnlyWhenTheTopLevelIsCounted() {
    JpaSource<Folder> source = folders(Store.H2, 100).withMaxAge(Duration.ofNanos(1));
    var provider = new JpaTreeDataProvider<>(source, "parent");
    RowFilter found = RowFilter.contains("name", "found");
    Store.H2.sql().update("update Folder set name = 'found' where id = 20");
    assertThat(provider.getChildCount(new HierarchicalQuery<>(found, null))).isOne();

    Store.H2.sql().update("update Folder set name = 'found' where id = 90");

    assertThat(top(provider, found)).containsExactly(2L);
    assertThat(provider.getChildCount(new HierarchicalQuery<>(found, null))).isEqualTo(2);
    assertThat(top(provider, found)).containsExactly(1L, 2L);
  }

  private static List<Long> top(JpaTreeDataProvider<Folder> provider, RowFilter filter) {
    return provider
        .fetchChildren(new HierarchicalQuery<>(filter, null))
        .map(Folder::getId)
        .toList();
  }

  @Test
  void aConditionHidesChildrenAndAWrongParentIsRefused() {
    JpaSource<Folder> source = folders(Store.H2, 100);
    var provider = new JpaTreeDataProvider<>(source, "parent");
    assertThat(provider.hasChildren(folder(30))).isTrue();
    Specification<Folder> early = (root, query, builder) -> builder.lt(root.get("id"), 90);
    provider.setSpecification(early);
    assertThat(provider.hasChildren(folder(30))).isFalse();
    for (String wrong : List.of("name", "id")) {
      assertThatThrownBy(() -> new JpaTreeDataProvider<>(source, wrong))
          .hasMessageContaining("is not the parent of a Folder");
    }
  }
}
