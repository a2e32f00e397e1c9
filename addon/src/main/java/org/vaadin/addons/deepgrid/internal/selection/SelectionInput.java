package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.GridMultiSelectionModel.SelectAllCheckboxVisibility;
import org.vaadin.addons.deepgrid.event.ClientItemToggleEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.State;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/** What the user sees of a selection and may do to it, in a grid and a list alike. */
public final class SelectionInput<T> implements Serializable {
  /** The most rows that one Shift range may span. */
  public static final int MAX_RANGE = 10_000;

  private static final long serialVersionUID = 1L;

  /** The row that the user toggled last, where it stood then. */
  private record Anchor(Object id, int index) implements Serializable {}

  private final Core<T> core;
  private final Selection<T> selection;
  private @Nullable SerializablePredicate<T> selectable;
  private @Nullable CheckboxColumn<T> checkboxes;
  private @Nullable Anchor anchor;
  private transient Background.@Nullable Task range;
  private boolean deselectAllowed = true;
  private @Nullable SelectAllCheckboxVisibility selectAll;
  private boolean readOnly;

  SelectionInput(Core<T> core, Selection<T> selection) {
    this.core = core;
    this.selection = selection;
    core.tiles().addDecorator(Pipeline.RowStep.SELECTION, this::decorate);
    core.channel().onChange(Call.SELECT, this::select, core::tooLate);
    core.channel().onChange(Call.SELECT_ALL, this::selectAll, core::tooLate);
  }

  public void setSelectable(@Nullable SerializablePredicate<T> selectable) {
    this.selectable = selectable;
    changed();
  }

  public boolean isDeselectAllowed() {
    return deselectAllowed;
  }

  public void setDeselectAllowed(boolean allowed) {
    deselectAllowed = allowed;
    changed();
  }

  public boolean isSelectAllAllowed() {
    return switch (selectAll()) {
      case VISIBLE -> true;
      case HIDDEN -> false;
      case DEFAULT -> core.items().provider().isInMemory();
    };
  }

  public void setSelectAllAllowed(boolean allowed) {
    setSelectAll(
        allowed ? SelectAllCheckboxVisibility.VISIBLE : SelectAllCheckboxVisibility.HIDDEN);
  }

  SelectAllCheckboxVisibility selectAll() {
    if (selectAll != null) {
      return selectAll;
    }
    return GridDefaults.isOn(core)
        ? SelectAllCheckboxVisibility.DEFAULT
        : SelectAllCheckboxVisibility.VISIBLE;
  }

  void setSelectAll(SelectAllCheckboxVisibility visibility) {
    selectAll = visibility;
    changed();
  }

  /** Does what a click on the item's row or checkbox would, if the user may. */
  void choose(T item, boolean selected) {
    if (!canChange(item)
        || !selection.covers(item)
        || !(selected || isMulti() || deselectAllowed)) {
      return;
    }
    if (!isMulti() && selected) {
      selection.select(item, true);
    } else if (selection.isMarked(item) != selected) {
      mark(List.of(item), selected);
      toggled(item, selected, false);
    }
  }

  boolean hasPredicate() {
    return selectable != null;
  }

  boolean isReadOnly() {
    return readOnly;
  }

  void setReadOnly(boolean readOnly) {
    this.readOnly = readOnly;
    changed();
  }

  /**
   * A predicate cannot be put to rows that are not loaded, so it rules out selecting all. So do
   * items that are not known again, since no row could be excepted.
   */
  boolean offersSelectAll() {
    return offersClear() && !selection.recognition().isInDoubt();
  }

  /** Whether the header's checkbox may end a selection of all rows, which the app has made. */
  boolean offersClear() {
    return isMulti() && isSelectAllAllowed() && selectable == null && !readOnly;
  }

  /** Tells the element what the user may do, which may depend on the provider. */
  void describe() {
    core.channel()
        .setState(
            State.SELECTION,
            new State.Selecting(selection.mode(), deselectAllowed, offersSelectAll()));
  }

  /** Has the element show the selection and its settings anew. */
  void changed() {
    describe();
    core.tiles().redecorate();
    Columns<T> columns = core.features().find(Columns.class);
    if (isMulti() && checkboxes == null && columns != null) {
      checkboxes = new CheckboxColumn<>(columns, selection);
    } else if (!isMulti() && checkboxes != null) {
      checkboxes.remove();
      checkboxes = null;
    }
  }

