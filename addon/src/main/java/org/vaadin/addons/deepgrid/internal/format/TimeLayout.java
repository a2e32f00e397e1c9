package org.vaadin.addons.deepgrid.internal.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.Moment;

/**
 * Which field each run of digits in a formatter's text stands for. It is found by printing a time
 * whose fields all differ.
 *
 * @param runs the fields of each run; several for a format such as 20471123
 */
record TimeLayout(List<List<Slot>> runs) {
  static final LocalDateTime SAMPLE = LocalDateTime.of(2047, 11, 23, 19, 38, 56, 789_123_456);

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int BUDDHIST_YEARS = 543;

  /** A year of two digits is taken to lie at most this far ahead, and else in the past. */
  private static final int YEARS_AHEAD = 20;

  /** A field, and how it is printed for the sample. */
  enum Part {
    YEAR("2047|2590|47"),
    MONTH("11"),
    DAY("23"),
    HOUR("19|0?7"),
    MINUTE("38"),
    SECOND("56"),
    FRACTION("7\\d*"),
    /** The digits of an offset. */
    OTHER("\\d+");

    final Pattern sample;

    Part(String sample) {
      this.sample = Pattern.compile(sample);
    }
  }

  record Slot(Part part, String sample) {}

  /** Null if the cleaned text has digits that belong to no field of the sample. */
  static @Nullable TimeLayout of(String printed) {
    return readingsOf(printed)
        .map(TimeLayout::of)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable TimeLayout of(List<String> printed) {
    Set<Part> seen = EnumSet.noneOf(Part.class);
    List<List<Slot>> runs = new ArrayList<>();
    for (String digits : printed) {
      List<Slot> slots = new ArrayList<>();
      for (String rest = digits; !rest.isEmpty(); ) {
        Slot slot = next(rest, seen);
        if (slot.part() == Part.OTHER && !seen.contains(Part.MINUTE)) {
          return null;
        }
        seen.add(slot.part());
        slots.add(slot);
        rest = rest.substring(slot.sample().length());
      }
      runs.add(slots);
    }
    return seen.contains(Part.HOUR) == seen.contains(Part.MINUTE) ? new TimeLayout(runs) : null;
  }

  /** The place of a field among those that are printed as digits, or -1. */
  int indexOf(Part part) {
    return runs.stream().flatMap(List::stream).map(Slot::part).toList().indexOf(part);
  }

  /**
   * The moments that a text could name. Names of months and of half days are not read, so each of
   * them is among the answers.
   */
  List<Moment> candidates(String text) {
    List<Moment> moments = new ArrayList<>();
    List<String> all = runsOf(text);
    if (all.size() == runs.size() + 1) {
      readingsOf(text).forEach(typed -> addMoments(typed, moments));
    } else {
      addMoments(all, moments);
    }
    return moments.size() < 2 ? moments : List.copyOf(new LinkedHashSet<>(moments));
  }

  /** The same with the month as a name, for a language that has a number for November alone. */
  TimeLayout withNamedMonth() {
    return new TimeLayout(runs.stream().filter(run -> run.get(0).part() != Part.MONTH).toList());
  }

  private void addMoments(List<String> typed, List<Moment> moments) {
    // The JDK's toString() leaves out a fraction and seconds that are zero.
    Map<Part, String> last = null;
    for (Set<Part> absent :
        List.of(Set.<Part>of(), Set.of(Part.FRACTION), Set.of(Part.FRACTION, Part.SECOND))) {
      Map<Part, String> fields = fields(typed, absent);
      if (fields != null && !fields.equals(last)) {
        addMoments(fields, moments);
      }
      last = fields;
    }
  }

  private @Nullable Map<Part, String> fields(List<String> typed, Set<Part> absent) {
    Map<Part, String> fields = new EnumMap<>(Part.class);
    Iterator<String> digits = typed.iterator();
    for (List<Slot> run : runs) {
      Part first = run.get(0).part();
      if (absent.contains(first) || (first == Part.OTHER && !digits.hasNext())) {
        continue;
      } else if (!digits.hasNext()) {
        return null;
      }
      String rest = digits.next();
      for (int i = 0; i < run.size(); i++) {
        Slot slot = run.get(i);
        int width = i == run.size() - 1 ? rest.length() : slot.sample().length();
        boolean otherYear = slot.part() == Part.YEAR && width != slot.sample().length();
        if (width == 0 || width > Math.min(rest.length(), 9) || otherYear) {
          return null;
        }
        fields.put(slot.part(), rest.substring(0, width));
        rest = rest.substring(width);
      }
    }
    return fields;
  }

  private void addMoments(Map<Part, String> fields, List<Moment> moments) {
    int hour = number(fields, Part.HOUR, 0);
    String fraction = fields.getOrDefault(Part.FRACTION, "");
    int nanos = Moment.nanosOf(fraction);
    ChronoUnit unit = unitOf(fields);
    boolean named = fields.containsKey(Part.YEAR) && !fields.containsKey(Part.MONTH);
    for (int month = 1; month <= (named ? 12 : 1); month++) {
      for (int h :
          fields.containsKey(Part.HOUR) ? List.of(hour % 24, (hour + 12) % 24) : List.of(0)) {
        try {
          LocalDate day =
              LocalDate.of(
                  year(fields), number(fields, Part.MONTH, month), number(fields, Part.DAY, 1));
          moments.add(
              new Moment(
                  day.atTime(
                      h, number(fields, Part.MINUTE, 0), number(fields, Part.SECOND, 0), nanos),
                  unit));
        } catch (DateTimeException noSuchDay) {
          // Another month may have that day.
        }
      }
    }
  }

  private int year(Map<Part, String> fields) {
    String digits = fields.get(Part.YEAR);
    if (digits == null) {
      return Moment.ANY_DAY.getYear();
    }
    int year = Integer.parseInt(digits);
    if (digits.length() == 2) {
      int latest = Year.now(ZoneOffset.UTC).getValue() + YEARS_AHEAD;
      return latest - Math.floorMod(latest - year, 100);
    }
    Slot buddhist = new Slot(Part.YEAR, "2590");
    return runs.stream().anyMatch(run -> run.contains(buddhist)) ? year - BUDDHIST_YEARS : year;
  }

  private static ChronoUnit unitOf(Map<Part, String> fields) {
    if (fields.containsKey(Part.SECOND)) {
      return Moment.unitOfDecimals(fields.getOrDefault(Part.FRACTION, "").length());
    } else if (fields.containsKey(Part.MINUTE)) {
      return ChronoUnit.MINUTES;
    }
    return fields.containsKey(Part.DAY) ? ChronoUnit.DAYS : ChronoUnit.MONTHS;
  }

  private static int number(Map<Part, String> fields, Part part, int otherwise) {
    String digits = fields.get(part);
    return digits == null ? otherwise : Integer.parseInt(digits);
  }

  private static Slot next(String digits, Set<Part> seen) {
    for (Part part : Part.values()) {
      Matcher match = part.sample.matcher(digits);
      if (part != Part.OTHER && !seen.contains(part) && match.lookingAt()) {
        return new Slot(part, match.group());
      }
    }
    return new Slot(Part.OTHER, digits);
  }

  /** All runs of digits, and then all but one digit, which may be in a weekday such as "Th 7". */
  private static Stream<List<String>> readingsOf(String text) {
    List<String> all = runsOf(text);
    return IntStream.range(-1, all.size())
        .filter(left -> left < 0 || all.get(left).length() == 1)
        .mapToObj(
            left ->
                IntStream.range(0, all.size()).filter(i -> i != left).mapToObj(all::get).toList());
  }

  private static List<String> runsOf(String text) {
    return DIGITS.matcher(text).results().map(MatchResult::group).toList();
  }
}
