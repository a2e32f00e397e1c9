package org.vaadin.addons.deepgrid.internal.sort;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * One step of an order. It decides among the items that tie in the steps before it.
 *
 * @param <T> the item type
 */
public sealed interface Criterion<T> extends Comparator<T> {

  /** The steps of a comparator. Unless it tells them, it is one step. */
  static <T> List<Criterion<T>> allOf(@Nullable Comparator<T> order) {
    if (order instanceof Criterion<T> single) {
      return List.of(single);
    }
    if (order instanceof SteppedOrder<T> stepped) {
      return stepped.criteria();
    }
    return order == null ? List.of() : List.of(new ByComparator<>(order));
  }

  /** Compares two items by the first step in which they differ. */
  static <T> int compareBy(List<Criterion<T>> criteria, T a, T b) {
    for (Criterion<T> criterion : criteria) {
      int order = criterion.compare(a, b);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  Criterion<T> reversed();

  /** The same step for things that hold an item. */
  <H> Criterion<H> on(Function<H, T> item);

  /**
   * Orders by a value, as {@link Values#compare} does.
   *
   * @param alphabet orders texts; null for the order of their character codes
   */
  record ByValue<T>(
      Function<T, ? extends @Nullable Object> value,
      @Nullable Alphabet alphabet,
      boolean descending)
      implements Criterion<T> {

    @Override
    public int compare(T a, T b) {
      return compareValues(value.apply(a), value.apply(b));
    }

    int compareValues(@Nullable Object a, @Nullable Object b) {
      return descending ? ascending(b, a) : ascending(a, b);
    }

    @Override
    public Criterion<T> reversed() {
      return new ByValue<>(value, alphabet, !descending);
    }

    @Override
    public <H> Criterion<H> on(Function<H, T> item) {
      return new ByValue<>(value.compose(item), alphabet, descending);
    }

    private int ascending(@Nullable Object a, @Nullable Object b) {
      return alphabet == null ? Values.compare(a, b) : alphabet.compareValues(a, b);
    }
  }

  /** Orders by a comparator of which nothing is known. */
  record ByComparator<T>(Comparator<T> order) implements Criterion<T> {
    @Override
    public int compare(T a, T b) {
      return order.compare(a, b);
    }

    @Override
    public Criterion<T> reversed() {
      return new ByComparator<>((a, b) -> order.compare(b, a));
    }

    @Override
    public <H> Criterion<H> on(Function<H, T> item) {
      return new ByComparator<>(Comparator.comparing(item, order));
    }
  }
}
