package org.vaadin.addons.deepgrid.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.selection.MultiSelectionEvent;
import com.vaadin.flow.data.selection.SelectionEvent;
import com.vaadin.flow.dom.Element;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras.Share;

/** The database modules walk through every combination of ticks. These are the edges. */
class GroupSelectionTest {
  private static final int ROWS = 1200;

  private final DeepGrid<Integer> grid = new DeepGrid<>();
  private final Core<Integer> core = Core.of(grid);
  private final Numbers provider = new Numbers();
  private final List<SelectionEvent<DeepComponent<Integer>, Integer>> events = new ArrayList<>();
  private DeepGrid.Column<Integer> third;
  private DeepGrid.Column<Integer> half;
  private FakeElement element;

  /** A lazy provider of an app's own, which counts its queries. */
  private static final class Numbers extends AbstractBackEndDataProvider<Integer, RowFilter>
      implements FilteringProvider<Integer>, GroupingProvider {
    final List<Integer> items = new ArrayList<>(IntStream.range(0, ROWS).boxed().toList());
    int queries;
    int rowsRead;
    boolean failing;

    private InMemoryProvider<Integer> table() {
      queries++;
      if (failing) {
        throw new IllegalStateException("The database is down");
      }
      return new InMemoryProvider<>(
          DataProvider.ofCollection(items),
          name -> n -> name.equals("third") ? n % 3 : name.equals("half") ? n % 2 : n);
    }

    @Override
    protected Stream<Integer> fetchFromBackEnd(Query<Integer, RowFilter> query) {
      List<Integer> page = table().fetch(query).toList();
      rowsRead += page.size();
      return page.stream();
    }

    @Override
    protected int sizeInBackEnd(Query<Integer, RowFilter> query) {
      return table().size(query);
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      return table().fetchGroups(property, totals, query);
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      return table().countGroups(property, filter);
    }
  }

  @BeforeEach
  void attach() {
    grid.addColumn(n -> n).setKey("n");
    third = grid.addColumn(n -> n % 3).setKey("third");
    half = grid.addColumn(n -> n % 2).setKey("half");
    grid.setItems(provider);
    grid.setGroupBy(third, half);
    grid.setSelectionMode(SelectionMode.MULTI);
    grid.setGroupSelectionAllowed(true);
    grid.addSelectionListener(events::add);
    element = new FakeElement(grid);
    settle();
  }

  @AfterEach
  void forgetUi() {
    UI.setCurrent(null);
  }

  @Test
  void ticksOfGroupsAndOfTheirRowsRunNoQuery() {
    grid.expandGroup(0, 0);
    settle();
    provider.queries = 0;

    tick(1, true);
    assertThat(shares()).containsExactly(Share.SOME, Share.ALL);
    assertThat(header()).isEqualTo(Share.SOME);
    tick(0, true);
    element.call("select", "{\"key\":%d,\"selected\":false}".formatted(row(2).key()));
    assertThat(shares()).containsExactly(Share.SOME, Share.SOME);
    tick(1, true);
    assertThat(shares()).containsExactly(Share.ALL, Share.ALL);
    assertThat(provider.queries).isZero();
    assertThat(events).hasSize(4).allMatch(SelectionEvent::isFromClient);

    provider.rowsRead = 0;
    assertThat(grid.getSelectedItems().size()).isEqualTo(ROWS / 3);
    assertThat(provider.rowsRead).isZero();
    tick(1, true);
    assertThat(events).as("a tick that changes nothing").hasSize(4);
  }

  @Test
  void siblingsAreOneOrdinaryFilterAndAnythingMoreRefusesToPassForOne() {
    filterFrom(600);
    tick(0, true);
    tick(2, true);
    RowFilter both = RowFilter.between("n", 600, null).and(RowFilter.oneOf("third", Set.of(0, 2)));
    assertThat(grid.getSelection()).isEqualTo(new ItemSelection<>(true, both, Set.of()));

    grid.select(1);
    ItemSelection<Integer> selection = grid.getSelection();
    assertThat(selection.isSimple()).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(selection::filter)
        .withMessageContaining("rules()");
    assertThat(selection.rules())
        .isEqualTo(
            new SelectionRules<>(
                RowFilter.between("n", 600, null),
                List.of(new SelectionRules.Rule(RowFilter.oneOf("third", Set.of(0, 2)), true)),
                Set.of(1),
                Set.of()));
    assertThat(grid.getSelectedItems()).hasSize(401).contains(1, 600).doesNotContain(0, 601);
  }

