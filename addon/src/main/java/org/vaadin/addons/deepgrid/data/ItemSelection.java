package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;

/**
 * A selection of any size, described without loading it: either some items, or all rows that match
 * a filter less some items. Where users may tick groups, it can be more than one filter can say,
 * and is then described by its {@link #rules()}.
 *
 * @param all false if {@code items} are the selection, true if they are the exceptions to it
 * @param filter what "all" means, or null for every row; unused unless {@code all} is set
 * @param items the selected items, or the exceptions
 * @param <T> the item type
 */
public record ItemSelection<T>(boolean all, @Nullable RowFilter filter, Set<T> items)
    implements Serializable {

  /** Copies the items. */
  public ItemSelection {
    items = Collections.unmodifiableSet(new LinkedHashSet<>(items));
  }

  /**
   * Returns what "all" means, or null for every row.
   *
   * @throws IllegalStateException unless the selection {@linkplain #isSimple() is simple}
   */
  @Override
  public @Nullable RowFilter filter() {
    if (!isSimple()) {
      throw new IllegalStateException(
          "No one filter describes the groups that the user has ticked. Give the whole selection"
              + " to the provider's toCondition, or read it through rules().");
    }
    return filter;
  }

  /**
   * Returns whether {@link #all()}, {@link #filter()} and {@link #items()} describe the selection.
   * They always do, unless the grid lets users tick groups.
   */
  public boolean isSimple() {
    return RuleFilter.rulesOf(filter) == null;
  }

  /** Describes the selection as rules, whether it is simple or not. */
  public SelectionRules<T> rules() {
    SelectionRules<T> carried = RuleFilter.rulesOf(filter);
    if (!all) {
      return new SelectionRules<>(null, List.of(), items, Set.of());
    }
    return carried != null
        ? carried
        : new SelectionRules<>(
            filter, List.of(new SelectionRules.Rule(RuleFilter.EVERY_ROW, true)), Set.of(), items);
  }
}