  void forgetRange() {
    anchor = null;
    if (range != null) {
      range.cancel();
    }
  }

  /** Selects or deselects all rows for the user. */
  void setAll(boolean selected) {
    if (selected) {
      selection.selectAll(true);
    } else {
      selection.clear(true);
    }
  }

  private boolean isMulti() {
    return selection.mode() == Grid.SelectionMode.MULTI;
  }

  private boolean canChange(@Nullable T item) {
    boolean exceptsStranger = selection.isAll() && selection.recognition().isInDoubt();
    return item != null
        && !readOnly
        && !exceptsStranger
        && (selectable == null || selectable.test(item));
  }

  private void decorate(HeldRow<T> row, RowExtras extras) {
    T item = row.item();
    if (selection.mode() == Grid.SelectionMode.NONE) {
      return;
    }
    Boolean marked = false;
    if (item != null && (selection.isAll() || selection.listed() > 0)) {
      selection.refresh(item);
      marked = selection.isMarked(row, item);
    }
    // A row that may or may not be in a ticked group has no checkbox until that is known.
    extras.selected = marked != null && marked;
    extras.unselectable = marked == null || !canChange(item);
    selection.groupCheckboxes().decorate(row, extras);
  }

  private void selectAll(WindowCalls.Generation call) {
    if (!offersSelectAll()) {
      throw new BadInputException("selecting all rows is not allowed");
    }
    // Of an earlier generation, "all" may be other rows than those that the user saw.
    if (call.generation() != core.pager().generation()) {
      throw new LateCallException();
    }
    setAll(true);
  }

  private void select(ItemCalls.Select call) {
    HeldRow<T> row = core.window().named(call.key());
    T item = Objects.requireNonNull(row.item());
    boolean selected = call.selected();
    if (selection.mode() == Grid.SelectionMode.NONE || !canChange(item)) {
      throw new BadInputException("the row cannot be selected");
    }
    if (!isMulti() && !selected && !deselectAllowed) {
      throw new BadInputException("deselecting is not allowed");
    }
    if (row.index() < 0 && !selection.covers(item)) {
      throw new LateCallException();
    }
    Anchor clicked = row.index() < 0 ? null : new Anchor(row.row().identity(), row.index());
    if (isMulti() && call.range() && anchor != null) {
      if (clicked == null) {
        throw new LateCallException();
      }
      selectRange(anchor, clicked, item, selected);
      return;
    }
    anchor = clicked;
    Notices.warnIfAmbiguous(core, row);
    selection.recognition().ticked(item, row.index());
    if (!isMulti() && selected) {
      selection.select(item, true);
    } else {
      mark(List.of(item), selected);
      toggled(item, selected, call.range());
    }
  }

  private void toggled(T item, boolean selected, boolean shift) {
    if (isMulti() && core.component() instanceof DeepGrid<T> grid) {
      core.fire(new ClientItemToggleEvent<>(grid, item, selected, shift));
    }
  }

  private void selectRange(Anchor start, Anchor end, T clicked, boolean selected) {
    HeldRow<T> held =
        core.window().rows().stream()
            .filter(row -> row.row().identity().equals(start.id()))
            .findFirst()
            .orElse(null);
    int startIndex = held == null ? start.index() : held.index();
    int from = Math.min(startIndex, end.index());
    int count = Math.abs(startIndex - end.index()) + 1;
    if (count > MAX_RANGE) {
      Notices.show(core, "rangeTooLong", MAX_RANGE);
      return;
    }
    anchor = end;
    Consumer<List<Row<T>>> seen = selection.groups().sightings().learner();
    range =
        Rows.read(
            core,
            from,
            count,
            rows -> {
              // A row written since may have moved the range over rows that the user did not mean.
              List<Object> ids = rows.stream().map(Row::identity).toList();
              if (ids.indexOf(start.id()) != startIndex - from
                  || ids.indexOf(end.id()) != end.index() - from) {
                Notices.show(core, "rowsChanged");
                return;
              }
              for (int at = 0; at < rows.size(); at++) {
                T item = rows.get(at).item();
                if (item != null) {
                  selection.recognition().ticked(item, from + at);
                }
              }
              seen.accept(rows);
              mark(rows.stream().map(Row::item).filter(this::canChange).toList(), selected);
              toggled(clicked, selected, true);
            });
  }

  private void mark(List<T> items, boolean selected) {
    selection.mark(selected ? items : List.of(), selected ? List.of() : items, true);
  }
}
