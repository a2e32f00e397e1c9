package org.vaadin.addons.deepgrid.it.bench;

import static com.vaadin.flow.data.provider.SortDirection.ASCENDING;
import static com.vaadin.flow.data.provider.SortDirection.DESCENDING;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.Total;

/**
 * A million items in a ListDataProvider, in Deep Grid and in Vaadin Grid by turns. Each time runs
 * from an event in the browser, through the server's call on the grid, until the rows are painted.
 */
final class MemoryBench implements Bench.Part {
  private static final int COUNT = 1_000_000;

  /** Low enough for the groups to fill it. */
  private static final String HEIGHT = "800px";

  private static final String PEER = "Vaadin Grid";
  private static final String BY_CODE = "Vaadin Grid, by character code";
  private static final Comparator<Customer> APPS_OWN =
      Comparator.comparing(Customer::since).thenComparingInt(Customer::points);

  private static final List<Sort> SORTS =
      List.of(
          new Sort("by a whole number", PEER, ASCENDING, "points"),
          new Sort("by a decimal, descending", PEER, DESCENDING, "balance"),
          new Sort("by a date", PEER, ASCENDING, "since"),
          new Sort("alphabetically, 24 texts", BY_CODE, ASCENDING, "city"),
          new Sort("by a text, a date and a number", BY_CODE, ASCENDING, "city", "since", "points"),
          new Sort("by the app's comparator", PEER, ASCENDING, "own"),
          new Sort("alphabetically, names, descending", BY_CODE, DESCENDING, "name"),
          new Sort("alphabetically, names", BY_CODE, ASCENDING, "name"));

  private List<Customer> customers;

  private record Sort(String name, String peer, SortDirection direction, List<String> keys) {
    Sort(String name, String peer, SortDirection direction, String... keys) {
      this(name, peer, direction, List.of(keys));
    }

    int firstId(List<Customer> items, Function<String, Comparator<Customer>> columns) {
      Comparator<Customer> order =
          keys.stream().map(columns).reduce(Comparator::thenComparing).orElseThrow();
      return Collections.min(items, order).id();
    }
  }

  @Override
  public String name() {
    return "memory";
  }

  @Override
  public void run(Report report, boolean brief) {
    customers = Customer.make(COUNT);
    int rounds = brief ? 1 : 3;
    try (var ours = new Stepped<>(this::deepGrid);
        var theirs = new Stepped<>(this::vaadinGrid)) {
      filter(report, ours, theirs, "Müller", 2 * rounds + 1);
      filter(report, ours, theirs, "an", 2 * rounds + 1);
      group(report, ours, 2 * rounds + 1);
      sort(report, ours, theirs, rounds);
      scroll(report, ours, theirs, rounds);
    }
    customers = null;
  }

  private void sort(
      Report report, Stepped<DeepGrid<Customer>> ours, Stepped<Grid<Customer>> theirs, int rounds) {
    List<Samples> own = SORTS.stream().map(sort -> Samples.milliseconds()).toList();
    List<Samples> peer = SORTS.stream().map(sort -> Samples.milliseconds()).toList();
    for (int turn = 0; turn < rounds * SORTS.size(); turn++) {
      Sort sort = SORTS.get(turn % SORTS.size());
      SortDirection way = sort.direction();
      List<ColumnSortOrder<Customer>> ourOrder =
          sort.keys().stream()
              .map(key -> new ColumnSortOrder<>(ours.grid.getColumnByKey(key), way))
              .toList();
      List<GridSortOrder<Customer>> theirOrder =
          sort.keys().stream()
              .map(key -> new GridSortOrder<>(theirs.grid.getColumnByKey(key), way))
              .toList();
      own.get(turn % SORTS.size()).add(ours.time(grid -> grid.sort(ourOrder)));
      ours.checkFirst(
          sort.firstId(customers, key -> ours.grid.getColumnByKey(key).getComparator(way)));
      peer.get(turn % SORTS.size()).add(theirs.time(grid -> grid.sort(theirOrder)));
      theirs.checkFirst(
          sort.firstId(customers, key -> theirs.grid.getColumnByKey(key).getComparator(way)));
    }
    for (int i = 0; i < SORTS.size(); i++) {
      Sort sort = SORTS.get(i);
      report.times(
          "Sorting 1 million items " + sort.name(), own.get(i), sort.peer(), peer.get(i), 1.0);
    }
  }

