package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** Turns the element's reports of clicks and hovering into events, in a grid and a list alike. */
public final class ItemEvents<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;

  /** By the type on the wire. Flow's event bus would tie a click event to the DOM's own click. */
  private final Map<String, List<ComponentEventListener<?>>> listeners = new LinkedHashMap<>();

  private ItemEvents(Core<T> core) {
    this.core = core;
    core.channel().onChange("itemClick", this::clicked);
    core.channel().onChange("itemHover", call -> pointed("hover", call));
    core.channel().onChange("itemMenu", call -> pointed("menu", call));
  }

  /** The feature of the component that implements a feature's interface. */
  public static <T> ItemEvents<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(ItemEvents.class, () -> new ItemEvents<>(core));
  }

  /** Listens to one type. The element reports only the types that have listeners. */
  public Registration listen(String type, ComponentEventListener<?> listener) {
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
    core.channel().setState("itemEvents", List.copyOf(listeners.keySet()));
  }

  private void clicked(Payload call) {
    if (core.window().namesItemless(call)) {
      return;
    }
    T item = Objects.requireNonNull(core.window().named(call).item());
    ClickEvent<DeepComponent<T>> click =
        new ClickEvent<>(
            core.component(),
            true,
            signed(call, "screenX"),
            signed(call, "screenY"),
            signed(call, "clientX"),
            signed(call, "clientY"),
            call.integer("clickCount"),
            signed(call, "button"),
            call.flag("ctrlKey"),
            call.flag("shiftKey"),
            call.flag("altKey"),
            call.flag("metaKey"));
    String type = call.text("type", 20);
    fire(
        type,
        switch (type) {
          case "click", "contextmenu" -> new ItemClickEvent<>(click, item, columnOf(call));
          case "dblclick" -> new ItemDoubleClickEvent<>(click, item, columnOf(call));
          default -> throw new BadInputException("'type' names no kind of click");
        });
  }

  private void pointed(String type, Payload call) {
    T item =
        call.has("key") && !core.window().namesItemless(call)
            ? core.window().named(call).item()
            : null;
    fire(type, new ItemHoverEvent<>(core.component(), item, item == null ? null : columnOf(call)));
  }

  private DeepGrid.@Nullable Column<T> columnOf(Payload call) {
    Columns<T> columns = core.features().find(Columns.class);
    ColumnModel<T> column = columns != null && call.has("column") ? columns.named(call) : null;
    return column == null || column.is("checkboxes") ? null : column.column();
  }

  @SuppressWarnings("unchecked")
  private <E extends ComponentEvent<?>> void fire(String type, E event) {
    for (ComponentEventListener<?> listener :
        List.copyOf(listeners.getOrDefault(type, List.of()))) {
      ((ComponentEventListener<E>) listener).onComponentEvent(event);
    }
  }

  private static int signed(Payload call, String name) {
    return call.integer(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
