package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.datepicker.DatePicker;
import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The names in a date picker's calendar, which does not take them from its locale by itself. */
public final class CalendarTexts {
  private CalendarTexts() {}

  public static DatePicker.DatePickerI18n of(Core<?> core) {
    Locale locale = core.locale().get();
    DateFormatSymbols symbols = DateFormatSymbols.getInstance(locale);
    return new DatePicker.DatePickerI18n()
        .setMonthNames(
            Stream.of(Month.values())
                .map(month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale))
                .toList())
        .setWeekdays(Stream.of(symbols.getWeekdays()).skip(1).toList())
        .setWeekdaysShort(Stream.of(symbols.getShortWeekdays()).skip(1).toList())
        .setFirstDayOfWeek(firstWeekday(locale).getValue() % 7)
        .setToday(core.texts().get("filterToday"))
        .setCancel(core.texts().get("filterCancel"));
  }

  /** Without a country the JDK answers Sunday, which among languages is true of few. */
  private static DayOfWeek firstWeekday(Locale locale) {
    boolean sunday =
        Set.of("en", "ja", "ko", "he", "iw", "hi", "pt", "th", "id", "in", "")
            .contains(locale.getLanguage());
    return locale.getCountry().isEmpty() && !sunday && !locale.hasExtensions()
        ? DayOfWeek.MONDAY
        : WeekFields.of(locale).getFirstDayOfWeek();
  }
}
