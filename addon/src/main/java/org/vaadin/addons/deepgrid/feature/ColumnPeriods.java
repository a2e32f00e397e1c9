package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.grouping.UserGrouping;

/**
 * Grouping a column's dates by year, quarter, month or day.
 *
 * @param <T> the item type
 */
public interface ColumnPeriods<T> extends Serializable {

  /**
   * Sets the periods by which the column's dates are grouped, whenever the grid is {@linkplain
   * HasGrouping#setGroupBy(List) grouped} by it. Each is one level, the longest outermost. With
   * none, the default, each value is a group. The day of an instant is that in the {@linkplain
   * HasFilters#setFilterTimeZone filters' time zone}.
   *
   * @throws IllegalStateException if the column is not known to {@linkplain #holdsDates() hold
   *     dates}, or the grid is grouped by it and its items come neither from a collection nor from
   *     a {@link org.vaadin.addons.deepgrid.data.DateGroupingProvider}
   */
  default DeepGrid.Column<T> setGroupPeriods(DatePeriod... periods) {
    ColumnModel<T> model = ColumnModel.of(this);
    UserGrouping.<T>of(model.grid()).setPeriodsByApp(model, List.of(periods));
    return model.column();
  }

  /** Returns the periods by which the column's dates are grouped, the longest first. */
  default List<DatePeriod> getGroupPeriods() {
    return ColumnDates.periodsOf(ColumnModel.of(this));
  }

  /**
   * Returns whether the column's values are known to be dates, with or without a time. The type is
   * known from a bean's property, a jOOQ field, one of Vaadin's date renderers, {@code setProperty}
   * or {@code setFilterType}.
   */
  default boolean holdsDates() {
    return ColumnDates.typeOf(ColumnModel.of(this)) != null;
  }
}
