package org.vaadin.addons.deepgrid.internal.batch;

import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.validator.IntegerRangeValidator;
import java.io.Serializable;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ItemUpdater;
import org.vaadin.addons.deepgrid.RowChange;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Stands in for a table with optimistic locking, and makes a grid that edits it. */
final class Stock implements Serializable {
  static final int ID = 0;
  static final int NAME = 1;
  static final int QUANTITY = 2;
  static final int PRICE = 3;
  static final int DAY = 4;
  static final int STATUS = 5;
  static final int PAID = 6;
  static final List<String> NAMES =
      List.of("Id", "Name", "Quantity", "Price", "Day", "Status", "Paid");

  /** How the grid gets the rows. */
  enum Source {
    LOOKUP,
    CALLBACKS,
    COLLECTION
  }

  record Line(List<Object> values, int version) implements Serializable {
    int id() {
      return (Integer) values.get(ID);
    }

    Line with(int column, Object value) {
      List<Object> next = new ArrayList<>(values);
      next.set(column, value);
      return new Line(next, version + 1);
    }
  }

  final ArrayList<Line> rows = new ArrayList<>();
  final DeepGrid<Line> grid = new DeepGrid<>();
  final DataProvider<Line, ?> provider;
  int writes;
  int lookups;
  int refreshes;
  int failsAtWrite = -1;
  boolean storesWholeItems;

  /** What the lazy providers see in place of the rows, if they read outside a transaction. */
  List<Line> committed;

  /** Rows with a greater quantity are outside the lazy providers' sources. */
  int greatestShown = Integer.MAX_VALUE;

  @SuppressWarnings("unchecked")
  Stock(Source source, int size) {
    for (int i = 0; i < size; i++) {
      rows.add(lineOf(i));
    }
    provider =
        switch (source) {
          case LOOKUP -> new WithLookup();
          case CALLBACKS -> new Lazy();
          case COLLECTION -> DataProvider.ofCollection(rows);
        };
    provider.addDataProviderListener(event -> refreshes++);
    column(ID);
    column(NAME).editAs().text(save(NAME));
    column(QUANTITY)
        .editAs()
        .asRequired("Enter a quantity")
        .number(Integer.class, save(QUANTITY), new IntegerRangeValidator("0 to 999", 0, 999));
    grid.addColumn(
            new NumberRenderer<Line>(
                line -> (BigDecimal) line.values().get(PRICE),
                NumberFormat.getCurrencyInstance(Locale.US)))
        .setHeader("Price")
        .editAs()
        .withCellEditableProvider(line -> !(Boolean) line.values().get(PAID))
        .number(BigDecimal.class, save(PRICE));
    column(DAY).editAs().date(save(DAY));
    column(STATUS).editAs().select(save(STATUS), List.of("Open", "Shipped"));
    column(PAID).editAs().checkbox(save(PAID));
    grid.setItems((DataProvider<Line, Void>) provider);
  }

  static Line lineOf(int id) {
    return new Line(
        Arrays.asList(
            id,
            "n" + id,
            id % 100,
            new BigDecimal("1.2345"),
            LocalDate.of(2026, 1, 31),
            "Open",
            false),
        0);
  }

  /** The values of a column, from the first row on. */
  List<Object> values(int column, int count) {
    return rows.stream().limit(count).map(line -> line.values().get(column)).toList();
  }

  List<List<Object>> all() {
    return rows.stream().map(Line::values).toList();
  }

  void changeBehindTheUser(int id, int column, Object value) {
    rows.set(indexOf(id), rows.get(indexOf(id)).with(column, value));
  }

  void apply(RowChange<Line> row) {
    row.values()
        .forEach(
            (column, value) ->
                changeBehindTheUser(row.item().id(), grid.getColumns().indexOf(column), value));
  }

  void sortBy(int column) {
    grid.sort(
        List.of(new ColumnSortOrder<>(grid.getColumns().get(column), SortDirection.ASCENDING)));
  }

  void inTransaction(Runnable batch) {
    List<Line> before = List.copyOf(rows);
    try {
      batch.run();
    } catch (RuntimeException e) {
      rows.clear();
      rows.addAll(before);
      throw e;
    }
  }

  private DeepGrid.Column<Line> column(int column) {
    return grid.addColumn(line -> line.values().get(column))
        .setHeader(NAMES.get(column))
        .setKey(NAMES.get(column))
        .setSortable(true);
  }

  private int indexOf(int id) {
    return id < rows.size() && rows.get(id).id() == id
        ? id
        : rows.stream().map(Line::id).toList().indexOf(id);
  }

  private <V> ItemUpdater<Line, V> save(int column) {
    return (line, value) -> {
      if (writes++ == failsAtWrite) {
        throw new SaveException("The disk is full");
      }
      if (storesWholeItems) {
        rows.set(indexOf(line.id()), line.with(column, value));
        return;
      }
      Line now = rows.get(indexOf(line.id()));
      if (now.version() != line.version()) {
        throw SaveException.conflict("Press Enter", now);
      }
      changeBehindTheUser(line.id(), column, value);
    };
  }

  private class Lazy extends AbstractBackEndDataProvider<Line, Void> {
    Stream<Line> shown() {
      return (committed == null ? rows : committed)
          .stream().filter(line -> (Integer) line.values().get(QUANTITY) <= greatestShown);
    }

    @Override
    protected Stream<Line> fetchFromBackEnd(Query<Line, Void> query) {
      Stream<Line> all = shown();
      for (QuerySortOrder order : query.getSortOrders()) {
        int column = NAMES.indexOf(order.getSorted());
        all = all.sorted((a, b) -> Values.compare(a.values().get(column), b.values().get(column)));
      }
      return all.skip(query.getOffset()).limit(query.getLimit()).toList().stream();
    }

    @Override
    protected int sizeInBackEnd(Query<Line, Void> query) {
      return (int) shown().count();
    }

    @Override
    public Object getId(Line line) {
      return line.id();
    }
  }

  private final class WithLookup extends Lazy implements LookupProvider<Line> {
    @Override
    public List<Line> lookUp(Collection<Line> items) {
      lookups++;
      Set<Integer> ids = items.stream().map(Line::id).collect(Collectors.toSet());
      return shown().filter(line -> ids.contains(line.id())).toList();
    }
  }
}
