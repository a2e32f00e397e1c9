package org.vaadin.addons.deepgrid.internal.selection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.selection.GroupTicks.Effect;
import org.vaadin.addons.deepgrid.internal.selection.GroupTicks.Tick;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras.Share;

/** Works out how much of a group is selected from what has been shown, where that is enough. */
final class ShownShares<T> {
  /** Items that are listed with one state, and were seen in one group. */
  private record Listed(GroupScope place, boolean selected) {}

  private final GroupTicks ticks;
  private final Sightings<T> sightings;
  private final Map<Listed, Integer> listed = new HashMap<>();

  ShownShares(GroupSelection<T> groups) {
    ticks = groups.ticks();
    sightings = groups.sightings();
    note(groups.added(), true);
    note(groups.removed(), false);
  }

  /** The share of a group in which some rows differ from the state of the others. */
  static Share of(boolean selected, long differing, long size) {
    if (differing > 0 && differing < size) {
      return Share.SOME;
    }
    return size > 0 && selected == (differing <= 0) ? Share.ALL : Share.NONE;
  }

  /** Null if it takes a query. */
  @Nullable Share of(GroupScope group, long size) {
    Effect effect = ticks.effectOn(group);
    long selected = effect.selected() ? size : 0;
    for (Tick tick : effect.later().ticks()) {
      Integer rows = sightings.sizeOf(tick.scope());
      Boolean before = ticks.first(ticks.ticks().indexOf(tick)).stateOf(tick.scope());
      if (rows == null || before == null || !group.contains(tick.scope())) {
        return null;
      }
      selected += (long) rows * Boolean.compare(tick.selected(), before);
    }
    for (Map.Entry<Listed, Integer> entry : listed.entrySet()) {
      GroupScope place = entry.getKey().place();
      if (place.isApartFrom(group)) {
        continue;
      }
      Boolean ticked = ticks.stateOf(place);
      if (ticked == null || place.depth() == 0 || !group.contains(place)) {
        return null;
      }
      selected += (long) entry.getValue() * Boolean.compare(entry.getKey().selected(), ticked);
    }
    return of(false, selected, size);
  }

  private void note(List<T> items, boolean selected) {
    for (T item : items) {
      GroupScope place = sightings.placeOf(item);
      listed.merge(new Listed(place == null ? GroupScope.ROOT : place, selected), 1, Integer::sum);
    }
  }
}
