package org.vaadin.addons.deepgrid.internal.paging;

import java.util.List;
import java.util.OptionalInt;
import org.vaadin.addons.deepgrid.data.LocatingProvider;

/** The items of a data provider as plain rows. */
public record ProviderRows<T>(RowQuery<T> query) implements RowSource<T> {

  @Override
  public List<Row<T>> fetch(int from, int count) {
    return query.fetch(from, count).stream().map(item -> Row.of(query.idOf(item), item)).toList();
  }

  @Override
  public int count() {
    return query.count();
  }

  @Override
  public boolean canLocate() {
    return query.abilities().locating() != null;
  }

  @Override
  public OptionalInt indexOf(Row<T> row) {
    T item = row.item();
    LocatingProvider<T> locating = query.abilities().locating();
    return item != null && locating != null
        ? locating.indexOf(item, query.toQuery())
        : OptionalInt.empty();
  }
}
