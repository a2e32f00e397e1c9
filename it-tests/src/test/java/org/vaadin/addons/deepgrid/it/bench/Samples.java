package org.vaadin.addons.deepgrid.it.bench;

import java.util.ArrayList;
import java.util.List;

/** Repeated measurements of one thing. */
final class Samples {
  private final List<Double> values = new ArrayList<>();
  private final String unit;

  Samples(String unit) {
    this.unit = unit;
  }

  static Samples milliseconds() {
    return new Samples("ms");
  }

  void add(double value) {
    values.add(value);
  }

  /** Adds the milliseconds that the work takes. */
  void time(Runnable work) {
    long start = System.nanoTime();
    work.run();
    add((System.nanoTime() - start) / 1e6);
  }

  double median() {
    return quantile(0.5);
  }

  double quantile(double share) {
    List<Double> sorted = values.stream().sorted().toList();
    double at = share * (sorted.size() - 1);
    double below = sorted.get((int) Math.floor(at));
    return below + (sorted.get((int) Math.ceil(at)) - below) * (at - Math.floor(at));
  }

  @Override
  public String toString() {
    String median = Report.number(median()) + " " + unit;
    return values.size() == 1
        ? median + " (once)"
        : "%s (%s–%s)"
            .formatted(median, Report.number(quantile(0.25)), Report.number(quantile(0.75)));
  }
}
