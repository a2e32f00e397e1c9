package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import java.sql.Timestamp;
import java.text.DateFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.DateNotation;
import org.vaadin.addons.deepgrid.internal.input.Moment;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/** Filters by a year, a month, a day or a time, or by a range of them, typed or picked. */
final class DateControl extends TypedControl<Bounds<Moment>> {
  private static final long serialVersionUID = 1L;
  private static final Set<Class<?>> DAYS = Set.of(LocalDate.class, java.sql.Date.class);
  private static final Set<Class<?>> TIMES =
      Set.of(
          LocalDateTime.class,
          Timestamp.class,
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          Date.class);

  private final Class<?> type;
  private List<DatePicker> pickers = List.of();

  DateControl(ColumnModel<?> column, Class<?> type) {
    super(column, Match.DATE);
    this.type = type;
  }

  static boolean suits(Class<?> type) {
    return DAYS.contains(type) || TIMES.contains(type);
  }

  @Override
  Bounds<Moment> parse(String text, Locale locale) throws UnreadableException {
    return Bounds.read(text, notation(locale));
  }

  @Override
  String format(Bounds<Moment> value, Locale locale) {
    return value.write(notation(locale));
  }

  @Override
  RowFilter filter(String property, Match match, Bounds<Moment> value) {
    LocalDateTime start = start(value);
    LocalDateTime end = end(value);
    return new RowFilter.Range(
        property,
        start == null ? null : bound(start),
        true,
        end == null ? null : bound(end),
        false);
  }

  @Override
  String help() {
    return text("filterDateHelp", example());
  }

  @Override
  String example() {
    return notation(locale()).write(Moment.of(LocalDate.of(2025, 12, 31)));
  }

  @Override
  List<Component> extraOptions() {
    pickers = List.of(new DatePicker(), new DatePicker());
    for (DatePicker picker : pickers) {
      picker.setClearButtonVisible(true);
      // Its own reading of typed text guesses centuries, so it serves for picking alone.
      picker.setAllowedCharPattern("[^\\s\\S]");
      picker.addValueChangeListener(
          event -> {
            if (event.isFromClient()) {
              picked();
            }
          });
    }
    return List.copyOf(pickers);
  }

  @Override
  void valueChanged() {
    if (pickers.isEmpty()) {
      return;
    }
    pickers.get(0).setLabel(text("filterFrom"));
    pickers.get(1).setLabel(text("filterTo"));
    for (DatePicker picker : pickers) {
      picker.setLocale(locale());
      picker.setI18n(calendarTexts());
    }
    Bounds<Moment> value = value();
    // Two days in the wrong order stay in the pickers, for the user to put right.
    if (value != null || typedText().isEmpty()) {
      LocalDateTime start = value == null ? null : start(value);
      LocalDateTime end = value == null ? null : end(value);
      pickers.get(0).setValue(start == null ? null : start.toLocalDate());
      pickers.get(1).setValue(end == null ? null : end.minusNanos(1).toLocalDate());
    }
  }

  /** A date picker takes its formats from the locale, but not its names. */
  private DatePicker.DatePickerI18n calendarTexts() {
    DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale());
    return new DatePicker.DatePickerI18n()
        .setMonthNames(
            Stream.of(Month.values())
                .map(month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale()))
                .toList())
        .setWeekdays(Stream.of(symbols.getWeekdays()).skip(1).toList())
        .setWeekdaysShort(Stream.of(symbols.getShortWeekdays()).skip(1).toList())
        .setFirstDayOfWeek(WeekFields.of(locale()).getFirstDayOfWeek().getValue() % 7)
        .setToday(text("filterToday"))
        .setCancel(text("filterCancel"));
  }

  private void picked() {
    Bounds<Moment> days = Bounds.between(day(pickers.get(0)), day(pickers.get(1)));
    setTypedText(format(days, locale()), true);
  }

  private static @Nullable Moment day(DatePicker picker) {
    return picker.getOptionalValue().map(Moment::of).orElse(null);
  }

  /** The first time that matches. */
  private static @Nullable LocalDateTime start(Bounds<Moment> value) {
    Moment from = value.from();
    return from == null ? null : value.fromInclusive() ? from.start() : from.end();
  }

  /** The first time that no longer matches. */
  private static @Nullable LocalDateTime end(Bounds<Moment> value) {
    Moment to = value.to();
    return to == null ? null : value.toInclusive() ? to.end() : to.start();
  }

  private DateNotation notation(Locale locale) {
    return new DateNotation(locale, TIMES.contains(type));
  }

  /** A time as a value of the column's type. */
  private Comparable<?> bound(LocalDateTime time) {
    ZonedDateTime zoned = time.atZone(filters().timeZone());
    return Map.<Class<?>, Comparable<?>>of(
            LocalDate.class, time.toLocalDate(),
            java.sql.Date.class, java.sql.Date.valueOf(time.toLocalDate()),
            Timestamp.class, Timestamp.valueOf(time),
            Instant.class, zoned.toInstant(),
            OffsetDateTime.class, zoned.toOffsetDateTime(),
            ZonedDateTime.class, zoned,
            Date.class, Date.from(zoned.toInstant()))
        .getOrDefault(type, time);
  }
}
