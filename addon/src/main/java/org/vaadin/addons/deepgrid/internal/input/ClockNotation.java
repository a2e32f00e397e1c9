package org.vaadin.addons.deepgrid.internal.input;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

/** Times of day, such as 14:30, 14:30:15.250 and 2:30 pm. They are read as times of one day. */
public final class ClockNotation implements Notation<Moment> {
  static final String TIME =
      "(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]((?:\\d{3}){1,3}))?)?(?: ?([aApP])\\.? ?[mM]\\.?)?";
  private static final Pattern PATTERN = Pattern.compile(TIME);

  @Override
  public Moment read(String text) throws UnreadableException {
    Matcher time = PATTERN.matcher(text);
    if (!time.matches()) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
    int hour = Integer.parseInt(time.group(1));
    if (time.group(5) != null) {
      if (hour < 1 || hour > 12) {
        throw new UnreadableException(Reason.NO_SUCH_DATE);
      }
      hour = hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
    String fraction = Objects.toString(time.group(4), "");
    int nanos = Moment.nanosOf(fraction);
    try {
      return new Moment(
          Moment.ANY_DAY.atTime(hour, Integer.parseInt(time.group(2)), second, nanos),
          time.group(3) == null ? ChronoUnit.MINUTES : Moment.unitOfDecimals(fraction.length()));
    } catch (DateTimeException e) {
      throw new UnreadableException(Reason.NO_SUCH_DATE);
    }
  }

  @Override
  public String write(Moment value) {
    String pattern =
        switch (value.unit()) {
          case SECONDS -> "HH:mm:ss";
          case MILLIS -> "HH:mm:ss.SSS";
          case MICROS -> "HH:mm:ss.SSSSSS";
          case NANOS -> "HH:mm:ss.SSSSSSSSS";
          default -> "HH:mm";
        };
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(value.start());
  }

  @Override
  public boolean isAfter(Moment first, Moment second) {
    return first.isAfter(second);
  }
}
