package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.value.HasValueChangeMode;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.dom.ElementUtil;
import com.vaadin.flow.internal.nodefeature.InertData;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.RowEditWire;
import org.vaadin.addons.deepgrid.internal.wire.RowEditWire.SentOn;

/**
 * The editor components of a row, as children of the grid.
 *
 * <p>The same fields serve one item after another, and a value does not tell which it was typed
 * for. So each edit is a <em>turn</em>, and until the element has confirmed that it shows the new
 * turn the components are inert: Flow drops what they send.
 */
final class RowEditors<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private enum Handover {
    DONE,
    /** The element has not confirmed the turn. */
    AWAITED,
    /** It has, in this request. Flow takes a request's values first, and has dropped those. */
    JUST_DONE,
    /**
     * The browser's fields hold values that were dropped. The components are detached until the
     * element confirms the turn, and then get new DOM elements with the server's values.
     */
    RENEWING
  }

  private final Core<T> core;
  private final Columns<T> columns;

  /** By column. A function that gave no component leaves its cell empty. */
  private final Map<ColumnModel<T>, @Nullable Component> made = new HashMap<>();

  /** Those that are in their slots. They stay after an edit, for a value that is on its way. */
  private final Map<ColumnModel<T>, Component> attached = new HashMap<>();

  private Handover handover = Handover.DONE;
  private int turn;
  private int savedTurn = -1;

  RowEditors(Core<T> core) {
    this.core = core;
    columns = Columns.of(core.component());
    columns.onRemove(made::remove);
    core.channel().onRead(RowEditWire.SHOWN, call -> shown(call.turn()));
    core.channel().onRead(RowEditWire.ENTERED, call -> entered(call.turn()));
  }

  /** Hidden columns are asked too, since a function may bind its field. */
  void make(T item) {
    made.clear();
    for (ColumnModel<T> column : List.copyOf(columns.all())) {
      ColumnEditor<T> editor = ColumnEditor.find(column);
      if (editor != null && editor.isInRowOf(item)) {
        made.put(column, editor.componentFor(item));
      }
    }
  }

  void nextTurn() {
    // Nothing can be on its way before the first turn.
    if (turn++ > 0 && handover != Handover.RENEWING) {
      handover = Handover.AWAITED;
    }
  }

  /** What the user enters in this turn from now on comes too late. */
  void saved() {
    savedTurn = turn;
  }

  void clear() {
    made.clear();
    List.copyOf(attached.keySet()).forEach(this::detach);
  }

  boolean isInMergedColumn() {
    return made.keySet().stream().anyMatch(column -> column.isVisible() && column.isMerged());
  }

  /** Brings the slots up to date for a response, and describes them. */
  RowEditWire.OpenRow show(int key) {
    if (handover == Handover.JUST_DONE) {
      handover = Handover.DONE;
    }
    for (var entry : Map.copyOf(attached).entrySet()) {
      if (!entry.getValue().equals(dueIn(entry.getKey()))) {
        detach(entry.getKey());
      }
    }
    List<ColumnModel<T>> shown = columns.visible().stream().filter(made::containsKey).toList();
    for (ColumnModel<T> column : shown) {
      Component component = dueIn(column);
      if (component != null) {
        attached.put(column, component);
        // A button, and a field with a label, have names of their own.
        if (component instanceof HasValue && !component.getElement().hasProperty("label")) {
          ColumnEditor.label(component, column);
        }
        core.slots().set(slotOf(column), component);
        ElementUtil.setInert(component.getElement(), handover == Handover.AWAITED);
      }
    }
    return new RowEditWire.OpenRow(
        turn,
        key,
        shown.stream()
            .map(column -> new RowEditWire.EditorCell(column.id(), sentOn(made.get(column))))
            .toList());
  }

  private @Nullable Component dueIn(ColumnModel<T> column) {
    return column.isVisible() && handover != Handover.RENEWING ? made.get(column) : null;
  }

  private void detach(ColumnModel<T> column) {
    Component component = attached.remove(column);
    if (component != null) {
      ElementUtil.setInert(component.getElement(), false);
      core.slots().set(slotOf(column), null);
    }
  }

  private void shown(int shownTurn) {
    if (shownTurn == turn && handover != Handover.DONE) {
      handover = Handover.JUST_DONE;
      attached.values().forEach(RowEditors::wake);
      core.requestResponse();
    }
  }

  /** Flow would wait for the response, and drop the events that follow in this request. */
  private static void wake(Component component) {
    ElementUtil.setInert(component.getElement(), false);
    component.getElement().getNode().getFeature(InertData.class).generateChangesFromEmpty();
  }

  private void entered(int enteredTurn) {
    boolean dropped = handover != Handover.DONE;
    if (dropped || enteredTurn == savedTurn) {
      Notices.show(core, "typingLost");
    }
    if (dropped && handover != Handover.RENEWING) {
      handover = Handover.RENEWING;
      turn++;
      core.requestResponse();
    }
  }

  private static SentOn sentOn(@Nullable Component component) {
    ValueChangeMode mode =
        component instanceof HasValueChangeMode field ? field.getValueChangeMode() : null;
    return mode == ValueChangeMode.EAGER
        ? SentOn.INPUT
        : mode == ValueChangeMode.ON_BLUR ? SentOn.FOCUSOUT : SentOn.CHANGE;
  }

  private static String slotOf(ColumnModel<?> column) {
    return "row-editor-" + column.id();
  }
}
