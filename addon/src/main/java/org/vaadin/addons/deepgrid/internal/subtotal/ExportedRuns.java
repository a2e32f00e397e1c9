package org.vaadin.addons.deepgrid.internal.subtotal;

import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.export.ExportGroup;

/** The runs that an export ends with subtotal rows. */
public final class ExportedRuns {
  private ExportedRuns() {}

  /**
   * The runs, outermost first. Their names show no value that the app has kept out of the file.
   *
   * @param exported the columns of the file
   * @param excluded those that the app has left out
   * @param replaced the values that it exports in place of some columns' own
   */
  public static <T> List<ExportGroup<T>> of(
      Columns<T> all,
      List<ColumnModel<T>> exported,
      Set<ColumnModel<T>> excluded,
      Map<ColumnModel<T>, ValueProvider<T, ?>> replaced) {
    RunLevels<T> levels = RunLevels.of(all);
    if (levels == null) {
      return List.of();
    }
    List<ExportGroup<T>> runs = new ArrayList<>();
    for (int level : levels.closed()) {
      ColumnModel<T> column = levels.columns().get(level);
      if (excluded.contains(column)) {
        continue;
      }
      ValueProvider<T, ?> other = replaced.get(column);
      ColumnContent<T> content =
          other == null ? column.content() : new ColumnContent<>(other, null, null);
      long before =
          all.visible().stream()
              .takeWhile(next -> next != column)
              .filter(exported::contains)
              .count();
      runs.add(
          0,
          new ExportGroup<>(
              item -> Subtotal.Id.of(levels.pathOf(item, level)),
              SubtotalLabel.of(column, content)::labelOf,
              new ExportGroup.Run((int) before, exported.contains(column))));
    }
    return runs;
  }
}
