package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.RowWindow;
import org.vaadin.addons.deepgrid.internal.wire.RowEditWire;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/** Finds the row that is being edited wherever it moves, and makes room in it for the editors. */
final class EditedRow<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final RowEditors<T> editors;
  private @Nullable T item;
  private @Nullable HeldRow<T> held;
  private @Nullable Registration pin;

  /** The row above, if runs must end there to give the edited row a merged cell of its own. */
  private @Nullable HeldRow<T> above;

  private boolean splitsRuns;

  EditedRow(Core<T> core) {
    this.core = core;
    editors = new RowEditors<>(core);
    core.tiles().addDecorator(Pipeline.RowStep.ROW_EDIT, this::decorate);
    core.afterQueries(Pipeline.AfterQueries.ROW_EDIT, this::announce);
  }

  /**
   * Shows the editors in an item's row.
   *
   * @param goesOn whether values that were meant for the last edit are right for this one
   */
  void open(T edited, boolean goesOn) {
    item = edited;
    hold(find(edited));
    refresh(edited);
    if (!goesOn) {
      editors.nextTurn();
    }
  }

  /** The row's other components are made anew too, as they may show whether it is edited. */
  void refresh(T edited) {
    item = edited;
    editors.make(edited);
    core.pager().refreshItem(core.items().idOf(edited), edited);
    core.requestResponse();
  }

  void saved() {
    editors.saved();
  }

  void close() {
    if (held != null) {
      held.outdateAttachments();
      core.tiles().repaint(held);
    }
    item = null;
    hold(null);
    core.requestResponse();
  }

  void removeEditors() {
    editors.clear();
  }

  private void announce() {
    if (item != null && (held == null || held.index() < 0)) {
      HeldRow<T> found = find(item);
      hold(found != null ? found : held);
    }
    boolean splits = held != null && editors.isInMergedColumn();
    HeldRow<T> rowAbove = splits && held != null ? core.window().at(held.index() - 1) : null;
    if (splits != splitsRuns || rowAbove != above) {
      splitsRuns = splits;
      above = rowAbove;
      core.tiles().redecorate();
    }
    RowEditWire.OpenRow state = editors.show(held == null ? -1 : held.key());
    core.channel().setState(RowEditWire.ROW_EDIT, item == null ? null : state);
  }

  /** Equal items may stand in several rows, so the instance counts first. */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable HeldRow<T> find(T wanted) {
    RowWindow<T> window = core.window();
    return window.rows().stream()
        .filter(row -> row.item() == wanted)
        .findFirst()
        .orElseGet(() -> window.shownById(core.items().idOf(wanted)));
  }

  private void hold(@Nullable HeldRow<T> row) {
    if (row != held) {
      if (pin != null) {
        pin.remove();
      }
      held = row;
      pin = row == null ? null : core.window().pin(row);
      core.tiles().redecorate();
    }
  }

  private void decorate(HeldRow<T> row, RowExtras extras) {
    if (row == held) {
      // A field grows with its error message, and a span would cover the editors after it.
      extras.measured = true;
      extras.height = null;
      extras.spans = null;
    }
    extras.endsRuns |= splitsRuns && (row == held || row == above);
  }
}
