package org.vaadin.addons.deepgrid.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.selection.MultiSelectionEvent;
import com.vaadin.flow.data.selection.SelectionEvent;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.testing.DeepGridTester;

class SelectionTest {
  private static final int ROWS = 10_000_000;

  private final DeepGrid<Integer> grid = new DeepGrid<>();
  private final List<SelectionEvent<DeepComponent<Integer>, Integer>> events = new ArrayList<>();
  private final AtomicInteger queries = new AtomicInteger();
  private FakeElement element;
  private int firstItem;

  @BeforeEach
  void attach() {
    grid.addColumn(row -> "shown" + row);
    grid.addColumn(row -> "secret" + row).setTooltipGenerator(row -> "secret").setVisible(false);
    grid.setItems(
        query -> {
          queries.incrementAndGet();
          return IntStream.range(firstItem + query.getOffset(), ROWS)
              .limit(query.getLimit())
              .boxed();
        },
        query -> {
          queries.incrementAndGet();
          return ROWS - firstItem;
        });
    grid.setSelectionMode(SelectionMode.MULTI);
    grid.addSelectionListener(events::add);
    element = new FakeElement(grid);
    element.respond();
    element.call("poll", "{}");
    queries.set(0);
  }

  @AfterEach
  void forgetUi() {
    UI.setCurrent(null);
  }

  @Test
  void selectingTenMillionRowsRunsNoQuery() {
    String response = selectAll();
    toggle(0, false, false);

    assertThat(queries).hasValue(0);
    assertThat(response).contains("\"selected\":true").doesNotContain("shown");
    assertThat(grid.getSelection()).isEqualTo(new ItemSelection<>(true, null, Set.of(0)));
    assertThat(events.get(1).getFirstSelectedItem()).contains(1);
    assertThat(grid.getSelectedItems()).hasSize(ROWS - 1);
    assertThat(grid.isSelected(ROWS - 1)).isTrue();
    try (Stream<Integer> items = grid.streamSelectedItems()) {
      assertThat(items.limit(2500).toList())
          .isEqualTo(IntStream.rangeClosed(1, 2500).boxed().toList());
    }
    assertThatIllegalStateException()
        .isThrownBy(() -> grid.getSelectedItems().iterator())
        .withMessageContaining("streamSelectedItems");
  }

  @Test
  void aLoopThatDeletesAllSelectedLazyRowsSkipsNone() {
    firstItem = ROWS - 2500;
    grid.refreshAll();
    grid.selectAll();
    grid.getSelectedItems().forEach(item -> firstItem++);
    assertThat(firstItem).isEqualTo(ROWS);
  }

  @Test
  void selectingAllEndsWithARefreshButNotWithAReattach() {
    selectAll();
    element.ui().remove(grid);
    element.ui().add(grid);
    assertThat(grid.getSelection().all()).isTrue();

    grid.refreshAll();
    assertThat(grid.getSelectedItems()).isEmpty();
    assertThat(events).extracting(SelectionEvent::isFromClient).containsExactly(true, false);
  }

  @Test
  void selectingAllOfACollectionCopiesItsItems() {
    List<Integer> items = new ArrayList<>(List.of(1, 2, 3));
    ListDataProvider<Integer> provider = DataProvider.ofCollection(items);
    provider.setFilter(item -> item > 1);
    grid.setItems(provider);
    grid.selectAll();
    provider.clearFilters();
    items.removeAll(grid.getSelectedItems());
    assertThat(items).containsExactly(1);
  }

