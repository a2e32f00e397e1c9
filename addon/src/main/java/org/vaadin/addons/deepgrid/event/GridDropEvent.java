package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.grid.dnd.GridDropLocation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * The user has dropped something on the grid: rows, a component, or data from another program.
 *
 * @param <T> the item type
 */
public class GridDropEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  private final @Nullable T target;
  private final GridDropLocation location;
  private final Map<String, String> data;

  /** Creates an event for the grid that was dropped on, with a copy of the data by type. */
  public GridDropEvent(
      DeepGrid<T> source,
      boolean fromClient,
      @Nullable T target,
      GridDropLocation location,
      Map<String, String> data) {
    super(source, fromClient);
    this.target = target;
    this.location = Objects.requireNonNull(location, "location");
    this.data = Collections.unmodifiableMap(new LinkedHashMap<>(data));
  }

  /** Returns the item that the location refers to; empty if the location is {@code EMPTY}. */
  public Optional<T> getDropTargetItem() {
    return Optional.ofNullable(target);
  }

  /** Returns the place by the target's row, or {@code EMPTY} for a drop on the grid as a whole. */
  public GridDropLocation getDropLocation() {
    return location;
  }

  /** Returns the data of one type, such as {@code text/plain}. It is the browser's word. */
  public Optional<String> getDataTransferData(String type) {
    return Optional.ofNullable(data.get(type));
  }

  /** Returns all data by type, as an unmodifiable map. */
  public Map<String, String> getDataTransferData() {
    return data;
  }

  /** Returns the plain text, or null if the drag had none. */
  public @Nullable String getDataTransferText() {
    return Stream.of("text", "Text", "text/plain")
        .flatMap(type -> getDataTransferData(type).stream())
        .findFirst()
        .orElse(null);
  }
}
