package org.vaadin.addons.deepgrid.it.porting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.component.grid.Grid.MultiSortPriority;
import com.vaadin.flow.component.grid.Grid.NestedNullBehavior;
import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.component.shared.SelectionPreservationMode;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.server.Version;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.GridLazyDataView;
import org.vaadin.addons.deepgrid.GridListDataView;
import org.vaadin.addons.deepgrid.GridMultiSelectionModel;
import org.vaadin.addons.deepgrid.GridSingleSelectionModel;

/**
 * What ported views rely on. {@link BothGridsTest} runs each public method as it stands, and again
 * with the types changed back to Vaadin's.
 */
public class GridBehaviours {
  public record Boat(int id, String name, String port) implements Serializable {}

  private static final String NAMES = "boat \\d+";

  private final List<String> log = new CopyOnWriteArrayList<>();

  public void aListViewFiltersSortsAndChangesTheRows(Stage stage) {
    var grid = stage.show(() -> grid(boats(6)));
    GridListDataView<Boat> view = stage.ask(grid::getListDataView);
    stage.change(() -> view.addItemCountChangeListener(e -> log.add("count " + e.getItemCount())));

    stage.change(() -> view.addFilter(boat -> boat.id() > 0).addFilter(boat -> boat.id() != 3));
    stage.change(() -> view.setSortOrder(Boat::id, SortDirection.DESCENDING));
    assertThat(stage.texts(NAMES)).containsExactly("boat 5", "boat 4", "boat 2", "boat 1");
    stage.click("Port");
    assertThat(stage.texts(NAMES)).containsExactly("boat 4", "boat 2", "boat 5", "boat 1");
    stage.change(
        () -> {
          assertThat(view.getItems().map(Boat::id)).containsExactly(4, 2, 5, 1);
          assertThat(view.getItem(2)).isEqualTo(boat(5));
          assertThat(view.getItemIndex(boat(1))).contains(3);
          assertThat(view.getNextItem(boat(2))).contains(boat(5));
          assertThat(view.contains(boat(3))).isFalse();
          assertThatThrownBy(() -> view.getItem(4)).isInstanceOf(IndexOutOfBoundsException.class);
          view.removeItem(boat(4)).addItems(List.of(boat(7), boat(8)));
        });
    assertThat(stage.texts(NAMES))
        .containsExactly("boat 8", "boat 2", "boat 7", "boat 5", "boat 1");

    stage.change(() -> grid.setItems(boats(2)));
    assertThat(stage.texts(NAMES)).containsExactly("boat 0", "boat 1");
    assertThat(log).containsExactly("count 4", "count 5", "count 2");
  }

  public void anIdentifierProviderFindsTheRowToRefresh(Stage stage) {
    var grid = stage.show(() -> grid(boats(2)));
    stage.change(() -> grid.getListDataView().setIdentifierProvider(Boat::id));
    stage.change(() -> grid.getListDataView().refreshItem(new Boat(1, "boat 91", "Oslo")));
    assertThat(stage.texts(NAMES)).containsExactly("boat 0", "boat 91");
  }

  public void lazyItemsComeInPagesAndAreCountedAsAsked(Stage stage) {
    List<Boat> boats = boats(700);
    List<Integer> limits = new CopyOnWriteArrayList<>();
    var grid =
        stage.show(
            () -> {
              var made = grid(List.of());
              made.setPageSize(20);
              made.setSelectionMode(SelectionMode.MULTI);
              GridLazyDataView<Boat> view =
                  made.setItems(
                      query -> {
                        limits.add(query.getLimit());
                        return boats.stream()
                            .skip((long) query.getPage() * query.getPageSize())
                            .limit(query.getPageSize());
                      });
              view.setItemCountEstimate(300);
              view.addItemCountChangeListener(
                  e -> log.add(e.getItemCount() + (e.isItemCountEstimated() ? "?" : "")));
              return made;
            });
    assertThat(stage.texts(NAMES)).startsWith("boat 0", "boat 1");
    assertThat(stage.hasCheckboxBeside("Name")).isFalse();
    stage.change(() -> grid.scrollToIndex(110));
    assertThat(stage.texts(NAMES)).contains("boat 110", "boat 115");

    stage.change(() -> grid.getLazyDataView().setItemCountCallback(query -> boats.size()));
    assertThat(log).containsExactly("300?", "700");
    assertThat(limits).containsOnly(20);
    assertThat(stage.ask(() -> grid.getLazyDataView().getItem(650))).isEqualTo(boat(650));
    stage.change(
        () ->
            multi(grid)
                .setSelectAllCheckboxVisibility(
                    GridMultiSelectionModel.SelectAllCheckboxVisibility.VISIBLE));
    assertThat(stage.hasCheckboxBeside("Name")).isTrue();
  }