  @Test
  void anySequenceOfChangesAgreesWithAPlainSet() {
    firstItem = ROWS - 40;
    grid.refreshAll();
    element.respond();
    List<Integer> rows = IntStream.range(firstItem, ROWS).boxed().toList();
    Set<Integer> model = new HashSet<>();
    Random random = new Random(5);
    int anchor = -1;
    for (int step = 0; step < 400; step++) {
      Set<Integer> before = Set.copyOf(model);
      int index = random.nextInt(rows.size());
      boolean on = random.nextBoolean();
      boolean wasAll = grid.getSelection().all();
      List<Integer> touched = List.of(rows.get(index));
      events.clear();
      switch (random.nextInt(5)) {
        case 0 -> {
          toggle(index, on, false);
          anchor = index;
        }
        case 1 -> {
          toggle(index, on, true);
          int start = anchor < 0 ? index : anchor;
          touched = rows.subList(Math.min(start, index), Math.max(start, index) + 1);
          anchor = index;
        }
        case 2 -> {
          (on ? (Runnable) grid::selectAll : (Runnable) grid::deselectAll).run();
          touched = rows;
          anchor = -1;
        }
        default ->
            (on ? (Consumer<Integer>) grid::select : (Consumer<Integer>) grid::deselect)
                .accept(rows.get(index));
      }
      boolean changed = on ? model.addAll(touched) : model.removeAll(touched);
      assertThat(Set.copyOf(grid.getSelectedItems())).as("step %d", step).isEqualTo(model);
      assertThat(grid.isSelected(rows.get(index))).isEqualTo(on);
      if (wasAll == grid.getSelection().all()) {
        assertThat(events).as("step %d", step).hasSize(changed ? 1 : 0);
      }
      if (changed) {
        assertThat(((MultiSelectionEvent<?, Integer>) events.get(0)).getOldSelection())
            .containsExactlyInAnyOrderElementsOf(before);
      }
    }
  }

  @Test
  void aRangeOverRowsThatHaveMovedSelectsNothing() {
    UI.setCurrent(element.ui());
    toggle(0, true, false);
    grid.scrollToIndex(500);
    element.respond();
    firstItem = 1;
    toggle(500, true, true);
    assertThat(grid.getSelectedItems()).containsExactly(0);
  }

  @Test
  void bindsToABeanAndHonoursReadOnly() {
    Binder<AtomicReference<Set<Integer>>> binder = new Binder<>();
    binder.bind(grid.asMultiSelect(), AtomicReference::get, AtomicReference::set);
    AtomicReference<Set<Integer>> bean = new AtomicReference<>(Set.of(3));
    binder.setBean(bean);
    toggle(5, true, false);
    assertThat(bean.get()).containsExactly(3, 5);
    binder.setReadOnly(true);
    assertThat(toggle(6, true, false)).contains("cannot be selected");
    binder.setReadOnly(false);
    binder.removeBean();

    grid.setSelectionMode(SelectionMode.SINGLE);
    assertThatIllegalStateException().isThrownBy(grid::asMultiSelect);
    Binder<AtomicReference<Integer>> single = new Binder<>();
    single.bind(grid.asSingleSelect(), AtomicReference::get, AtomicReference::set);
    AtomicReference<Integer> one = new AtomicReference<>(2);
    single.setBean(one);
    assertThat(grid.getSelectedItems()).containsExactly(2);
    toggle(7, true, false);
    assertThat(one).hasValue(7);
    grid.select(null);
    assertThat(one.get()).isNull();
  }

  @Test
  void knowsItemsByTheirIdsAndKeepsTheNewestInstance() throws Exception {
    record Person(int id, String name) implements Serializable {}
    class People extends ListDataProvider<Person> {
      People() {
        super(List.of(new Person(1, "Old")));
      }

      @Override
      public Object getId(Person person) {
        return person.id();
      }
    }
    DeepGrid<Person> people = new DeepGrid<>();
    people.setItems(new People());
    people.setSelectionMode(SelectionMode.MULTI);
    new FakeElement(people);
    people.select(new Person(1, "Old"));
    people.getDataProvider().refreshItem(new Person(1, "New"));
    assertThat(people.isSelected(new Person(1, "Other"))).isTrue();
    assertThat(people.getSelectedItems()).containsExactly(new Person(1, "New"));
  }

  @Test
  void aClickOnARowThatWasReplacedMeanwhileIsDroppedWithNoComplaint() {
    String click = "{\"key\":%d,\"selected\":true}".formatted(key(2));
    grid.setItems(List.of(70_000, 70_001, 70_002));
    element.respond();

    assertThat(element.call("select", click)).doesNotContain("refused");
    assertThat(grid.getSelectedItems()).isEmpty();
  }

