package org.vaadin.addons.deepgrid.internal.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.data.SelectionRules.Rule;
import org.vaadin.addons.deepgrid.internal.export.ExportRow;
import org.vaadin.addons.deepgrid.internal.export.ScreenOrder;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowStreams;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/**
 * Asks an app's own provider with ordinary filters only. Where one filter cannot say what the rules
 * select, it reads the ids of each rule's rows.
 */
final class ScannedRuleRows<T> extends RuleRows<T> {
  private static final long serialVersionUID = 1L;

  /** Up to this many items are located one by one. More are found in one pass over the rows. */
  private static final int MAX_LOCATED = 100;

  /**
   * The rows to go through, and which of them the rules select.
   *
   * @param others the state of the rows whose ids were not read
   */
  private record Scan<T>(RowQuery<T> rows, Map<Object, Boolean> states, boolean others) {}

  ScannedRuleRows(SelectionRules<T> rules) {
    super(rules);
  }

  /** The rows that have the ids of some items, from one pass that ends with the last of them. */
  static <T> List<T> search(RowQuery<T> query, Collection<T> items) {
    Set<Object> sought = idsOf(items, query);
    List<T> found = new ArrayList<>();
    try (Stream<T> all = sought.isEmpty() ? Stream.empty() : RowStreams.of(query)) {
      Iterator<T> rows = all.iterator();
      while (!sought.isEmpty() && rows.hasNext()) {
        T row = rows.next();
        if (sought.remove(query.idOf(row))) {
          found.add(row);
        }
      }
    }
    return found;
  }

  @Override
  int count(RowQuery<T> query) {
    Scan<T> scan = scan(query);
    int count =
        scan.others()
            ? scan.rows().count() - Collections.frequency(scan.states().values(), false)
            : Collections.frequency(scan.states().values(), true);
    return Math.max(
        0, count + changedBy(rules.added(), true, scan) - changedBy(rules.removed(), false, scan));
  }

  @Override
  Stream<ExportRow<T>> open(RowQuery<T> query, ScreenOrder<T> order) {
    Scan<T> scan = scan(query);
    Map<Object, Boolean> states = scan.states();
    rules.added().forEach(item -> states.put(query.idOf(item), true));
    rules.removed().forEach(item -> states.put(query.idOf(item), false));
    Stream<ExportRow<T>> selected =
        order
            .all(scan.rows())
            .filter(row -> states.getOrDefault(query.idOf(row.item()), scan.others()));
    return scan.others() ? selected : selected.limit(Collections.frequency(states.values(), true));
  }

  @Override
  Set<Object> among(RowQuery<T> query, Collection<T> items) {
    Set<Object> added = idsOf(rules.added(), query);
    Set<Object> removed = idsOf(rules.removed(), query);
    List<T> open = new ArrayList<>(items);
    Set<Object> selected =
        matching(query, open.stream().filter(item -> added.contains(query.idOf(item))).toList());
    open.removeIf(item -> added.contains(query.idOf(item)) || removed.contains(query.idOf(item)));
    for (int i = rules.rules().size() - 1; i >= 0 && !open.isEmpty(); i--) {
      Rule rule = rules.rules().get(i);
      Set<Object> decided = matching(GroupScope.narrow(query, rule.rows()), open);
      open.removeIf(item -> decided.contains(query.idOf(item)));
      if (rule.selected()) {
        selected.addAll(decided);
      }
    }
    return selected;
  }

  private Scan<T> scan(RowQuery<T> query) {
    Map<Object, Boolean> states = new HashMap<>();
    List<Rule> all = rules.rules();
    if (all.size() == 1 && all.get(0).selected() && rules.added().isEmpty()) {
      return new Scan<>(GroupScope.narrow(query, all.get(0).rows()), states, true);
    }
    boolean others = false;
    for (Rule rule : all) {
      if (rule.rows().equals(RuleFilter.EVERY_ROW)) {
        others = rule.selected();
        states.clear();
        continue;
      }
      try (Stream<T> rows = RowStreams.of(GroupScope.narrow(query, rule.rows()))) {
        rows.forEach(item -> states.put(query.idOf(item), rule.selected()));
      }
    }
    return new Scan<>(query, states, others);
  }

  /** How many of the rows get another state from being listed. */
  private int changedBy(Set<T> listed, boolean selected, Scan<T> scan) {
    int changed = 0;
    List<T> unread = new ArrayList<>();
    for (T item : listed) {
      Boolean state = scan.states().get(scan.rows().idOf(item));
      if (state == null) {
        unread.add(item);
      } else if (state != selected) {
        changed++;
      }
    }
    return scan.others() == selected ? changed : changed + matching(scan.rows(), unread).size();
  }

  private Set<Object> matching(RowQuery<T> query, List<T> items) {
    boolean oneByOne =
        query.abilities().locating() == null ? !query.isFiltered() : items.size() <= MAX_LOCATED;
    return idsOf(
        oneByOne
            ? items.stream().filter(item -> SelectedItems.matches(query, item)).toList()
            : search(query, items),
        query);
  }
}
