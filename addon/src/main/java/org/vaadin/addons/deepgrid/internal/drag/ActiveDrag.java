package org.vaadin.addons.deepgrid.internal.drag;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.GridDragEndEvent;
import org.vaadin.addons.deepgrid.event.GridDragStartEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.ItemSet;

/** The drag of rows that is under way in a UI. Its items are fixed when it starts. */
final class ActiveDrag<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Where Flow's {@code DropEvent.getDragData()} looks, on the UI's active drag source. */
  private static final String FLOW_DRAG_DATA = "drag-source-data";

  private final Core<T> core;
  private final UI ui;
  private final int number;
  private final List<T> items;
  private final ItemSet<T> members;
  private final SerializableSupplier<Map<String, String>> data;
  private final boolean described;

  /**
   * Prepares a drag.
   *
   * @param described whether the element has made the data from exactly these items
   */
  ActiveDrag(
      Core<T> core,
      int number,
      List<T> items,
      SerializableSupplier<Map<String, String>> data,
      boolean described) {
    this.core = core;
    this.number = number;
    this.items = List.copyOf(items);
    this.data = data;
    this.described = described;
    ui = core.component().getUI().orElseThrow();
    members = new ItemSet<>(core.items());
    items.forEach(members::add);
  }

  static @Nullable ActiveDrag<?> in(UI ui) {
    return ComponentUtil.getData(ui, ActiveDrag.class);
  }

  UI ui() {
    return ui;
  }

  int number() {
    return number;
  }

  boolean has(T item) {
    return members.contains(item);
  }

  boolean isDescribed() {
    return described;
  }

  Map<String, String> data() {
    return data.get();
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isActive() {
    return in(ui) == this;
  }

  void start() {
    ComponentUtil.setData(ui, ActiveDrag.class, this);
    ComponentUtil.setData(grid(), FLOW_DRAG_DATA, items);
    ui.getInternals().setActiveDragSourceComponent(grid());
    core.tiles().redecorate();
    core.fire(new GridDragStartEvent<>(grid(), true, items));
  }

  /** Does nothing if it has ended already. */
  void end(boolean fromClient) {
    if (!isActive()) {
      return;
    }
    ComponentUtil.setData(ui, ActiveDrag.class, null);
    ComponentUtil.setData(grid(), FLOW_DRAG_DATA, null);
    if (grid().equals(ui.getActiveDragSourceComponent())) {
      ui.getInternals().setActiveDragSourceComponent(null);
    }
    core.tiles().redecorate();
    core.fire(new GridDragEndEvent<>(grid(), fromClient));
  }

  private DeepGrid<T> grid() {
    return (DeepGrid<T>) core.component();
  }
}
