package org.vaadin.addons.deepgrid.it.bench;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.time.Duration;
import java.util.List;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.vaadin.addons.deepgrid.it.jpa.JpaUnit;
import org.vaadin.addons.deepgrid.jpa.JpaDataProvider;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/** The sales as entities, in sources that are set up as those of {@link DatabaseBench} are. */
record JpaSales(BenchData data, JpaUnit unit) implements AutoCloseable {
  /** An order that is measured, with its name in the table. */
  record Order(String name, List<QuerySortOrder> sorts) {}

  static final List<Order> ORDERS =
      List.of(
          new Order("by id", BenchData.BY_ID),
          new Order("by three text columns", BenchData.BY_CUSTOMER));

  /** It returns a list, so a page costs no count. */
  public interface Repository extends JpaRepository<Sale, Long> {
    List<Sale> findAllBy(Pageable pageable);
  }

  /** With OFFSET, one jump into ten million rows takes as long as the whole short run may. */
  static JpaSales open(boolean brief) {
    BenchData data = BenchData.open(brief ? 1_000_000 : 10_000_000);
    return new JpaSales(data, new JpaUnit(data.pool(), Sale.class));
  }

  JpaSource<Sale> source() {
    return JpaSource.of(unit.factory(), Sale.class)
        .withScope(() -> "everybody")
        .withTimeout(Duration.ofMinutes(5))
        .withMaxAge(Duration.ofHours(1));
  }

  /** A source with the count and all landmarks of the order. */
  JpaSource<Sale> ready(List<QuerySortOrder> order) {
    JpaSource<Sale> source = source().withExecutor(Runnable::run);
    JpaDataProvider<Sale> provider = source.dataProvider();
    provider.size(new Query<>());
    provider.fetch(new Query<>(0, 100, order, null, null)).close();
    return source;
  }

  @Override
  public void close() {
    unit.close();
  }
}
