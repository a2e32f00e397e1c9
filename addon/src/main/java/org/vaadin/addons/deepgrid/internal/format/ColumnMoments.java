package org.vaadin.addons.deepgrid.internal.format;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.ClockNotation;
import org.vaadin.addons.deepgrid.internal.input.DateNotation;
import org.vaadin.addons.deepgrid.internal.input.Moment;
import org.vaadin.addons.deepgrid.internal.input.Notation;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/**
 * Days and times as a column shows them, and as the locale writes them. The first way wins, and the
 * column's order of day and month holds for all that is typed.
 */
public final class ColumnMoments implements Notation<Moment> {
  /** A longer text is no date, and is not worth the trials. */
  private static final int MAX_LENGTH = 120;

  private final ShownMoments shown;
  private final Notation<Moment> local;
  private final Locale locale;
  private final Class<?> type;
  private final ZoneId zone;

  /** Made when a text first needs them. */
  private @Nullable List<ShownMoments> usualFormats;

  ColumnMoments(ColumnFormat format, Class<?> type, ZoneId zone) {
    this.locale = format.locale();
    this.type = type;
    this.zone = zone;
    shown = new ShownMoments(format.printer(), type, zone);
    local =
        TimeTypes.hasDate(type)
            ? new DateNotation(locale, TimeTypes.hasTime(type), shown.order())
            : new ClockNotation();
  }

  @Override
  public @Nullable Moment shown(String text) {
    return text.length() > MAX_LENGTH ? null : shown.read(text);
  }

  @Override
  public Moment read(String text) throws UnreadableException {
    Moment asShown = shown(text);
    try {
      return asShown != null ? asShown : local.read(text);
    } catch (UnreadableException refusal) {
      Moment usual = text.length() > MAX_LENGTH ? null : inUsualFormat(text);
      if (usual == null) {
        throw refusal;
      }
      return usual;
    }
  }

  @Override
  public String write(Moment value) {
    return local.write(value);
  }

  @Override
  public boolean isAfter(Moment first, Moment second) {
    return local.isAfter(first, second);
  }

  /** The pattern in which a day is written, in the letters of java.time. */
  public String dayPattern() {
    return new DateNotation(locale, false, shown.order()).dayPattern();
  }

  /** The locale's own formats have words, such as a weekday, that its notation does not know. */
  private @Nullable Moment inUsualFormat(String text) {
    if (usualFormats == null) {
      usualFormats = usualFormats();
    }
    return usualFormats.stream()
        .map(format -> format.read(text))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private List<ShownMoments> usualFormats() {
    List<ShownMoments> usual = new ArrayList<>();
    List<FormatStyle> clocks = List.of(FormatStyle.SHORT, FormatStyle.MEDIUM);
    if (TimeTypes.hasDate(type)) {
      for (FormatStyle day : List.of(FormatStyle.MEDIUM, FormatStyle.LONG, FormatStyle.FULL)) {
        usual.add(shownBy(DateTimeFormatter.ofLocalizedDate(day), LocalDate.class));
        for (FormatStyle clock : TimeTypes.hasTime(type) ? clocks : List.<FormatStyle>of()) {
          usual.add(
              shownBy(DateTimeFormatter.ofLocalizedDateTime(day, clock), LocalDateTime.class));
        }
      }
    } else {
      clocks.forEach(
          clock -> usual.add(shownBy(DateTimeFormatter.ofLocalizedTime(clock), LocalTime.class)));
    }
    return usual.stream()
        .filter(
            format ->
                format.order() == null || shown.order() == null || format.order() == shown.order())
        .toList();
  }

  private ShownMoments shownBy(DateTimeFormatter formatter, Class<?> of) {
    DateTimeFormatter localised = formatter.withLocale(locale);
    return new ShownMoments(value -> localised.format((TemporalAccessor) value), of, zone);
  }
}