  public void newItemsAndANewOrderKeepThePosition(Stage stage) {
    var grid = stage.show(() -> grid(boats(500)));
    stage.change(() -> grid.scrollToIndex(200));
    stage.change(
        () -> {
          grid.setItems(boats(400));
          grid.setItems(boats(600).subList(100, 600));
        });
    assertThat(stage.texts(NAMES)).startsWith("boat 300");
    stage.click("Port");
    assertThat(stage.texts(NAMES)).startsWith("boat 500");
    stage.change(() -> grid.setItems(boats(2)));
    assertThat(stage.texts(NAMES)).containsExactly("boat 0", "boat 1");
  }

  public void clicksBuildTheOrderByTheMultiSortSettings(Stage stage) {
    var grid = stage.show(() -> grid(boats(4)));
    Supplier<List<String>> order =
        () ->
            stage.ask(
                () ->
                    grid.getSortOrder().stream()
                        .map(sort -> sort.getSorted().getKey() + " " + sort.getDirection())
                        .toList());
    stage.click("Name");
    stage.shiftClick("Port");
    assertThat(order.get()).containsExactly("port ASCENDING");

    stage.change(() -> grid.setMultiSort(true));
    stage.click("Name");
    assertThat(order.get()).containsExactly("name ASCENDING", "port ASCENDING");
    stage.click("Port");
    assertThat(order.get()).containsExactly("port DESCENDING", "name ASCENDING");

    stage.change(() -> grid.setMultiSort(true, MultiSortPriority.APPEND, true));
    stage.click("Port");
    stage.click("Name");
    stage.shiftClick("Port");
    assertThat(order.get()).containsExactly("name ASCENDING", "port ASCENDING");
    stage.shiftClick("Name");
    assertThat(order.get()).containsExactly("port ASCENDING", "name DESCENDING");

    var both =
        ColumnSortOrder.desc(grid.getColumnByKey("port")).thenAsc(grid.getColumnByKey("name"));
    stage.change(() -> grid.sort(both.build()));
    assertThat(stage.texts(NAMES)).containsExactly("boat 1", "boat 3", "boat 0", "boat 2");
    stage.change(
        () -> {
          grid.setMultiSort(false);
          grid.sort(both.build());
        });
    assertThat(order.get()).containsExactly("port DESCENDING");
  }

  public void textSortsByItsCharacterCodes(Stage stage) {
    stage.show(() -> grid(List.of(new Boat(0, "x a", ""), new Boat(1, "x B", ""))));
    stage.click("Name");
    assertThat(stage.texts("x .")).containsExactly("x B", "x a");
  }

  public void theMultiModelHearsTicksAndKeepsWhatExists(Stage stage) {
    List<Boat> boats = boats(4);
    var grid =
        stage.show(
            () -> {
              var made = grid(boats);
              made.setSelectionMode(SelectionMode.MULTI);
              made.setSelectionPreservationMode(SelectionPreservationMode.PRESERVE_EXISTING);
              multi(made).addMultiSelectionListener(e -> log.add("all " + e.getValue().size()));
              multi(made)
                  .addClientItemToggleListener(e -> log.add(e.getItem().name() + e.isSelected()));
              return made;
            });
    assertThat(stage.hasCheckboxBeside("Name")).isTrue();
    stage.tick("boat 1");
    stage.tick("boat 2");
    stage.change(() -> grid.getListDataView().removeItem(boat(1)));
    assertThat(stage.ask(grid::getSelectedItems)).containsExactly(boat(2));
    assertThat(log).containsExactly("all 1", "boat 1true", "all 2", "boat 2true", "all 1");

    stage.change(() -> grid.setSelectionPreservationMode(SelectionPreservationMode.DISCARD));
    stage.change(() -> grid.getDataProvider().refreshItem(boat(2)));
    assertThat(stage.ask(grid::getSelectedItems)).hasSize(1);
    stage.change(() -> grid.getDataProvider().refreshAll());
    assertThat(stage.ask(grid::getSelectedItems)).isEmpty();
  }

