package org.vaadin.addons.deepgrid.internal.sort;

import java.util.function.IntBinaryOperator;

/** A stable sort of indexes by a comparison, which the JDK has only for objects. */
final class MergeSort {
  /** When one half has come first this often, its stretch is found by a search. */
  private static final int STREAK = 7;

  private final int[] indexes;
  private final int[] spare;
  private final IntBinaryOperator order;

  private MergeSort(int[] indexes, int length, IntBinaryOperator order) {
    this.indexes = indexes;
    this.spare = new int[length / 2];
    this.order = order;
  }

  static void sort(int[] indexes, int from, int to, IntBinaryOperator order) {
    new MergeSort(indexes, to - from, order).sort(from, to);
  }

  /** Returns whether the range was in order already. */
  private boolean sort(int from, int to) {
    if (to - from < 2) {
      return true;
    }
    int middle = (from + to) >>> 1;
    boolean left = sort(from, middle);
    boolean right = sort(middle, to);
    boolean ordered = left && right && order.applyAsInt(indexes[middle], indexes[middle - 1]) >= 0;
    if (!ordered) {
      merge(from, middle, to);
    }
    return ordered;
  }

  private void merge(int from, int middle, int to) {
    int length = middle - from;
    System.arraycopy(indexes, from, spare, 0, length);
    int left = 0;
    int right = middle;
    int out = from;
    // Positive for the left half, negative for the right.
    int streak = 0;
    while (left < length && right < to) {
      if (streak == STREAK) {
        int count = leading(spare, left, length, indexes[right], true);
        System.arraycopy(spare, left, indexes, out, count);
        left += count;
        out += count;
        streak = 0;
      } else if (streak == -STREAK) {
        int count = leading(indexes, right, to, spare[left], false);
        System.arraycopy(indexes, right, indexes, out, count);
        right += count;
        out += count;
        streak = 0;
      } else if (order.applyAsInt(indexes[right], spare[left]) < 0) {
        indexes[out++] = indexes[right++];
        streak = Math.min(streak, 0) - 1;
      } else {
        indexes[out++] = spare[left++];
        streak = Math.max(streak, 0) + 1;
      }
    }
    System.arraycopy(spare, left, indexes, out, length - left);
  }

  /** Counts the indexes of a half that go before the next one of the other half. */
  private int leading(int[] half, int from, int to, int other, boolean isLeft) {
    int low = from;
    int high = to;
    for (long step = 1; low < high; step = Math.min(2 * step, to)) {
      int probe = (int) Math.min(low + step - 1, (low + high) >>> 1);
      boolean leads =
          isLeft
              ? order.applyAsInt(other, half[probe]) >= 0
              : order.applyAsInt(half[probe], other) < 0;
      if (leads) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low - from;
  }
}
