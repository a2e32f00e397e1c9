package org.vaadin.addons.deepgrid.testing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.testing.Parts.Part;
import org.vaadin.addons.deepgrid.testing.Parts.Table;

@SuppressWarnings("serial")
class ProviderContractTest {
  private static class AnyRangeTable extends Table implements AnyRangeProvider {}

  @Test
  void theStandInsForACollectionAndATreeKeepIt() {
    assertKeeps(Parts.inMemory(130));
    assertKeeps(Parts.tree());
  }

  @Test
  void aProviderMayPageByNumberAndCapItsPagesAtTheGridsPageSize() {
    assertKeeps(byNumber(50));
    assertBreaks("PAGES", byNumber(20));
    assertThatCode(Parts.contract(byNumber(20)).withPageSize(20)::verify)
        .doesNotThrowAnyException();
  }

  @Test
  void collationNullsEnumsAndTheDigitsOfAMeanAreTheDatabasesChoice() {
    assertKeeps(
        new Table() {
          @Override
          protected Query<Part, RowFilter> understood(Query<Part, RowFilter> query) {
            List<Comparator<Part>> keys = new ArrayList<>();
            for (QuerySortOrder key : query.getSortOrders()) {
              Comparator<Part> own =
                  Comparator.comparing(
                      part -> stored(Parts.getter(key.getSorted()).apply(part)),
                      Comparator.nullsFirst(Values::compare));
              keys.add(key.getDirection() == SortDirection.ASCENDING ? own : own.reversed());
            }
            return sortedBy(query, keys.stream().reduce(Comparator::thenComparing).orElse(null));
          }

          private Object stored(Object value) {
            return value instanceof String || value instanceof Enum
                ? value.toString().toLowerCase(Locale.ROOT).replace('é', 'e')
                : value;
          }

          @Override
          public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
            return rounded(super.fetchTotals(totals, filter), 4);
          }
        });
  }

  @Test
  void aFailureNamesTheRuleAndTheQuery() {
    var provider =
        new Table() {
          @Override
          protected Query<Part, RowFilter> understood(Query<Part, RowFilter> query) {
            if (query.getFilter().orElse(null) instanceof RowFilter.Search) {
              throw new UnsupportedOperationException("no search");
            }
            return query;
          }
        };
    assertThatThrownBy(Parts.contract(provider)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("the rule FILTERS", "the filter Search[properties=[name]")
        .hasRootCauseMessage("no search");
  }

  @Test
  void pagesMustStartAtTheirOffsetAndEndAtTheirLimit() {
    assertBreaks("PAGES", understanding(query -> range(query, 0, query.getLimit())));
    assertBreaks("PAGES", understanding(query -> range(query, query.getOffset(), 60)));
  }

  @Test
  void aProviderThatClaimsAnyRangeMustNotPageByNumber() {
    assertKeeps(new AnyRangeTable());
    assertBreaks(
        "ANY_RANGE",
        new AnyRangeTable() {
          @Override
          protected Query<Part, RowFilter> understood(Query<Part, RowFilter> query) {
            return range(
                query, query.getOffset() / query.getLimit() * query.getLimit(), query.getLimit());
          }
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void theCountMustBeExact(int error) {
    assertBreaks(
        "COUNT",
        new Table() {
          @Override
          public int size(Query<Part, RowFilter> query) {
            return super.size(query) + error;
          }
        });
  }

  @Test
  void idsMustBeUniqueAndLast() {
    for (Function<Part, Object> id :
        List.<Function<Part, Object>>of(part -> part, part -> part.id / 2)) {
      assertBreaks(
          "IDS",
          new Table() {
            @Override
            public Object getId(Part part) {
              return id.apply(part);
            }
          });
    }
  }

  @Test
  void tiesMustKeepTheirOrder() {
    AtomicInteger queries = new AtomicInteger();
    assertBreaks(
        "STABLE_ORDER",
        understanding(
            query -> {
              int seed = queries.incrementAndGet();
              return query.getInMemorySorting() == null
                  ? query
                  : sortedBy(
                      query,
                      query
                          .getInMemorySorting()
                          .thenComparing(part -> (part.id + seed) * 37 % 131));
            }));
  }

  @Test
  void rowsMustBeSortedAndInTheRightDirection() {
    assertBreaks("SORTING", understanding(query -> sortedBy(query, null)));
    var turned =
        understanding(
            query ->
                query.getSortOrders().isEmpty()
                    ? query
                    : sortedBy(query, query.getInMemorySorting().reversed()));
    assertBreaks("SORTING", turned);
    assertThatThrownBy(ProviderContract.of(turned).withProperty("name", Part::getName)::verify)
        .hasMessageContaining("the rule SORTING");
  }

  static Stream<UnaryOperator<RowFilter>> misreadings() {
    return Stream.of(
        f -> f instanceof RowFilter.Text t ? RowFilter.contains(t.property(), t.text()) : f,
        f ->
            f instanceof RowFilter.Text t && t.text().equals("%")
                ? RowFilter.contains(t.property(), "")
                : f,
        f ->
            f instanceof RowFilter.Text t && t.match() == RowFilter.Text.Match.EQUALS
                ? RowFilter.oneOf(t.property(), List.of(t.text()))
                : f,
        f -> f instanceof RowFilter.Range r ? RowFilter.between(r.property(), r.from(), r.to()) : f,
        f -> f instanceof RowFilter.OneOf o && o.values().isEmpty() ? null : f,
        f ->
            f instanceof RowFilter.OneOf o && o.values().size() > 1
                ? RowFilter.oneOf(
                    o.property(), o.values().stream().filter(Objects::nonNull).toList())
                : f,
        f ->
            f instanceof RowFilter.Empty e && e.empty()
                ? RowFilter.oneOf(e.property(), Collections.singleton(null))
                : f,
        f -> f instanceof RowFilter.Search s && !s.words().isEmpty() ? null : f,
        f ->
            f instanceof RowFilter.All a
                    && a.filters().size() == 2
                    && !(a.filters().get(1) instanceof RowFilter.OneOf)
                ? a.filters().get(0)
                : f);
  }

  @ParameterizedTest
  @MethodSource("misreadings")
  void everyKindOfFilterIsTried(UnaryOperator<RowFilter> misread) {
    assertBreaks(
        "FILTERS",
        understanding(
            query ->
                new Query<>(
                    query.getOffset(),
                    query.getLimit(),
                    query.getSortOrders(),
                    query.getInMemorySorting(),
                    misread.apply(query.getFilter().orElse(null)))));
  }

  @Test
  void totalsMustFollowTheFilterAndKeepTheirDecimals() {
    assertBreaks(
        "TOTALS",
        new Table() {
          @Override
          public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
            return super.fetchTotals(totals, null);
          }
        });
    assertBreaks(
        "TOTALS",
        new Table() {
          @Override
          public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
            return rounded(super.fetchTotals(totals, filter), 2);
          }
        });
  }

  @Test
  void nullIsAGroupToo() {
    assertBreaks(
        "GROUPS",
        new Table() {
          @Override
          public int countGroups(String property, RowFilter filter) {
            return super.countGroups(property, RowFilter.notEmpty(property).and(filter));
          }
        });
  }

  @Test
  void groupsMustBeSorted() {
    assertBreaks(
        "GROUP_ORDER",
        new Table() {
          @Override
          public List<Group> fetchGroups(
              String property, List<Total> totals, Query<?, RowFilter> query) {
            return super.fetchGroups(
                property,
                totals,
                new Query<>(
                    query.getOffset(),
                    query.getLimit(),
                    List.of(),
                    null,
                    query.getFilter().orElse(null)));
          }
        });
  }

  @Test
  void anIndexMustFollowTheOrder() {
    assertBreaks(
        "LOCATING",
        new Table() {
          @Override
          public OptionalInt indexOf(Part part, Query<Part, RowFilter> query) {
            return super.indexOf(part, sortedBy(query, null));
          }
        });
  }

  @Test
  void aLookupMustFindEveryItem() {
    assertBreaks(
        "LOOKUP",
        new Table() {
          @Override
          public List<Part> lookUp(Collection<Part> parts) {
            return super.lookUp(parts.stream().limit(10).toList());
          }
        });
  }

  @Test
  void aStreamMustIgnoreTheRange() {
    assertBreaks(
        "STREAMING",
        new Table() {
          @Override
          public Stream<Part> stream(Query<Part, RowFilter> query) {
            return fetch(query);
          }
        });
  }

  @Test
  void eachAnswerOfATreeIsChecked() {
    assertBreaks("CHILDREN", treeAnswering("hasChildren", true));
    assertBreaks("CHILDREN", treeAnswering("hasChildren", false));
    assertBreaks("CHILDREN", treeAnswering("withChildren", List.of()));
    assertBreaks("PATHS", treeAnswering("pathTo", List.of()));
    assertBreaks("COUNT", treeAnswering("countNodes", 70));
    assertBreaks("LOCATING", treeAnswering("indexOfChild", OptionalInt.of(0)));
    assertBreaks("TOTALS", treeAnswering("fetchTotals", List.of()));
  }

  @Test
  void ofAnEndlessTreeTheTopIsChecked() {
    assertThatCode(ProviderContract.of(new EndlessTree(3, false))::verify)
        .doesNotThrowAnyException();
  }

  @Test
  void dataThatProvesNothingOrIsTooLargeIsRefused() {
    for (int rows : List.of(0, 10_001)) {
      assertThatThrownBy(Parts.contract(new Table(rows))::verify)
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("2 to 10,000 rows");
    }
  }

  private static void assertKeeps(DataProvider<Part, ?> provider) {
    assertThatCode(Parts.contract(provider)::verify).doesNotThrowAnyException();
  }

  private static void assertBreaks(String rule, DataProvider<Part, ?> provider) {
    assertThatThrownBy(Parts.contract(provider)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("breaks the rule " + rule + ":");
  }

  private static Table byNumber(int cap) {
    return understanding(
        query -> {
          int size = Math.min(cap, query.getLimit());
          return range(query, query.getPage() * size, size);
        });
  }

  private static Table understanding(UnaryOperator<Query<Part, RowFilter>> reading) {
    return new Table() {
      @Override
      protected Query<Part, RowFilter> understood(Query<Part, RowFilter> query) {
        return reading.apply(query);
      }
    };
  }

  @SuppressWarnings("unchecked")
  private static TreeProvider<Part> treeAnswering(String name, Object answer) {
    TreeProvider<Part> tree = Parts.tree();
    return (TreeProvider<Part>)
        Proxy.newProxyInstance(
            TreeProvider.class.getClassLoader(),
            new Class<?>[] {TreeProvider.class},
            (proxy, method, arguments) ->
                method.getName().equals(name) ? answer : method.invoke(tree, arguments));
  }

  private static Query<Part, RowFilter> range(Query<Part, RowFilter> query, int offset, int limit) {
    return new Query<>(
        offset,
        limit,
        query.getSortOrders(),
        query.getInMemorySorting(),
        query.getFilter().orElse(null));
  }

  private static Query<Part, RowFilter> sortedBy(
      Query<Part, RowFilter> query, Comparator<Part> order) {
    return new Query<>(
        query.getOffset(), query.getLimit(), List.of(), order, query.getFilter().orElse(null));
  }

  private static List<Object> rounded(List<Object> figures, int decimals) {
    return figures.stream()
        .map(
            figure ->
                figure instanceof BigDecimal exact
                    ? exact.setScale(decimals, RoundingMode.HALF_UP)
                    : figure)
        .toList();
  }
}
