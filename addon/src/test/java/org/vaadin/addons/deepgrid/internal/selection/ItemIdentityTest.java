package org.vaadin.addons.deepgrid.internal.selection;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid.SelectionMode;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.Core;

/** What is ticked is what the app gets, whatever its items' equals does. */
class ItemIdentityTest {
  static final class Entity {
    final int id;

    Entity(int id) {
      this.id = id;
    }
  }

  record Line(int id, String text) {}

  private DeepGrid<?> shown;
  private FakeElement element;

  @Test
  void entitiesThatDifferOnEachFetchGetNoSelectAllAndLoseATickThatIsNoLongerShown() {
    DeepGrid<Entity> grid = multi();
    grid.setItems(
        query -> page(IntStream.range(0, 500).mapToObj(Entity::new), query), query -> 500);
    attach(grid);

    assertThat(selectAll()).contains("not allowed");
    tick(3, true);
    grid.scrollToIndex(300);
    element.respond();
    tick(301, true);
    assertThat(grid.getSelectedItems()).extracting(entity -> entity.id).containsExactly(3, 301);
    grid.scrollToIndex(0);
    element.respond();
    assertThat(grid.getSelectedItems()).extracting(entity -> entity.id).containsExactly(301);
    grid.refreshAll();
    element.respond();
    assertThat(grid.getSelectedItems()).isEmpty();

    grid.selectAll();
    assertThat(tick(3, false)).contains("cannot be selected");
  }

  @Test
  void entitiesWithoutEqualsThatTheProviderKeepsCanAllBeSelected() {
    List<Entity> kept = IntStream.range(0, 500).mapToObj(Entity::new).toList();
    DeepGrid<Entity> grid = multi();
    grid.setItems(query -> page(kept.stream(), query), query -> 500);
    attach(grid);

    selectAll();
    tick(3, false);

    assertThat(List.copyOf(grid.getSelectedItems())).hasSize(499).doesNotContain(kept.get(3));
  }

  @Test
  void anItemWhoseHashCodeChangesKeepsItsTickAndItsDetails() {
    List<String> item = new ArrayList<>(List.of("old"));
    DeepGrid<List<String>> grid = multi();
    grid.setItems(List.of(item));
    grid.setItemDetailsRenderer(LitRenderer.of("more"));
    attach(grid);
    grid.select(item);
    grid.setDetailsVisible(item, true);

    item.set(0, "new");

    assertThat(grid.isDetailsVisible(item)).isTrue();
    assertThat(grid.isSelected(item)).isTrue();
    grid.deselect(List.of("new"));
    assertThat(grid.getSelectedItems()).isEmpty();
  }

  @Test
  void aTickedRecordThatASaveReplacesLeavesTheSelection() {
    List<Line> lines = new ArrayList<>(List.of(new Line(0, "a"), new Line(1, "b")));
    DeepGrid<Line> grid = multi();
    var text =
        grid.addEditColumn(Line::text)
            .text((line, value) -> lines.set(line.id(), new Line(line.id(), value)));
    grid.setItems(lines);
    attach(grid);
    grid.selectAll();

    save(grid, lines.get(0), text, "c");

    assertThat(grid.getSelectedItems()).containsExactly(new Line(1, "b"));
  }

  @ParameterizedTest(name = "the callback refreshes: {0}")
  @ValueSource(booleans = {false, true})
  void aSaveLeavesAllLazyRowsSelected(boolean refreshes) {
    DeepGrid<Integer> grid = multi();
    var text =
        grid.addEditColumn(row -> "")
            .text(
                (row, value) -> {
                  if (refreshes) {
                    grid.refreshAll();
                  }
                });
    grid.setItems(query -> page(IntStream.range(0, 500).boxed(), query), query -> 500);
    attach(grid);
    selectAll();
    tick(3, false);

    save(grid, 3, text, "x");

    assertThat(grid.getSelection()).isEqualTo(new ItemSelection<>(true, null, Set.of(3)));
  }

  @Test
  void selectingAllOfACollectionAddsToWhatAnotherFilterChose() {
    DeepGrid<Integer> grid = multi();
    ListDataProvider<Integer> provider = grid.setItems(List.of(1, 2, 3, 4, 5));
    provider.setFilter(number -> number < 3);
    attach(grid);
    selectAll();
    provider.setFilter(number -> number > 3);
    element.respond();
    selectAll();

    assertThat(grid.getSelectedItems()).containsExactly(1, 2, 4, 5);
  }

  @Test
  void allRowsAreNoLongerSelectedOnceADetachedGridsProviderChanges() {
    AtomicInteger rows = new AtomicInteger(3);
    DeepGrid<Integer> grid = multi();
    grid.setItems(
        query -> page(IntStream.range(0, rows.get()).boxed(), query), query -> rows.get());
    attach(grid);
    selectAll();
    element.ui().remove(grid);

    rows.set(100);
    grid.getDataProvider().refreshAll();

    assertThat(grid.getSelectedItems()).isEmpty();
  }

  @ParameterizedTest(name = "lazy: {0}")
  @ValueSource(booleans = {false, true})
  void aSelectedRowThatIsGoneIsNotExported(boolean lazy) throws IOException {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, 2500).boxed().toList());
    DeepGrid<Integer> grid = multi();
    if (lazy) {
      grid.setItems(query -> page(rows.stream(), query), query -> rows.size());
    } else {
      grid.setItems(rows);
    }
    grid.asMultiSelect().select(5, 7, 2400);

    rows.remove(7);
    grid.refreshAll();

    var file = new ByteArrayOutputStream();
    GridExport.csv(grid).setSelectionOnly(true).writeTo(file);
    assertThat(file.toString(StandardCharsets.UTF_8).lines().skip(1)).containsExactly("5", "2400");
  }

  private static <T> DeepGrid<T> multi() {
    DeepGrid<T> grid = new DeepGrid<>();
    grid.addColumn(item -> item);
    grid.setSelectionMode(SelectionMode.MULTI);
    return grid;
  }

  private static <T> Stream<T> page(Stream<T> all, Query<T, ?> query) {
    return all.skip(query.getOffset()).limit(query.getLimit());
  }

  private void attach(DeepGrid<?> grid) {
    shown = grid;
    element = new FakeElement(grid);
    element.respond();
    element.call("poll", "{}");
  }

  private <T> void save(DeepGrid<T> grid, T item, DeepGrid.Column<T> column, String text) {
    grid.getEditor().editItem(item, column);
    ((TextField) column.getEditorComponent()).setValue(text);
    assertThat(grid.getEditor().save()).isTrue();
    element.respond();
  }

  private String tick(int index, boolean selected) {
    int key = Core.of(shown).window().at(index).key();
    return element.call("select", "{\"key\":%d,\"selected\":%s}".formatted(key, selected));
  }

  private String selectAll() {
    return element.call(
        "selectAll", "{\"generation\":%d}".formatted(Core.of(shown).pager().generation()));
  }
}