  @Test
  void theHeaderFollowsTheGroups() {
    IntStream.range(0, 3).forEach(group -> tick(group, true));
    assertThat(header()).isEqualTo(Share.ALL);
    grid.selectAll();
    tick(1, false);
    assertThat(header()).isEqualTo(Share.SOME);
    tick(1, true);
    assertThat(grid.getSelection()).isEqualTo(new ItemSelection<>(true, null, Set.of()));
    IntStream.range(0, 3).forEach(group -> tick(group, false));
    assertThat(header()).isEqualTo(Share.NONE);
    assertThat(grid.getSelectedItems()).isEmpty();
  }

  @Test
  void theHeaderDoesNotTakeCollapsedGroupsForItems() {
    grid.setGroupSelectionAllowed(false);
    grid.asMultiSelect().select(1, 2, 3);
    assertThat(header()).isEqualTo(Share.SOME);
    grid.selectAll();
    grid.asMultiSelect().deselect(1, 2, 3);
    assertThat(header()).isEqualTo(Share.SOME);
  }

  @Test
  void theHeaderDoesNotTakeSubtotalsForItems() {
    provider.items.removeIf(n -> n >= 6);
    grid.setGroupBy();
    third.setSortProperty("third").setMerged(true).setSubtotalsVisible(true);
    grid.refreshAll();
    settle();
    assertThat(core.pager().size()).isEqualTo(9);
    grid.asMultiSelect().select(provider.items);
    assertThat(header()).isEqualTo(Share.ALL);
    grid.selectAll();
    grid.asMultiSelect().deselect(provider.items);
    assertThat(header()).isEqualTo(Share.NONE);
  }

  @Test
  void aShiftRangeAsksNoMoreThanForItsRows() {
    grid.setGroupBy(third);
    grid.expandGroup(0);
    settle();
    tick(0, true);
    element.call("select", "{\"key\":%d,\"selected\":false}".formatted(row(1).key()));
    grid.scrollToIndex(390);
    settle();
    assertThat(core.window().at(100)).isNull();
    provider.rowsRead = 0;
    element.call(
        "select", "{\"key\":%d,\"selected\":false,\"range\":true}".formatted(row(390).key()));
    settle();
    assertThat(provider.rowsRead).as("each row once").isLessThanOrEqualTo(ROWS / 3);
    assertThat(grid.getSelectedItems().size()).isEqualTo(10);
  }

  @Test
  void aRowFollowsATickThatCameInOneRequestWithAnotherZone() {
    var time =
        grid.addColumn(n -> Instant.ofEpochSecond(n * 60L)).setProperty("time", Instant.class);
    grid.setItems(IntStream.rangeClosed(0, SelectedItems.MAX_LOADED).boxed().toList());
    grid.setFilterTimeZone(ZoneOffset.UTC);
    settle();
    tick(0, true);
    grid.setGroupBy(time.setGroupPeriods(DatePeriod.DAY));
    grid.expandGroup(LocalDate.EPOCH);
    settle();
    assertThat(extrasOf(row(1)).selected).isTrue();

    grid.addSelectionListener(event -> grid.setFilterTimeZone(ZoneOffset.ofHours(3)));
    tick(0, false);
    settle();
    assertThat(extrasOf(row(1)).selected).isFalse();
    assertThat(grid.isSelected(0)).isFalse();
  }

  @Test
  void aFilterOrARefreshDeselectsTheGroupsButNotSingleItems() {
    for (Runnable change : List.<Runnable>of(() -> filterFrom(7), grid::refreshAll)) {
      settle();
      grid.select(10);
      tick(0, true);
      grid.deselect(9);
      int before = grid.getSelectedItems().size();
      events.clear();
      change.run();
      assertThat(grid.getSelectedItems()).containsExactly(10);
      assertThat(events).singleElement().matches(event -> !event.isFromClient());
      assertThat(((MultiSelectionEvent<?, Integer>) events.get(0)).getOldSelection())
          .hasSize(before);
    }
    grid.setSelectionPreservationMode(SelectionPreservationMode.DISCARD);
    settle();
    tick(0, true);
    grid.refreshAll();
    assertThat(grid.getSelectedItems()).isEmpty();

    settle();
    tick(0, true);
    grid.setItems(List.of(0, 1));
    assertThat(grid.getSelectedItems()).isEmpty();
  }

  @Test
  void aSortASaveOrAReattachKeepsThem() {
    tick(0, true);
    grid.sort(List.of());
    provider.items.add(3000);
    core.items()
        .save(
            () -> {
              grid.refreshAll();
              return true;
            });
    element.ui().remove(grid);
    element.ui().add(grid);
    settle();
    assertThat(events).hasSize(1);
    assertThat(grid.getSelectedItems()).hasSize(ROWS / 3 + 1).contains(3000);
  }

