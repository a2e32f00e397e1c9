package org.vaadin.addons.deepgrid.internal.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

/**
 * Years, months, days and times as a locale writes them, and in the ISO form everywhere. The year
 * must have four digits, so neither the century nor the order of the parts is ever guessed.
 */
public final class DateNotation implements Notation<Moment> {
  private static final Pattern TIME =
      Pattern.compile("(.*?\\S),?[ Tt](" + ClockNotation.TIME + ")");
  private static final Pattern OFFSET = Pattern.compile("(.*) UTC([+-]\\d\\d:\\d\\d(?::\\d\\d)?)?");
  private static final ClockNotation CLOCK = new ClockNotation();
  private static final Pattern DATE_CHARACTERS =
      Pattern.compile("[\\d\\p{L}][\\d\\p{L}\\p{M}./, -]*(?<![/,-])");
  private static final Pattern PART =
      Pattern.compile("(\\d+)(?:(?i:st|nd|rd|th|er)\\b|[年月日년월일])?|[\\p{L}\\p{M}]+");
  private static final List<String> FILLER_WORDS = List.of("de", "of", "г", "р", "r");

  /** Which part of a date comes first. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  private final boolean withTime;
  private final Order order;
  private final String separator;
  private final MonthNames monthNames;

  /**
   * Creates the notation of a locale.
   *
   * @param withTime whether a time of day may follow a date
   */
  public DateNotation(Locale locale, boolean withTime) {
    this(locale, withTime, null);
  }

  /** Creates one with another order than the locale's, unless that is null. */
  public DateNotation(Locale locale, boolean withTime, @Nullable Order other) {
    this.withTime = withTime;
    String pattern =
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
            .replaceAll("'[^']*'", "");
    if (other != null) {
      order = other;
    } else if (pattern.indexOf('y') < pattern.indexOf('M')) {
      order = Order.YEAR_FIRST;
    } else {
      order = pattern.indexOf('d') < pattern.indexOf('M') ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }
    separator =
        pattern.contains("/") || order == Order.MONTH_FIRST
            ? "/"
            : pattern.contains(".") ? "." : "-";
    monthNames = new MonthNames(locale);
  }

  @Override
  public Moment read(String text) throws UnreadableException {
    try {
      Matcher zoned = OFFSET.matcher(text);
      return withTime && zoned.matches()
          ? local(zoned.group(1)).at(ZoneOffset.of(Objects.toString(zoned.group(2), "Z")))
          : local(text);
    } catch (DateTimeException e) {
      throw new UnreadableException(Reason.NO_SUCH_DATE);
    }
  }

  @Override
  public String write(Moment value) {
    String pattern =
        switch (value.unit()) {
          case YEARS -> "uuuu";
          case MONTHS -> order == Order.YEAR_FIRST ? "uuuu-MM" : "M" + separator + "uuuu";
          default -> dayPattern();
        };
    ZoneOffset offset = value.offset();
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(value.start())
        + (value.unit().isTimeBased() ? " " + CLOCK.write(value) : "")
        + (offset == null ? "" : " " + ZoneId.ofOffset("UTC", offset));
  }

  /** Returns the pattern in which a day is written. */
  public String dayPattern() {
    return switch (order) {
      case DAY_FIRST -> String.join(separator, "d", "M", "uuuu");
      case MONTH_FIRST -> String.join(separator, "M", "d", "uuuu");
      case YEAR_FIRST -> "uuuu-MM-dd";
    };
  }

  @Override
  public boolean isAfter(Moment first, Moment second) {
    return first.isAfter(second);
  }

  private Moment local(String text) throws UnreadableException {
    Matcher time = TIME.matcher(text);
    if (!withTime || !time.matches()) {
      return date(text);
    }
    Moment day = date(time.group(1));
    if (day.unit() != ChronoUnit.DAYS) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
    Moment clock = CLOCK.read(time.group(2));
    return new Moment(day.start().with(clock.start().toLocalTime()), clock.unit());
  }

  private Moment date(String text) throws UnreadableException {
    if (!DATE_CHARACTERS.matcher(text).matches() || text.contains("..") || text.contains(" -")) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
    List<String> numbers = new ArrayList<>();
    Month named = null;
    for (Matcher part = PART.matcher(text); part.find(); ) {
      Month month = monthNames.find(part.group());
      if (part.group(1) != null) {
        numbers.add(part.group(1));
      } else if (month != null && named == null) {
        named = month;
      } else if (!FILLER_WORDS.contains(part.group().toLowerCase(Locale.ROOT))) {
        throw new UnreadableException(Reason.NOT_A_DATE);
      }
    }
    boolean yearFirst = !numbers.isEmpty() && numbers.get(0).length() == 4;
    int year = takeYear(numbers, yearFirst);
    if (named != null) {
      numbers.add(0, Integer.toString(named.getValue()));
    } else if (numbers.size() == 2 && !yearFirst) {
      putMonthFirst(numbers, text);
    }
    // With two kinds of separator, as in 3-5/2024, the dash may mean a range of months.
    boolean mixed = named == null && text.contains("-") && !text.matches("[\\d-]+");
    if (mixed || numbers.size() > 2) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
    int month = numbers.isEmpty() ? 1 : Integer.parseInt(numbers.get(0));
    int day = numbers.size() < 2 ? 1 : Integer.parseInt(numbers.get(1));
    return new Moment(
        LocalDate.of(year, month, day).atStartOfDay(),
        List.of(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS).get(numbers.size()));
  }

  private static int takeYear(List<String> numbers, boolean first) throws UnreadableException {
    if (numbers.stream().allMatch(number -> number.length() <= 2)) {
      throw new UnreadableException(Reason.YEAR);
    }
    String year = numbers.remove(first ? 0 : numbers.size() - 1);
    if (year.length() != 4
        || year.equals("0000")
        || numbers.stream().anyMatch(number -> number.length() > 2)) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
    return Integer.parseInt(year);
  }

  /** Whoever writes 1.2.2024 means February, so a month-first locale must not accept it. */
  private void putMonthFirst(List<String> numbers, String text) throws UnreadableException {
    if (order == Order.DAY_FIRST) {
      numbers.add(numbers.remove(0));
    } else if (order == Order.YEAR_FIRST || text.contains(".")) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
  }
}
