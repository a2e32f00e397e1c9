package org.vaadin.addons.deepgrid.internal.grouping;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.ColumnProperties;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;

/** Which columns a user could group by, with the columns and the provider of one moment. */
public final class Groupability<T> {
  /** Marks a column of which the app has said whether it is groupable. */
  private static final class Stated implements Serializable {
    private static final long serialVersionUID = 1L;
  }

  private final Abilities<T> abilities;
  private final boolean inMemory;
  private final Set<ColumnModel<T>> all;

  /** A collection reads a property from the first column that has it, which may be a hidden one. */
  private final Map<String, ColumnModel<T>> readers = new HashMap<>();

  Groupability(Columns<T> columns) {
    abilities = columns.core().items().query().abilities();
    inMemory = columns.core().items().areHeld();
    all = new HashSet<>(columns.all());
    for (ColumnModel<T> column : columns.inAppOrder()) {
      if (column.content().value() != null) {
        readers.putIfAbsent(column.property(), column);
        if (column.key() != null) {
          readers.putIfAbsent(column.key(), column);
        }
      }
    }
  }

  public static void setGroupable(ColumnModel<?> column, boolean groupable) {
    column.features().get(Stated.class, Stated::new);
    column.allow(ColumnPermission.GROUP, groupable);
    column.owner().changed();
  }

  /**
   * Whether a column is groupable, the user sees it or can bring it back, and the provider would
   * group by the values that it shows.
   */
  boolean permits(ColumnModel<T> column) {
    return all.contains(column)
        && column.allows(ColumnPermission.GROUP)
        && column.isInReach()
        && column.content().value() != null
        && canCompute(new GroupChoice<>(column, ColumnDates.periodsOf(column)))
        && showsItsProperty(column)
        && isKnown(column.property());
  }

  /** Whether the provider has groups of this kind at all. */
  boolean canCompute(GroupChoice<T> choice) {
    return choice.periods().isEmpty()
        ? abilities.grouping() != null
        : abilities.dateGrouping() != null;
  }

  /**
   * Only a column that was given its property has a type. A key or a sort property may be no
   * property at all, or have other values than the cells, so it counts only after {@code
   * setGroupable(true)}.
   */
  private boolean showsItsProperty(ColumnModel<T> column) {
    Class<?> type = column.type();
    if (!inMemory) {
      return type != null
          || (column.features().find(Stated.class) != null
              && column.namesProperty()
              && !sortsByHidden(column));
    }
    ColumnModel<T> reader = readers.get(column.property());
    return reader != null
        && (reader.equals(column) || (type != null && type == reader.type() && reader.isInReach()));
  }

  private static boolean sortsByHidden(ColumnModel<?> column) {
    ColumnModel<?> owner = ColumnProperties.ownerOfSortProperty(column);
    return owner != null && !owner.isInReach();
  }

  /** If asking fails, so will the query for the groups, which reports it. */
  private boolean isKnown(String property) {
    GroupingProvider groups = abilities.grouping();
    return groups != null && AppCode.get(() -> groups.canGroupBy(property), failure -> true);
  }
}