  @Test
  void aWrappersFilterIsAPartOfTheRules() {
    RowFilter own = RowFilter.between("n", 0, 59);
    grid.setItems(
        new ProviderWrapper() {
          @Override
          public RowFilter filter() {
            return own;
          }
        }.wrap(provider));
    settle();
    grid.selectAll();
    tick(0, false);
    assertThat(grid.getSelection().rules().filter()).isEqualTo(own);
    assertThat(grid.getSelectedItems()).hasSize(40);
  }

  @Test
  void aTickMeantForOtherRowsIsDropped() {
    List<Runnable> changes =
        List.of(() -> filterFrom(5), grid::refreshAll, () -> grid.setGroupBy(half, third));
    for (Runnable change : changes) {
      String click = tickOf(0, true);
      change.run();
      assertThat(element.call("selectGroup", click)).doesNotContain("refused");
      settle();
      assertThat(element.call("selectGroup", click)).doesNotContain("refused");
    }
    assertThat(events).isEmpty();
    assertThat(notices()).contains("That had no effect, because the rows or columns have changed.");

    String click = tickOf(1, true);
    grid.expandGroup(0);
    settle();
    element.call("selectGroup", click);
    assertThat(grid.getSelectedItems()).as("expanding changes no group").hasSize(598);
  }

  @Test
  void aTickMeantForAYearDoesNotReachItsFirstMonth() {
    var day =
        grid.addColumn(n -> LocalDate.of(2025, 1, 1).plusDays(n)).setFilterType(LocalDate.class);
    grid.setItems(List.of(0, 40));
    day.setGroupPeriods(DatePeriod.YEAR);
    grid.setGroupBy(day);
    settle();
    String click = tickOf(0, true);
    day.setGroupPeriods(DatePeriod.MONTH);
    settle();
    element.call("selectGroup", click);
    assertThat(grid.getSelectedItems()).isEmpty();
    tick(1, true);
    assertThat(grid.getSelectedItems()).containsExactly(40);
  }

  @Test
  void refusesWhatTheSettingsDoNotAllow() {
    grid.setItemSelectableProvider(n -> n > 0);
    assertThat(tick(0, true)).contains("not allowed").doesNotContain("groupTick");
    grid.setItemSelectableProvider(null);
    grid.asMultiSelect().setReadOnly(true);
    assertThat(tick(0, true)).contains("not allowed", "\"fixed\":true");
    grid.asMultiSelect().setReadOnly(false);
    grid.setEnabled(false);
    assertThat(tick(0, true)).contains("disabled");
    grid.setEnabled(true);
    grid.expandGroup(0, 0);
    settle();
    assertThat(tick(2, true)).contains("names no group");
    element.call("selectGroup", "{\"key\":%d,\"generation\":99999}".formatted(row(0).key()));
    element.call("selectGroup", "{\"key\":99999,\"generation\":0,\"selected\":true}");
    grid.setGroupSelectionAllowed(false);
    assertThat(tick(0, true)).contains("not allowed").doesNotContain("groupTick");
    grid.setGroupSelectionAllowed(true);
    grid.setSelectionMode(SelectionMode.SINGLE);
    assertThat(tick(0, true)).contains("not allowed").doesNotContain("groupTick");
    assertThat(events).isEmpty();
  }

  @Test
  void holdsALimitedNumberOfGroups() {
    grid.setGroupBy(grid.getColumnByKey("n"));
    for (int group = 0; group <= GroupSelection.MAX_TICKS; group++) {
      if (core.window().at(group) == null) {
        grid.scrollToIndex(group);
        settle();
      }
      core.channel().receive("selectGroup", tickOf(group, true));
    }
    assertThat(grid.getSelectedItems().size()).isEqualTo(GroupSelection.MAX_TICKS);
    assertThat(notices())
        .containsExactly("At most 500 groups can be ticked or unticked one by one.");
    tick(GroupSelection.MAX_TICKS - 1, false);
    tick(GroupSelection.MAX_TICKS, true);
    assertThat(grid.isSelected(GroupSelection.MAX_TICKS)).isTrue();
  }

  @Test
  void aCheckboxClaimsNothingWhileASlowQueryFindsOut() {
    Deque<Runnable> waiting = new ArrayDeque<>();
    Executor slow = waiting::add;
    core.background().setExecutor(() -> slow);
    grid.select(4);
    assertThat(shares()).containsOnly(Share.UNKNOWN);
    assertThat(header()).isEqualTo(Share.SOME);

    // The answer on its way is for a selection that the user has changed since.
    tick(2, true);
    while (!waiting.isEmpty()) {
      waiting.poll().run();
      element.call("poll", "{}");
    }
    assertThat(shares()).containsExactly(Share.NONE, Share.SOME, Share.ALL);
  }

