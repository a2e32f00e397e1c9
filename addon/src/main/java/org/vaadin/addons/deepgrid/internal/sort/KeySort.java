package org.vaadin.addons.deepgrid.internal.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.format.TextKeys;

/**
 * A stable sort that reads each value at most once. It turns the values into numbers and sorts
 * those, and goes on only within each range of equal numbers: with the next part of a text, with a
 * comparison, or with the next criterion.
 *
 * @param <T> the item type
 */
public final class KeySort<T> {
  /** Each part of a text is found by reading from its start, so later ones are compared. */
  private static final int MAX_PARTS = 16;

  private final List<T> items;
  private final List<Criterion<T>> criteria;

  /** The items' indexes, in the order so far. */
  private final int[] order;

  /** By an item's index, its value in the last criterion that has needed one. */
  private final @Nullable Object[] values;

  /** The numbers, by their place in the order. */
  private final long[] keys;

  private final RadixSort radix;
  private final Map<@Nullable Alphabet, TextKeys> textKeys = new HashMap<>();

  private interface RangeAction {
    void run(int from, int to);
  }

  private KeySort(List<T> items, List<Criterion<T>> criteria) {
    this.items = items;
    this.criteria = criteria;
    order = IntStream.range(0, items.size()).toArray();
    values = new Object[order.length];
    keys = new long[order.length];
    radix = new RadixSort(keys, order);
  }

  /** Returns the items' indexes in the order of the criteria. The list must have random access. */
  public static <T> int[] indexes(List<T> items, List<Criterion<T>> criteria) {
    KeySort<T> sort = new KeySort<>(items, criteria);
    sort.sort(0, items.size(), 0);
    return sort.order;
  }

  /** Returns the items in the order of the criteria. */
  public static <T> List<T> sorted(List<T> items, List<Criterion<T>> criteria) {
    return Arrays.stream(indexes(items, criteria)).mapToObj(items::get).toList();
  }

  private void sort(int from, int to, int step) {
    if (to - from < 2 || step == criteria.size()) {
      return;
    }
    Criterion<T> criterion = criteria.get(step);
    if (criterion instanceof Criterion.ByValue<T> byValue) {
      new ValueStep(byValue, step).sort(from, to);
    } else {
      compare(from, to, step, (a, b) -> criterion.compare(items.get(a), items.get(b)));
    }
  }

  private void compare(int from, int to, int step, IntBinaryOperator comparison) {
    MergeSort.sort(order, from, to, comparison);
    if (step + 1 == criteria.size()) {
      return;
    }
    for (int start = from, end = from + 1; start < to; start = end++) {
      while (end < to && comparison.applyAsInt(order[start], order[end]) == 0) {
        end++;
      }
      sort(start, end, step + 1);
    }
  }

  /** Sorts by the keys, and hands on each range of two or more equal ones. */
  private void sortByKeys(int from, int to, RangeAction tied) {
    radix.sort(from, to);
    for (int start = from, end = from + 1; start < to; start = end++) {
      while (end < to && keys[end] == keys[start]) {
        end++;
      }
      if (end - start > 1) {
        tied.run(start, end);
      }
    }
  }

  /** The work for one criterion that has values. */
  private final class ValueStep {
    private final Criterion.ByValue<T> criterion;
    private final int step;

    /** Turns a key around if the order is descending. */
    private final long flip;

    ValueStep(Criterion.ByValue<T> criterion, int step) {
      this.criterion = criterion;
      this.step = step;
      flip = criterion.descending() ? -1 : 0;
    }

    void sort(int from, int to) {
      Class<?> type = null;
      int nulls = 0;
      for (int i = from; i < to; i++) {
        Object value = criterion.value().apply(items.get(order[i]));
        values[order[i]] = value;
        keys[i] = (value == null ? 1 : 0) ^ flip;
        if (value == null) {
          nulls++;
        } else {
          Class<?> own = NumericKey.typeOf(value);
          type = type == null || type == own ? own : Object.class;
        }
      }
      if (nulls > 0) {
        radix.sort(from, to);
      }
      int firstNull = criterion.descending() ? from : to - nulls;
      int firstValue = criterion.descending() ? from + nulls : from;
      tie(firstNull, firstNull + nulls);
      if (type != null) {
        sortValues(firstValue, firstValue + to - from - nulls, type);
      }
    }

    private void sortValues(int from, int to, Class<?> type) {
      NumericKey key = NumericKey.of(type);
      Alphabet alphabet = criterion.alphabet();
      if (key != null) {
        for (int i = from; i < to; i++) {
          keys[i] = key.number().applyAsLong(valueAt(i)) ^ flip;
        }
        sortByKeys(from, to, key.exact() ? this::tie : this::compareValues);
      } else if (type == String.class && TextKeys.existFor(alphabet)) {
        sortTexts(from, to, textKeys.computeIfAbsent(alphabet, TextKeys::new), 0);
      } else {
        compareValues(from, to);
      }
    }

    private void sortTexts(int from, int to, TextKeys texts, int part) {
      if (areEqual(from, to)) {
        tie(from, to);
      } else if (part == MAX_PARTS) {
        compareValues(from, to);
      } else {
        for (int i = from; i < to; i++) {
          keys[i] = texts.part((String) valueAt(i), part) ^ flip;
        }
        sortByKeys(
            from,
            to,
            (start, end) -> {
              if (TextKeys.isLast(keys[start] ^ flip)) {
                sortSpellings(start, end, texts);
              } else {
                sortTexts(start, end, texts, part + 1);
              }
            });
      }
    }

    /** These texts have the same letters, and are mostly repeats of a few spellings. */
    private void sortSpellings(int from, int to, TextKeys texts) {
      if (areEqual(from, to)) {
        tie(from, to);
        return;
      }
      Map<String, Spelling> known = new HashMap<>();
      Spelling[] own = new Spelling[to - from];
      for (int i = from; i < to; i++) {
        own[i - from] =
            known.computeIfAbsent(
                (String) valueAt(i), text -> new Spelling(text, texts.tieBreaker(text)));
      }
      List<Spelling> ranked = new ArrayList<>(known.values());
      ranked.sort(Spelling.ORDER);
      for (int rank = 0; rank < ranked.size(); rank++) {
        ranked.get(rank).rank = rank;
      }
      for (int i = from; i < to; i++) {
        keys[i] = own[i - from].rank ^ flip;
      }
      sortByKeys(from, to, this::tie);
    }

    private boolean areEqual(int from, int to) {
      Object first = valueAt(from);
      for (int i = from + 1; i < to; i++) {
        if (!first.equals(valueAt(i))) {
          return false;
        }
      }
      return true;
    }

    private void compareValues(int from, int to) {
      compare(from, to, step, (a, b) -> criterion.compareValues(values[a], values[b]));
    }

    private void tie(int from, int to) {
      KeySort.this.sort(from, to, step + 1);
    }

    private Object valueAt(int place) {
      return Objects.requireNonNull(values[order[place]]);
    }
  }

  private static final class Spelling {
    static final Comparator<Spelling> ORDER =
        Comparator.<Spelling, String>comparing(spelling -> spelling.tieBreaker)
            .thenComparing(spelling -> spelling.text);

    final String text;
    final String tieBreaker;
    int rank;

    Spelling(String text, String tieBreaker) {
      this.text = text;
      this.tieBreaker = tieBreaker;
    }
  }
}
