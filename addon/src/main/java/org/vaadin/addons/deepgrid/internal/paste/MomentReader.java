package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.data.binder.Result;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.edit.DateField;
import org.vaadin.addons.deepgrid.internal.filter.Filters;
import org.vaadin.addons.deepgrid.internal.format.ColumnMoments;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.input.Moment;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/** Reads the value of a date, date-time or time picker. */
final class MomentReader implements ValueReader {
  /** What a spreadsheet writes after a day whose cell has a format with a time. */
  private static final Pattern MIDNIGHT =
      Pattern.compile("(?i),?[ T](?:0?0:00(?::00(?:[.,]0+)?)?|12:00(?::00)? ?a\\.? ?m\\.?)$");

  private static final LocalDateTime EXAMPLE = LocalDateTime.of(2025, 12, 31, 14, 30);

  private final Target target;
  private final Class<?> type;
  private final ColumnMoments moments;
  private final String example;

  /** Days repeat in a block. */
  private final Map<String, Result<@Nullable Object>> known = new HashMap<>();

  MomentReader(Target target, Class<?> type) {
    this.target = target;
    this.type = type;
    Class<?> model = target.modelType();
    // The column's formatter takes the column's class, such as Instant.
    boolean alike =
        type == LocalTime.class
            ? TimeTypes.hasTime(model) && !TimeTypes.hasDate(model)
            : TimeTypes.hasDate(model) && (type == LocalDate.class || TimeTypes.hasTime(model));
    Filters<?> filters = target.column().core().features().find(Filters.class);
    ZoneId zone = filters == null ? ZoneId.systemDefault() : filters.timeZone();
    moments = target.column().format().moments(alike ? model : type, zone);
    example =
        moments.write(
            new Moment(EXAMPLE, type == LocalDate.class ? ChronoUnit.DAYS : ChronoUnit.MINUTES));
  }

  static boolean takes(Class<?> type) {
    return type == LocalDate.class || type == LocalDateTime.class || type == LocalTime.class;
  }

  @Override
  public Result<@Nullable Object> read(String text) {
    return Target.isBlank(text) ? target.empty() : known.computeIfAbsent(text, this::parse);
  }

  @Override
  public Result<@Nullable Object> of(Object value) {
    if (type.isInstance(value)) {
      return Result.ok(value);
    } else if (type == LocalDateTime.class && value instanceof LocalDate day) {
      return Result.ok(day.atStartOfDay());
    } else if (type == LocalDate.class && value instanceof LocalDateTime time) {
      return time.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? Result.ok(time.toLocalDate())
          : target.refuse("pasteHasTime");
    }
    return target.refuse("pasteWrongKind");
  }

  private Result<@Nullable Object> parse(String text) {
    try {
      Moment moment = moment(text);
      if (moment.offset() != null && moment.unit().isTimeBased()) {
        // The zone in which the app means the field's value is not known.
        return target.refuse("pasteHasZone");
      }
      return of(type == LocalTime.class ? moment.start().toLocalTime() : moment.start());
    } catch (UnreadableException e) {
      return type == LocalTime.class
          ? target.refuse("pasteNotATime", example)
          : Result.error(e.reason().explain(target.column().core().texts()::get, example));
    }
  }

  private Moment moment(String text) throws UnreadableException {
    try {
      return DateField.read(moments, text);
    } catch (UnreadableException refusal) {
      if (text.length() > Filters.MAX_LENGTH) {
        throw refusal;
      }
      String clean = Typing.clean(text);
      Matcher midnight = MIDNIGHT.matcher(clean);
      if (type != LocalTime.class && midnight.find()) {
        return DateField.read(moments, clean.substring(0, midnight.start()));
      }
      return iso(clean, refusal);
    }
  }

  /** ISO 8601 allows any number of decimals, which filters do not. */
  private Moment iso(String text, UnreadableException refusal) throws UnreadableException {
    try {
      LocalDateTime time =
          type == LocalTime.class
              ? LocalTime.parse(text).atDate(Moment.ANY_DAY)
              : LocalDateTime.parse(text.replace(' ', 'T'));
      if (time.getYear() < 1 || time.getYear() > 9999) {
        throw refusal;
      }
      return new Moment(time, ChronoUnit.NANOS);
    } catch (DateTimeException notIso) {
      throw refusal;
    }
  }
}
