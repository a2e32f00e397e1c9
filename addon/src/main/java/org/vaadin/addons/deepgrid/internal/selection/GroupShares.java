package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.selection.GroupTicks.Effect;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras.Share;

/**
 * Knows how much is selected of each group that the element has, and of all rows. Where the rows
 * that were shown do not tell, the provider counts those that differ from the rest of a group.
 */
final class GroupShares<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** After a change of the data, it stands until the next one has come. */
  private record Answer(Share share, int stamp) implements Serializable {}

  /** What some groups have in common, so that one query counts in them all. */
  private record Siblings(GroupScope parent, Effect effect) {}

  private final Core<T> core;
  private final Selection<T> selection;
  private final GroupSelection<T> groups;
  private final Map<GroupScope, Answer> answers = new HashMap<>();
  private transient Background.@Nullable Task asking;

  GroupShares(Core<T> core, Selection<T> selection, GroupSelection<T> groups) {
    this.core = core;
    this.selection = selection;
    this.groups = groups;
  }

  Share of(GroupScope group) {
    Answer answer = answers.get(group);
    if (answer != null) {
      return answer.share();
    }
    // The rows may be on their way, and then nothing else is worked out.
    Boolean state = hasNoListed() ? groups.ticks().stateOf(group) : null;
    return state == null ? Share.UNKNOWN : state ? Share.ALL : Share.NONE;
  }

  /** The selection has changed, but only for rows of this group. */
  void changedWithin(GroupScope group) {
    answers.keySet().removeIf(other -> !other.isApartFrom(group));
    if (asking != null) {
      asking.cancel();
    }
  }

  /** Runs whenever rows may have come. */
  void check(boolean withGroups) {
    Sightings<T> sightings = groups.sightings();
    if (!sightings.isCurrent()) {
      return;
    }
    Map<GroupScope, Integer> shown = withGroups ? sightings.shownGroups() : Map.of();
    answers.keySet().removeIf(group -> group.depth() > 0 && !shown.containsKey(group));
    List<GroupScope> open = new ArrayList<>(shown.keySet());
    open.removeIf(this::isAnswered);
    if (!open.isEmpty()) {
      ShownShares<T> known = new ShownShares<>(groups);
      open.removeIf(group -> answer(group, known.of(group, shown.getOrDefault(group, 0))));
    }
    if (asking != null && asking.isPending()) {
      return;
    }
    if (!open.isEmpty()) {
      askAbout(open, shown);
    } else if (!isAnswered(GroupScope.ROOT)
        && !answer(GroupScope.ROOT, shownOfAll(shown.keySet()))) {
      askAboutAll();
    }
  }

  private boolean hasNoListed() {
    return selection.listed() == 0 && groups.extras().isEmpty();
  }

  private boolean isAnswered(GroupScope group) {
    Answer answer = answers.get(group);
    return answer != null && answer.stamp() == groups.sightings().stamp();
  }

  private boolean answer(GroupScope group, @Nullable Share share) {
    if (share != null) {
      put(group, new Answer(share, groups.sightings().stamp()));
    }
    return share != null;
  }

  private void put(GroupScope group, Answer answer) {
    Share before = of(group);
    answers.put(group, answer);
    if (group.depth() > 0 && before != answer.share()) {
      core.tiles().redecorate();
    }
  }

  /** The share of all rows, if the ticks or the rows in view settle it. */
  private @Nullable Share shownOfAll(Set<GroupScope> shown) {
    Boolean state = hasNoListed() ? groups.ticks().stateOf(GroupScope.ROOT) : null;
    if (state != null) {
      return state ? Share.ALL : Share.NONE;
    }
    Set<Share> seen = EnumSet.noneOf(Share.class);
    shown.forEach(group -> seen.add(of(group)));
    for (HeldRow<T> row :
        groups.sightings().levels().isEmpty() ? core.window().rows() : List.<HeldRow<T>>of()) {
      T item = row.item();
      if (item != null && groups.rows().currentAnswer(item) != null) {
        seen.add(groups.isSelected(item) ? Share.ALL : Share.NONE);
      }
    }
    if (seen.contains(Share.SOME) || seen.containsAll(Set.of(Share.ALL, Share.NONE))) {
      return Share.SOME;
    }
    Sightings.ItemCount count = groups.sightings().itemCount();
    if (seen.size() == 1 && count.exact()) {
      return seen.iterator().next();
    }
    // More rows than were counted would leave some selected, and some not.
    Share least = new ShownShares<>(groups).of(GroupScope.ROOT, count.least());
    return least == Share.SOME ? least : null;
  }

  private void askAbout(List<GroupScope> open, Map<GroupScope, Integer> sizes) {
    Map<Siblings, List<GroupScope>> families = new LinkedHashMap<>();
    for (GroupScope group : open) {
      families
          .computeIfAbsent(
              new Siblings(group.parent(), groups.ticks().effectOn(group)),
              key -> new ArrayList<>())
          .add(group);
    }
    RowQuery<T> query = core.items().query();
    List<GroupLevel<T>> levels = groups.sightings().levels();
    Map<Effect, RuleRows<T>> differing = new HashMap<>();
    families
        .keySet()
        .forEach(family -> differing.computeIfAbsent(family.effect(), this::differing));
    submit(
        open,
        () -> {
          Map<GroupScope, Share> shares = new HashMap<>();
          families.forEach(
              (family, some) ->
                  Objects.requireNonNull(differing.get(family.effect()))
                      .countIn(query, levels.get(family.parent().depth()), some)
                      .forEach(
                          (group, count) ->
                              shares.put(
                                  group,
                                  ShownShares.of(
                                      family.effect().selected(),
                                      count,
                                      sizes.getOrDefault(group, 0)))));
          return shares;
        });
  }

  private void askAboutAll() {
    RowQuery<T> query = core.items().query();
    Effect effect = groups.ticks().effectOn(GroupScope.ROOT);
    RuleRows<T> differing = differing(effect);
    submit(
        List.of(GroupScope.ROOT),
        () -> {
          int count = differing.count(query);
          return Map.of(GroupScope.ROOT, ShownShares.of(effect.selected(), count, query.count()));
        });
  }

  /** Finds the rows whose state is not the one that their group last got. */
  private RuleRows<T> differing(Effect effect) {
    RowQuery<T> query = core.items().query();
    return effect.selected()
        ? groups.rowsOf(query, effect.later().inverted(), groups.removed(), groups.added())
        : groups.rowsOf(query, effect.later(), groups.added(), groups.removed());
  }

  private void submit(List<GroupScope> asked, Supplier<Map<GroupScope, Share>> work) {
    int stamp = groups.sightings().stamp();
    asking =
        core.background()
            .submit(
                work,
                shares -> shares.forEach((group, share) -> put(group, new Answer(share, stamp))),
                failure -> {
                  asked.forEach(group -> put(group, new Answer(Share.UNKNOWN, stamp)));
                  core.reportFailure(failure);
                  Notices.show(core, "error");
                });
  }
}
