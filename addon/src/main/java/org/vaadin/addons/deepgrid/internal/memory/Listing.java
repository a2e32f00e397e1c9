package org.vaadin.addons.deepgrid.internal.memory;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.sort.Criterion;
import org.vaadin.addons.deepgrid.internal.sort.KeySort;

/**
 * A copy of a collection, with filtered and sorted views of it. When single items are refreshed,
 * only those are placed again. Others may depend on them, so one pass then checks the result.
 * Thread-safe, and a list that it has given never changes.
 *
 * @param <T> the item type
 */
final class Listing<T> {
  /** With more changed items than this, it starts over. */
  static final int MAX_CHANGED = 1000;

  private static final int MAX_VIEWS = 8;

  private final Supplier<Object[]> source;
  private final Function<T, Object> ids;
  private final List<Criterion<T>> lastCriteria;
  private final Map<ViewKey, View> views = new LinkedHashMap<>(MAX_VIEWS, 0.75f, true);

  /** It has a lock of its own, so that a refresh does not wait for a sort. */
  private final Set<T> refreshed = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * The indexes of all items that have changed since the start. They are all placed anew each time,
   * since one may have been placed by another that had changed and was not refreshed yet.
   */
  private final BitSet changed = new BitSet();

  private Object @Nullable [] items;

  /** Counts the refreshes. A view of an earlier state serves only as the start of a new one. */
  private int state;

  private record ViewKey(@Nullable Object filter, boolean sorted, @Nullable Comparator<?> order) {}

  /**
   * Creates one that reads the collection when it is first asked.
   *
   * @param source gives a new array of the items
   * @param lastCriteria order the items that tie in a view's own order, or all if it has none
   */
  Listing(Supplier<Object[]> source, Function<T, Object> ids, List<Criterion<T>> lastCriteria) {
    this.source = source;
    this.ids = ids;
    this.lastCriteria = lastCriteria;
  }

  /** Notes that an item has changed, or that another instance has taken its place. */
  void refresh(T item) {
    synchronized (refreshed) {
      if (refreshed.size() <= MAX_CHANGED) {
        refreshed.add(item);
      }
    }
  }

  /** Returns all items in an order, which is known by its identity. */
  List<T> rows(@Nullable Comparator<T> order) {
    return rows(null, () -> null, order);
  }

  /**
   * Returns the items that pass a test, in an order.
   *
   * @param filter names the test
   * @param test gives null if all items pass
   */
  synchronized List<T> rows(
      @Nullable Object filter,
      Supplier<@Nullable Predicate<T>> test,
      @Nullable Comparator<T> order) {
    View matches = matches(filter, test);
    if (order == null && lastCriteria.isEmpty()) {
      return matches;
    }
    var key = new ViewKey(filter, true, order);
    View before = views.get(key);
    return view(
        key,
        () -> {
          View mended = before == null ? null : before.mended(matches);
          return mended == null ? matches.sorted(order) : mended;
        });
  }

  /** Counts the items that pass a test, and sorts nothing. */
  synchronized int count(@Nullable Object filter, Supplier<@Nullable Predicate<T>> test) {
    return matches(filter, test).size();
  }

  private View matches(@Nullable Object filter, Supplier<@Nullable Predicate<T>> test) {
    Object[] all = catchUp();
    return view(new ViewKey(filter, false, null), () -> passing(all, test.get()));
  }

  private View view(ViewKey key, Supplier<View> make) {
    View view = views.get(key);
    if (view == null || view.state != state) {
      view = make.get();
      views.put(key, view);
      if (views.size() > MAX_VIEWS) {
        views.remove(views.keySet().iterator().next());
      }
    }
    return view;
  }

  private View passing(Object[] all, @Nullable Predicate<T> test) {
    if (test == null) {
      return new View(all, null, List.of());
    }
    int[] indexes = new int[all.length];
    int count = 0;
    for (int i = 0; i < all.length; i++) {
      if (test.test(at(all, i))) {
        indexes[count++] = i;
      }
    }
    return new View(all, Arrays.copyOf(indexes, count), List.of());
  }

  /** Returns the items. If the app's code fails on the way, the next call starts over. */
  private Object[] catchUp() {
    List<T> told;
    synchronized (refreshed) {
      told = new ArrayList<>(refreshed);
      refreshed.clear();
    }
    Object[] before = items;
    if (before != null && told.isEmpty()) {
      return before;
    }
    items = null;
    Object[] now = source.get();
    state++;
    if (before == null || !noteChanges(before, now, told)) {
      views.clear();
      changed.clear();
    }
    items = now;
    return now;
  }

