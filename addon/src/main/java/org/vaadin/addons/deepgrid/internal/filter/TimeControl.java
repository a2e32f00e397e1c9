package org.vaadin.addons.deepgrid.internal.filter;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.ColumnMoments;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.ClockNotation;
import org.vaadin.addons.deepgrid.internal.input.Moment;
import org.vaadin.addons.deepgrid.internal.input.Notation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/**
 * Filters by a time of day or a range of them, which it keeps in the 24-hour form. Any other text,
 * such as "08:1", is matched as text.
 */
final class TimeControl extends TextControl {
  private static final long serialVersionUID = 1L;

  private final Class<?> type;

  TimeControl(ColumnModel<?> column, Class<?> type) {
    super(column);
    this.type = type;
  }

  @Override
  Wording<String> typed() {
    ColumnMoments times = column().format().moments(type, ZoneOffset.UTC);
    return new Wording<>() {
      @Override
      public String read(String text) {
        Bounds<Moment> bounds = boundsOf(text, times);
        return bounds == null ? Typing.literal(text) : bounds.write(times);
      }

      @Override
      public String write(String value) {
        return value;
      }
    };
  }

  @Override
  RowFilter filter(String property, Match match, String value) {
    Bounds<Moment> bounds = boundsOf(value, new ClockNotation());
    if (bounds == null) {
      return super.filter(property, match, value);
    }
    LocalDateTime start = Moment.startOf(bounds);
    LocalDateTime end = Moment.endOf(bounds);
    if (start != null && isMidnightAfter(start)) {
      return RowFilter.oneOf(property, List.of());
    }
    return new RowFilter.Range(
        property,
        start == null ? null : start.toLocalTime(),
        true,
        end == null || isMidnightAfter(end) ? null : end.toLocalTime(),
        false);
  }

  @Override
  String help() {
    return text("filterTimeHelp");
  }

  private static boolean isMidnightAfter(LocalDateTime time) {
    return time.toLocalDate().isAfter(Moment.ANY_DAY);
  }

  private static @Nullable Bounds<Moment> boundsOf(String text, Notation<Moment> times) {
    try {
      return Bounds.read(text, times);
    } catch (UnreadableException notATime) {
      return null;
    }
  }
}
