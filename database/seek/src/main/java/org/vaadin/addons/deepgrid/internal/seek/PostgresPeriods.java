package org.vaadin.addons.deepgrid.internal.seek;

import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.StringJoiner;
import org.vaadin.addons.deepgrid.data.DateGrouping;

/**
 * PostgreSQL's expression for a value's period. It is told a zone's offsets and not its name, since
 * a server may lack a name or have other rules for it than the JVM.
 */
public final class PostgresPeriods {
  /** Outside these years the offset is a guess, which {@link PeriodBlocks} checks. */
  private static final Instant FROM = Instant.parse("1970-01-01T00:00:00Z");

  private static final Instant TO = Instant.parse("2070-01-01T00:00:00Z");

  private PostgresPeriods() {}

  /** For a date, or a time with no zone. */
  public static String ofLocal(DateGrouping dates, String operand) {
    return truncated(dates, "cast(" + operand + " as timestamp)");
  }

  /** For an instant. The operand may be written twice. */
  public static String ofInstant(DateGrouping dates, String operand) {
    ZoneRules rules = dates.zone().getRules();
    var changes = new StringJoiner(",");
    var offsets = new StringJoiner(",");
    offsets.add(Integer.toString(rules.getOffset(FROM).getTotalSeconds()));
    for (ZoneOffsetTransition next = rules.nextTransition(FROM);
        next != null && next.getInstant().isBefore(TO);
        next = rules.nextTransition(next.getInstant())) {
      changes.add(Long.toString(next.toEpochSecond()));
      offsets.add(Integer.toString(next.getOffsetAfter().getTotalSeconds()));
    }
    String instant = "cast(" + operand + " as timestamptz)";
    String offset =
        changes.length() == 0
            ? offsets.toString()
            : "(array[%s])[1 + width_bucket(date_part('epoch', %s), cast(array[%s] as float8[]))]"
                .formatted(offsets, instant, changes);
    return truncated(
        dates, "timezone(interval '0', %s) + (%s) * interval '1 s'".formatted(instant, offset));
  }

  private static String truncated(DateGrouping dates, String timestamp) {
    return "date_trunc('%s', %s)"
        .formatted(dates.period().name().toLowerCase(Locale.ROOT), timestamp);
  }
}
