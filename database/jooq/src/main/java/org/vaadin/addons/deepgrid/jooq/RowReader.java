package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * Reads the rows that match a condition for one provider, and remembers between calls the count
 * that it gave and the rows that it served.
 */
final class RowReader<T> {

  /** The provider's place in one order. Its cancellation ends the making of landmarks ahead. */
  private record Place(OrderedRows.Id id, OrderedRows ordered, Trail trail, Cancellation wanted) {}

  /** The count that the caller numbers its rows by. */
  private record Count(RowSet.Id rows, int value) {}

  private final Engine<T> engine;
  private final Viewer viewer;
  private final Database.Identity own;
  private final Condition condition;
  private @Nullable Place place;
  private volatile @Nullable Count count;

  /** Reads within the provider's own condition and one more, such as that of a tree's node. */
  RowReader(Engine<T> engine, Viewer viewer, Condition own, Condition more) {
    this.engine = engine;
    this.viewer = viewer;
    this.own = engine.database.identify(own);
    this.condition = DSL.and(own, more);
  }

  /** The rows that the calling thread sees. */
  RowSet rows(@Nullable RowFilter filter) {
    Object scope = engine.scope();
    viewer.queriesIn(scope);
    Condition where = engine.where(condition, filter);
    return new RowSet(
        engine, viewer, where, new RowSet.Id(engine.database.identify(where), own, scope));
  }

  OrderedRows ordered(Query<?, RowFilter> query) {
    RowSet rows = rows(query.getFilter().orElse(null));
    return new OrderedRows(rows, engine.relation.order(query.getSortOrders()));
  }

  static void checkRange(Query<?, ?> query) {
    if (query.getOffset() < 0 || query.getLimit() < 0) {
      throw new IllegalArgumentException(
          "Offset and limit must not be negative, but are %d and %d."
              .formatted(query.getOffset(), query.getLimit()));
    }
  }

  Stream<T> fetch(Query<?, RowFilter> query) {
    checkRange(query);
    Page page = fetch(ordered(query), query.getOffset(), query.getLimit());
    return page.records().stream().map(engine.keys::item).toList().stream();
  }

  private Page fetch(OrderedRows ordered, int offset, int limit) {
    Place at = moveTo(ordered);
    RowSet rows = ordered.rows();
    long since = System.nanoTime();
    Page page = new PageReader(ordered, at.trail(), believedCount(rows)).fetch(offset, limit);
    long nanos = System.nanoTime() - since;
    if (page.size() < limit) {
      endsAt(rows, offset + page.size(), page.size() > 0 || offset == 0);
    } else {
      Integer believed = believedCount(rows);
      if (believed != null && (long) offset + limit > believed && limit > 0) {
        count = null;
        rows.forgetCount();
      }
      engine.prepare(ordered, () -> rows(null), believedCount(rows), nanos, at.wanted());
    }
    return page;
  }

  /** A short page has shown that there are this many rows, or if not {@code exactly}, no more. */
  private void endsAt(RowSet rows, int end, boolean exactly) {
    Integer believed = believedCount(rows);
    Integer shared = rows.cachedCount();
    if (shared != null && (shared > end || (exactly && shared != end))) {
      rows.forgetCount();
    }
    if (believed != null && (believed > end || exactly)) {
      count = exactly ? new Count(rows.id(), end) : null;
    }
  }

  int size(@Nullable RowFilter filter) {
    RowSet rows = rows(filter);
    int size = rows.count();
    count = new Count(rows.id(), size);
    Place at = place();
    if (at != null && at.id().rows().equals(rows.id())) {
      engine.prepare(at.ordered(), () -> rows(null), size, 0, at.wanted());
    }
    return size;
  }

  OptionalInt indexOf(T item, Query<?, RowFilter> query) {
    OrderedRows ordered = ordered(query);
    Condition row = engine.keys.matching(List.of(item));
    return new Locator(ordered, moveTo(ordered).trail()).indexOf(row);
  }

  /** The condition for the selected rows, for the application's own statements. */
  Condition toCondition(ItemSelection<T> selection) {
    Condition items = engine.keys.matching(selection.items());
    Condition listed = engine.where(condition, null).and(items);
    engine.keys.checkUnique(listed, selection.items());
    return new SourceCondition(
        engine,
        selection.all() ? engine.where(condition, selection.filter()).andNot(items) : listed);
  }

  /** Stops what was started for this provider's sake. */
  void leave() {
    Place at = place();
    if (at != null) {
      at.wanted().cancel();
    }
  }

  private synchronized @Nullable Place place() {
    return place;
  }

  private Place moveTo(OrderedRows ordered) {
    OrderedRows.Id id = ordered.id();
    Place old;
    Place next;
    synchronized (this) {
      old = place;
      if (old != null && old.id().equals(id)) {
        return old;
      }
      next = new Place(id, ordered, new Trail(), new Cancellation());
      place = next;
    }
    if (old != null) {
      old.wanted().cancel();
    }
    return next;
  }

  private @Nullable Integer believedCount(RowSet rows) {
    Count known = count;
    return known != null && known.rows().equals(rows.id()) ? known.value() : null;
  }
}
