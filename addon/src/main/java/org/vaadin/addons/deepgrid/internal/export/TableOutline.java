package org.vaadin.addons.deepgrid.internal.export;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The rows and levels that an export adds to the items.
 *
 * @param groups the groups that the rows stand in, outermost first
 * @param tree whether the rows are a tree's
 * @param totalLabel the name of the last row, which has the totals; null for no such row
 * @param captions what is said above the last row, if the file has any totals
 * @param subtotals whether a row with its totals follows each group
 * @param levelHeader the header of a CSV file's column of levels; null if levels are left out
 * @param locale whose alphabet tells the least and the greatest text
 * @param <T> the item type
 */
public record TableOutline<T>(
    List<ExportGroup<T>> groups,
    boolean tree,
    @Nullable String totalLabel,
    TotalCaptions captions,
    boolean subtotals,
    @Nullable String levelHeader,
    Locale locale)
    implements Serializable {

  /** Whether the rows have levels, and those are asked for. */
  boolean hasLevels() {
    return levelHeader != null && (tree || !groups.isEmpty());
  }
}
