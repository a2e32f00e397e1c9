package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/**
 * The totals that a provider was last asked for. A grid asks for the count of the same rows at the
 * same time. Under a search, where finding the rows is the cost, one statement serves both.
 */
public final class ShownTotals {
  private record Request(List<Total> totals, @Nullable RowFilter filter, boolean answered) {}

  private final AtomicReference<@Nullable Request> latest = new AtomicReference<>();

  /** Runs a request for totals. */
  public <V> V answer(List<Total> totals, @Nullable RowFilter filter, Supplier<V> query) {
    var request = new Request(List.copyOf(totals), filter, false);
    latest.set(request);
    try {
      return query.get();
    } finally {
      latest.compareAndSet(request, new Request(request.totals(), filter, true));
    }
  }

  /** Runs or joins the query for a search's totals, which leaves its count in the cache. */
  public void beforeCount(@Nullable RowFilter filter, Consumer<List<Total>> query) {
    Request last = latest.get();
    if (last == null
        || !TextFilters.anyIn(filter)
        || (last.answered() && Objects.equals(last.filter(), filter))) {
      return;
    }
    try {
      query.accept(last.totals());
    } catch (RuntimeException e) {
      Stops.checkCancelled();
      LoggerFactory.getLogger(ShownTotals.class).debug("The rows are counted without totals", e);
    }
  }
}
