package org.vaadin.addons.deepgrid.it.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The table of results, in Markdown. */
final class Report {
  private final List<List<String>> lines = new ArrayList<>();

  Report() {
    lines.add(List.of("Measure", "Deep Grid", "Compared with", "Ratio", "Target"));
  }

  /** Adds a line, and shows it at once as progress. */
  void add(String measure, String ours, String other, String ratio, String target) {
    lines.add(List.of(measure, ours, other, ratio, target));
    System.err.println(String.join(" | ", lines.get(lines.size() - 1)));
  }

  /** Adds our time as a multiple of another; {@code atMost} is the target, or null for none. */
  void times(String measure, Samples ours, String otherName, Samples other, Double atMost) {
    double ratio = ours.median() / other.median();
    add(
        measure,
        ours.toString(),
        otherName + ": " + other,
        ratio < 0.1 ? "1/" + number(1 / ratio) : number(ratio),
        atMost == null ? "" : verdict("at most " + number(atMost), ratio <= atMost));
  }

  static String verdict(String target, boolean met) {
    return target + (met ? ": met" : ": MISSED");
  }

  static String number(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  @Override
  public String toString() {
    var table = new StringBuilder();
    for (List<String> line : lines) {
      table.append("| ").append(String.join(" | ", line)).append(" |\n");
      if (line == lines.get(0)) {
        table.append("|---".repeat(line.size())).append("|\n");
      }
    }
    return table
        + "\nMedians, with the quartiles in brackets. %d processors, %s %s, Java %s."
            .formatted(
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version());
  }
}
