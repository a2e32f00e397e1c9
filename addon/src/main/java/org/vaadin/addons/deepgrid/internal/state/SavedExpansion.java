package org.vaadin.addons.deepgrid.internal.state;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;
import org.vaadin.addons.deepgrid.internal.tree.KeptExpansion;
import org.vaadin.addons.deepgrid.internal.tree.Toggles;
import org.vaadin.addons.deepgrid.internal.value.SavedValues;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The expanded groups or nodes in a saved state, and the position, which counts their rows. */
final class SavedExpansion<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ColumnNames<T> names;
  private final Core<T> core;

  SavedExpansion(ColumnNames<T> names) {
    this.names = names;
    core = names.core();
  }

  void noteDefaults(boolean anew) {
    kept().ifPresent(kept -> kept.noteDefault(anew || SavedGrouping.ofUser(core) == null));
  }

  /** Asks the provider where the nodes are that the app has expanded and no row has shown. */
  void placeUnseen() {
    kept().ifPresent(KeptExpansion::placeUnseen);
  }

  void save(Map<String, Object> state) {
    Toggles toggles = kept().map(KeptExpansion::save).orElse(Toggles.NONE);
    if (!toggles.equals(Toggles.NONE)) {
      List<Object> levels = levels();
      state.put(
          "expansion",
          Json.object(
              "levels", levels.isEmpty() ? null : levels,
              "all", toggles.all(),
              "nodes", toggles.nodes().stream().map(SavedExpansion::entryOf).toList()));
    }
  }

  /** Checks the state's nodes, and returns what applies them. */
  Runnable read(Payload state) {
    if (!state.has("expansion")) {
      return () -> restore(List.of(), Toggles.NONE);
    }
    Payload saved = state.object("expansion");
    List<?> levels = saved.has("levels") ? saved.list("levels", Integer.MAX_VALUE) : List.of();
    List<Toggles.Entry> nodes = new ArrayList<>();
    int most = levels.isEmpty() ? Toggles.MAX_NODES : Toggles.MAX_GROUPS;
    for (Payload entry : saved.objects("nodes", most)) {
      nodes.add(readEntry(entry, nodes.size()));
    }
    Toggles toggles = new Toggles(saved.has("all") ? saved.flag("all") : null, nodes);
    return () -> restore(levels, toggles);
  }

  /** Scrolls at once, and again when nodes that are still being looked for have opened. */
  void scrollTo(ScrollPosition position) {
    core.component().setScrollPosition(position);
    kept().ifPresent(kept -> kept.returnTo(position));
  }

  ScrollPosition position() {
    return kept().map(KeptExpansion::awaitedPosition).orElseGet(core.pager()::position);
  }

  /** The groups of another grouping mean nothing in this one. */
  private void restore(List<?> levels, Toggles toggles) {
    // The nodes are looked for in the order and under the search that the columns now give.
    names.columns().applyChanges();
    kept().ifPresent(kept -> kept.restore(levels.equals(levels()) ? toggles : Toggles.NONE));
  }

  private List<Object> levels() {
    GroupView<T> view = GroupView.find(core.component());
    if (view == null) {
      return List.of();
    }
    Map<ColumnModel<T>, String> nameOf = names.byColumn();
    List<Object> levels = new ArrayList<>();
    for (GroupLevel<T> level : view.levels()) {
      DatePeriod period = level.period();
      levels.add(
          Json.object(
              "name",
              nameOf.get(level.column()),
              "period",
              period == null ? null : period.name().toLowerCase(Locale.ROOT)));
    }
    return levels;
  }

  private Optional<KeptExpansion<T, ?>> kept() {
    return Optional.ofNullable(KeptExpansion.find(core));
  }

  private static Object entryOf(Toggles.Entry node) {
    return Json.object(
        "value",
        node.name(),
        "parent",
        node.parent() < 0 ? null : node.parent(),
        "index",
        node.index() < 0 ? null : node.index(),
        "expanded",
        node.expanded());
  }

  private static Toggles.Entry readEntry(Payload entry, int number) {
    Object name = entry.unchecked("value");
    if (name != null && !SavedValues.isForm(name)) {
      throw new BadInputException("'value' must be the saved form of a value");
    }
    int parent = entry.has("parent") ? entry.integer("parent") : -1;
    if (parent >= number) {
      throw new BadInputException("'parent' must be the number of an earlier node");
    }
    return new Toggles.Entry(
        name,
        parent,
        entry.has("index") ? entry.integer("index") : -1,
        entry.has("expanded") ? entry.flag("expanded") : null);
  }
}
