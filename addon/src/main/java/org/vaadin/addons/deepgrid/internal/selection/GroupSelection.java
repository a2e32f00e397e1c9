package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.ItemSet;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/**
 * The part of a selection that ticked groups make. While it is active, the selection's own items
 * are the rows that were unticked in those groups, and this holds the ones ticked outside them.
 */
final class GroupSelection<T> implements Serializable {
  /** The most ticked and unticked groups that a selection holds. */
  static final int MAX_TICKS = 500;

  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Selection<T> selection;
  private final ItemSet<T> listed;
  private final ItemSet<T> extras;
  private final Sightings<T> sightings;
  private final RowTicks<T> rows;

  /** Read a collection's items for the ticks, which may outlast their columns. */
  private final Map<String, ValueProvider<T, ?>> properties = new HashMap<>();

  /** Empty unless the selection has rows that are not listed. All rows are the one root group. */
  private GroupTicks ticks = GroupTicks.NONE;

  GroupSelection(Core<T> core, Selection<T> selection, ItemSet<T> listed) {
    this.core = core;
    this.selection = selection;
    this.listed = listed;
    extras = new ItemSet<>(core.items());
    sightings = new Sightings<>(core);
    rows = new RowTicks<>(core, this);
  }

  /** Whether the selection is neither some items, nor all rows less some. */
  boolean isActive() {
    return !ticks.isEmpty() && !(ticks.equals(GroupTicks.ALL) && extras.isEmpty());
  }

  GroupTicks ticks() {
    return ticks;
  }

  Sightings<T> sightings() {
    return sightings;
  }

  RowTicks<T> rows() {
    return rows;
  }

  ItemSet<T> extras() {
    return extras;
  }

  /** The items that are selected whatever the ticks say. */
  List<T> added() {
    return (ticks.isEmpty() ? listed : extras).toList();
  }

  /** The items that are not. */
  List<T> removed() {
    return ticks.isEmpty() ? List.of() : listed.toList();
  }

  /** The selection has become all rows, or some items. */
  void reset(boolean all) {
    ticks = all ? GroupTicks.ALL : GroupTicks.NONE;
    extras.clear();
    rows.forget();
  }

  /** With {@code otherRows}, a group may no longer have the rows that the user saw in it. */
  void rowsChanged(Items.Change change, boolean otherRows) {
    extras.reindex();
    if (otherRows) {
      sightings.rowsReplaced();
    }
    if (change != Items.Change.SORT) {
      sightings.dataChanged();
    }
  }

  /** Runs whenever rows may have come. */
  void check(boolean hasCheckboxes) {
    if (isActive() && !canFollow()) {
      end();
    }
    if (hasCheckboxes || isActive()) {
      sightings.learn(() -> core.items().areHeld() ? List.of() : everyListed(), ticks);
      rows.check();
    } else {
      sightings.forget();
    }
  }

  SelectedItems<T> value(RowQuery<T> query) {
    return new SelectedGroups<>(
        query, rowsOf(query, ticks, extras.toList(), listed.toList()), core.items().abilities());
  }

  /** Describes the selection, given the filter that its groups were ticked under. */
  ItemSelection<T> describe(@Nullable RowFilter filter) {
    Set<T> removed = new LinkedHashSet<>(listed.toList());
    List<SelectionRules.Rule> rules = ticks.toRules();
    if (rules.size() == 1 && extras.isEmpty()) {
      RowFilter groups = rules.get(0).rows();
      return new ItemSelection<>(true, filter == null ? groups : filter.and(groups), removed);
    }
    var whole = new SelectionRules<>(filter, rules, new LinkedHashSet<>(extras.toList()), removed);
    return new ItemSelection<>(true, RuleFilter.of(whole), removed);
  }

  /** Takes a query unless the item's row has been shown. */
  boolean isSelected(T item) {
    return extras.contains(item)
        || (!listed.contains(item) && !inTickedGroups(List.of(item)).isEmpty());
  }

  /** Selects and deselects single items. No item is in both lists. */
  void mark(List<T> on, List<T> off, boolean fromClient) {
    List<T> both = Stream.concat(on.stream(), off.stream()).toList();
    Set<Object> covered = inTickedGroups(both);
    Predicate<T> isCovered = item -> covered.contains(core.items().idOf(item));
    Predicate<T> isSelected =
        item -> extras.contains(item) || (isCovered.test(item) && !listed.contains(item));
    if (on.stream().allMatch(isSelected) && off.stream().noneMatch(isSelected)) {
      return;
    }
    selection.change(
        fromClient,
        sightings.around(both),
        () -> {
          on.forEach(listed::remove);
          on.stream().filter(isCovered.negate()).forEach(extras::add);
          off.forEach(extras::remove);
          off.stream().filter(isCovered).forEach(listed::add);
        });
  }

