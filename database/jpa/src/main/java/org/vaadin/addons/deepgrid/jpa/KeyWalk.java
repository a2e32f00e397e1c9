package org.vaadin.addons.deepgrid.jpa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeyRange;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.internal.seek.Start;

/**
 * Reads keys, or rows, from a place in an order on. JPA cannot compare row values, and a database
 * does not find an OR of comparisons in its index. So each range of the index gets a statement of
 * its own, and a later one runs only if the rows before it were too few.
 */
final class KeyWalk<T> {
  /**
   * Up to this many rows are read and dropped. To skip more, a range is counted if it ends first.
   */
  private static final int LONGEST_DROP = 128;

  private final EntitySession session;
  private final EntityRows<T> rows;
  private final EntityOrder order;
  private final @Nullable SeekPoint<T> from;
  private final boolean inclusive;

  KeyWalk(EntitySession session, OrderedEntities<T> ordered, Start start) {
    this.session = session;
    this.rows = ordered.rows();
    this.order = start.backward() ? ordered.order().reversed() : ordered.order();
    Key key = start.from();
    this.from = key == null ? null : SeekPoint.of(session, rows.model(), order, key);
    this.inclusive = start.inclusive();
  }

  List<Key> keys(long skip, int limit) {
    if (from == null) {
      return keysAtOnce(skip, limit);
    }
    int dropped = skip <= LONGEST_DROP ? (int) skip : 0;
    int wanted = Figures.clamp((long) dropped + limit);
    long left = skip - dropped;
    List<Key> keys = new ArrayList<>();
    Iterator<KeyRange> ranges = from.ranges().iterator();
    while (ranges.hasNext() && keys.size() < wanted) {
      KeyRange range = ranges.next();
      List<Key> found =
          keysOf(sorted(within(from, range), range.equal() + 1), left, wanted - keys.size());
      boolean passed = found.isEmpty() && left > 0 && ranges.hasNext();
      left = passed ? Math.max(0, left - within(from, range).count(session)) : 0;
      keys.addAll(found);
    }
    return keys.subList(Math.min(dropped, keys.size()), keys.size());
  }

  /** The same by one statement, which is the better way for a long skip that no index serves. */
  List<Key> keysAtOnce(long skip, int limit) {
    return keysOf(all(), skip, limit);
  }

  /** The same among the rows up to a last key, so that only those are sorted. */
  List<Key> keysUpTo(@Nullable Key last, long skip, int limit) {
    EntitySelect<T> select = all();
    if (last != null) {
      select.where(
          SeekPoint.of(session, rows.model(), order.reversed(), last).after(select.at(), true));
    }
    return keysOf(select, skip, limit);
  }

  long count() {
    return unsorted().count(session);
  }

  /** Reads the keys and the entities by one statement, and so at one moment. */
  Page<T> pageAtOnce(long skip, int limit) {
    EntitySelect<T> select = all();
    List<@Nullable Object[]> found =
        session.list(select.entity(rows.plan(), order.operands(select.at())), skip, limit);
    return new Page<>(rows.entities(found), found.stream().map(KeyWalk::keyBeforeEntity).toList());
  }

  static Key keyBeforeEntity(@Nullable Object[] row) {
    return Key.ofObjects(Arrays.copyOf(row, row.length - 1));
  }

  private EntitySelect<T> all() {
    return sorted(unsorted(), 0);
  }

  private EntitySelect<T> unsorted() {
    EntitySelect<T> select = rows.select(session);
    return from == null ? select : select.where(from.after(select.at(), inclusive));
  }

  private EntitySelect<T> within(SeekPoint<T> point, KeyRange range) {
    EntitySelect<T> select = rows.select(session);
    return select.where(point.within(select.at(), range, inclusive));
  }

  private EntitySelect<T> sorted(EntitySelect<T> select, int settled) {
    return select.orderBy(order.sort(select.at(), settled));
  }

  private List<Key> keysOf(EntitySelect<T> select, long skip, int limit) {
    return session.list(select.columns(order.operands(select.at())), skip, limit).stream()
        .map(Key::ofObjects)
        .toList();
  }
}
