package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.data.PreloadingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.StreamingProvider;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;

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
          LocatingProvider.class,
          LookupProvider.class,
          StreamingProvider.class,
          TreeProvider.class,
          PreloadingProvider.class,
          AnyRangeProvider.class);

  private final DataProvider<T, ?> provider;
  private final List<Class<?>> kinds;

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

  private <A> @Nullable A as(Class<A> kind) {
    return kinds.contains(kind) ? kind.cast(provider) : null;
  }
}
