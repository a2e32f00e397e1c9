package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A selection in a form that can describe ticked and unticked groups. A row is selected if it is
 * one of the added items. It is not if it is one of the removed. Any other row is selected if it
 * matches the filter, and the last rule that it matches selects.
 *
 * <p>In SQL, test the rules with a {@code CASE}, the last rule first. A {@code NOT} around a rule
 * would also leave out the rows in which its property is NULL.
 *
 * @param filter the rows that the rules apply to, or null for every row. If it {@linkplain
 *     RowFilter#ignoresAccents() ignores accents}, that makes no difference to the rules
 * @param rules in the order in which they apply
 * @param added the items that are selected, whatever the filter and the rules say
 * @param removed the items that are not; none of them is among the added
 * @param <T> the item type
 */
public record SelectionRules<T>(
    @Nullable RowFilter filter, List<Rule> rules, Set<T> added, Set<T> removed)
    implements Serializable {

  /**
   * Selects or deselects some rows.
   *
   * @param rows those of one or more groups; a {@link RowFilter.All} with no parts for all rows
   * @param selected whether they are selected
   */
  public record Rule(RowFilter rows, boolean selected) implements Serializable {

    /** Refuses a null filter. */
    public Rule {
      Objects.requireNonNull(rows, "rows");
    }
  }

  /** Copies the rules and the items. */
  public SelectionRules {
    rules = List.copyOf(rules);
    added = Collections.unmodifiableSet(new LinkedHashSet<>(added));
    removed = Collections.unmodifiableSet(new LinkedHashSet<>(removed));
  }
}
