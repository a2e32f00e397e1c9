package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras.Share;

/** The column of checkboxes that a grid has in the multi mode, with the one that selects all. */
final class CheckboxColumn<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Whether every item of a collection was selected, at these versions of both. */
  private record Coverage(int ofItems, int ofSelection, boolean whole) implements Serializable {}

  private final Columns<T> columns;
  private final Selection<T> selection;
  private final ColumnModel<T> column;
  private final Checkbox all = new Checkbox();
  private final Registration showing;
  private int shownGeneration;
  private @Nullable Coverage coverage;

  CheckboxColumn(Columns<T> columns, Selection<T> selection) {
    this.columns = columns;
    this.selection = selection;
    column = columns.addLeading();
    column.set(ColumnOption.CHECKBOXES, true);
    column.column().setWidth("3em").setFlexGrow(0).setHeader(all);
    column.column().setTextAlign(ColumnTextAlign.CENTER);
    all.getElement().setAttribute("data-select-all", true);
    // It is wider than the room between the cell's paddings, and must stay centred.
    all.getStyle().setMaxWidth("none").set("margin-inline", "-0.5em");
    all.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            toggled(event.getValue());
          }
        });
    showing = columns.core().afterQueries(Pipeline.AfterQueries.SELECT_ALL_CHECKBOX, this::show);
  }

  void remove() {
    showing.remove();
    columns.remove(column);
  }

  private void toggled(boolean selected) {
    // A filter that came in the same request has replaced the rows that the user saw.
    if (isOffered() && (!selected || shownGeneration == columns.core().pager().generation())) {
      selection.input().setAll(selected);
    } else {
      columns.core().tooLate();
    }
    columns.core().requestResponse();
  }

  private void show() {
    Core<T> core = columns.core();
    Pager<T> pager = core.pager();
    Share share = share();
    shownGeneration = pager.generation();
    selection.input().describe();
    all.setVisible(isOffered());
    all.setAriaLabel(core.texts().get("selectAll"));
    all.setValue(share == Share.ALL);
    all.setIndeterminate(share != Share.ALL && share != Share.NONE);
  }

  private Share share() {
    Share ofGroups = selection.groupCheckboxes().shareOfAll();
    if (ofGroups != null) {
      // Items that were chosen under another filter are still selected.
      boolean hidden = ofGroups == Share.NONE && !selection.groups().added().isEmpty();
      return hidden ? Share.SOME : ofGroups;
    } else if (selection.isAll()) {
      return listsAsManyAsRows() ? Share.NONE : selection.listed() == 0 ? Share.ALL : Share.SOME;
    }
    return selection.listed() == 0 ? Share.NONE : listsEveryRow() ? Share.ALL : Share.SOME;
  }

  /** In a grouped grid, the number of rows on the screen is not that of the items. */
  private boolean listsAsManyAsRows() {
    Pager<T> pager = columns.core().pager();
    Sightings<T> sightings = selection.groups().sightings();
    if (sightings.levels().isEmpty()) {
      return pager.exactItems() >= 0 && selection.listed() >= pager.exactItems();
    }
    Sightings.ItemCount count = sightings.itemCount();
    return count.exact() && selection.listed() >= count.least();
  }

  private boolean isOffered() {
    return selection.isAll()
        ? selection.input().offersClear()
        : selection.input().offersSelectAll();
  }

  /** Items that were chosen under another filter are listed too, so their number does not tell. */
  private boolean listsEveryRow() {
    Core<T> core = columns.core();
    if (!core.window().rows().stream()
        .map(HeldRow::item)
        .allMatch(item -> item == null || selection.isMarked(item))) {
      return false;
    }
    if (!core.items().areHeld()) {
      return listsAsManyAsRows();
    }
    int ofItems = core.items().version();
    if (coverage == null
        || coverage.ofItems() != ofItems
        || coverage.ofSelection() != selection.version()) {
      List<T> rows = core.items().query().fetch(0, selection.listed() + 1);
      coverage =
          new Coverage(
              ofItems,
              selection.version(),
              !rows.isEmpty() && rows.stream().allMatch(selection::isMarked));
    }
    return coverage.whole();
  }
}
