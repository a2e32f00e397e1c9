package org.vaadin.addons.deepgrid.internal.drag;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.selection.Selection;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RowDragWire;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/** Decides which items a drag takes from a grid, and begins and ends it. */
public final class RowDragSource<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final DragData<T> data;
  private SerializablePredicate<T> filter = item -> true;

  /** Keeps the element told of the selection's size. It is set while rows can be dragged. */
  private @Nullable Registration counting;

  private @Nullable ActiveDrag<T> drag;

  RowDragSource(Core<T> core) {
    this.core = core;
    data = new DragData<>(core);
    core.channel().onChange(RowDragWire.DRAG_START, this::start, core::tooLate);
    // A drop may disable the grid or open a modal dialog, and the drag must still end.
    core.channel().onRead(RowDragWire.DRAG_END, this::end);
    core.element().addDetachListener(event -> detached());
  }

  public boolean isEnabled() {
    return counting != null;
  }

  public void setEnabled(boolean enabled) {
    if (enabled == isEnabled()) {
      return;
    }
    if (counting != null) {
      counting.remove();
      counting = null;
    } else {
      counting = selection().addListener(event -> sendSelectedCount());
      sendSelectedCount();
      core.scripts().require(FeatureScript.DRAGGING);
    }
    sendSettings();
    core.tiles().redecorate();
  }

  public SerializablePredicate<T> filter() {
    return filter;
  }

  public void setFilter(SerializablePredicate<T> filter) {
    this.filter = filter;
    core.tiles().redecorate();
  }

  public void setGenerator(String type, SerializableFunction<T, String> generator) {
    data.setGenerator(type, generator);
    core.tiles().redecorate();
  }

  public void setSelectionDetails(int count, @Nullable Map<String, String> texts) {
    data.setSelectionDetails(count, texts);
    sendSettings();
  }

  void decorate(T item, RowExtras extras) {
    extras.dragged = drag != null && drag.isActive() && drag.has(item);
    if (isEnabled() && filter.test(item)) {
      extras.dragData = data.ofRow(item);
      extras.dragDisabled = false;
    }
  }

  private void sendSettings() {
    core.channel().setState(RowDragWire.DRAGGING, isEnabled() ? data.toWire() : null);
  }

  private void sendSelectedCount() {
    ItemSelection<T> selected = selection().reader().describe();
    core.channel()
        .setState(RowDragWire.SELECTED_COUNT, selected.all() ? null : selected.items().size());
  }

  private void start(RowDragWire.Start call) {
    // Flow drops the calls of a grid that has been hidden, so an earlier drag may still be open.
    ActiveDrag<?> earlier = core.component().getUI().map(ActiveDrag::in).orElse(null);
    if (earlier != null) {
      earlier.end(false);
    }
    if (!isEnabled()) {
      throw new BadInputException("the rows are not draggable");
    }
    HeldRow<T> row = core.window().named(call.key());
    T held = Objects.requireNonNull(row.item());
    if (!filter.test(held)) {
      throw new BadInputException("the drag filter does not pass the row");
    }
    boolean ofSelection = call.selection();
    if (ofSelection && !selection().isSelected(held)) {
      throw new LateCallException();
    }
    int size = ofSelection ? selection().value().size() : 1;
    if (size > RowDragWire.MAX_ROWS) {
      Notices.show(core, "dragTooMany", RowDragWire.MAX_ROWS);
      return;
    }
    List<T> described = ofSelection ? describedSelection(call.described(), size) : List.of(held);
    List<T> chosen = described != null ? described : size == 1 ? List.of(held) : readSelection();
    List<T> items = chosen.stream().filter(filter).toList();
    if (items.stream().map(core.items()::idOf).noneMatch(core.items().idOf(held)::equals)) {
      throw new LateCallException();
    }
    Notices.warnIfAmbiguous(core, row);
    begin(call, items, call.described() != null && described != null && items.equals(described));
  }

  private void begin(RowDragWire.Start call, List<T> items, boolean described) {
    boolean ofSelection = call.selection();
    Map<String, String> made = described ? null : data.ofDrag(items, ofSelection);
    drag =
        new ActiveDrag<>(
            core,
            call.drag(),
            items,
            () -> made != null ? made : data.ofDrag(items, ofSelection),
            described);
    core.channel()
        .command(
            RowDragWire.DRAG_STARTED, new RowDragWire.Started(call.drag(), items.size(), made));
    drag.start();
  }

  /** The items of the rows that the element has named, if they are the whole selection. */
  private @Nullable List<T> describedSelection(@Nullable List<Integer> keys, int size) {
    if (keys == null || keys.size() != size) {
      return null;
    }
    List<T> items =
        keys.stream().map(key -> Objects.requireNonNull(core.window().named(key).item())).toList();
    long selected =
        items.stream().filter(selection()::isSelected).map(core.items()::idOf).distinct().count();
    return selected == size ? items : null;
  }

  /** The selected items that still exist, in the grid's order. */
  private List<T> readSelection() {
    try (Stream<ExportRow<T>> rows =
        selection().reader().snapshot(ExportRows.of(core).order()).get()) {
      return rows.map(ExportRow::item).toList();
    }
  }

  private void end(RowDragWire.End call) {
    ActiveDrag<T> ended = drag;
    if (ended != null && ended.number() == call.drag()) {
      drag = null;
      ended.end(true);
    }
  }

  /** The end waits for the response, since it may be a drop listener that removes the grid. */
  private void detached() {
    ActiveDrag<T> ended = drag;
    drag = null;
    if (ended != null && ended.isActive() && !ended.ui().isClosing()) {
      ended.ui().beforeClientResponse(ended.ui(), context -> endInResponse(ended));
    }
  }

  private static void endInResponse(ActiveDrag<?> ended) {
    AppCode.run(
        () -> ended.end(false),
        e -> LoggerFactory.getLogger(RowDragSource.class).error("A drag end listener failed", e));
  }

  private Selection<T> selection() {
    return Selection.of(core.component());
  }
}
