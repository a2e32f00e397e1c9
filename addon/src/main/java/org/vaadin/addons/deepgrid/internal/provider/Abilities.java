package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.DateGroupingProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeMatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * What a provider can do beyond fetching and counting. No other class tests a provider for the
 * interfaces of the {@code data} package. Each accessor gives null where the ability is missing.
 */
public final class Abilities<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final List<Class<?>> KINDS =
      List.of(
          FilteringProvider.class,
          TotalsProvider.class,
          GroupingProvider.class,
          DateGroupingProvider.class,
          ValuesProvider.class,
          LocatingProvider.class,
          LookupProvider.class,
          StreamingProvider.class,
          TreeProvider.class,
          TreeBatchProvider.class,
          TreeMatchProvider.class,
          PreloadingProvider.class,
          AnyRangeProvider.class);

  /** What the grid's stand-ins add to a collection or a tree in memory. */
  private static final List<Class<?>> SUPPLIED =
      List.of(
          FilteringProvider.class,
          TotalsProvider.class,
          GroupingProvider.class,
          DateGroupingProvider.class,
          LocatingProvider.class);

  private static final Set<String> TREE_READS =
      Set.of("fetchChildren", "getChildCount", "hasChildren");

  /** The classes of the providers whose hidden abilities the log has named. */
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private final DataProvider<T, ?> provider;
  private final List<Class<?>> kinds;
  private final PageSizes rowSizes = new PageSizes();
  private final PageSizes groupSizes = new PageSizes();

  public Abilities(DataProvider<T, ?> provider) {
    this.provider = provider;
    kinds = KINDS.stream().filter(kind -> kind.isInstance(provider)).toList();
  }

  public DataProvider<T, ?> provider() {
    return provider;
  }

  /** The provider, for queries whose filter is null unless it {@linkplain #filters filters}. */
  @SuppressWarnings("unchecked")
  public DataProvider<T, RowFilter> rows() {
    return (DataProvider<T, RowFilter>) provider;
  }

  /** The same for a hierarchical provider. */
  public @Nullable HierarchicalDataProvider<T, RowFilter> hierarchy() {
    return rows() instanceof HierarchicalDataProvider<T, RowFilter> tree ? tree : null;
  }

  public boolean filters() {
    return kinds.contains(FilteringProvider.class);
  }

  public boolean servesAnyRange() {
    return kinds.contains(AnyRangeProvider.class);
  }

  public @Nullable TotalsProvider totals() {
    return as(TotalsProvider.class);
  }

  public @Nullable GroupingProvider grouping() {
    return as(GroupingProvider.class);
  }

  public @Nullable DateGroupingProvider dateGrouping() {
    return as(DateGroupingProvider.class);
  }

  public @Nullable ValuesProvider values() {
    return as(ValuesProvider.class);
  }

  public @Nullable PreloadingProvider preloading() {
    return as(PreloadingProvider.class);
  }

  @SuppressWarnings("unchecked") // An ability has its provider's item type.
  public @Nullable LocatingProvider<T> locating() {
    return as(LocatingProvider.class);
  }

  @SuppressWarnings("unchecked")
  public @Nullable LookupProvider<T> lookup() {
    return as(LookupProvider.class);
  }

  @SuppressWarnings("unchecked")
  public @Nullable StreamingProvider<T> streaming() {
    return as(StreamingProvider.class);
  }

  @SuppressWarnings("unchecked")
  public @Nullable TreeProvider<T> tree() {
    return as(TreeProvider.class);
  }

  @SuppressWarnings("unchecked")
  public @Nullable TreeBatchProvider<T> treeBatches() {
    return as(TreeBatchProvider.class);
  }

  @SuppressWarnings("unchecked")
  public @Nullable TreeMatchProvider<T> treeMatches() {
    return as(TreeMatchProvider.class);
  }

  /** The provider within the app's {@link ProviderWrapper}s, if it is a collection's. */
  @SuppressWarnings("unchecked")
  public @Nullable ListDataProvider<T> collection() {
    return Wrapping.innermost(provider) instanceof ListDataProvider<?> list
        ? (ListDataProvider<T>) list
        : null;
  }

  /**
   * Whether all items are in memory already, so that it is safe to read them all. A hierarchical
   * provider may be in memory and still make its nodes on demand, without end.
   */
  public boolean holdsAllItems() {
    if (!provider.isInMemory() || hierarchy() == null || tree() != null) {
      return provider.isInMemory();
    }
    DataProvider<T, ?> inner = VaadinWrappers.innermost(provider);
    return inner instanceof TreeDataProvider
        && Arrays.stream(inner.getClass().getMethods())
            .filter(method -> TREE_READS.contains(method.getName()))
            .allMatch(
                method -> method.getDeclaringClass().isAssignableFrom(TreeDataProvider.class));
  }

  /**
   * Returns a reader of rows, or of one node's children.
   *
   * @param queries gives the query for an offset and a limit
   * @param pageSize what the app has set, or 0
   */
  public AlignedReader<T> rowReader(
      BiFunction<Integer, Integer, Query<T, RowFilter>> queries, IntSupplier count, int pageSize) {
    HierarchicalDataProvider<T, RowFilter> tree = hierarchy();
    return new AlignedReader<>(
        (offset, limit) -> {
          Query<T, RowFilter> query = queries.apply(offset, limit);
          return tree != null && query instanceof HierarchicalQuery<T, RowFilter> below
              ? tree.fetchChildren(below)
              : rows().fetch(query);
        },
        count,
        provider::getId,
        servesAnyRange() ? null : rowSizes,
        // A collection has no cap, and is sorted anew for each page.
        VaadinWrappers.innermost(provider) instanceof ListDataProvider ? 0 : pageSize,
        provider.isInMemory());
  }

  /** Returns a reader of a grouping provider's groups. */
  public AlignedReader<Group> groupReader(
      BiFunction<Integer, Integer, List<Group>> pages, IntSupplier count, int pageSize) {
    return new AlignedReader<>(
        (offset, limit) -> pages.apply(offset, limit).stream(),
        count,
        group -> Optional.ofNullable(Values.key(group.value())),
        servesAnyRange() ? null : groupSizes,
        pageSize,
        false);
  }

  /** A sentence to end a message with if a wrapper of Vaadin's hides an ability, or else "". */
  public String whyMissing(Class<?> kind) {
    DataProvider<T, ?> inner = VaadinWrappers.innermost(provider);
    boolean supplied =
        collection() == null && inner instanceof ListDataProvider && SUPPLIED.contains(kind);
    return !kinds.contains(kind) && (kind.isInstance(inner) || supplied)
        ? " " + hiddenBy(inner, List.of(kind))
        : "";
  }

  /** Names hidden abilities in the log, since the lack of some only makes the grid slower. */
  public void warnOfHidden() {
    DataProvider<T, ?> inner = VaadinWrappers.innermost(provider);
    List<Class<?>> hidden = hidden();
    if (!hidden.isEmpty() && WARNED.add(inner.getClass().getName())) {
      LoggerFactory.getLogger(Abilities.class).warn(hiddenBy(inner, hidden));
    }
  }

  /** What Vaadin's wrappers hide. What a {@link ProviderWrapper} leaves out is not among it. */
  public List<Class<?>> hidden() {
    DataProvider<T, ?> inner = VaadinWrappers.innermost(provider);
    DataProvider<T, ?> outer = Wrapping.innermost(provider);
    return KINDS.stream()
        .filter(kind -> kind.isInstance(inner) && !kind.isInstance(outer))
        .toList();
  }

  List<Class<?>> kinds() {
    return kinds;
  }

  private static String hiddenBy(DataProvider<?, ?> inner, List<Class<?>> hidden) {
    return ("The %s is inside Vaadin's withConfigurableFilter(), withConvertedFilter() or"
            + " DataProviderWrapper, which hides that it can serve as %s. Give the grid that"
            + " provider itself, or wrap it with Deep Grid's ProviderWrapper, which can add a filter.")
        .formatted(
            inner.getClass().getName(),
            hidden.stream().map(Class::getSimpleName).collect(Collectors.joining(", ")));
  }

  private <A> @Nullable A as(Class<A> kind) {
    return kinds.contains(kind) ? kind.cast(provider) : null;
  }
}
