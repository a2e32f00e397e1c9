package org.vaadin.addons.deepgrid.internal.grouping;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.tree.GroupView;

/** Gives date columns the periods that the user has chosen, and keeps the app's to go back to. */
final class PeriodChoices<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The app's periods of the columns that have others now. */
  private final Map<ColumnModel<T>, List<DatePeriod>> replaced = new HashMap<>();

  List<DatePeriod> byApp(ColumnModel<T> column) {
    return replaced.getOrDefault(column, ColumnDates.periodsOf(column));
  }

  void setByApp(ColumnModel<T> column, List<DatePeriod> periods) {
    GroupView.setPeriods(column, periods);
    replaced.remove(column);
  }

  /** Those that a column gets when the user adds it. Exact times would give each row a group. */
  List<DatePeriod> initial(ColumnModel<T> column) {
    List<DatePeriod> app = byApp(column);
    return app.isEmpty() && ColumnDates.offersPeriods(column) ? List.of(DatePeriod.MONTH) : app;
  }

  /** Each period alone, and what the app has set if the user could not get back to it otherwise. */
  List<List<DatePeriod>> offered(ColumnModel<T> column, boolean groupedByApp) {
    List<List<DatePeriod>> offered = new ArrayList<>();
    if (ColumnDates.offersPeriods(column)) {
      Arrays.stream(DatePeriod.values()).forEach(period -> offered.add(List.of(period)));
      List<DatePeriod> app = byApp(column);
      if (app.size() > 1 || (app.isEmpty() && groupedByApp)) {
        offered.add(app);
      }
    }
    return offered;
  }

  void choose(ColumnModel<T> column, List<DatePeriod> periods) {
    List<DatePeriod> app = byApp(column);
    List<DatePeriod> possible = ColumnDates.typeOf(column) == null ? List.of() : periods;
    if (!possible.equals(ColumnDates.periodsOf(column))) {
      GroupView.setPeriods(column, possible);
    }
    if (possible.equals(app)) {
      replaced.remove(column);
    } else {
      replaced.put(column, app);
    }
  }

  /** Gives all other columns the app's periods back. */
  void keepOnly(List<ColumnModel<T>> kept) {
    for (ColumnModel<T> column : List.copyOf(replaced.keySet())) {
      if (!kept.contains(column)) {
        choose(column, byApp(column));
        replaced.remove(column);
      }
    }
  }
}
