package org.vaadin.addons.deepgrid.internal.filter;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnProperties;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/** Whether the grid's provider can fill a column's tick list with that column's own values. */
final class Listability {
  private Listability() {}

  static void check(ColumnModel<?> column) {
    String obstacle = obstacle(column);
    if (obstacle != null) {
      throw new IllegalStateException(obstacle);
    }
  }

  /** Why it cannot, for the programmer, or null if it can. */
  static @Nullable String obstacle(ColumnModel<?> column) {
    Items<?> items = column.core().items();
    Abilities<?> able = items.query().abilities();
    ValuesProvider lister = ValueSource.listerOf(able);
    if (!able.filters() || (lister == null && able.grouping() == null)) {
      return ("Column '%s' filters by its values, but the data provider cannot list them: %s. Give"
                  + " the grid a collection, a jOOQ or JPA provider, or a FilteringProvider that"
                  + " implements ValuesProvider or GroupingProvider.")
              .formatted(column.name(), Wrapping.innermost(items.provider()).getClass().getName())
          + items
              .abilities()
              .whyMissing(able.filters() ? GroupingProvider.class : FilteringProvider.class);
    }
    if (!items.isSet()) {
      return null;
    }
    if (items.areHeld() && items.property(column.property()) == null) {
      return ("Column '%s' has only a renderer, and so no values to filter by. Make it from a value"
              + " provider, and then call setRenderer.")
          .formatted(column.name());
    }
    ColumnModel<?> other =
        items.areHeld() ? otherReader(column) : ColumnProperties.ownerOfSortProperty(column);
    if (other != null) {
      return ("Column '%s' would list the values of column '%s', as both have the property '%s'."
              + " Give each its own with setProperty.")
          .formatted(column.name(), other.name(), column.property());
    }
    return lister == null ? null : refusalOf(lister, column);
  }

  /**
   * A collection reads a property from the first column that has it, which may be a hidden one. Two
   * columns that were given the same property and type are meant to have the same values, while the
   * user can see both.
   */
  private static @Nullable ColumnModel<?> otherReader(ColumnModel<?> column) {
    ColumnModel<?> reader = column.owner().readerOf(column.property());
    boolean same =
        reader == null
            || reader.equals(column)
            || (column.type() != null && column.type() == reader.type() && reader.isInReach());
    return same ? null : reader;
  }

  private static @Nullable String refusalOf(ValuesProvider lister, ColumnModel<?> column) {
    try {
      lister.checkListable(column.property());
      return null;
    } catch (IllegalArgumentException refused) {
      return "Column '%s' can have no tick list: %s".formatted(column.name(), refused.getMessage());
    }
  }
}
