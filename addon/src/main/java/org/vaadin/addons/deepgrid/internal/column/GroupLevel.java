package org.vaadin.addons.deepgrid.internal.column;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.value.Periods;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * One level of a grid's groups: a column, and a period if its dates are grouped by one. The value
 * of a period's group is its first day, as a {@code LocalDate}. Only {@link #column()} needs the
 * session lock.
 *
 * @param content the column's, when this was made
 * @param dates null if the groups are those of the plain values
 * @param type the class of the column's values, if it is known
 * @param <T> the item type
 */
public record GroupLevel<T>(
    ColumnModel<T> column,
    String property,
    ColumnContent<T> content,
    @Nullable DateGrouping dates,
    @Nullable Class<?> type)
    implements Serializable {

  /** The levels of some columns as they are now, outermost first. */
  public static <T> List<GroupLevel<T>> of(List<ColumnModel<T>> columns) {
    List<GroupLevel<T>> levels = new ArrayList<>();
    for (ColumnModel<T> column : columns) {
      List<DatePeriod> periods = ColumnDates.periodsOf(column);
      if (periods.isEmpty()) {
        levels.add(of(column, null));
      }
      periods.forEach(period -> levels.add(of(column, period)));
    }
    return List.copyOf(levels);
  }

  /** A column's level for a period, which it must have dates for, or for its plain values. */
  public static <T> GroupLevel<T> of(ColumnModel<T> column, @Nullable DatePeriod period) {
    String property = column.property();
    if (period == null) {
      return new GroupLevel<>(column, property, column.content(), null, column.type());
    }
    Class<?> type = Objects.requireNonNull(ColumnDates.typeOf(column));
    // The classes of java.sql hold a clock reading of the JVM's zone.
    ZoneId zone =
        TimeTypes.isInstant(type) ? ColumnDates.zoneOf(column.core()) : ZoneId.systemDefault();
    return new GroupLevel<>(
        column, property, column.content(), new DateGrouping(property, period, zone), type);
  }

  /** Narrows a filter to the rows of the group that has a path of values. */
  public static <T> @Nullable RowFilter within(
      @Nullable RowFilter outer,
      List<GroupLevel<T>> levels,
      List<? extends @Nullable Object> path) {
    RowFilter filter = outer;
    for (int i = 0; i < path.size(); i++) {
      RowFilter group = levels.get(i).filterFor(path.get(i));
      filter = filter == null ? group : filter.and(group);
    }
    return filter;
  }

  /** The values of the groups that an item is in, outermost first. */
  public static <T> List<@Nullable Object> pathOf(List<GroupLevel<T>> levels, T item) {
    List<@Nullable Object> path = new ArrayList<>();
    levels.forEach(level -> path.add(level.valueOf(item)));
    return path;
  }

  public @Nullable DatePeriod period() {
    return dates == null ? null : dates.period();
  }

  /** The class of the groups' values, if it is known. */
  public @Nullable Class<?> valueType() {
    return dates == null ? type : LocalDate.class;
  }

  /** The value of the group that an item is in. */
  public @Nullable Object valueOf(T item) {
    Object value = content.valueOf(item);
    return dates == null ? value : dates.groupOf(value);
  }

  /** Equal for a group's value as the provider gives it, and as an item or the app has it. */
  public @Nullable Object keyOf(@Nullable Object value) {
    return Values.key(TimeTypes.shownAs(valueType(), value));
  }

  /** The value of the group that the app names, for a period by any date in it. */
  public @Nullable Object valueNamedBy(@Nullable Object name) {
    if (dates == null) {
      return name;
    } else if (name instanceof Year year) {
      return dates.groupOf(year.atDay(1));
    } else if (name instanceof YearMonth month) {
      return dates.groupOf(month.atDay(1));
    }
    try {
      return dates.groupOf(name);
    } catch (IllegalArgumentException noDate) {
      throw new IllegalArgumentException(
          "A group of '%s' by %s is named by a date in it, a Year or a YearMonth, not by %s"
              .formatted(property, dates.period(), name),
          noDate);
    }
  }

  /** Finds the rows of the group that has a value. */
  public RowFilter filterFor(@Nullable Object value) {
    return dates == null
        ? RowFilter.oneOf(property, Collections.singleton(value))
        : Periods.filter(dates, Objects.requireNonNull(type), (LocalDate) value);
  }

  /** Finds the rows of several groups. Periods must be neighbours, and none of them null. */
  public RowFilter filterForAll(List<? extends @Nullable Object> values) {
    if (dates == null) {
      return RowFilter.oneOf(property, values);
    } else if (values.size() == 1) {
      return filterFor(values.get(0));
    }
    List<LocalDate> days = values.stream().map(LocalDate.class::cast).sorted().toList();
    return Periods.range(
        dates, Objects.requireNonNull(type), days.get(0), days.get(days.size() - 1));
  }

  /** Whether another level has the same groups, with the same rows. */
  public boolean groupsAs(GroupLevel<T> other) {
    return property.equals(other.property)
        && Objects.equals(dates, other.dates)
        && (dates == null || Objects.equals(type, other.type));
  }

  /** Reads some of the groups among a query's rows. */
  public List<Group> fetch(RowQuery<T> rows, List<Total> totals, int from, int count) {
    return dates == null
        ? rows.fetchGroups(property, totals, from, count)
        : rows.fetchGroups(dates, totals, from, count);
  }

  /** Counts the groups among a query's rows. */
  public int count(RowQuery<T> rows) {
    return dates == null
        ? Objects.requireNonNull(rows.abilities().grouping()).countGroups(property, rows.filter())
        : Objects.requireNonNull(rows.abilities().dateGrouping()).countGroups(dates, rows.filter());
  }
}
