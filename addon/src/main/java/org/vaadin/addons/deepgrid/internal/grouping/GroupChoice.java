package org.vaadin.addons.deepgrid.internal.grouping;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * One column of a grouping.
 *
 * @param periods empty if the groups are by exact value
 */
public record GroupChoice<T>(ColumnModel<T> column, List<DatePeriod> periods)
    implements Serializable {

  public GroupChoice {
    periods = List.copyOf(periods);
  }
}
