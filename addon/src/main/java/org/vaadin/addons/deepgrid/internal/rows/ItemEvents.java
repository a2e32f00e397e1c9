package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.ItemClickEvent;
import org.vaadin.addons.deepgrid.event.ItemDoubleClickEvent;
import org.vaadin.addons.deepgrid.event.ItemHoverEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.ItemGesture;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Turns the element's reports of clicks and hovering into events, in a grid and a list alike. */
public final class ItemEvents<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;

  /** Flow's event bus would tie a click event to the DOM's own click. */
  private final Map<ItemGesture, List<ComponentEventListener<?>>> listeners =
      new EnumMap<>(ItemGesture.class);

  private ItemEvents(Core<T> core) {
    this.core = core;
    core.channel().onChange(Call.ITEM_CLICK, this::clicked, core::tooLate);
    core.channel().onChange(Call.ITEM_HOVER, call -> fire(ItemGesture.HOVER, pointedAt(call)));
  }

  /** The feature of the component that implements a feature's interface. */
  public static <T> ItemEvents<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(ItemEvents.class, () -> new ItemEvents<>(core));
  }

  /** Listens to one type. The element reports only the types that have listeners. */
  public Registration listen(ItemGesture type, ComponentEventListener<?> listener) {
    Objects.requireNonNull(listener, "listener");
    List<ComponentEventListener<?>> ofType =
        listeners.computeIfAbsent(type, t -> new ArrayList<>());
    ofType.add(listener);
    announce();
    return Registration.once(
        () -> {
          ofType.remove(listener);
          announce();
        });
  }

  private void announce() {
    listeners.values().removeIf(List::isEmpty);
    core.channel().setState(State.ITEM_EVENTS, List.copyOf(listeners.keySet()));
  }

  private void clicked(ItemCalls.Click call) {
    if (core.window().namesItemless(call.key())) {
      return;
    }
    T item = Objects.requireNonNull(core.window().seen(call.key()).item());
    ClickEvent<DeepComponent<T>> click =
        new ClickEvent<>(
            core.component(),
            true,
            call.screenX(),
            call.screenY(),
            call.clientX(),
            call.clientY(),
            call.clickCount(),
            call.button(),
            call.ctrlKey(),
            call.shiftKey(),
            call.altKey(),
            call.metaKey());
    fire(
        call.type(),
        switch (call.type()) {
          case CLICK, CONTEXTMENU -> new ItemClickEvent<>(click, item, columnOf(call.column()));
          case DBLCLICK -> new ItemDoubleClickEvent<>(click, item, columnOf(call.column()));
          default -> throw new BadInputException("'type' names no kind of click");
        });
  }

  /** The item and the column that a call names, if any. */
  ItemHoverEvent<T> pointedAt(ItemCalls.Pointed call) {
    Integer key = call.key();
    T item =
        key != null && !core.window().namesItemless(key) ? core.window().seen(key).item() : null;
    return new ItemHoverEvent<>(
        core.component(), item, item == null ? null : columnOf(call.column()));
  }

  private DeepGrid.@Nullable Column<T> columnOf(@Nullable Integer id) {
    Columns<T> columns = core.features().find(Columns.class);
    ColumnModel<T> column = columns != null && id != null ? columns.named(id) : null;
    return column == null || column.get(ColumnOption.CHECKBOXES) ? null : column.column();
  }

  @SuppressWarnings("unchecked")
  <E extends ComponentEvent<?>> void fire(ItemGesture type, E event) {
    for (ComponentEventListener<?> listener :
        List.copyOf(listeners.getOrDefault(type, List.of()))) {
      ((ComponentEventListener<E>) listener).onComponentEvent(event);
    }
  }
}
