package org.vaadin.addons.deepgrid.it.bench;

import static org.vaadin.addons.deepgrid.it.bench.JumpBench.counted;
import static org.vaadin.addons.deepgrid.it.bench.JumpBench.jump;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jooq.Record;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/**
 * A jump over JPA until painted, beside jOOQ and beside Vaadin Grid on a Spring Data repository.
 */
final class JpaBench implements Bench.Part {
  static final String NAME = "jpa";

  private static final String PAGEABLE = "Vaadin Grid, Pageable";
  private static final List<Map.Entry<String, ValueProvider<Sale, ?>>> COLUMNS =
      List.of(
          Map.entry("id", sale -> sale.id),
          Map.entry("region", sale -> sale.region),
          Map.entry("country", sale -> sale.country),
          Map.entry("customer", sale -> sale.customer),
          Map.entry("product", sale -> sale.product),
          Map.entry("shippedOn", sale -> sale.shippedOn),
          Map.entry("quantity", sale -> sale.quantity),
          Map.entry("amount", sale -> sale.amount));

  private final Random random = new Random(4);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void run(Report report, boolean brief) {
    try (JpaSales sales = JpaSales.open(brief)) {
      new JpaDatabaseBench().run(report, sales, brief);
      JpaSales.Repository repository = sales.unit().repository(JpaSales.Repository.class);
      for (JpaSales.Order order : JpaSales.ORDERS) {
        // The half above has warmed up the two providers, and this does so for Spring Data.
        for (int i = 0; i < (brief ? 400 : 2_000); i++) {
          repository.findAllBy(PageRequest.of(i % 3, 200, sort(order.sorts())));
        }
        jumps(report, sales, repository, order, brief ? 2 : 5);
      }
    }
  }

  private void jumps(
      Report report,
      JpaSales sales,
      JpaSales.Repository repository,
      JpaSales.Order order,
      int repeats) {
    BenchData data = sales.data();
    List<QuerySortOrder> sorts = order.sorts();
    JpaSource<Sale> entities = sales.ready(sorts);
    JooqSource<Record> records = DatabaseBench.ready(data, sorts);
    Samples jpa = Samples.milliseconds();
    Samples jooq = Samples.milliseconds();
    Samples pageable = Samples.milliseconds();
    Samples coldJpa = Samples.milliseconds();
    Samples coldJooq = Samples.milliseconds();
    try (BenchPage jpaPage = counted(BenchPage.of(() -> deepGrid(entities, sorts)));
        BenchPage jooqPage = counted(BenchPage.of(() -> JumpBench.deepGrid(data, records, sorts)));
        BenchPage pageablePage = BenchPage.of(() -> vaadinGrid(repository, sorts)).rest()) {
      for (int i = 0; i < 2 * repeats; i++) {
        Stream.of(jpaPage, jooqPage, pageablePage)
            .forEach(each -> jump(each, 2000 + random.nextInt(9000)));
      }
      for (int index : DatabaseBench.spread(data, repeats)) {
        // Ours are quick enough for more samples. Each reads rows that the other has not cached.
        for (int more = 0; more < repeats; more++) {
          jpa.add(jump(jpaPage, random.nextInt(data.rows() - 100)));
          jooq.add(jump(jooqPage, random.nextInt(data.rows() - 100)));
        }
        pageable.add(jump(pageablePage, index));
        try (BenchPage fresh = counted(BenchPage.of(() -> deepGrid(sales.source(), sorts)))) {
          coldJpa.add(jump(fresh, index));
        }
        try (BenchPage fresh =
            counted(
                BenchPage.of(() -> JumpBench.deepGrid(data, DatabaseBench.source(data), sorts)))) {
          coldJooq.add(jump(fresh, index));
        }
      }
    }
    String measure =
        "JPA, %s %s: a jump until painted, ".formatted(DatabaseBench.millions(data), order.name());
    report.times(measure + "landmarks ready", jpa, "jOOQ", jooq, 2.0);
    // The cost of OFFSET grows with the table, and the target is for the whole one.
    Double share = data.rows() < 10_000_000 ? null : 0.02;
    report.times(measure + "landmarks ready", jpa, PAGEABLE, pageable, share);
    report.times(measure + "no landmarks yet", coldJpa, "jOOQ", coldJooq, 2.0);
    report.times(measure + "no landmarks yet", coldJpa, PAGEABLE, pageable, null);
  }

  private static DeepGrid<Sale> deepGrid(JpaSource<Sale> source, List<QuerySortOrder> order) {
    DeepGrid<Sale> grid = new DeepGrid<>();
    for (var column : COLUMNS) {
      grid.addColumn(column.getValue()).setKey(column.getKey()).setHeader(column.getKey());
    }
    grid.setItems(source.dataProvider());
    return JumpBench.ascending(grid, order);
  }

  private static Grid<Sale> vaadinGrid(JpaSales.Repository repository, List<QuerySortOrder> order) {
    // With larger pages than its default, a jump needs fewer queries.
    Grid<Sale> grid = new Grid<>(200);
    COLUMNS.forEach(column -> grid.addColumn(column.getValue()).setHeader(column.getKey()));
    Sort sort = sort(order);
    grid.setItemsPageable(
        page ->
            repository.findAllBy(PageRequest.of(page.getPageNumber(), page.getPageSize(), sort)),
        page -> repository.count());
    grid.setSizeFull();
    return grid;
  }

  /** The ascending order as the providers complete it, with the id last. */
  private static Sort sort(List<QuerySortOrder> order) {
    return Sort.by(
        Stream.concat(order.stream().map(QuerySortOrder::getSorted), Stream.of("id"))
            .distinct()
            .toArray(String[]::new));
  }
}
