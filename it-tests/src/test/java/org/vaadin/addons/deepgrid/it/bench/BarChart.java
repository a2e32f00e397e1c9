package org.vaadin.addons.deepgrid.it.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/** Horizontal bars in groups, as SVG. The first bar of each group is set off. */
final class BarChart {
  private static final int LEFT = 230;
  private static final int LONGEST = 420;

  private final String title;
  private final Map<String, Map<String, Double>> groups = new LinkedHashMap<>();

  BarChart(String title) {
    this.title = title;
  }

  void add(String group, String name, double value) {
    groups.computeIfAbsent(group, key -> new LinkedHashMap<>()).put(name, value);
  }

  String toSvg() {
    double most =
        groups.values().stream()
            .flatMap(bars -> bars.values().stream())
            .max(Double::compare)
            .orElse(1.0);
    var svg = new StringBuilder(text(16, 28, title, "font-weight='600'"));
    int y = 48;
    for (var group : groups.entrySet()) {
      svg.append(text(16, y + 14, group.getKey(), "font-weight='600'"));
      String fill = "#1668dc";
      for (var bar : group.getValue().entrySet()) {
        long length = Math.round(bar.getValue() / most * LONGEST);
        svg.append(text(LEFT - 8, y + 14, bar.getKey(), "text-anchor='end'"))
            .append(
                "<rect x='%d' y='%d' width='%d' height='18' fill='%s'/>\n"
                    .formatted(LEFT, y, length, fill))
            .append(text(LEFT + length + 6, y + 14, Report.number(bar.getValue()), ""));
        fill = "#aab4c2";
        y += 22;
      }
      y += 14;
    }
    return """
        <svg xmlns='http://www.w3.org/2000/svg' width='720' height='%d' font-family='sans-serif' font-size='14'>
        <rect width='100%%' height='100%%' fill='#fff'/>
        %s</svg>
        """
        .formatted(y, svg);
  }

  private static String text(long x, int y, String text, String attributes) {
    return "<text x='%d' y='%d' %s>%s</text>\n".formatted(x, y, attributes, text);
  }
}
