package org.vaadin.addons.deepgrid.it.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.PageOptions;

/** Parcels in memory, with a log of what the app has saved. */
abstract class ParcelsPage extends SheetPage {
  static final class Parcel {
    final int id;
    String bay;
    String label;
    Integer weight;

    Parcel(int id) {
      this.id = id;
      bay = "bay " + (char) ('A' + id / 4 % 26);
      label = "parcel " + id;
      weight = 10 * id;
    }
  }

  final List<Parcel> parcels =
      new ArrayList<>(IntStream.range(0, 100).mapToObj(Parcel::new).toList());
  final List<String> log = new CopyOnWriteArrayList<>();
  DeepGrid<Parcel> server;

  final GridDriver show(Consumer<DeepGrid<Parcel>> setUp) {
    return show(options(), setUp);
  }

  final GridDriver show(PageOptions options, Consumer<DeepGrid<Parcel>> setUp) {
    open(
        options,
        () -> {
          server = new DeepGrid<>();
          addColumns(server);
          server.setItems(parcels);
          setUp.accept(server);
          return server;
        });
    return grid();
  }

  final void addColumns(DeepGrid<Parcel> grid) {
    grid.addEditColumn(parcel -> parcel.bay)
        .text((parcel, bay) -> parcel.bay = saved(parcel, bay))
        .setKey("bay")
        .setHeader("Bay");
    grid.addColumn(parcel -> parcel.id).setKey("id").setHeader("Number");
    grid.addEditColumn(parcel -> parcel.label)
        .text((parcel, label) -> parcel.label = saved(parcel, label))
        .setKey("label")
        .setHeader("Label");
    grid.addEditColumn(parcel -> parcel.weight)
        .number(Integer.class, (parcel, weight) -> parcel.weight = saved(parcel, weight))
        .setKey("weight")
        .setHeader("Weight")
        .setSortable(true);
    grid.setRangeEditingEnabled(true);
    grid.setSizeFull();
  }

  final DeepGrid.Column<Parcel> column(String key) {
    return server.getColumnByKey(key);
  }

  final void sortByWeight() {
    server.sort(List.of(ColumnSortOrder.ascending(column("weight"))));
  }

  /** Waits for these saves, and forgets them. */
  final void awaitSaves(String... entries) {
    waitUntil(() -> log.size() >= entries.length);
    grid();
    assertThat(log).containsExactly(entries);
    log.clear();
  }

  /** The same for a batch of several rows and columns, whose cells may be saved in any order. */
  final void awaitBlock(String... entries) {
    waitUntil(() -> log.size() >= entries.length);
    grid();
    assertThat(log).containsExactlyInAnyOrder(entries);
    log.clear();
  }

  private <V> V saved(Parcel parcel, V value) {
    if ("boom".equals(value)) {
      throw new SaveException("The label printer is out of paper.");
    }
    log.add(parcel.id + "=" + value);
    return value;
  }
}
