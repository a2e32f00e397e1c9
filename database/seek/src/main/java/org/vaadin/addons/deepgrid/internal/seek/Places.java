package org.vaadin.addons.deepgrid.internal.seek;

import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;

/** Remembers between one provider's calls the count that it gave and the rows that it served. */
public final class Places {

  /** The provider's place in one order. Its cancellation ends the making of landmarks ahead. */
  private record Place(Object orderId, Ordering<?> ordering, Trail trail, Cancellation wanted) {
    boolean isIn(Figures rows) {
      return ordering.figures().id().equals(rows.id());
    }
  }

  /** The count that the caller numbers its rows by. */
  private record Count(RowsId rows, int value) {}

  /** The keys of all rows, in the order that has listed them. */
  public record AllKeys(Ordering<?> ordering, List<Key> keys) {}

  private final KeyLists lists = new KeyLists();
  private final boolean flat;
  private @Nullable Place place;
  private volatile @Nullable Count count;

  /** Creates the places of one of a tree's nodes. */
  public Places() {
    this(false);
  }

  /** Creates the places of a provider's rows, or unless {@code flat}, of one node's children. */
  public Places(boolean flat) {
    this.flat = flat;
  }

  public static void checkRange(Query<?, ?> query) {
    if (query.getOffset() < 0 || query.getLimit() < 0) {
      throw new IllegalArgumentException(
          "Offset and limit must not be negative, but are %d and %d."
              .formatted(query.getOffset(), query.getLimit()));
    }
  }

  public <R> List<R> fetch(Ordering<R> ordering, int offset, int limit) {
    Place at = moveTo(ordering);
    Figures rows = ordering.figures();
    long since = System.nanoTime();
    Page<R> page =
        new PageReader<>(new ListedPages<>(ordering, lists, flat), at.trail(), believedCount(rows))
            .fetch(offset, limit);
    long nanos = System.nanoTime() - since;
    if (page.size() < limit) {
      endsAt(rows, offset + page.size(), page.size() > 0 || offset == 0);
    } else {
      Integer believed = believedCount(rows);
      if (believed != null && (long) offset + limit > believed && limit > 0) {
        count = null;
        rows.forgetCount();
      }
      prepare(ordering, believedCount(rows), nanos, at.wanted());
    }
    return page.rows();
  }

  /** A short page has shown that there are this many rows, or if not {@code exactly}, no more. */
  private void endsAt(Figures rows, int end, boolean exactly) {
    Integer believed = believedCount(rows);
    Integer shared = rows.cachedCount();
    if (shared != null && (shared > end || (exactly && shared != end))) {
      rows.forgetCount();
    }
    if (believed != null && (believed > end || exactly)) {
      count = exactly ? new Count(rows.id(), end) : null;
    }
  }

  /** All the rows, if the latest fetch has found so few of them among many; or else null. */
  public @Nullable AllKeys allKeys(Figures rows) {
    Place at = place();
    List<Key> keys =
        at == null || !at.isIn(rows)
            ? null
            : new ListedPages<>(at.ordering(), lists, flat).allKeys();
    return at == null || keys == null ? null : new AllKeys(at.ordering(), keys);
  }

  public int size(Figures rows) {
    return size(rows, () -> {});
  }

  /** The same, given a way to compute another figure whose query may leave the count. */
  public int size(Figures rows, Runnable other) {
    AllKeys listed = allKeys(rows);
    Session session = rows.viewer().session(rows.id().scope());
    // A transaction that has written leaves no figures.
    if (listed == null && (session == null || session.view() != Session.View.OWN)) {
      other.run();
    }
    int size = listed == null ? rows.count() : listed.keys().size();
    count = new Count(rows.id(), size);
    Place at = place();
    if (at != null && at.isIn(rows)) {
      prepare(at.ordering(), size, 0, at.wanted());
    }
    return size;
  }

  public OptionalInt indexOf(Ordering<?> ordering, SoughtRow row) {
    return new Locator(ordering, moveTo(ordering).trail()).indexOf(row);
  }

  /** Stops what was started for this provider's sake. */
  public void leave() {
    lists.clear();
    Place at = place();
    if (at != null) {
      at.wanted().cancel();
    }
  }

  /** Does what helps later fetches in an order that has turned out long or slow. */
  private static void prepare(
      Ordering<?> ordering, @Nullable Integer count, long fetchNanos, Cancellation wanted) {
    ordering.examine(count, fetchNanos);
    if (count != null) {
      ordering.figures().engine().lookAhead(ordering, count, wanted);
    }
  }

  private synchronized @Nullable Place place() {
    return place;
  }

  private Place moveTo(Ordering<?> ordering) {
    Object orderId = ordering.orderId();
    Place old;
    Place next;
    synchronized (this) {
      old = place;
      if (old != null && old.isIn(ordering.figures()) && old.orderId().equals(orderId)) {
        return old;
      }
      next = new Place(orderId, ordering, new Trail(), new Cancellation());
      place = next;
    }
    if (old != null) {
      old.wanted().cancel();
    }
    return next;
  }

  private @Nullable Integer believedCount(Figures rows) {
    Count known = count;
    return known != null && known.rows().equals(rows.id()) ? known.value() : null;
  }
}
