package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/**
 * Wraps a provider to log its queries, to check the user's rights or to add a fixed filter. The
 * result has exactly the abilities of the provider, its ids, its refreshes and its listeners, but
 * it is no {@link TreeBatchProvider} if the wrapper overrides {@link #around}. Vaadin's {@code
 * withConfigurableFilter()}, {@code withConvertedFilter()} and {@code DataProviderWrapper} hide
 * every ability.
 *
 * <pre>{@code
 * ProviderWrapper openOnly =
 *     new ProviderWrapper() {
 *       public RowFilter filter() {
 *         return RowFilter.oneOf("state", List.of("open"));
 *       }
 *     };
 * grid.setItems(openOnly.wrap(tickets));
 * }</pre>
 *
 * <p>A wrapper cannot change or drop the items that come back, since counts, totals, groups and
 * indexes would no longer fit them. With an executor, its methods run on that executor's threads.
 */
public abstract class ProviderWrapper implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Creates a wrapper, which can wrap any number of providers. */
  protected ProviderWrapper() {}

  /**
   * Returns a filter that holds beside the grid's own, or by default null for none. It narrows
   * rows, counts, totals, groups, indexes, streams and lookups alike, and is part of the filter of
   * a grid's {@link ItemSelection}. In a tree it leaves the nodes that match it and their
   * ancestors.
   *
   * <p>It is asked for each call. When its answer changes, call {@code refreshAll()}. A filter
   * needs a {@link FilteringProvider}, or a collection or tree data whose grid has a column for
   * each property that it names. With any other provider every query fails.
   */
  public @Nullable RowFilter filter() {
    return null;
  }

  /**
   * Surrounds each call that reads rows or figures. By default it just runs the call. A page is
   * read within the call, while the stream of a {@link StreamingProvider} is only opened.
   *
   * <p>If it is overridden, a tree is read node by node and not in batches, so that each call for a
   * node's children comes here with that node as its query's parent.
   *
   * @param method the name of the provider's method, such as {@code fetch} or {@code fetchTotals}
   * @param query the call's query without {@link #filter()}, or null if the method takes none
   * @param call must be run on this thread, unless this method throws to refuse it
   */
  public void around(String method, @Nullable Query<?, ?> query, Runnable call) {
    call.run();
  }

  /** Returns the provider in this wrapper. It can be cast to each ability that it keeps. */
  public final <T, F> DataProvider<T, F> wrap(DataProvider<T, F> provider) {
    return Wrapping.wrap(this, provider);
  }

  /** The same for a hierarchical provider. */
  public final <T, F> HierarchicalDataProvider<T, F> wrap(HierarchicalDataProvider<T, F> provider) {
    return (HierarchicalDataProvider<T, F>) Wrapping.wrap(this, provider);
  }
}
