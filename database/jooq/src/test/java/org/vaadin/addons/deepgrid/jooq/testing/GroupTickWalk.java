package org.vaadin.addons.deepgrid.jooq.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.grouping.GroupChoice;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.selection.Selection;
import org.vaadin.addons.deepgrid.internal.tree.GroupEntry;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;
import org.vaadin.addons.deepgrid.internal.tree.Line;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras.Share;
import org.vaadin.addons.deepgrid.internal.wire.WireRow;

/**
 * Ticks groups and rows at random, while the grid is filtered, sorted, regrouped and restored.
 * After each step, every checkbox and every way to read the selection must agree with a plain set
 * of ids. Vary it with {@code -Dwalk.seed} and {@code -Dwalk.steps}.
 */
public final class GroupTickWalk<T> {
  /** The rows that the provider must have. Each property that they are grouped by has NULLs. */
  public static final List<Sale> SALES =
      IntStream.rangeClosed(1, 60)
          .mapToObj(
              id ->
                  new Sale(
                      id,
                      id % 4 == 0 ? null : "r" + id % 4,
                      id % 3 == 0 ? null : id % 3,
                      id % 7 == 0 ? null : LocalDate.of(2025, 11, 1).plusDays(id * 11 % 120),
                      id % 11 == 0
                          ? null
                          : Instant.parse("2025-12-30T18:00:00Z").plusSeconds(id * 7 % 60 * 3600L),
                      id * id % 97))
          .toList();

  public record Sale(
      int id, String region, Integer team, LocalDate sold, Instant paid, int amount) {}

  private final DeepGrid<T> grid = new DeepGrid<>();
  private final Core<T> core = Core.of(grid);
  private final Function<T, Sale> saleOf;
  private final Function<ItemSelection<T>, Collection<Integer>> described;
  private final List<T> items;
  private final Random random = new Random(Long.getLong("walk.seed", 1));
  private final List<String> steps = new ArrayList<>();
  private final Set<Integer> selected = new HashSet<>();
  private final Set<Integer> tickedByHand = new HashSet<>();
  private final List<String> states = new ArrayList<>();
  private int least;
  private boolean endsWhenRegrouped;
  private int events;
  private int compound;

  /**
   * Makes a grid over a provider.
   *
   * @param described gives the ids of the rows that a description of the selection means
   */
  public GroupTickWalk(
      DataProvider<T, ?> provider,
      Function<T, Sale> saleOf,
      Function<ItemSelection<T>, Collection<Integer>> described) {
    this.saleOf = saleOf;
    this.described = described;
    grid.addColumn(item -> saleOf.apply(item).id()).setKey("id").setSortProperty("id");
    grid.addColumn(item -> saleOf.apply(item).region()).setKey("region").setSortProperty("region");
    grid.addColumn(item -> saleOf.apply(item).team())
        .setKey("team")
        .setProperty("team", Integer.class)
        .setFilterByValues(true);
    grid.addColumn(item -> saleOf.apply(item).sold())
        .setKey("sold")
        .setSortProperty("sold")
        .setFilterType(LocalDate.class);
    grid.addColumn(item -> saleOf.apply(item).paid())
        .setKey("paid")
        .setProperty("paid", Instant.class);
    grid.addColumn(item -> saleOf.apply(item).amount())
        .setKey("amount")
        .setSortProperty("amount")
        .setTotal(Total.Kind.SUM);
    grid.setDataProvider(provider);
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.setGroupSelectionAllowed(true);
    grid.setGroupingAllowed(true);
    grid.addSelectionListener(event -> events++);
    grid.setGroupBy(grid.getColumnByKey("region"), grid.getColumnByKey("team"));
    items = core.items().query().fetch(0, SALES.size());
    states.add(grid.saveState());
    grid.restoreState(states.get(0));
  }

  /** Expects what an app's own provider gets: another grouping may deselect the ticked groups. */
  public GroupTickWalk<T> endingWhenRegrouped() {
    endsWhenRegrouped = true;
    return this;
  }

  /** Takes some steps, and returns after how many of them the selection was not simple. */
  public int walk(int count) {
    for (int step = Integer.getInteger("walk.steps", count); step > 0; step--) {
      respond();
      Set<Integer> before = Set.copyOf(selected);
      events = 0;
      try {
        step(random.nextInt(46));
        if (random.nextInt(3) == 0) {
          // The user ticks again while the queries for the last step are on their way.
          core.prepare();
          core.pager().plan();
          step(random.nextInt(20));
        }
        respond();
        assertThat(events).isGreaterThanOrEqualTo(before.equals(selected) ? 0 : 1);
        checkCheckboxes();
        checkSelection();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(
            e + "\nafter " + steps.subList(Math.max(0, steps.size() - 12), steps.size()), e);
      }
    }
    return compound;
  }

