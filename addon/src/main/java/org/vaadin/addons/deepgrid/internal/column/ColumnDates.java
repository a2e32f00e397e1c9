package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;

/** Whether a column holds dates, the periods that they are grouped by, and a grid's time zone. */
public final class ColumnDates {
  private static final ColumnOption<Chosen> PERIODS = new ColumnOption<>("groupPeriods");
  private static final ColumnOption<Class<?>> FILTER_TYPE = new ColumnOption<>("filterType");

  private record Chosen(List<DatePeriod> periods) implements Serializable {}

  private static final class Zone implements Serializable {
    private static final long serialVersionUID = 1L;
    private ZoneId id = ZoneId.systemDefault();
  }

  private ColumnDates() {}

  /** The class of a column's values if they are known to be dates, with or without a time. */
  public static @Nullable Class<?> typeOf(ColumnModel<?> column) {
    Class<?> type = column.type() != null ? column.type() : column.get(FILTER_TYPE);
    Class<?> rendered = renderedType(column);
    if (type == null) {
      return rendered;
    } else if (!TimeTypes.hasDate(type)) {
      return null;
    }
    // A collection is grouped by the renderer's values, such as the local times of instants.
    return rendered != null && column.core().items().areHeld() ? rendered : type;
  }

  private static @Nullable Class<?> renderedType(ColumnModel<?> column) {
    Object renderer = column.content().renderer();
    if (renderer instanceof LocalDateRenderer) {
      return LocalDate.class;
    }
    return renderer instanceof LocalDateTimeRenderer ? LocalDateTime.class : null;
  }

  /** Whether the column holds dates, and the grid's provider can group them by periods. */
  public static boolean offersPeriods(ColumnModel<?> column) {
    return typeOf(column) != null
        && column.core().items().query().abilities().dateGrouping() != null;
  }

  /** Remembers what a filter has told of a column whose own type is not known. */
  public static void noteFilterType(ColumnModel<?> column, @Nullable Class<?> type) {
    if (type != null && TimeTypes.hasDate(type)) {
      column.set(FILTER_TYPE, type);
    }
  }

  /** The longest first; none if the column is grouped by its plain values. */
  public static List<DatePeriod> periodsOf(ColumnModel<?> column) {
    Chosen chosen = column.get(PERIODS);
    return chosen == null || typeOf(column) == null ? List.of() : chosen.periods();
  }

  /** Stores periods. A grid that is grouped must be told, which {@code GroupView} does. */
  public static void setPeriods(ColumnModel<?> column, List<DatePeriod> periods) {
    if (!periods.isEmpty() && typeOf(column) == null) {
      throw new IllegalStateException(
          column.type() == null
              ? "The type of column '%s' is not known. Give it with setProperty, before its periods."
                  .formatted(column.name())
              : "Column '%s' holds %s, and only dates can be grouped by periods."
                  .formatted(column.name(), column.type().getSimpleName()));
    }
    column.set(
        PERIODS,
        periods.isEmpty() ? null : new Chosen(periods.stream().distinct().sorted().toList()));
  }

  /** The zone in which a grid's filters and groups read the day of an instant. */
  public static ZoneId zoneOf(Core<?> core) {
    Zone zone = core.features().find(Zone.class);
    return zone == null ? ZoneId.systemDefault() : zone.id;
  }

  public static void setZone(Columns<?> columns, ZoneId zone) {
    columns.core().features().get(Zone.class, Zone::new).id = zone;
    columns.changed();
  }
}