  public void theSingleModelCanForbidDeselecting(Stage stage) {
    var grid = stage.show(() -> grid(boats(3)));
    var model = (GridSingleSelectionModel<Boat>) stage.ask(grid::getSelectionModel);
    stage.change(
        () -> {
          model.setDeselectAllowed(false);
          model.addSingleSelectionListener(e -> log.add(e.getValue().name() + e.isFromClient()));
        });
    stage.click("boat 1");
    stage.click("boat 1");
    stage.change(() -> model.select(boat(0)));
    stage.change(() -> model.selectFromClient(boat(2)));
    assertThat(log).containsExactly("boat 1true", "boat 0false", "boat 2true");
    assertThat(stage.ask(model::getSelectedItem)).contains(boat(2));
  }

  public void columnsKeepTheirPlacesAndMayMeetNulls(Stage stage) {
    stage.show(
        () -> {
          var grid = grid(List.of(new Boat(0, "boat 0", null)));
          grid.setNestedNullBehavior(NestedNullBehavior.ALLOW_NULLS);
          grid.addColumn(boat -> boat.port().length()).setHeader("Letters");
          grid.getColumnByKey("port").setFrozen(true);
          grid.setSortableColumns("port");
          assertThat(grid.getColumns())
              .map(DeepGrid.Column::isSortable)
              .containsExactly(false, true, false);
          assertThat(grid.getColumns())
              .map(DeepGrid.Column::isFrozen)
              .containsExactly(false, true, false);
          return grid;
        });
    assertThat(stage.texts(".+")).containsExactly("Name", "Port", "Letters", "boat 0");
  }

  public void anEmptyGridShowsOnlyWhatTheAppSays(Stage stage) {
    var grid = stage.show(() -> grid(List.of()));
    assertThat(stage.texts(".+")).containsExactly("Name", "Port");
    stage.change(() -> grid.setEmptyStateText("No boats"));
    assertThat(stage.texts(".+")).containsExactly("Name", "Port", "No boats");
    assertThat(stage.ask(grid::getEmptyStateText)).isEqualTo("No boats");
  }

  public void aHierarchyColumnSortsAndTogglesByItsLabelsAndExpandingIsHeard(Stage stage) {
    var tree =
        stage.show(
            () -> {
              DeepTreeGrid<String> made = new DeepTreeGrid<>();
              made.useGridDefaults();
              made.addHierarchyColumn(name -> name).setHeader("Name");
              made.setItems(
                  Stream.of("boat 2", "boat 1"),
                  name -> name.length() < 7 ? Stream.of(name + "0") : Stream.empty());
              made.addExpandListener(event -> log.addAll(event.getItems()));
              return made;
            });
    stage.change(() -> tree.expand("boat 1"));
    stage.change(() -> tree.expandRecursively(List.of("boat 2"), 1));
    stage.click("Name");
    assertThat(stage.texts(NAMES)).containsExactly("boat 1", "boat 10", "boat 2", "boat 20");
    assertThat(log)
        .isEqualTo(
            Version.getMajorVersion() < 25 ? List.of("boat 1") : List.of("boat 1", "boat 2"));

    stage.click("boat 20");
    stage.click("boat 1");
    assertThat(stage.texts(NAMES)).containsExactly("boat 1", "boat 2", "boat 20");
    assertThat(stage.ask(tree::getSelectedItems)).containsExactly("boat 20");
  }

  public void aColumnThatTheAppSortsByBecomesSortable(Stage stage) {
    stage.show(
        () -> {
          var grid = grid(boats(2));
          var number = grid.addColumn(Boat::id).setHeader("Number");
          grid.sort(ColumnSortOrder.asc(number).build());
          return grid;
        });
    stage.click("Number");
    assertThat(stage.texts(NAMES)).containsExactly("boat 1", "boat 0");
  }

