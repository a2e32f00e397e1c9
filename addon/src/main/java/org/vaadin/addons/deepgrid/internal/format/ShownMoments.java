package org.vaadin.addons.deepgrid.internal.format;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.TimeLayout.Part;
import org.vaadin.addons.deepgrid.internal.input.DateNotation;
import org.vaadin.addons.deepgrid.internal.input.Moment;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Finds the day or time that a formatter prints as a text. */
final class ShownMoments {
  private static final Pattern REGION = Pattern.compile("[A-Z]\\w+(?:/[A-Z][\\w+-]+)+");

  /** Every offset in use, in steps of a quarter of an hour. */
  private static final List<ZoneId> OFFSETS =
      IntStream.rangeClosed(-12 * 4, 14 * 4)
          .<ZoneId>mapToObj(quarters -> ZoneOffset.ofTotalSeconds(quarters * 900))
          .toList();

  private final Function<Object, String> printer;
  private final Class<?> type;
  private final ZoneId zone;
  private final @Nullable TimeLayout layout;

  ShownMoments(Function<Object, String> printer, Class<?> type, ZoneId zone) {
    this.printer = printer;
    this.type = type;
    this.zone = zone;
    Part needed = TimeTypes.hasDate(type) ? Part.YEAR : Part.MINUTE;
    layout =
        zones("").stream()
            .map(tried -> print(TimeLayout.SAMPLE, tried))
            .map(text -> text == null ? null : TimeLayout.of(Typing.clean(text)))
            .filter(found -> found != null && found.indexOf(needed) >= 0)
            .findFirst()
            .orElse(null);
  }

  /** The order of day and month, where both are digits before the year; else null. */
  DateNotation.@Nullable Order order() {
    if (layout == null) {
      return null;
    }
    int day = layout.indexOf(Part.DAY);
    int month = layout.indexOf(Part.MONTH);
    if (Math.min(day, month) < 0 || Math.max(day, month) > layout.indexOf(Part.YEAR)) {
      return null;
    }
    return day < month ? DateNotation.Order.DAY_FIRST : DateNotation.Order.MONTH_FIRST;
  }

  /** The stretch of time that is printed as a cleaned text, or null. */
  @Nullable Moment read(String text) {
    List<Moment> candidates = layout == null ? List.of() : layout.candidates(text);
    if (candidates.isEmpty() && layout != null && layout.indexOf(Part.MONTH) >= 0) {
      candidates = layout.withNamedMonth().candidates(text);
    }
    String key = key(text);
    for (ZoneId tried : candidates.isEmpty() ? List.<ZoneId>of() : zones(text)) {
      for (Moment candidate : candidates) {
        Moment moment =
            printsAs(candidate.start(), tried, key) ? whole(candidate, tried, key) : null;
        if (moment != null) {
          ZoneOffset offset = moment.start().atZone(tried).getOffset();
          boolean own = offset.equals(moment.start().atZone(zone).getOffset());
          return own ? moment : moment.at(offset);
        }
      }
    }
    return null;
  }

  /** Null if the day or month ends in another text, as it does when the zone is a wrong one. */
  private @Nullable Moment whole(Moment candidate, ZoneId tried, String key) {
    LocalDateTime start = candidate.start();
    if (candidate.unit().isTimeBased()) {
      return new Moment(start.truncatedTo(candidate.unit()), candidate.unit());
    }
    return Stream.of(new Moment(start, ChronoUnit.YEARS), candidate)
        .filter(moment -> printsAs(moment.end().minusNanos(1), tried, key))
        .findFirst()
        .orElse(null);
  }

  /** A formatter of instants may show them in any zone. */
  private List<ZoneId> zones(String text) {
    if (!TimeTypes.isInstant(type)) {
      return List.of(zone);
    }
    Set<ZoneId> zones = new LinkedHashSet<>(List.of(zone, ZoneId.systemDefault()));
    Matcher region = REGION.matcher(text);
    if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
      zones.add(ZoneId.of(region.group()));
    }
    zones.add(ZoneId.of("UTC"));
    zones.addAll(OFFSETS);
    return List.copyOf(zones);
  }

  private boolean printsAs(LocalDateTime time, ZoneId tried, String key) {
    String printed = print(time, tried);
    return printed != null && key(printed).equals(key);
  }

  private @Nullable String print(LocalDateTime time, ZoneId tried) {
    return Samples.print(printer, TimeTypes.valueAt(type, time, tried));
  }

  /** Leading zeros do not count. */
  private static String key(String text) {
    String padded = Samples.key(text);
    StringBuilder key = new StringBuilder(padded.length());
    boolean inNumber = false;
    for (int i = 0; i < padded.length(); i++) {
      if (inNumber || padded.charAt(i) != '0' || !Samples.isDigitAt(padded, i + 1)) {
        key.append(padded.charAt(i));
        inNumber = Samples.isDigitAt(padded, i);
      }
    }
    return key.toString();
  }
}
