package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

@SuppressWarnings("serial")
class ProvidersExampleTest {
  private static final Logger log = LoggerFactory.getLogger(ProvidersExampleTest.class);

  public record Order(int id, String customer, int amount) {}

  /** An app's own service, which pages by number and gives at most 100 orders at once. */
  static final class OrderService {
    private final List<Order> orders =
        IntStream.range(0, 250)
            .mapToObj(id -> new Order(id, "customer " + id % 9, id % 40))
            .toList();

    List<Order> find(int page, int size, List<QuerySortOrder> sort) {
      int capped = Math.min(size, 100);
      return sorted(sort).skip((long) page * capped).limit(capped).toList();
    }

    int count() {
      return orders.size();
    }

    int rank(int id, List<QuerySortOrder> sort) {
      return sorted(sort).map(Order::id).toList().indexOf(id);
    }

    private Stream<Order> sorted(List<QuerySortOrder> sort) {
      List<Comparator<Order>> keys = new ArrayList<>();
      for (QuerySortOrder by : sort) {
        Comparator<Order> key =
            switch (by.getSorted()) {
              case "customer" -> Comparator.comparing(Order::customer);
              case "amount" -> Comparator.comparing(Order::amount);
              default -> Comparator.comparing(Order::id);
            };
        keys.add(by.getDirection() == SortDirection.ASCENDING ? key : key.reversed());
      }
      keys.add(Comparator.comparing(Order::id));
      return orders.stream().sorted(keys.stream().reduce(Comparator::thenComparing).orElseThrow());
    }
  }

  // docs:start
  static class OrderProvider extends AbstractBackEndDataProvider<Order, RowFilter>
      implements LocatingProvider<Order> {
    private final OrderService service;

    OrderProvider(OrderService service) {
      this.service = service;
    }

    @Override
    protected Stream<Order> fetchFromBackEnd(Query<Order, RowFilter> query) {
      return service.find(query.getPage(), query.getPageSize(), query.getSortOrders()).stream();
    }

    @Override
    protected int sizeInBackEnd(Query<Order, RowFilter> query) {
      return service.count();
    }

    @Override
    public Object getId(Order order) {
      return order.id();
    }

    @Override
    public OptionalInt indexOf(Order order, Query<Order, RowFilter> query) {
      int rank = service.rank(order.id(), query.getSortOrders());
      return rank < 0 ? OptionalInt.empty() : OptionalInt.of(rank);
    }
  }

  // docs:end

  private final OrderService service = new OrderService();
  private final DeepGrid<Order> grid = new DeepGrid<>(Order.class);

  @Test
  void theSmallProviderKeepsTheContractAndFillsAGrid() {
    // docs:start
    ProviderContract.of(new OrderProvider(service))
        .withProperty("customer", Order::customer)
        .withProperty("amount", Order::amount)
        .verify();
    // docs:end

    grid.setItems(new OrderProvider(service));
    assertThat(grid.getLazyDataView().getItems()).hasSize(250);
    assertThat(grid.getLazyDataView().getItemIndex(new Order(222, "", 0))).hasValue(222);
  }

  @Test
  void aWrapperNarrowsAndLogs() {
    var orders = DataProvider.ofCollection(service.orders);
    String customer = "customer 3";
    // docs:start
    ProviderWrapper ownOrders =
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return RowFilter.oneOf("customer", List.of(customer));
          }

          @Override
          public void around(String method, Query<?, ?> query, Runnable call) {
            log.debug("{} for {}", method, customer);
            call.run();
          }
        };
    grid.setItems(ownOrders.wrap(orders));
    // docs:end

    assertThat(grid.getGenericDataView().getItems())
        .hasSize(28)
        .allMatch(order -> order.customer().equals(customer));
  }
}
