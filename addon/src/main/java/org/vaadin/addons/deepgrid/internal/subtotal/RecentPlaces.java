package org.vaadin.addons.deepgrid.internal.subtotal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The rows at which the last fetches have put their items. A fetch beside one of them counts on
 * from there: it needs no layout, and fits even where the data has changed since that was read.
 */
final class RecentPlaces {
  private static final int FETCHES = 8;

  /** Of a longer fetch, which is a copy's, only the start is kept. */
  private static final int PLACES = 2_000;

  private final Deque<List<RunLayout.Place>> fetches = new ArrayDeque<>();

  synchronized void add(List<RunLayout.Place> places) {
    fetches.addFirst(List.copyOf(places.subList(0, Math.min(places.size(), PLACES))));
    if (fetches.size() > FETCHES) {
      fetches.removeLast();
    }
  }

  /** The place nearest to a row, from the last fetch that has one between two rows. */
  synchronized Optional<RunLayout.Place> nearest(int row, int from, int to) {
    return fetches.stream()
        .flatMap(
            places ->
                places.stream()
                    .filter(place -> place.row() >= from && place.row() <= to)
                    .min(Comparator.comparingInt(place -> Math.abs(place.row() - row)))
                    .stream())
        .findFirst();
  }

  /**
   * The place of a row's item or, for a subtotal row, of the item before it. A fetch that ends
   * above the row cannot tell which that is.
   */
  synchronized Optional<RunLayout.Place> atOrAbove(int row) {
    return fetches.stream()
        .filter(places -> !places.isEmpty() && places.get(places.size() - 1).row() >= row)
        .flatMap(
            places ->
                places.stream().filter(place -> place.row() <= row).reduce((a, b) -> b).stream())
        .findFirst();
  }

  synchronized OptionalInt rowOf(int item) {
    return fetches.stream()
        .flatMap(List::stream)
        .filter(place -> place.item() == item)
        .mapToInt(RunLayout.Place::row)
        .findFirst();
  }

  synchronized void clear() {
    fetches.clear();
  }
}
