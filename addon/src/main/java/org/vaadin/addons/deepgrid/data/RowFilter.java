package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable condition on rows, which a {@link FilteringProvider} turns into its own query
 * language. Text is always literal and compared without regard to letter case, to how an accent is
 * encoded, or to the kind and amount of white space.
 */
public sealed interface RowFilter extends Serializable {

  /** Matches rows whose property contains the text. */
  static RowFilter contains(String property, String text) {
    return new Text(property, Text.Match.CONTAINS, text);
  }

  /** Matches rows whose property starts with the text. */
  static RowFilter startsWith(String property, String text) {
    return new Text(property, Text.Match.STARTS_WITH, text);
  }

  /** Matches rows whose property equals the text, in any letter case. */
  static RowFilter equalsText(String property, String text) {
    return new Text(property, Text.Match.EQUALS, text);
  }

  /** Matches rows whose property lies between two inclusive bounds; a null bound is open. */
  static RowFilter between(
      String property, @Nullable Comparable<?> from, @Nullable Comparable<?> to) {
    return new Range(property, from, true, to, true);
  }

  /** Matches rows whose property is exactly one of the values, which may include null. */
  static RowFilter oneOf(String property, Collection<? extends @Nullable Object> values) {
    return new OneOf(property, new LinkedHashSet<@Nullable Object>(values));
  }

  /** Matches rows whose property is null or the empty text. */
  static RowFilter empty(String property) {
    return new Empty(property, true);
  }

  /** Matches rows whose property is neither null nor the empty text. */
  static RowFilter notEmpty(String property) {
    return new Empty(property, false);
  }

  /** Matches rows in which each word of the text occurs in at least one of the properties. */
  static RowFilter search(List<String> properties, String text) {
    return new Search(properties, text);
  }

  /** Returns a filter that matches what both this and the other do; null adds nothing. */
  default RowFilter and(@Nullable RowFilter other) {
    if (other == null) {
      return this;
    }
    List<RowFilter> parts = new ArrayList<>();
    for (RowFilter part : List.of(this, other)) {
      parts.addAll(part instanceof All all ? all.filters() : List.of(part));
    }
    return new All(parts);
  }

  /**
   * Returns a filter whose texts also match with other accents or none, and so do the texts of any
   * filter joined to it with {@link #and}. To a provider that does not ask {@link
   * #ignoresAccents()}, it is this filter with a blank search added.
   */
  default RowFilter ignoringAccents() {
    return ignoresAccents() ? this : and(accentsMark());
  }

  /** Returns whether the texts of this filter and of all its parts match whatever their accents. */
  default boolean ignoresAccents() {
    return this instanceof All all && all.filters().contains(accentsMark());
  }

  /** A new kind of filter would break the providers that know every kind. */
  private static RowFilter accentsMark() {
    return new Search(List.of(), "\u2009\u200a");
  }

  /**
   * Compares a property with a text. Null never matches.
   *
   * @param property the property to test
   * @param match how the text must occur
   * @param text the literal text
   */
  record Text(String property, Match match, String text) implements RowFilter {

    /** How the text must occur in the value. */
    public enum Match {
      /** Anywhere. */
      CONTAINS,
      /** At the start. */
      STARTS_WITH,
      /** As the whole value. */
      EQUALS
    }

    /** Refuses null arguments. */
    public Text {
      Objects.requireNonNull(property, "property");
      Objects.requireNonNull(match, "match");
      Objects.requireNonNull(text, "text");
    }
  }

  /**
   * Bounds a number, date or time property. Null never matches. Numbers compare by value whatever
   * their class, so 1.5 is a valid bound for an integer property. A {@code LocalDate} bound on a
   * date-and-time property without a zone stands for that whole day.
   *
   * @param property the property to test
   * @param from the lower bound, or null for none
   * @param fromInclusive whether the lower bound itself matches
   * @param to the upper bound, or null for none
   * @param toInclusive whether the upper bound itself matches
   */
  record Range(
      String property,
      @Nullable Comparable<?> from,
      boolean fromInclusive,
      @Nullable Comparable<?> to,
      boolean toInclusive)
      implements RowFilter {

    /** Refuses a null property. */
    public Range {
      Objects.requireNonNull(property, "property");
    }
  }

  /**
   * Lists the exact values that a property may have. No values match no row.
   *
   * @param property the property to test
   * @param values serialisable values of the property's type; null matches null
   */
  record OneOf(String property, Set<@Nullable Object> values) implements RowFilter {

    /** Copies the values. */
    public OneOf {
      Objects.requireNonNull(property, "property");
      values = Collections.unmodifiableSet(new LinkedHashSet<@Nullable Object>(values));
    }
  }

  /**
   * Tests whether a property is null or the empty text.
   *
   * @param property the property to test
   * @param empty true to match the empty rows, false to match the others
   */
  record Empty(String property, boolean empty) implements RowFilter {

    /** Refuses a null property. */
    public Empty {
      Objects.requireNonNull(property, "property");
    }
  }

  /**
   * Looks for words in several properties. A blank text matches every row.
   *
   * @param properties the properties to look in
   * @param text words separated by white space
   */
  record Search(List<String> properties, String text) implements RowFilter {

    /** Copies the properties. */
    public Search {
      properties = List.copyOf(properties);
      Objects.requireNonNull(text, "text");
    }

    /** Returns the words that must each occur in a row. */
    public List<String> words() {
      return Pattern.compile("(?U)\\s+")
          .splitAsStream(text)
          .filter(word -> !word.isEmpty())
          .toList();
    }
  }

  /**
   * Matches the rows that every part matches; with no parts, all rows.
   *
   * @param filters the parts
   */
  record All(List<RowFilter> filters) implements RowFilter {

    /** Copies the parts. */
    public All {
      filters = List.copyOf(filters);
    }
  }
}