  /** Both grids are sorted by name. */
  private void scroll(
      Report report, Stepped<DeepGrid<Customer>> ours, Stepped<Grid<Customer>> theirs, int rounds) {
    Samples own = Samples.milliseconds();
    Samples refreshed = Samples.milliseconds();
    Samples peer = Samples.milliseconds();
    Random random = new Random(1);
    for (int round = 0; round < rounds; round++) {
      int index = random.nextInt(COUNT - 100);
      own.add(JumpBench.jump(ours.page, index));
      peer.add(JumpBench.jump(theirs.page, index));
      ours.time(grid -> grid.refreshItem(customers.get(index)));
      refreshed.add(JumpBench.jump(ours.page, random.nextInt(COUNT - 100)));
    }
    String measure = "Jump among 1 million sorted items";
    report.times(measure, own, PEER, peer, 0.1);
    report.times(measure + ", after refreshItem", refreshed, PEER + ", with no refresh", peer, 0.1);
  }

  private void filter(
      Report report,
      Stepped<DeepGrid<Customer>> ours,
      Stepped<Grid<Customer>> theirs,
      String typed,
      int rounds) {
    Samples own = Samples.milliseconds();
    Samples peer = Samples.milliseconds();
    String lower = typed.toLowerCase(Locale.ROOT);
    SerializablePredicate<Customer> contains =
        customer -> customer.name().toLowerCase(Locale.ROOT).contains(lower);
    List<Customer> matches = customers.stream().filter(contains).toList();
    for (int round = 0; round < rounds; round++) {
      own.add(ours.time(grid -> grid.getColumnByKey("name").setFilterText(typed)));
      ours.checkFirst(matches.get(0).id());
      ours.time(DeepGrid::clearFilters);
      peer.add(theirs.time(grid -> grid.getListDataView().setFilter(contains)));
      theirs.checkFirst(matches.get(0).id());
      theirs.time(grid -> grid.getListDataView().removeFilters());
    }
    report.times(
        String.format(
            Locale.ROOT, "Filtering 1 million items by a text that %,d have", matches.size()),
        own,
        PEER + ", toLowerCase and contains",
        peer,
        1.0);
  }

  /** Vaadin Grid cannot group, so the peer is what an app would write for a TreeGrid. */
  private void group(Report report, Stepped<DeepGrid<Customer>> ours, int rounds) {
    Samples own = Samples.milliseconds();
    Samples peer = Samples.milliseconds();
    try (var tree = new Stepped<>(this::treeGrid)) {
      for (int round = 0; round < rounds; round++) {
        own.add(
            ours.time(
                grid -> {
                  grid.getColumnByKey("points").setTotal(Total.Kind.SUM);
                  grid.setGroupBy(grid.getColumnByKey("city"));
                }));
        ours.time(
            grid -> {
              grid.getColumnByKey("points").setTotal(null);
              grid.setGroupBy();
              // Or the next round would find the groups made.
              grid.refreshAll();
            });
        peer.add(tree.time(grid -> grid.setDataProvider(new Cities(customers))));
      }
    }
    report.times(
        "Grouping 1 million items into 24, with sums",
        own,
        "groupingBy into a TreeGrid",
        peer,
        null);
  }

