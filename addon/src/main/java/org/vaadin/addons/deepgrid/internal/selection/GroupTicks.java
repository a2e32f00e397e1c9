package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules.Rule;

/** The groups that were ticked and unticked, in order. The last one that holds a row decides. */
record GroupTicks(List<Tick> ticks) implements Serializable {
  static final GroupTicks NONE = new GroupTicks(List.of());
  static final GroupTicks ALL = new GroupTicks(List.of(new Tick(GroupScope.ROOT, true)));

  record Tick(GroupScope scope, boolean selected) implements Serializable {}

  /**
   * What the ticks do to one group.
   *
   * @param selected the state that its rows last got together
   * @param later the ticks since, as far as they may hold some of its rows
   */
  record Effect(boolean selected, GroupTicks later) {}

  GroupTicks {
    ticks = List.copyOf(ticks);
  }

  boolean isEmpty() {
    return ticks.isEmpty();
  }

  /** Adds a tick, and drops those that no longer decide anything. */
  GroupTicks with(GroupScope group, boolean selected) {
    List<Tick> left = new ArrayList<>();
    for (Tick tick : ticks) {
      if (!group.contains(tick.scope()) && (tick.selected() || !left.isEmpty())) {
        left.add(tick);
      }
    }
    if (!Boolean.valueOf(selected).equals(new GroupTicks(left).stateOf(group))) {
      left.add(new Tick(group, selected));
    }
    return new GroupTicks(left);
  }

  Effect effectOn(GroupScope group) {
    List<Tick> later = new ArrayList<>();
    boolean selected = false;
    for (Tick tick : ticks) {
      if (tick.scope().contains(group)) {
        selected = tick.selected();
        later.clear();
      } else if ((tick.selected() != selected || !later.isEmpty())
          && !tick.scope().isApartFrom(group)) {
        later.add(tick);
      }
    }
    return new Effect(selected, new GroupTicks(later));
  }

  /** The state of all rows in a group, or null if they may differ. */
  @Nullable Boolean stateOf(GroupScope group) {
    Effect effect = effectOn(group);
    return effect.later().isEmpty() ? effect.selected() : null;
  }

  GroupTicks first(int count) {
    return new GroupTicks(ticks.subList(0, count));
  }

  GroupTicks inverted() {
    return new GroupTicks(
        ticks.stream().map(tick -> new Tick(tick.scope(), !tick.selected())).toList());
  }

  /** The same as filters. Siblings that were given one state in a row share a rule. */
  List<Rule> toRules() {
    List<Rule> rules = new ArrayList<>();
    for (int from = 0, to = 1; from < ticks.size(); from = to++) {
      boolean selected = ticks.get(from).selected();
      while (to < ticks.size() && ticks.get(to).selected() == selected) {
        to++;
      }
      Map<Object, List<GroupScope>> siblings = new LinkedHashMap<>();
      for (Tick tick : ticks.subList(from, to)) {
        siblings
            .computeIfAbsent(familyOf(tick.scope()), key -> new ArrayList<>())
            .add(tick.scope());
      }
      siblings.values().forEach(scopes -> rules.add(new Rule(union(scopes), selected)));
    }
    return rules;
  }

  /** Equal for the groups that one list of values can find. */
  private static Object familyOf(GroupScope scope) {
    RowFilter.OneOf own = ownValue(scope);
    return own == null ? scope : List.of(scope.parent(), own.property());
  }

  private static RowFilter union(List<GroupScope> siblings) {
    GroupScope first = siblings.get(0);
    RowFilter.OneOf firstValue = ownValue(first);
    if (firstValue == null) {
      return first.filter();
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (GroupScope sibling : siblings) {
      RowFilter.OneOf own = ownValue(sibling);
      values.addAll(own == null ? List.of() : own.values());
    }
    RowFilter any = RowFilter.oneOf(firstValue.property(), values);
    return first.depth() == 1 ? any : first.parent().filter().and(any);
  }

  private static RowFilter.@Nullable OneOf ownValue(GroupScope scope) {
    return scope.depth() > 0
            && scope.terms().get(scope.depth() - 1).filter() instanceof RowFilter.OneOf own
        ? own
        : null;
  }
}
