package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.provider.VaadinWrappers;

/**
 * Stands in for a collection inside Vaadin's wrappers, which would filter and sort it for each
 * page. It adds no ability.
 *
 * @param <T> the item type
 */
public final class WrappedCollection<T> extends CachingProvider<T>
    implements VaadinWrappers.StandIn<T> {
  private static final long serialVersionUID = 1L;

  private final DataProvider<T, ?> wrapper;

  /** Wraps a provider that {@link VaadinWrappers#isPlainCollection} accepts. */
  public WrappedCollection(DataProvider<T, ?> wrapper) {
    super(wrapper, name -> null);
    this.wrapper = wrapper;
  }

  @Override
  public DataProvider<T, ?> original() {
    return wrapper;
  }

  @Override
  public int size(Query<T, RowFilter> query) {
    return listing().rows(null).size();
  }

  @Override
  public Stream<T> fetch(Query<T, RowFilter> query) {
    return page(listing().rows(query.getInMemorySorting()), query).stream();
  }

  private Listing<T> listing() {
    return memo()
        .listings()
        .computeIfAbsent(
            Listing.class,
            only ->
                new Listing<>(
                    () -> wrapper.fetch(new Query<>()).toArray(), this::getId, List.of()));
  }
}