  @Test
  void refusesCallsThatTheSettingsDoNotAllow() {
    grid.setItemSelectableProvider(row -> row != 1);
    assertThat(toggle(1, true, false)).contains("cannot be selected");
    assertThat(selectAll()).contains("not allowed");
    assertThat(element.call("select", "{\"key\":99999,\"selected\":true}")).contains("no item");
    grid.setItemSelectableProvider(null);
    element.call("selectAll", "{\"generation\":9999}");
    grid.setEnabled(false);
    assertThat(toggle(2, true, false)).contains("disabled");
    assertThat(selectAll()).contains("disabled");
    grid.setEnabled(true);
    grid.setSelectionMode(SelectionMode.NONE);
    assertThat(toggle(2, true, false)).contains("cannot be selected");
    assertThat(events).isEmpty();

    grid.setSelectionMode(SelectionMode.SINGLE);
    grid.setDeselectAllowed(false);
    toggle(2, true, false);
    assertThat(toggle(2, false, false)).contains("not allowed");
    assertThat(selectAll()).contains("not allowed");
    assertThat(grid.getSelectedItems()).containsExactly(2);
  }

  @Test
  void neitherCopyingNorEventsNorTooltipsReachAHiddenColumn() {
    String copy = "{\"generation\":%d,\"from\":0,\"to\":2,\"columns\":[%d]}";
    int generation = Core.of(grid).pager().generation();
    grid.setCellSelectionEnabled(false);
    assertThat(element.call("copy", copy.formatted(generation, 0))).contains("cannot be selected");
    grid.setCellSelectionEnabled(true);
    assertThat(element.call("copy", copy.formatted(generation, 0)))
        .contains("copied", "shown0", "shown1");
    assertThat(element.call("copy", copy.formatted(generation, 1)))
        .contains("hidden or unknown")
        .doesNotContain("secret");
    grid.addItemHoverListener(event -> events.add(null));
    assertThat(element.call("itemHover", "{\"key\":%d,\"column\":1}".formatted(key(0))))
        .contains("hidden or unknown");
    assertThat(events).isEmpty();
    Core.of(grid).tiles().repaint();
    assertThat(element.respond()).contains("shown0").doesNotContain("secret");
  }

  @Test
  void detailsOpenFromTheBrowserOnlyIfClicksMayOpenThem() {
    String open = "{\"key\":%d,\"visible\":true}".formatted(key(3));
    grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Span("more")));
    grid.setDetailsVisibleOnClick(false);
    assertThat(element.call("details", open)).contains("do not open");
    assertThat(grid.isDetailsVisible(3)).isFalse();
  }

  @Test
  @SuppressWarnings("unchecked")
  void aGridWithEveryRowFeatureSerialises() throws Exception {
    DeepGrid<String> plain = new DeepGrid<>();
    plain.addColumn(name -> name).setPartNameGenerator(name -> name).setFilterType(String.class);
    plain.addColumn(String::length).setFilterType(int.class).setFilterText("> 1");
    plain.addColumn(name -> LocalDate.EPOCH).setFilterType(LocalDate.class).setFilterText("1970");
    plain.addColumn(String::isEmpty).setFilterType(boolean.class);
    plain.setItems(List.of("a", "bb", "cc"));
    plain.getFilterSummary();
    plain.setSelectionMode(SelectionMode.MULTI);
    plain.setItemDetailsRenderer(new ComponentRenderer<>(name -> new Span(name)));
    plain.setCellSelectionEnabled(true);
    plain.addContextMenu().addItem("Open", event -> {});
    plain.asMultiSelect().addSelectionListener(event -> {});
    plain.selectAll();

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(plain);
    DeepGrid<String> copy =
        (DeepGrid<String>)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(copy.getSelectedItems()).containsExactly("bb", "cc");
    copy.clearFilters();
    assertThat(DeepGridTester.of(copy).getRowCount()).isEqualTo(3);
  }

  private int key(int index) {
    return Core.of(grid).window().at(index).key();
  }

  private String toggle(int index, boolean selected, boolean range) {
    return element.call(
        "select",
        "{\"key\":%d,\"selected\":%s,\"range\":%s}".formatted(key(index), selected, range));
  }

  private String selectAll() {
    return element.call(
        "selectAll", "{\"generation\":%d}".formatted(Core.of(grid).pager().generation()));
  }
}
