package org.vaadin.addons.deepgrid.internal.subtotal;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** A grid of sales with three merged columns, and what a plain loop says that it shows. */
public final class Sales {
  public record Sale(int id, String region, String city, Integer shop, int amount)
      implements Serializable {}

  static final List<String> MERGED = List.of("region", "city", "shop");
  private static final Map<String, ValueProvider<Sale, ?>> VALUES =
      Map.of(
          "id",
          Sale::id,
          "region",
          Sale::region,
          "city",
          Sale::city,
          "shop",
          Sale::shop,
          "amount",
          Sale::amount);

  private Sales() {}

  public static DeepGrid<Sale> grid(Collection<String> subtotalled) {
    DeepGrid<Sale> grid = new DeepGrid<>();
    for (String key : List.of("region", "city", "shop", "id", "amount")) {
      grid.addColumn(VALUES.get(key), String::valueOf)
          .setKey(key)
          .setHeader(key)
          .setMerged(MERGED.contains(key));
    }
    grid.getColumnByKey("amount").setTotal(Total.Kind.SUM, String::valueOf);
    subtotalled.forEach(key -> grid.getColumnByKey(key).setSubtotalsVisible(true));
    return grid;
  }

  static Sale random(int id, Random random) {
    int shop = random.nextInt(6);
    return new Sale(
        id,
        "R" + random.nextInt(4),
        "C" + random.nextInt(5),
        shop == 0 ? null : shop,
        random.nextInt(50));
  }

  /** Each row as its item's id, or as the values of its run and their sum. */
  static List<String> expected(List<Sale> sales, Collection<String> subtotalled) {
    int depth = subtotalled.stream().mapToInt(MERGED::indexOf).max().orElseThrow() + 1;
    Comparator<Sale> order = Comparator.comparing(Sale::region);
    for (String key : MERGED.subList(0, depth)) {
      order = order.thenComparing(VALUES.get(key), Values::compare);
    }
    List<String> rows = new ArrayList<>();
    list(sales.stream().sorted(order).toList(), List.of(), depth, subtotalled, rows);
    return rows;
  }

  private static void list(
      List<Sale> sales,
      List<String> path,
      int depth,
      Collection<String> subtotalled,
      List<String> rows) {
    if (path.size() == depth) {
      sales.forEach(sale -> rows.add("#" + sale.id()));
      return;
    }
    String key = MERGED.get(path.size());
    Map<String, List<Sale>> runs = new LinkedHashMap<>();
    for (Sale sale : sales) {
      runs.computeIfAbsent(
              Objects.toString(VALUES.get(key).apply(sale), "(No value)"), k -> new ArrayList<>())
          .add(sale);
    }
    runs.forEach(
        (value, run) -> {
          List<String> own = Stream.concat(path.stream(), Stream.of(value)).toList();
          list(run, own, depth, subtotalled, rows);
          if (subtotalled.contains(key)) {
            rows.add(String.join(" ", own) + " total " + run.stream().mapToInt(Sale::amount).sum());
          }
        });
  }

  static List<String> texts(DeepGrid<Sale> grid, List<Row<Sale>> rows) {
    return rows.stream()
        .map(
            row ->
                row.item() != null
                    ? "#" + row.item().id()
                    : Columns.<Sale>of(grid).visible().stream()
                        .map(column -> Subtotals.textOf(column, row))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" ")))
        .toList();
  }

  static RowSource<Sale> rows(DeepGrid<Sale> grid) {
    Core<Sale> core = Core.of(grid);
    core.prepare();
    return core.pager().source();
  }

  /** A provider of an app's own, which sees each write at once and groups by one property. */
  public static class Lazy extends AbstractDataProvider<Sale, RowFilter>
      implements FilteringProvider<Sale>, TotalsProvider, GroupingProvider, AnyRangeProvider {
    final List<Sale> sales;
    int groupQueries;
    public int rowsRead;

    public Lazy(List<Sale> sales) {
      this.sales = sales;
    }

    private InMemoryProvider<Sale> now() {
      return new InMemoryProvider<>(new ListDataProvider<>(sales), VALUES::get);
    }

    @Override
    public boolean isInMemory() {
      return false;
    }

    @Override
    public Object getId(Sale sale) {
      return sale.id();
    }

    @Override
    public int size(Query<Sale, RowFilter> query) {
      return now().size(query);
    }

    @Override
    public Stream<Sale> fetch(Query<Sale, RowFilter> query) {
      List<Sale> page = now().fetch(query).toList();
      rowsRead += page.size();
      return page.stream();
    }

    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      return now().fetchTotals(totals, filter);
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      groupQueries++;
      return now().fetchGroups(property, totals, query);
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      return now().countGroups(property, filter);
    }
  }
}
