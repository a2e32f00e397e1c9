package org.vaadin.addons.deepgrid.internal.grouping;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.GroupingWire;

/**
 * A grid's side of its attached grouping bars: it tells them of changes, and lets them be found.
 */
final class BarLink implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String id = UUID.randomUUID().toString();
  private final List<BarBinding<?>> bars = new ArrayList<>();
  private final UserGrouping<?> grouping;
  private final Core<?> core;
  private boolean gridEnabled = true;

  private BarLink(UserGrouping<?> grouping) {
    this.grouping = grouping;
    core = grouping.columns().core();
    grouping.onChange(this::changed);
    core.texts().onChange(this::changed);
    core.afterQueries(Pipeline.AfterQueries.GROUPING_BAR, this::followEnabled);
  }

  static BarLink of(UserGrouping<?> grouping) {
    return grouping.columns().core().features().get(BarLink.class, () -> new BarLink(grouping));
  }

  /** The name by which the grid's element and those of its bars know each other. */
  String id() {
    return id;
  }

  void add(BarBinding<?> bar) {
    bars.add(bar);
    core.scripts().require(FeatureScript.GROUPING);
    changed();
  }

  void remove(BarBinding<?> bar) {
    bars.remove(bar);
    changed();
  }

  private void followEnabled() {
    if (gridEnabled != core.element().isEnabled()) {
      changed();
    }
  }

  private void changed() {
    gridEnabled = core.element().isEnabled();
    boolean dragged = !bars.isEmpty() && grouping.isAllowed();
    core.channel().setState(GroupingWire.GROUPING_ID, dragged ? id : null);
    bars.forEach(BarBinding::refresh);
  }
}
