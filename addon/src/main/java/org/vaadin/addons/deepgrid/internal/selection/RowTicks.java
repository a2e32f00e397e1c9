package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;

/**
 * Tells which of the window's rows are in ticked groups. A row's own groups say so until the grid
 * is grouped in another way. From then on the provider is asked, once for each window.
 */
final class RowTicks<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With no state, the query has failed. */
  private record Answer(@Nullable Boolean ticked, int stamp) implements Serializable {}

  private final Core<T> core;
  private final GroupSelection<T> groups;
  private final Map<Object, Answer> answers = new HashMap<>();
  private transient Background.@Nullable Task asking;

  RowTicks(Core<T> core, GroupSelection<T> groups) {
    this.core = core;
    this.groups = groups;
  }

  /** Null until it is known. After a change of the data, the last answer stands until the next. */
  @Nullable Boolean isTicked(HeldRow<T> row) {
    Boolean plain = byOwnGroups(row);
    Answer answer = answers.get(row.row().id());
    return (plain != null || answer == null) ? plain : answer.ticked();
  }

  /** What the provider has said of an item since the data last changed, unless its groups tell. */
  @Nullable Boolean currentAnswer(T item) {
    GroupScope place = groups.sightings().placeOf(item);
    Answer answer = answers.get(core.items().idOf(item));
    boolean needed = place != null && groups.ticks().stateOf(place) == null;
    return (needed && answer != null && isCurrent(answer)) ? answer.ticked() : null;
  }

  /** A group in view has been ticked or unticked. What was said of its rows no longer holds. */
  void ticksChanged() {
    cancel();
    answers.keySet().retainAll(undecided().keySet());
  }

  void forget() {
    cancel();
    answers.clear();
  }

  /** Runs whenever rows may have come. */
  void check() {
    if (!groups.isActive()) {
      forget();
      return;
    }
    Map<Object, T> unanswered = undecided();
    answers.keySet().retainAll(unanswered.keySet());
    unanswered.keySet().removeIf(id -> isCurrent(answers.get(id)));
    boolean idle = asking == null || !asking.isPending();
    if (idle && !unanswered.isEmpty() && groups.sightings().fitsLevels()) {
      ask(List.copyOf(unanswered.values()));
    }
  }

  /** The window's items whose own groups do not tell, by their ids. */
  private Map<Object, T> undecided() {
    Map<Object, T> items = new LinkedHashMap<>();
    for (HeldRow<T> row : core.window().rows()) {
      T item = row.item();
      if (item != null && byOwnGroups(row) == null) {
        items.put(row.row().id(), item);
      }
    }
    return items;
  }

  private void cancel() {
    if (asking != null) {
      asking.cancel();
    }
  }

  private void ask(List<T> items) {
    RowQuery<T> query = core.items().query();
    RuleRows<T> ticked = groups.rowsOf(query, groups.ticks(), List.of(), List.of());
    Set<Object> asked = RuleRows.idsOf(items, query);
    int stamp = groups.sightings().stamp();
    asking =
        core.background()
            .submit(
                () -> ticked.amongRows(query, items),
                found -> {
                  asked.forEach(id -> answers.put(id, new Answer(found.contains(id), stamp)));
                  core.tiles().redecorate();
                },
                failure -> {
                  asked.forEach(id -> answers.put(id, new Answer(null, stamp)));
                  core.tiles().redecorate();
                  core.reportFailure(failure);
                  Notices.show(core, "error");
                });
  }

  private boolean isCurrent(@Nullable Answer answer) {
    return answer != null && answer.stamp() == groups.sightings().stamp();
  }

  private @Nullable Boolean byOwnGroups(HeldRow<T> row) {
    GroupScope scope = groups.sightings().scopeOf(row);
    return scope == null ? null : groups.ticks().stateOf(scope);
  }
}
