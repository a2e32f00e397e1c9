package org.vaadin.addons.deepgrid.internal.contract;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The provider under test, with its properties, and the queries that are put to it. */
public final class Examinee<T> {
  static final int MAX_ROWS = 10_000;

  private final Supplier<? extends DataProvider<T, ?>> providers;
  private final Map<String, Function<? super T, ? extends @Nullable Object>> getters;
  private final int pageSize;
  private Abilities<T> abilities;

  public Examinee(
      Supplier<? extends DataProvider<T, ?>> providers,
      Map<String, Function<? super T, ? extends @Nullable Object>> getters,
      int pageSize) {
    this.providers = providers;
    this.getters = getters;
    this.pageSize = pageSize;
    abilities = next(providers, getters.keySet(), pageSize);
  }

  public void verify() {
    if (abilities.hierarchy() == null) {
      new FlatCheck<>(this).run();
    } else {
      new TreeCheck<>(this).run();
    }
  }

  /** Goes on with a provider that has served nothing yet, if the app supplies new ones. */
  void renew() {
    abilities = next(providers, getters.keySet(), pageSize);
  }

  Abilities<T> abilities() {
    return abilities;
  }

  int pageSize() {
    return pageSize;
  }

  List<String> properties() {
    return List.copyOf(getters.keySet());
  }

  @Nullable Object value(String property, T item) {
    return Objects.requireNonNull(getters.get(property)).apply(item);
  }

  /** A property's values that are not null, in the order of the rows. */
  List<Object> values(String property, List<T> rows) {
    return rows.stream().<Object>flatMap(row -> Stream.ofNullable(value(property, row))).toList();
  }

  Object id(T item) {
    return Rule.IDS.ask("getId", () -> abilities.provider().getId(item));
  }

  List<Object> ids(List<T> items) {
    return items.stream().map(this::id).toList();
  }

  Set<Object> idSet(List<T> items) {
    return new LinkedHashSet<>(ids(items));
  }

  /** Each property in both directions, and each with the next as a second key. */
  List<List<QuerySortOrder>> orders() {
    List<String> names = properties();
    List<List<QuerySortOrder>> orders = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      orders.add(QuerySortOrder.asc(names.get(i)).build());
      orders.add(QuerySortOrder.desc(names.get(i)).build());
      if (names.size() > 1) {
        orders.add(
            QuerySortOrder.asc(names.get(i)).thenDesc(names.get((i + 1) % names.size())).build());
      }
    }
    return orders;
  }

  /** Like the grid's queries, it has the order both by name and as a comparator. */
  Query<T, RowFilter> query(Question<T> question, int offset, int limit) {
    return abilities.hierarchy() == null
        ? new Query<>(offset, limit, question.orders(), comparator(question), question.filter())
        : treeQuery(question, offset, limit);
  }

  HierarchicalQuery<T, RowFilter> treeQuery(Question<T> question, int offset, int limit) {
    return new HierarchicalQuery<>(
        offset,
        limit,
        question.orders(),
        comparator(question),
        question.filter(),
        question.parent());
  }

  /** Counts the rows. A failure breaks the given rule. */
  int count(Question<T> question, Rule asking) {
    return asking.ask(
        question.in("size"), () -> abilities.rows().size(query(question, 0, Integer.MAX_VALUE)));
  }

  List<T> fetch(Question<T> question, int offset, int limit) {
    try (Stream<T> rows = abilities.rows().fetch(query(question, offset, limit))) {
      return rows.limit(limit + 1L).map(row -> Objects.requireNonNull(row, "an item")).toList();
    }
  }

  /** The first, the last and some between. */
  static <E> List<E> sample(List<E> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)))
            .toList();
  }

  static void requireSize(int rows) {
    if (rows < 2 || rows > MAX_ROWS) {
      throw new IllegalArgumentException(
          "The contract needs test data of 2 to 10,000 rows, but the provider has "
              + (rows < 2 ? rows : "more"));
    }
  }

  private @Nullable Comparator<T> comparator(Question<T> question) {
    return question.orders().stream()
        .map(
            order -> {
              Comparator<T> ascending =
                  (a, b) ->
                      Values.compare(value(order.getSorted(), a), value(order.getSorted(), b));
              return order.getDirection() == SortDirection.ASCENDING
                  ? ascending
                  : ascending.reversed();
            })
        .reduce(Comparator::thenComparing)
        .orElse(null);
  }

  private static <T> Abilities<T> next(
      Supplier<? extends DataProvider<T, ?>> providers, Set<String> properties, int pageSize) {
    Abilities<T> abilities = new Abilities<>(Objects.requireNonNull(providers.get(), "provider"));
    Wrapping.usePageSize(abilities.provider(), pageSize);
    PreloadingProvider preloading = abilities.preloading();
    if (preloading != null) {
      preloading.preload(Set.copyOf(properties));
    }
    return abilities;
  }
}