  /** Returns false if too much has changed. */
  @SuppressWarnings("ReferenceEquality") // An equal instance may have other values.
  private boolean noteChanges(Object[] before, Object[] now, List<T> told) {
    if (before.length != now.length || told.size() > MAX_CHANGED) {
      return false;
    }
    Set<Object> instances = Collections.newSetFromMap(new IdentityHashMap<>());
    instances.addAll(told);
    Set<Object> unseen = Collections.newSetFromMap(new IdentityHashMap<>());
    unseen.addAll(told);
    // A look-up would load every item from memory, and one comparison loads none.
    Object only = told.size() == 1 ? told.get(0) : null;
    for (int i = 0; i < now.length; i++) {
      if (now[i] != before[i] || (only != null ? now[i] == only : instances.contains(now[i]))) {
        changed.set(i);
        unseen.remove(now[i]);
      }
    }
    Set<Object> copies = new HashSet<>();
    told.stream().filter(unseen::contains).map(ids).forEach(copies::add);
    for (int i = 0; !copies.isEmpty() && i < now.length; i++) {
      if (copies.contains(ids.apply(at(now, i)))) {
        changed.set(i);
      }
    }
    return changed.cardinality() <= MAX_CHANGED;
  }

  @SuppressWarnings("unchecked") // The source gives items.
  private T at(Object[] all, int index) {
    return (T) all[index];
  }

  /** Items by their indexes in the collection, which also order those that tie. */
  private final class View extends AbstractList<T> implements RandomAccess {
    private final Object[] all;

    /** Null for all items as they stand. */
    private final int @Nullable [] indexes;

    private final List<Criterion<T>> criteria;
    private final int state = Listing.this.state;

    View(Object[] all, int @Nullable [] indexes, List<Criterion<T>> criteria) {
      this.all = all;
      this.indexes = indexes;

      this.criteria = criteria;
    }

    @Override
    public T get(int row) {
      return at(all, indexAt(row));
    }

    private int indexAt(int row) {
      return indexes == null ? row : indexes[row];
    }

    @Override
    public int size() {
      return indexes == null ? all.length : indexes.length;
    }

    View sorted(@Nullable Comparator<T> order) {
      List<Criterion<T>> steps = new ArrayList<>(Criterion.allOf(order));
      steps.addAll(lastCriteria);
      return new View(all, sortedIndexes(steps), steps);
    }

    /** This order of the items that match now, or null if more than the changed ones have moved. */
    @Nullable View mended(View matches) {
      Object[] now = matches.all;
      var unplaced = new BitSet();
      IntStream.range(0, matches.size()).map(matches::indexAt).forEach(unplaced::set);
      int[] kept =
          IntStream.range(0, size())
              .map(this::indexAt)
              .filter(index -> unplaced.get(index) && !changed.get(index))
              .toArray();
      IntStream.of(kept).forEach(unplaced::clear);
      int[] placed = new View(now, unplaced.stream().toArray(), criteria).sortedIndexes(criteria);
      int[] merged = new int[kept.length + placed.length];
      int from = 0;
      for (int i = 0; i < placed.length; i++) {
        int to = placeAmong(kept, from, placed[i], now);
        System.arraycopy(kept, from, merged, from + i, to - from);
        merged[to + i] = placed[i];
        from = to;
      }
      System.arraycopy(kept, from, merged, from + placed.length, kept.length - from);
      return isSorted(merged, now) ? new View(now, merged, criteria) : null;
    }

    private boolean isSorted(int[] rows, Object[] now) {
      return IntStream.range(1, rows.length)
          .allMatch(row -> precedes(rows[row - 1], rows[row], now));
    }

    private boolean precedes(int one, int other, Object[] now) {
      int order = Criterion.compareBy(criteria, at(now, one), at(now, other));
      return order < 0 || (order == 0 && one < other);
    }

    private int[] sortedIndexes(List<Criterion<T>> steps) {
      int[] rows = KeySort.indexes(this, steps);
      for (int i = 0; indexes != null && i < rows.length; i++) {
        rows[i] = indexes[rows[i]];
      }
      return rows;
    }

    private int placeAmong(int[] kept, int from, int index, Object[] now) {
      int low = from;
      int high = kept.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (precedes(kept[middle], index, now)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
