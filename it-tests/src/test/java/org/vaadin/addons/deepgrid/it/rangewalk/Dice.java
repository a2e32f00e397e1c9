package org.vaadin.addons.deepgrid.it.rangewalk;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded choices. */
final class Dice {
  private Dice() {}

  static <T> T anyOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Deals all of some choices in a random order before it deals one again. */
  static <T> Supplier<T> deck(Random random, List<T> choices) {
    List<T> left = new ArrayList<>();
    return () -> {
      if (left.isEmpty()) {
        left.addAll(choices);
      }
      return left.remove(random.nextInt(left.size()));
    };
  }
}
