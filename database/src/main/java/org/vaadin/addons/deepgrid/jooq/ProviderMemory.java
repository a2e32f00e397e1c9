package org.vaadin.addons.deepgrid.jooq;

import java.util.OptionalInt;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;

/** What one provider remembers between calls: the count it gave, and the rows it served. */
final class ProviderMemory {

  /** The provider's place in one order. Its cancellation ends the making of landmarks ahead. */
  private record Place(OrderedRows.Id id, OrderedRows ordered, Trail trail, Cancellation wanted) {}

  /** The count that the caller numbers its rows by. */
  private record Count(RowSet.Id rows, int value) {}

  private final Engine<?> engine;
  private final Condition condition;
  private @Nullable Place place;
  private volatile @Nullable Count count;

  ProviderMemory(Engine<?> engine, Condition condition) {
    this.engine = engine;
    this.condition = condition;
  }

  Page fetch(OrderedRows ordered, int offset, int limit) {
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
      engine.prepare(ordered, condition, believedCount(rows), nanos, at.wanted());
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

  int size(RowSet rows) {
    int size = rows.count();
    count = new Count(rows.id(), size);
    Place at = place();
    if (at != null && at.id().rows().equals(rows.id())) {
      engine.prepare(at.ordered(), condition, size, 0, at.wanted());
    }
    return size;
  }

  OptionalInt indexOf(OrderedRows ordered, Condition row) {
    return new Locator(ordered, moveTo(ordered).trail()).indexOf(row);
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
