package org.vaadin.addons.deepgrid.internal.drag;

import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.event.GridDropEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RowDragWire;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/** Checks a drop on a grid against its mode and its filter, and tells the app. */
public final class RowDropTarget<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private @Nullable GridDropMode mode;
  private SerializablePredicate<T> filter = item -> true;

  RowDropTarget(Core<T> core) {
    this.core = core;
    core.channel().onChange(RowDragWire.DROP, this::drop, () -> Notices.show(core, "dropRefused"));
    GridDefaults.of(core).onSwitch(this::sendSettings);
  }

  public @Nullable GridDropMode mode() {
    return mode;
  }

  public void setMode(@Nullable GridDropMode next) {
    if (next != null) {
      core.scripts().require(FeatureScript.DRAGGING);
    }
    if (next != mode) {
      mode = next;
      sendSettings();
      core.tiles().redecorate();
    }
  }

  public SerializablePredicate<T> filter() {
    return filter;
  }

  public void setFilter(SerializablePredicate<T> filter) {
    this.filter = filter;
    core.tiles().redecorate();
  }

  void decorate(T item, RowExtras extras) {
    extras.dropDisabled = mode != null && !filter.test(item);
  }

  private void sendSettings() {
    core.channel()
        .setState(
            RowDragWire.DROPPING,
            mode == null ? null : new RowDragWire.Dropping(mode, takesEmptySpace()));
  }

  /** Vaadin's Grid documents such a drop, but its element does not allow it. */
  private boolean takesEmptySpace() {
    return mode == GridDropMode.ON_TOP && !GridDefaults.of(core).isOn();
  }

  private void drop(RowDragWire.Drop call) {
    if (!allows(call.location())) {
      throw new BadInputException("the drop mode " + mode + " allows no drop " + call.location());
    }
    T target = targetOf(call);
    Map<String, String> data = dataOf(call);
    if (data == null) {
      Notices.show(core, "dropTooLarge");
      return;
    }
    core.fire(
        new GridDropEvent<>((DeepGrid<T>) core.component(), true, target, call.location(), data));
    core.channel().command(RowDragWire.DROPPED, null);
  }

  private boolean allows(GridDropLocation location) {
    boolean both = mode == GridDropMode.ON_TOP_OR_BETWEEN;
    return switch (location) {
      case ON_TOP -> both || mode == GridDropMode.ON_TOP;
      case ABOVE, BELOW -> both || mode == GridDropMode.BETWEEN;
      case EMPTY ->
          mode == GridDropMode.ON_GRID
              || takesEmptySpace()
              || (mode != null && core.pager().size() == 0);
    };
  }

  private @Nullable T targetOf(RowDragWire.Drop call) {
    Integer key = call.key();
    if ((key == null) != (call.location() == GridDropLocation.EMPTY)) {
      throw new BadInputException("a drop has a 'key' unless its location is empty");
    }
    if (key == null) {
      return null;
    }
    T item = Objects.requireNonNull(core.window().named(key).item());
    if (!filter.test(item)) {
      throw new BadInputException("the drop filter does not pass the row");
    }
    return item;
  }

  /** Null if the data came from elsewhere, and was too long to be sent. */
  private @Nullable Map<String, String> dataOf(RowDragWire.Drop call) {
    Integer number = call.drag();
    if (number != null) {
      ActiveDrag<?> drag = core.component().getUI().map(ActiveDrag::in).orElse(null);
      // The app has not heard of a refused drag, and would move the items of an earlier one.
      if (drag == null || drag.number() != number) {
        throw new LateCallException();
      }
      if (call.data() == null || !drag.isDescribed()) {
        return drag.data();
      }
    }
    if (call.data() == null) {
      return null;
    }
    Map<String, String> data = new LinkedHashMap<>();
    call.data().forEach(datum -> data.put(datum.type(), datum.text()));
    return data;
  }
}