  /** Selects or deselects the rows of a group for the user. */
  void markGroup(GroupScope group, boolean selected) {
    RowQuery<T> query = core.items().query();
    List<T> items = ticks.isEmpty() ? HeldItems.ofGroup(core.items(), query, group) : null;
    if (items != null) {
      selection.mark(selected ? items : List.of(), selected ? List.of() : items, true);
      return;
    }
    GroupTicks next = ticks.with(group, selected);
    if (next.ticks().size() > MAX_TICKS) {
      Notices.show(core, "tooManyGroups", MAX_TICKS);
      return;
    }
    for (GroupScope.Term term : group.terms()) {
      ValueProvider<T, ?> values = core.items().property(term.property());
      if (values != null) {
        properties.put(term.property(), values);
      }
    }
    List<T> inside = within(group, everyListed());
    if (next.equals(ticks) && inside.isEmpty()) {
      return;
    }
    selection.change(
        true,
        group,
        () -> {
          inside.forEach(listed::remove);
          inside.forEach(extras::remove);
          setTicks(next);
        });
  }

  /** Deselects the groups, and leaves the items that were ticked one by one outside them. */
  void end() {
    selection.change(false, GroupScope.ROOT, () -> setTicks(GroupTicks.NONE));
  }

  RuleRows<T> rowsOf(
      RowQuery<T> query, GroupTicks some, Collection<T> added, Collection<T> removed) {
    var rules =
        new SelectionRules<>(
            null, some.toRules(), new LinkedHashSet<>(added), new LinkedHashSet<>(removed));
    return RuleRows.of(query, rules, Map.copyOf(properties)::get);
  }

  private void setTicks(GroupTicks next) {
    if (next.isEmpty() != ticks.isEmpty()) {
      List<T> added = added();
      listed.clear();
      extras.clear();
      added.forEach((next.isEmpty() ? listed : extras)::add);
      selection.setScope(next.isEmpty() ? null : core.items().query());
    }
    ticks = next;
    rows.ticksChanged();
  }

  private List<T> everyListed() {
    return Stream.concat(listed.toList().stream(), extras.toList().stream()).toList();
  }

  private List<T> within(GroupScope group, List<T> items) {
    Set<Object> ids = among(GroupTicks.NONE.with(group, true), items);
    return items.stream().filter(item -> ids.contains(core.items().idOf(item))).toList();
  }

  private Set<Object> inTickedGroups(List<T> items) {
    Set<Object> ids = new HashSet<>();
    List<T> unanswered = new ArrayList<>();
    for (T item : items) {
      Boolean answer = rows.currentAnswer(item);
      if (answer == null) {
        unanswered.add(item);
      } else if (answer) {
        ids.add(core.items().idOf(item));
      }
    }
    ids.addAll(among(ticks, unanswered));
    return ids;
  }

  /** The ids of the items that some ticks select. It asks only about those that it has not seen. */
  private Set<Object> among(GroupTicks some, List<T> items) {
    Set<Object> ids = new HashSet<>();
    List<T> unknown = new ArrayList<>();
    for (T item : items) {
      GroupScope place = sightings.placeOf(item);
      Boolean state = place == null ? null : some.stateOf(place);
      if (state == null) {
        unknown.add(item);
      } else if (state) {
        ids.add(core.items().idOf(item));
      }
    }
    if (!unknown.isEmpty()) {
      RowQuery<T> query = core.items().query();
      ids.addAll(rowsOf(query, some, List.of(), List.of()).among(query, unknown));
    }
    return ids;
  }

  /**
   * An app's own provider would have to hand over a group's rows for each window, unless the grid's
   * groups still lie within the ticked ones.
   */
  private boolean canFollow() {
    RowQuery<T> query = core.items().query();
    return RuleFilter.isReadBy(query.provider())
        || RuleRows.isCollection(query)
        || ticks.ticks().stream().allMatch(tick -> tick.scope().isDecidedBy(sightings.levels()));
  }
}
