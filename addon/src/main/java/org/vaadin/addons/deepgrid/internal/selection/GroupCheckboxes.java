package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/** What the user sees of the selection in the rows of groups, and may do to it there. */
public final class GroupCheckboxes<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Selection<T> selection;
  private final GroupSelection<T> groups;
  private final GroupShares<T> shares;
  private boolean allowed;

  GroupCheckboxes(Core<T> core, Selection<T> selection, GroupSelection<T> groups) {
    this.core = core;
    this.selection = selection;
    this.groups = groups;
    shares = new GroupShares<>(core, selection, groups);
    core.channel().onChange(Call.SELECT_GROUP, this::select, core::tooLate);
  }

  public boolean isAllowed() {
    return allowed;
  }

  public void setAllowed(boolean allowed) {
    this.allowed = allowed;
    selection.input().changed();
  }

  /** How much of all rows is selected, or null where the number of listed items tells. */
  public RowExtras.@Nullable Share shareOfAll() {
    return areShown() || groups.isActive() ? shares.of(GroupScope.ROOT) : null;
  }

  void changedWithin(GroupScope group) {
    shares.changedWithin(group);
  }

  /** Runs whenever rows may have come. */
  void check() {
    groups.check(areShown());
    if (areShown() || groups.isActive()) {
      shares.check(areShown());
    }
  }

  void decorate(HeldRow<T> row, RowExtras extras) {
    if (areShown() && Sightings.isGroup(row)) {
      GroupScope group = groups.sightings().scopeOf(row);
      RowExtras.Share share = group == null ? RowExtras.Share.UNKNOWN : shares.of(group);
      extras.groupTick = new RowExtras.GroupTick(share, !mayChange(share != RowExtras.Share.ALL));
    }
  }

  /** A predicate cannot be put to rows that are not loaded, as with selecting all. */
  private boolean areShown() {
    return allowed
        && selection.mode() == Grid.SelectionMode.MULTI
        && !selection.input().hasPredicate()
        && !groups.sightings().levels().isEmpty();
  }

  /** Of items that are not known again, none could be unticked in a ticked group. */
  private boolean mayChange(boolean selects) {
    return !selection.input().isReadOnly() && !(selects && selection.recognition().isInDoubt());
  }

  private void select(ItemCalls.SelectGroup call) {
    if (!allowed
        || selection.mode() != Grid.SelectionMode.MULTI
        || selection.input().hasPredicate()
        || !mayChange(call.selected())) {
      throw new BadInputException("selecting a group is not allowed");
    }
    core.items().catchUp();
    HeldRow<T> row = core.window().byKey(call.key());
    if (row != null && !Sightings.isGroup(row)) {
      throw new BadInputException("the key names no group");
    }
    GroupScope group = row == null ? null : groups.sightings().chosen(row, call.generation());
    if (group == null) {
      throw new LateCallException();
    }
    selection.input().forgetRange();
    groups.markGroup(group, call.selected());
  }
}
