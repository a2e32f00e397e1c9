package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * Makes a list's items go round without end. The rows then repeat the items, so an index on its way
 * to the app is turned into the item's here. The element does the same for an order.
 */
public final class Looping<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private boolean wanted;
  private @Nullable Registration layer;

  private Looping(Core<T> core) {
    this.core = core;
    core.afterQueries(Pipeline.AfterQueries.LAP, this::announce);
    core.beforeQueries(Pipeline.BeforeQueries.LOOP, this::apply);
    // With no rows the view has left the origin, and there is no place to keep.
    core.items()
        .onChange(
            change -> {
              if (layer != null && core.pager().size() == 0) {
                core.pager().restart(false);
              }
            });
  }

  public static <T> Looping<T> of(Object list) {
    Core<T> core = Core.of(list);
    return core.features().get(Looping.class, () -> new Looping<>(core));
  }

  /** Whether a component's rows repeat its items. */
  public static boolean isOn(Core<?> core) {
    Looping<?> own = core.features().find(Looping.class);
    return own != null && own.layer != null;
  }

  /** The index of the item in a row. */
  public static int itemAt(Core<?> core, int row) {
    if (!isOn(core) || row < 0) {
      return row;
    }
    int items = itemsOf(core);
    return items == 0
        ? Math.max(0, row - LoopedRows.ORIGIN)
        : Math.floorMod(row - LoopedRows.ORIGIN, items);
  }

  /** The position as the app knows it. */
  public static ScrollPosition positionOf(Core<?> core) {
    ScrollPosition at = core.pager().position();
    return new ScrollPosition(itemAt(core, at.index()), at.offset());
  }

  public boolean isWanted() {
    return wanted;
  }

  public void setWanted(boolean wanted) {
    this.wanted = wanted;
    apply();
  }

  /** Uncounted items have no last one, and a list that is as tall as its items needs an end. */
  private void apply() {
    var list = core.component();
    boolean across =
        list instanceof DeepList<?> own && own.getOrientation() == DeepList.Orientation.HORIZONTAL;
    boolean grows = !across && (list.isPageScrolling() || list.isAllRowsVisible());
    boolean on = wanted && !grows && !core.pager().isSizeUnknown();
    if (on == (layer != null)) {
      return;
    }
    ScrollPosition before = positionOf(core);
    if (layer != null) {
      layer.remove();
    }
    layer = on ? core.wrapRowSource(Pipeline.Layer.LOOP, LoopedRows::new) : null;
    core.pager().setOrigin(on ? LoopedRows.ORIGIN : 0);
    core.pager().restart(false);
    if (before.index() > 0 || before.offset() > 0) {
      Navigation.of(core.component()).keep(before);
    }
  }

  private void announce() {
    var lap = layer == null ? null : new State.Lap(LoopedRows.ORIGIN, itemsOf(core));
    core.channel().setState(State.LAP, lap);
  }

  /** The number of items when the held rows were read, or zero. */
  private static int itemsOf(Core<?> core) {
    HeldRow<?> first = core.window().at(core.window().from());
    return first != null && first.row().detail() instanceof Row.Repeat repeat ? repeat.items() : 0;
  }
}
