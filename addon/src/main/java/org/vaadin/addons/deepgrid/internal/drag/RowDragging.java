package org.vaadin.addons.deepgrid.internal.drag;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;

/** A grid's two parts in dragging: it is a source of rows, and a target for drops. */
public final class RowDragging<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final RowDragSource<T> source;
  private final RowDropTarget<T> target;

  private RowDragging(Core<T> core) {
    source = new RowDragSource<>(core);
    target = new RowDropTarget<>(core);
    core.tiles()
        .addDecorator(
            Pipeline.RowStep.DRAG,
            (row, extras) -> {
              // A row stays disabled if the app's code fails for it.
              extras.dragDisabled = source.isEnabled();
              extras.dropDisabled = target.mode() != null;
              T item = row.item();
              if (item != null) {
                target.decorate(item, extras);
                source.decorate(item, extras);
              }
            });
  }

  /** The feature of the grid that implements a feature's interface. */
  public static <T> RowDragging<T> of(Object grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(RowDragging.class, () -> new RowDragging<>(core));
  }

  public RowDragSource<T> source() {
    return source;
  }

  public RowDropTarget<T> target() {
    return target;
  }
}