  public void aGridHasNoHeaderUntilARowIsAdded(Stage stage) {
    var grid =
        stage.show(
            () -> {
              DeepGrid<Boat> made = new DeepGrid<>(boats(2));
              made.useGridDefaults();
              made.addColumn(Boat::name).setSortable(true);
              made.setSelectionMode(SelectionMode.MULTI);
              return made;
            });
    assertThat(stage.checkboxes()).isEqualTo(2);
    stage.change(() -> grid.appendHeaderRow().getCells().get(0).setText("First"));
    assertThat(stage.ask(grid::getHeaderRows)).hasSize(1);
    assertThat(stage.hasCheckboxBeside("First")).isTrue();
    stage.change(grid::removeAllHeaderRows);
    assertThat(stage.texts(".+")).containsExactly("boat 0", "boat 1");
  }

  public void theRowEditorWritesAtOnceOrWaitsForSave(Stage stage) {
    List<AtomicReference<String>> names =
        List.of(new AtomicReference<>("boat 0"), new AtomicReference<>("boat 1"));
    var field = new AtomicReference<TextField>();
    var grid =
        stage.show(
            () -> {
              DeepGrid<AtomicReference<String>> made = new DeepGrid<>(names);
              made.useGridDefaults();
              field.set(new TextField());
              Binder<AtomicReference<String>> binder = new Binder<>();
              binder.bind(field.get(), AtomicReference::get, AtomicReference::set);
              made.addColumn(AtomicReference::get).setEditorComponent(field.get());
              made.getEditor().setBinder(binder);
              made.getEditor().addOpenListener(event -> field.get().focus());
              made.getEditor().addSaveListener(event -> log.add("save " + event.getItem()));
              made.getEditor().addCloseListener(event -> log.add("close " + event.getItem()));
              return made;
            });
    Editor<AtomicReference<String>> editor = stage.ask(grid::getEditor);
    stage.change(() -> editor.editItem(names.get(0)));
    stage.overtype("boat 7");
    assertThat(names.get(0)).hasValue("boat 7");
    stage.click("boat 1");
    assertThat(stage.texts(NAMES)).containsExactly("boat 7", "boat 1");

    stage.change(() -> editor.setBuffered(true).editItem(names.get(1)));
    stage.overtype("boat 8");
    assertThat(names.get(1)).hasValue("boat 1");
    assertThat(stage.ask(editor::save)).isTrue();
    assertThat(stage.texts(NAMES)).containsExactly("boat 7", "boat 8");
    assertThat(log).containsExactly("close boat 7", "save boat 8", "close boat 8");
  }

  public void aDragTakesTheSelectionAndItsDataToARowThatPassesTheFilter(Stage stage) {
    stage.show(
        () -> {
          var grid = grid(boats(5));
          grid.setRowsDraggable(true);
          grid.setDropMode(GridDropMode.ON_TOP);
          grid.setDropFilter(boat -> boat.id() != 3);
          grid.setDragDataGenerator("id", boat -> "#" + boat.id());
          grid.setSelectionMode(SelectionMode.MULTI);
          grid.asMultiSelect().select(boat(0), boat(2));
          grid.addDragStartListener(event -> log.add("start " + event.getDraggedItems().size()));
          grid.addDropListener(
              event ->
                  log.add(
                      event.getDataTransferData("id").orElseThrow()
                          + " on "
                          + event.getDropTargetItem().orElseThrow().id()));
          return grid;
        });
    stage.drag("boat 1", "boat 3");
    stage.drag("boat 2", "boat 4");
    assertThat(log).containsExactly("start 1", "start 2", "#0\n#2 on 4");
  }

  private static DeepGrid<Boat> grid(List<Boat> boats) {
    DeepGrid<Boat> grid = new DeepGrid<>(Boat.class, false);
    grid.useGridDefaults();
    grid.addColumns("name", "port");
    grid.setItems(boats);
    return grid;
  }

  private static GridMultiSelectionModel<Boat> multi(DeepGrid<Boat> grid) {
    return (GridMultiSelectionModel<Boat>) grid.getSelectionModel();
  }

  private static Boat boat(int id) {
    return new Boat(id, "boat " + id, id % 2 == 0 ? "Bergen" : "Oslo");
  }

  private static List<Boat> boats(int count) {
    return IntStream.range(0, count)
        .mapToObj(GridBehaviours::boat)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
