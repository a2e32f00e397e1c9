package org.vaadin.addons.deepgrid.internal.grouping;

import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.HasMenuItems;
import com.vaadin.flow.component.contextmenu.MenuItem;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/** Fills the menus of a header, of a chip and of the bar's add button. */
record GroupingMenus<T>(UserGrouping<T> grouping) implements Serializable {
  private static final int MAX_LISTED = 100;

  void addToHeader(ColumnModel<T> column, ContextMenu menu) {
    if (!grouping.isFree(column)) {
      return;
    }
    separate(menu);
    boolean grouped = grouping.grouped().contains(column);
    if (!grouping.periodsOffered(column).isEmpty()) {
      addPeriods(column, menu.addItem(texts().get("groupingBy")).getSubMenu());
    } else if (!grouped) {
      menu.addItem(texts().get("groupingByColumn"), click -> grouping.place(column, null));
    }
    if (grouped) {
      addUngroup(column, menu);
    }
  }

  void fillForChip(ColumnModel<T> column, ContextMenu menu) {
    List<ColumnModel<T>> grouped = grouping.grouped();
    int at = grouped.indexOf(column);
    if (at < 0 || !grouping.isFree(column)) {
      return;
    }
    addPeriods(column, menu);
    int first = grouping.pinned();
    if (grouped.size() - first > 1) {
      separate(menu);
      menu.addItem(texts().get("groupingOutward"), click -> grouping.step(column, false))
          .setEnabled(at > first);
      menu.addItem(texts().get("groupingInward"), click -> grouping.step(column, true))
          .setEnabled(at < grouped.size() - 1);
    }
    separate(menu);
    addUngroup(column, menu);
  }

  void fillForAdding(ContextMenu menu) {
    List<ColumnModel<T>> addable = grouping.addable();
    for (ColumnModel<T> column : addable.subList(0, Math.min(addable.size(), MAX_LISTED))) {
      if (grouping.periodsOffered(column).isEmpty()) {
        menu.addItem(column.label(), click -> grouping.place(column, null));
      } else {
        addPeriods(column, menu.addItem(column.label()).getSubMenu());
      }
    }
    if (addable.size() > MAX_LISTED) {
      menu.addItem(texts().get("moreColumns", addable.size() - MAX_LISTED)).setEnabled(false);
    }
  }

  /** Such as "Month" or "Year, Month". */
  String nameOf(List<DatePeriod> periods) {
    return periods.isEmpty()
        ? texts().get("groupingExact")
        : periods.stream()
            .map(period -> texts().get(textKeyOf(period)))
            .collect(Collectors.joining(", "));
  }

  private void addPeriods(ColumnModel<T> column, HasMenuItems menu) {
    boolean grouped = grouping.grouped().contains(column);
    for (List<DatePeriod> periods : grouping.periodsOffered(column)) {
      MenuItem item =
          menu.addItem(nameOf(periods), click -> grouping.choosePeriods(column, periods));
      if (grouped) {
        item.setCheckable(true);
        item.setChecked(periods.equals(ColumnDates.periodsOf(column)));
      }
    }
  }

  private void addUngroup(ColumnModel<T> column, ContextMenu menu) {
    menu.addItem(texts().get("groupingUngroup"), click -> grouping.remove(column));
  }

  private Texts texts() {
    return grouping.columns().core().texts();
  }

  private static void separate(ContextMenu menu) {
    if (!menu.getItems().isEmpty()) {
      menu.addSeparator();
    }
  }

  private static String textKeyOf(DatePeriod period) {
    return switch (period) {
      case YEAR -> "groupingYear";
      case QUARTER -> "groupingQuarter";
      case MONTH -> "groupingMonth";
      case DAY -> "groupingDay";
    };
  }
}
