package org.vaadin.addons.deepgrid.internal.view;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.List;
import java.util.Objects;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.deepgrid.data.ItemFetcher;

/** Puts queries in Spring Data's terms. No other class needs Spring Data to be there. */
public final class Pageables {
  private Pageables() {}

  public static <T> ItemFetcher<T> fetching(Grid.SpringData.FetchCallback<Pageable, T> fetch) {
    Objects.requireNonNull(fetch, "fetch");
    return query -> fetch.fetch(pageOf(query)).stream();
  }

  public static <T> CallbackDataProvider.CountCallback<T, Void> counting(
      Grid.SpringData.CountCallback<Pageable> count) {
    Objects.requireNonNull(count, "count");
    return query -> (int) Math.min(Integer.MAX_VALUE, count.count(pageOf(query)));
  }

  private static Pageable pageOf(Query<?, ?> query) {
    List<Sort.Order> orders =
        query.getSortOrders().stream()
            .map(
                order ->
                    order.getDirection() == SortDirection.ASCENDING
                        ? Sort.Order.asc(order.getSorted())
                        : Sort.Order.desc(order.getSorted()))
            .toList();
    return PageRequest.of(query.getPage(), query.getPageSize(), Sort.by(orders));
  }
}