  @Test
  void aFailedQueryIsReportedAndNotRepeated() {
    grid.select(4);
    provider.failing = true;
    settle();
    provider.queries = 0;
    settle();
    assertThat(shares()).containsOnly(Share.UNKNOWN);
    assertThat(provider.queries).isZero();
    assertThat(notices()).hasSize(1);

    provider.failing = false;
    grid.refreshAll();
    settle();
    assertThat(shares()).containsExactly(Share.NONE, Share.SOME, Share.NONE);
  }

  @Test
  void anOwnProvidersGroupsOutlastAnInnerLevelButNotUngrouping() {
    tick(0, true);
    grid.setGroupBy(third);
    assertThat(shares()).containsExactly(Share.ALL, Share.NONE, Share.NONE);
    grid.setGroupBy();
    settle();
    assertThat(grid.getSelectedItems()).isEmpty();
    assertThat(events).extracting(SelectionEvent::isFromClient).containsExactly(true, false);
  }

  @Test
  void aLargeCollectionsGroupsOutlastTheirColumn() {
    grid.setItems(IntStream.range(0, 120_000).boxed().toList());
    settle();
    grid.selectAll();
    tick(0, false);
    grid.setGroupBy(half);
    grid.removeColumn(third);
    assertThat(shares()).containsExactly(Share.SOME, Share.SOME);
    tick(1, false);
    assertThat(shares()).containsExactly(Share.SOME, Share.NONE);
    grid.setGroupBy();
    settle();

    assertThat(IntStream.range(0, 9).filter(index -> extrasOf(row(index)).selected))
        .containsExactly(2, 4, 8);
    assertThat(grid.getSelectedItems().size()).isEqualTo(40_000);
    assertThat(grid.isSelected(119_998)).isTrue();
    assertThat(grid.isSelected(119_994)).isFalse();
  }

  @Test
  @SuppressWarnings("unchecked")
  void aSelectionAndItsDescriptionSerialise() throws Exception {
    // The stand-in for a session does not serialise, so this grid has none.
    DeepGrid<Integer> alone = new DeepGrid<>();
    alone.setItems(new Numbers());
    alone.setGroupBy(alone.addColumn(n -> n % 3).setKey("third"));
    alone.setSelectionMode(SelectionMode.MULTI);
    alone.setGroupSelectionAllowed(true);
    alone.selectAll();
    GroupSelection<Integer> groups = Selection.<Integer>of(alone).groups();
    groups.markGroup(GroupScope.of(groups.sightings().levels(), List.of(0)), false);
    alone.select(3);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(List.of(alone, alone.getSelection()));
    var copies =
        (List<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    DeepGrid<Integer> copy = (DeepGrid<Integer>) copies.get(0);
    assertThat(copy.getSelection()).isEqualTo(alone.getSelection()).isEqualTo(copies.get(1));
    assertThat(copy.getSelectedItems()).hasSize(801);
  }

  private void settle() {
    element.respond();
    element.call("poll", "{}");
  }

  private void filterFrom(int least) {
    core.items().setFilter("test", RowFilter.between("n", least, null));
    settle();
  }

  private HeldRow<Integer> row(int index) {
    return core.window().at(index);
  }

  private String tick(int index, boolean selected) {
    return element.call("selectGroup", tickOf(index, selected));
  }

  private String tickOf(int index, boolean selected) {
    return "{\"key\":%d,\"generation\":%d,\"selected\":%s}"
        .formatted(row(index).key(), core.pager().generation(), selected);
  }

  private List<Share> shares() {
    element.respond();
    return core.window().rows().stream()
        .filter(row -> row.item() == null)
        .map(row -> extrasOf(row).groupTick.share())
        .toList();
  }

  private RowExtras extrasOf(HeldRow<Integer> row) {
    core.tiles().redecorate();
    return core.pager().update().tiles().stream()
        .flatMap(tile -> tile.rows().stream())
        .filter(sent -> sent.key() == row.key())
        .findFirst()
        .orElseThrow()
        .extras();
  }

  private Share header() {
    element.respond();
    Checkbox box = within(grid.getElement(), Checkbox.class).findFirst().orElseThrow();
    return box.isIndeterminate() ? Share.SOME : box.getValue() ? Share.ALL : Share.NONE;
  }

  private List<String> notices() {
    element.respond();
    return within(element.ui().getElement(), Notification.class)
        .map(notice -> notice.getElement().getProperty("text"))
        .toList();
  }

  private static <C> Stream<C> within(Element parent, Class<C> type) {
    return Stream.concat(
        parent.getComponent().filter(type::isInstance).map(type::cast).stream(),
        parent.getChildren().filter(c -> !c.isTextNode()).flatMap(child -> within(child, type)));
  }
}
