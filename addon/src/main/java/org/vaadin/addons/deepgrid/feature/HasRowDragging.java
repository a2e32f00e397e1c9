package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.grid.dnd.GridDropMode;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.GridDragEndEvent;
import org.vaadin.addons.deepgrid.event.GridDragStartEvent;
import org.vaadin.addons.deepgrid.event.GridDropEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.drag.RowDragging;

/**
 * Dragging and dropping rows, with the mouse or the keyboard. The grid moves no item itself: note
 * the items in a drag start listener, and change the data in a drop listener.
 *
 * @param <T> the item type
 */
public interface HasRowDragging<T> extends Serializable {

  /**
   * Lets the user drag rows. A selected row takes the whole selection with it, up to 10,000 rows.
   */
  default void setRowsDraggable(boolean draggable) {
    dragging().source().setEnabled(draggable);
  }

  /** Returns whether the user can drag rows; false by default. */
  default boolean isRowsDraggable() {
    return dragging().source().isEnabled();
  }

  /** Sets where on the grid the user can drop; null, the default, takes no drops. */
  default void setDropMode(@Nullable GridDropMode mode) {
    dragging().target().setMode(mode);
  }

  /** Returns where the user can drop, or null if nowhere. */
  default @Nullable GridDropMode getDropMode() {
    return dragging().target().mode();
  }

  /** Sets which items can be dragged. When its answer for an item changes, refresh the item. */
  default void setDragFilter(SerializablePredicate<T> filter) {
    dragging().source().setFilter(Objects.requireNonNull(filter, "filter"));
  }

  /** Returns the drag filter. The default passes every item. */
  default SerializablePredicate<T> getDragFilter() {
    return dragging().source().filter();
  }

  /**
   * Sets which items take a drop on, above or below their row. It is asked again at the drop. When
   * its answer for an item changes, refresh the item or set the filter again.
   */
  default void setDropFilter(SerializablePredicate<T> filter) {
    dragging().target().setFilter(Objects.requireNonNull(filter, "filter"));
  }

  /** Returns the drop filter. The default passes every item. */
  default SerializablePredicate<T> getDropFilter() {
    return dragging().target().filter();
  }

  /**
   * Sets the data of one type that a dragged item carries. Several items give a line each. The
   * browser gets it with every draggable row.
   *
   * @param type a media type; {@code text} stands for {@code text/plain}, which is the texts of the
   *     cells by default
   */
  default void setDragDataGenerator(String type, SerializableFunction<T, String> generator) {
    dragging()
        .source()
        .setGenerator(
            Objects.requireNonNull(type, "type"), Objects.requireNonNull(generator, "generator"));
  }

  /**
   * Sets what a drag of the selection shows and carries. It does not change the dragged items.
   *
   * @param count the number on the drag image; one or less leaves it to the grid
   * @param data by type, in place of the generators' data; null leaves it to them
   */
  default void setSelectionDragDetails(int count, @Nullable Map<String, String> data) {
    dragging().source().setSelectionDetails(count, data);
  }

  /** Listens for the start of a drag of this grid's rows. */
  default Registration addDragStartListener(
      ComponentEventListener<GridDragStartEvent<T>> listener) {
    return Core.of(this).listen(GridDragStartEvent.class, listener);
  }

  /** Listens for the end of a drag of this grid's rows, whether they were dropped or not. */
  default Registration addDragEndListener(ComponentEventListener<GridDragEndEvent<T>> listener) {
    return Core.of(this).listen(GridDragEndEvent.class, listener);
  }

  /** Listens for drops on this grid. */
  default Registration addDropListener(ComponentEventListener<GridDropEvent<T>> listener) {
    return Core.of(this).listen(GridDropEvent.class, listener);
  }

  private RowDragging<T> dragging() {
    return RowDragging.of(this);
  }
}