  private void step(int kind) {
    List<HeldRow<T>> groups = core.window().rows().stream().filter(r -> r.item() == null).toList();
    List<HeldRow<T>> rows = core.window().rows().stream().filter(r -> r.item() != null).toList();
    if (kind < 14 && !groups.isEmpty()) {
      HeldRow<T> group = any(groups);
      Set<Integer> ids = idsIn(group);
      boolean on = !selected.containsAll(ids) && random.nextInt(5) > 0;
      call("selectGroup", group, "selected", on);
      model(ids, on);
      tickedByHand.removeAll(ids);
      if (!endsWhenRegrouped && random.nextInt(5) == 0) {
        // In the same request, as a selection listener may.
        regroup();
      }
    } else if (kind < 20 && !rows.isEmpty()) {
      HeldRow<T> row = any(rows);
      boolean on = !selected.contains(idOf(row.item()));
      call("select", row, "selected", on);
      byHand(row.item(), on);
    } else if (kind < 26 && !groups.isEmpty()) {
      call("toggle", any(groups), "expanded", random.nextInt(4) > 0);
    } else if (kind < 29) {
      T item = any(items.stream().filter(one -> isShown(saleOf.apply(one))).toList());
      boolean on = random.nextBoolean();
      steps.add("the app sets " + idOf(item) + " to " + on);
      grid.asMultiSelect()
          .updateSelection(on ? Set.of(item) : Set.of(), on ? Set.of() : Set.of(item));
      byHand(item, on);
    } else if (kind < 33) {
      regroup();
    } else if (kind < 35) {
      String key = any(List.of("amount", "amount", "region", "id"));
      steps.add("sort by " + key);
      grid.sort(List.of(ColumnSortOrder.descending(grid.getColumnByKey(key))));
    } else if (kind < 37) {
      steps.add("refresh an item");
      core.items().provider().refreshItem(any(items));
    } else if (kind < 38) {
      steps.add("select all");
      grid.selectAll();
      if (!core.items().areHeld()) {
        selected.clear();
      }
      tickedByHand.clear();
      model(idsWhere(this::isShown), true);
    } else if (kind < 39) {
      least = random.nextBoolean() ? 0 : 1 + random.nextInt(40);
      changeView(
          "filter from " + least,
          () ->
              core.items()
                  .setFilter("walk", least == 0 ? null : RowFilter.between("amount", least, null)));
    } else if (kind < 40) {
      List<Integer> teams = any(List.of(List.of(), List.of(1, 2), Arrays.asList(2, null)));
      changeView(
          "tick the teams " + teams, () -> grid.getColumnByKey("team").setFilterValues(teams));
    } else if (kind < 42) {
      ZoneId zone = ZoneId.of(any(List.of("UTC", "Asia/Kolkata", "America/Los_Angeles")));
      changeView("zone " + zone, () -> grid.setFilterTimeZone(zone));
    } else if (kind < 44) {
      regroupAsUser();
    } else {
      String state = any(states);
      states.add(grid.saveState());
      changeView("restore " + state, () -> grid.restoreState(state));
    }
  }

  private void regroup() {
    List<DeepGrid.Column<T>> by = anyColumns();
    DatePeriod[] periods =
        any(
            List.of(
                new DatePeriod[] {DatePeriod.YEAR, DatePeriod.MONTH},
                new DatePeriod[] {DatePeriod.QUARTER},
                new DatePeriod[] {DatePeriod.MONTH, DatePeriod.DAY}));
    changeView(
        "group by " + by.stream().map(DeepGrid.Column::getKey).toList() + List.of(periods),
        () -> {
          for (String key : List.of("sold", "paid")) {
            grid.getColumnByKey(key).setGroupPeriods(hasPeriods() ? periods : new DatePeriod[0]);
          }
          grid.setGroupBy(by);
        });
  }

  private void regroupAsUser() {
    List<DeepGrid.Column<T>> by = anyColumns();
    List<DatePeriod> period = List.of(any(List.of(DatePeriod.values())));
    List<GroupChoice<T>> choices =
        by.stream().map(column -> new GroupChoice<>(ColumnModel.<T>of(column), period)).toList();
    changeView(
        "the user groups by " + by.stream().map(DeepGrid.Column::getKey).toList() + period,
        () -> UserGrouping.<T>of(grid).restore(choices));
  }

  private List<DeepGrid.Column<T>> anyColumns() {
    List<String> keys = new ArrayList<>(List.of("region", "team", "sold", "paid"));
    Collections.shuffle(keys, random);
    return keys.stream().limit(any(List.of(0, 1, 1, 2, 2))).map(grid::getColumnByKey).toList();
  }

  private boolean hasPeriods() {
    return core.items().query().abilities().dateGrouping() != null;
  }

  /** Another filter deselects the groups, and another grouping does not. */
  private void changeView(String step, Runnable change) {
    steps.add(step);
    boolean lazy = grid.getSelection().all();
    int heard = events;
    RowFilter before = core.items().filter();
    change.run();
    respond();
    if (lazy
        && (!Objects.equals(before, core.items().filter())
            || (endsWhenRegrouped && events > heard))) {
      keepSingleTicks();
    }
  }

  private boolean isShown(Sale sale) {
    return sale.amount() >= least
        && grid.getColumnByKey("team")
            .getFilter()
            .map(teams -> ((RowFilter.OneOf) teams).values().contains(sale.team()))
            .orElse(true);
  }

