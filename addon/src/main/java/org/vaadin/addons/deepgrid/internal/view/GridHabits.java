package org.vaadin.addons.deepgrid.internal.view;

import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.EmptyState;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Switches a grid to the defaults of Vaadin's Grid. Other features ask {@link GridDefaults}. */
public final class GridHabits {
  private GridHabits() {}

  public static <T> void adopt(Core<T> core) {
    if (GridDefaults.isOn(core)) {
      return;
    }
    GridDefaults.of(core).switchOn();
    core.channel().setState(State.GRID_DEFAULTS, true);
    Items<T> items = core.items();
    if (items.settings().pageSize() == 0) {
      items.configure(items.settings().withPageSize(GridDefaults.PAGE_SIZE), Items.Change.UNHEARD);
    }
    Estimates.of(core).set(Estimates.of(core).get());
    EmptyState.of(core).describe();
    Columns.of(core.component()).changed();
    Sorting.of(core.component()).renewComparator();
    items.onChange(change -> keepPosition(core, change));
  }

  private static void keepPosition(Core<?> core, Items.Change change) {
    ScrollPosition position = core.pager().abandonedPosition();
    boolean restarted = change == Items.Change.PROVIDER || change == Items.Change.SORT;
    if (restarted && (position.index() > 0 || position.offset() > 0)) {
      Navigation.of(core.component()).keep(position);
    }
  }
}