  private static Map<String, ValueProvider<Customer, ?>> columns() {
    Map<String, ValueProvider<Customer, ?>> columns = new LinkedHashMap<>();
    columns.put("id", Customer::id);
    columns.put("name", Customer::name);
    columns.put("city", Customer::city);
    columns.put("points", Customer::points);
    columns.put("balance", Customer::balance);
    columns.put("since", Customer::since);
    columns.put("own", Customer::since);
    return columns;
  }

  private DeepGrid<Customer> deepGrid() {
    DeepGrid<Customer> grid = new DeepGrid<>();
    columns()
        .forEach(
            (key, value) -> grid.addColumn(value).setKey(key).setHeader(key).setSortable(true));
    grid.getColumnByKey("own").setComparator(APPS_OWN);
    grid.getColumnByKey("name").setFilterType(String.class);
    grid.setItems(new ListDataProvider<>(customers));
    grid.setHeight(HEIGHT);
    return grid;
  }

  private Grid<Customer> vaadinGrid() {
    Grid<Customer> grid = new Grid<>();
    columns()
        .forEach(
            (key, value) -> grid.addColumn(value).setKey(key).setHeader(key).setSortable(true));
    grid.getColumnByKey("own").setComparator(APPS_OWN);
    grid.setMultiSort(true);
    grid.setItems(new ListDataProvider<>(customers));
    grid.setHeight(HEIGHT);
    return grid;
  }

  private TreeGrid<Object> treeGrid() {
    TreeGrid<Object> grid = new TreeGrid<>();
    grid.addHierarchyColumn(
        row -> row instanceof City city ? city.name() : ((Customer) row).name());
    grid.addColumn(row -> row instanceof City city ? city.points() : ((Customer) row).points());
    grid.setDataProvider(new Cities(customers));
    grid.setHeight(HEIGHT);
    return grid;
  }

  private record City(String name, long points) {}

  /** It serves the lists as they are, which is far quicker than to fill a TreeData. */
  private static final class Cities extends AbstractBackEndHierarchicalDataProvider<Object, Void> {
    private final Map<String, List<Customer>> members;
    private final List<City> cities;

    Cities(List<Customer> customers) {
      members = new TreeMap<>(customers.stream().collect(Collectors.groupingBy(Customer::city)));
      cities =
          members.keySet().stream()
              .map(
                  name ->
                      new City(name, members.get(name).stream().mapToLong(Customer::points).sum()))
              .toList();
    }

    @Override
    public int getChildCount(HierarchicalQuery<Object, Void> query) {
      return children(query).size();
    }

    @Override
    public boolean hasChildren(Object row) {
      return row instanceof City;
    }

    @Override
    protected Stream<Object> fetchChildrenFromBackEnd(HierarchicalQuery<Object, Void> query) {
      return children(query).stream()
          .skip(query.getOffset())
          .limit(query.getLimit())
          .map(row -> row);
    }

    private List<?> children(HierarchicalQuery<Object, Void> query) {
      return query.getParent() instanceof City city ? members.get(city.name()) : cities;
    }
  }

  /** A page with a grid, on which the server runs a step when the browser asks for it. */
  private static final class Stepped<G extends Component> implements AutoCloseable {
    final BenchPage page;
    volatile G grid;
    private volatile Consumer<G> step;
    private int steps;

    Stepped(Supplier<G> view) {
      page = BenchPage.of(() -> listening(view.get())).rest();
    }

    double time(Consumer<G> next) {
      step = next;
      return page.call("step", null);
    }

    void checkFirst(int id) {
      if (page.call("numberAt", 0) != id) {
        throw new IllegalStateException(
            grid.getClass().getSimpleName() + " does not show " + id + " first");
      }
    }

    /** The test server keeps this object, which must not keep the items for later benchmarks. */
    @Override
    public void close() {
      page.close();
      grid = null;
      step = null;
    }

    private G listening(G made) {
      grid = made;
      made.getElement()
          .addEventListener(
              "step",
              event -> {
                step.accept(made);
                made.getElement().setAttribute("data-steps", String.valueOf(++steps));
              });
      return made;
    }
  }
}
