package org.vaadin.addons.deepgrid.internal.sort;

/** A stable sort of numbers, each of which takes an index with it. */
final class RadixSort {
  private static final int SHORT_RANGE = 64;
  private static final int DIGITS = 256;

  private final long[] keys;
  private final int[] indexes;
  private long[] spareKeys = {};
  private int[] spareIndexes = {};

  RadixSort(long[] keys, int[] indexes) {
    this.keys = keys;
    this.indexes = indexes;
  }

  void sort(int from, int to) {
    if (to - from <= SHORT_RANGE) {
      insert(from, to);
      return;
    }
    long least = keys[from];
    long greatest = least;
    boolean sorted = true;
    for (int i = from + 1; i < to; i++) {
      sorted &= keys[i - 1] <= keys[i];
      least = Math.min(least, keys[i]);
      greatest = Math.max(greatest, keys[i]);
    }
    if (!sorted) {
      int bits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
      distribute(from, to, least, Math.max(0, bits - Byte.SIZE));
    }
  }

  /** Orders by the eight highest bits of the distance from the least, and then each bucket. */
  private void distribute(int from, int to, long least, int shift) {
    int length = to - from;
    if (spareKeys.length < length) {
      spareKeys = new long[length];
      spareIndexes = new int[length];
    }
    System.arraycopy(keys, from, spareKeys, 0, length);
    System.arraycopy(indexes, from, spareIndexes, 0, length);
    int[] next = new int[DIGITS + 1];
    next[0] = from;
    for (int i = 0; i < length; i++) {
      next[(int) ((spareKeys[i] - least) >>> shift) + 1]++;
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int i = 0; i < length; i++) {
      int at = next[(int) ((spareKeys[i] - least) >>> shift)]++;
      keys[at] = spareKeys[i];
      indexes[at] = spareIndexes[i];
    }
    for (int digit = 0; shift > 0 && digit < DIGITS; digit++) {
      sort(digit == 0 ? from : next[digit - 1], next[digit]);
    }
  }

  private void insert(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      int index = indexes[i];
      int at = i;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        indexes[at] = indexes[at - 1];
      }
      keys[at] = key;
      indexes[at] = index;
    }
  }
}