  /** The groups are deselected. A row that was ticked by hand stays, unless a group had it. */
  private void keepSingleTicks() {
    assertThat(grid.getSelection().all()).isFalse();
    selected.retainAll(tickedByHand);
    assertThat(idsOf(grid.getSelectedItems())).isSubsetOf(selected);
    selected.retainAll(idsOf(grid.getSelectedItems()));
  }

  private void checkCheckboxes() {
    core.tiles().redecorate();
    List<WireRow> sent =
        core.pager().update().tiles().stream().flatMap(tile -> tile.rows().stream()).toList();
    assertThat(sent).isNotEmpty();
    for (WireRow row : sent) {
      HeldRow<T> held = core.window().byKey(row.key());
      RowExtras extras = row.extras();
      if (held.item() == null) {
        assertThat(extras.groupTick.share()).as(nameOf(held)).isEqualTo(shareOf(idsIn(held)));
      } else {
        assertThat(extras.selected)
            .as(nameOf(held))
            .isEqualTo(selected.contains(idOf(held.item())));
        assertThat(extras.unselectable).isFalse();
      }
    }
    Share ofAll = Selection.of(grid).groupCheckboxes().shareOfAll();
    if (ofAll != null || !grid.getGroupBy().isEmpty()) {
      assertThat(ofAll).as("all rows").isEqualTo(shareOf(idsWhere(this::isShown)));
    }
  }

  private void checkSelection() {
    assertThat(grid.getSelectedItems().size()).isEqualTo(selected.size());
    try (Stream<T> stream = grid.streamSelectedItems()) {
      assertThat(idsOf(stream.toList())).containsExactlyInAnyOrderElementsOf(selected);
    }
    T item = any(items);
    assertThat(grid.isSelected(item)).isEqualTo(selected.contains(idOf(item)));
    if (grid.getSelection().all()) {
      assertThat(grid.getSelectedItems().contains(item)).isEqualTo(selected.contains(idOf(item)));
    }
    assertThat(grid.getSelectionModel().getFirstSelectedItem().map(this::idOf).stream())
        .hasSize(Math.min(1, selected.size()))
        .isSubsetOf(selected);
    assertThat(described.apply(grid.getSelection())).containsExactlyInAnyOrderElementsOf(selected);
    compound += grid.getSelection().isSimple() ? 0 : 1;
    if (random.nextInt(4) == 0) {
      List<Integer> exported = exported(true);
      assertThat(exported).containsExactlyInAnyOrderElementsOf(selected);
      assertThat(exported.stream().filter(idsWhere(this::isShown)::contains))
          .isEqualTo(exported(false).stream().filter(selected::contains).toList());
    }
  }

  private List<Integer> exported(boolean selectionOnly) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      GridExport.csv(grid).setSelectionOnly(selectionOnly).writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8).lines().skip(1).map(l -> Integer.valueOf(l.split(",")[0])).toList();
  }

  private Share shareOf(Set<Integer> ids) {
    return selected.containsAll(ids)
        ? Share.ALL
        : Collections.disjoint(selected, ids) ? Share.NONE : Share.SOME;
  }

  private Set<Integer> idsIn(HeldRow<T> group) {
    List<GroupLevel<T>> levels = GroupView.<T>of(grid).levels();
    List<?> path = pathOf(group);
    return items.stream()
        .filter(item -> isShown(saleOf.apply(item)))
        .filter(item -> GroupLevel.pathOf(levels, item).subList(0, path.size()).equals(path))
        .map(this::idOf)
        .collect(Collectors.toSet());
  }

  private static List<?> pathOf(HeldRow<?> group) {
    return ((GroupEntry.Heading<?>) ((Line<?>) group.row().detail()).node().value()).path();
  }

  private String nameOf(HeldRow<T> row) {
    return row.item() == null ? "group " + pathOf(row) : "row " + idOf(row.item());
  }

  private void byHand(T item, boolean on) {
    model(Set.of(idOf(item)), on);
    tickedByHand.add(idOf(item));
  }

  private void model(Set<Integer> ids, boolean on) {
    ids.forEach(on ? selected::add : selected::remove);
  }

  private void call(String name, HeldRow<T> row, String flag, boolean value) {
    steps.add(name + " " + nameOf(row) + " " + value);
    core.channel()
        .receive(
            name,
            "{\"key\":%d,\"generation\":%d,\"%s\":%s}"
                .formatted(row.key(), generation(), flag, value));
  }

  private void respond() {
    do {
      core.prepare();
      core.pager().plan();
    } while (core.background().advance(new UI(), true));
  }

  private int generation() {
    return core.pager().generation();
  }

  private static Set<Integer> idsWhere(Predicate<Sale> test) {
    return SALES.stream().filter(test).map(Sale::id).collect(Collectors.toSet());
  }

  private List<Integer> idsOf(Collection<T> some) {
    return some.stream().map(this::idOf).toList();
  }

  private int idOf(T item) {
    return saleOf.apply(item).id();
  }

  private <E> E any(List<E> list) {
    return list.get(random.nextInt(list.size()));
  }
}
