package org.vaadin.addons.deepgrid.internal.export;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.heading.TotalChoices;
import org.vaadin.addons.deepgrid.internal.heading.TotalCoverage;
import org.vaadin.addons.deepgrid.internal.heading.TotalTexts;
import org.vaadin.addons.deepgrid.internal.heading.Totals;

/**
 * The words that tell a file's reader what its totals are.
 *
 * @param label the name of the row of totals
 * @param lines rows of text that stand above that row; an empty text is an empty cell
 */
public record TotalCaptions(String label, List<List<String>> lines) implements Serializable {

  /**
   * Names the kinds if users pick them and not all are sums, which "Total" would suggest.
   *
   * @param scope what the totals of a filtered tree cover, or null
   */
  public static TotalCaptions of(
      Core<?> core, List<? extends ColumnModel<?>> columns, @Nullable TotalScope scope) {
    List<Total.@Nullable Kind> kinds = new ArrayList<>();
    columns.forEach(column -> kinds.add(Totals.kindOf(column)));
    String label = core.texts().get("exportTotal");
    List<List<String>> lines = new ArrayList<>();
    if (scope != null && kinds.stream().anyMatch(kind -> kind != null)) {
      label = TotalCoverage.describe(core, scope);
      if (!kinds.contains(null)) {
        // No cell beside the totals is free for it.
        lines.add(List.of(label));
      }
    }
    if (TotalChoices.isAllowed(core)
        && kinds.stream().anyMatch(kind -> kind != null && kind != Total.Kind.SUM)) {
      lines.add(
          kinds.stream().map(kind -> kind == null ? "" : TotalTexts.nameOf(core, kind)).toList());
    }
    return new TotalCaptions(label, lines);
  }

  void writeTo(TableWriter writer, int columns) throws IOException {
    for (List<String> texts : lines) {
      TableLine line = new TableLine(TableLine.Kind.TOTAL, columns, column -> null);
      for (int i = 0; i < texts.size(); i++) {
        line.values[i] = texts.get(i).isEmpty() ? null : texts.get(i);
      }
      writer.line(line);
    }
  }
}
