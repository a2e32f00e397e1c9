package org.vaadin.addons.deepgrid.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.edit.BoundField;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The step that takes another back, made for the items as they are now.
 *
 * @param problems the cells that keep it from being saved
 */
record Reversal<T>(Step<T> step, List<Problem<T>> problems) {
  /**
   * Goes through the cells backwards, and so through states that the rows have had before.
   *
   * @param cellByCell whether a cell can be unlocked by one that is written before it
   */
  static <T> Reversal<T> of(Core<T> core, Step<T> done, boolean cellByCell) {
    List<@Nullable T> items =
        new CurrentItems<>(core)
            .read(
                done.rows().stream()
                    .map(row -> new CurrentItems.Sought<>(row.item(), row.index()))
                    .toList(),
                true);
    Fields<T> fields = new Fields<>();
    List<Step.Changes<T>> rows = new ArrayList<>();
    List<Problem<T>> problems = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Step.Changes<T> row = done.rows().get(i);
      T item = items.get(i);
      if (item == null) {
        problems.add(new Problem<>(row.item(), -1, null, core.texts().get("undoRowGone")));
        continue;
      }
      int known = problems.size();
      List<Step.Change<T>> cells = new ArrayList<>();
      boolean unlocks = false;
      List<Step.Change<T>> backwards = new ArrayList<>(row.cells());
      Collections.reverse(backwards);
      backwards.sort(Comparator.comparing(cell -> !fields.allow(cell.column(), item)));
      for (Step.Change<T> cell : backwards) {
        String why = obstacle(fields.find(cell.column()), cell, item, unlocks && cellByCell);
        if (why != null) {
          problems.add(new Problem<>(item, -1, cell.column(), why));
        } else {
          BoundField<T> field = fields.get(cell.column());
          cells.add(
              new Step.Change<>(
                  cell.column(), field.get(item), cell.from(), null, null, !field.allows(item)));
          unlocks |= cells.get(cells.size() - 1).differs();
        }
      }
      if (problems.size() == known && cells.stream().anyMatch(Step.Change::differs)) {
        var changes = new Step.Changes<>(item, row.index(), cells);
        fields
            .validate(changes)
            .ifPresent(p -> problems.add(new Problem<>(item, -1, p.column(), p.message())));
        rows.add(changes);
      }
    }
    Collections.reverse(rows);
    return new Reversal<>(new Step<>(rows, done.single()), problems);
  }

  private static <T> @Nullable String obstacle(
      @Nullable BoundField<T> field, Step.Change<T> cell, T item, boolean mayBeUnlocked) {
    Texts texts = cell.column().core().texts();
    if (field == null) {
      return texts.get("editReadOnly");
    } else if (Values.same(field.get(item), cell.from())) {
      return null;
    } else if (!cell.column().isVisible()) {
      return texts.get("undoColumnHidden");
    } else if (!RowSave.holds(field, item, cell.to(), cell.shown())) {
      return texts.get("undoConflict", Reports.brief(cell.column().content().textOf(item)));
    }
    return (field.allows(item) && field.opens(item)) || (cell.locked() && mayBeUnlocked)
        ? null
        : texts.get("editReadOnly");
  }
}
