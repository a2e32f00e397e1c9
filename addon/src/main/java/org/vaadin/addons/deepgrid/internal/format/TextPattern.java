package org.vaadin.addons.deepgrid.internal.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * A text filter as a regular expression that lists every way in which the text can be stored.
 * Memory and databases run the same expression, so they agree whatever a database's locale. It
 * applies to the stored text itself, so a trigram index on the column serves it.
 */
public final class TextPattern {
  /** A longer text would overtax an engine. It is matched in any letter case, but no further. */
  public static final int MAX_LENGTH = 1000;

  private static final Pattern TOKEN = Pattern.compile("(?sU)\\s+|(?:[sSßẞ](?!\\p{M}))+|.\\p{M}*");
  private static final Pattern BLANK = Pattern.compile("(?U)\\s+");
  private static final Pattern ESSES = Pattern.compile("[sSßẞ]+");
  private static final int MAX_ESSES = 4;

  /** Pairs of a first and a last character. */
  private static final int[] SPACES = {
    0x9, 0xd, 0x20, 0x20, 0x85, 0x85, 0xa0, 0xa0, 0x1680, 0x1680, 0x2000, 0x200a, 0x2028, 0x2029,
    0x202f, 0x202f, 0x205f, 0x205f, 0x3000, 0x3000
  };

  /** What composes with the character before it. U+0345 is left out: its capital is a letter. */
  private static final int[] JOINERS = {
    0x300, 0x344, 0x346, 0x36f, 0x653, 0x655, 0x1161, 0x11c2, 0x3099, 0x309a
  };

  private static final int[] ACCENTS = {Spellings.FIRST_ACCENT, Spellings.LAST_ACCENT};

  /** Whose regular expressions are written. */
  public enum Syntax {
    /** Java's and PCRE's. */
    JAVA,
    /**
     * PostgreSQL's. To ignore accents, the stored text must be decomposed and rid of them first.
     */
    POSTGRES
  }

  private final Syntax syntax;
  private final boolean ignoresAccents;

  public TextPattern(Syntax syntax, boolean ignoresAccents) {
    this.syntax = syntax;
    this.ignoresAccents = ignoresAccents;
  }

  /** The pattern to {@linkplain Matcher#find find} in a text in memory. */
  public static Pattern compile(RowFilter.Text.Match match, String text, boolean ignoresAccents) {
    TextPattern pattern = new TextPattern(Syntax.JAVA, ignoresAccents);
    return Pattern.compile(
        text.length() > MAX_LENGTH
            ? pattern.anchored(match, "(?iu:" + Pattern.quote(text) + ")")
            : pattern.of(match, text));
  }

  /** The expression to find in a stored text. */
  public String of(RowFilter.Text.Match match, String text) {
    StringBuilder body = new StringBuilder();
    for (String part : tokens(text)) {
      if (BLANK.matcher(part).matches()) {
        body.append(ranges(SPACES)).append('+');
      } else if (ESSES.matcher(part).matches()) {
        body.append(esses(part));
      } else {
        body.append(letter(part));
      }
    }
    return anchored(match, body.toString());
  }

  /** For each part of a text in turn, all characters that its match can have in memory. */
  List<String> charactersOf(String text) {
    String accents = ignoresAccents ? characters(ACCENTS) : "";
    List<String> characters = new ArrayList<>();
    for (String part : tokens(text)) {
      if (BLANK.matcher(part).matches()) {
        characters.add(characters(SPACES));
      } else if (ESSES.matcher(part).matches()) {
        characters.add(String.join("", spellings("s")) + "ßẞ" + accents);
      } else {
        characters.add(String.join("", spellings(part)) + accents);
      }
    }
    return characters;
  }

  private List<String> tokens(String text) {
    String letters = Spellings.compose(ignoresAccents ? Spellings.withoutAccents(text) : text);
    return TOKEN.matcher(letters).results().map(MatchResult::group).toList();
  }

  private static String characters(int[] ends) {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < ends.length; i += 2) {
      IntStream.rangeClosed(ends[i], ends[i + 1]).forEach(all::appendCodePoint);
    }
    return all.toString();
  }

  /** White space around a cell's text cannot be seen. A match does not end inside a letter. */
  private String anchored(RowFilter.Text.Match match, String body) {
    String margin = ranges(SPACES) + "*";
    String whole = body.isEmpty() ? "" : "(?!" + ranges(JOINERS) + ")";
    return switch (match) {
      case CONTAINS -> "(?:" + body + ")" + whole;
      case STARTS_WITH -> "^" + margin + body + whole;
      case EQUALS -> "^" + margin + body + margin + "$";
    };
  }

  /** The capital of ß is SS. */
  private String esses(String run) {
    int count = run.replaceAll("[ßẞ]", "ss").length();
    return count <= MAX_ESSES
        ? esses(count)
        : run.chars()
            .mapToObj(c -> esses(c == 's' || c == 'S' ? 1 : 2))
            .collect(Collectors.joining());
  }

  private String esses(int count) {
    if (count < 2) {
      return letter("s").repeat(count);
    }
    String sharp = anyOf(List.of("ß", "ẞ"), "") + accents();
    return "(?:" + letter("s") + esses(count - 1) + "|" + sharp + esses(count - 2) + ")";
  }

  private Set<String> spellings(String typed) {
    Set<String> spellings = ignoresAccents ? Spellings.withStrokes(typed) : Spellings.of(typed);
    if (ignoresAccents && syntax == Syntax.JAVA) {
      List.copyOf(spellings).forEach(bare -> spellings.addAll(Spellings.accented(bare)));
    }
    return spellings;
  }

  private String letter(String typed) {
    // A database in another encoding than UTF-8 knows the letter, but not its number in Unicode.
    boolean literal =
        syntax == Syntax.POSTGRES
            && typed
                .codePoints()
                .allMatch(c -> c > 0x7f && Character.getType(c) != Character.SURROGATE);
    return anyOf(spellings(typed), literal ? bothCases(typed) : "") + accents();
  }

  /** Every encoding that has a letter has its other case, except for a few small letters. */
  private static String bothCases(String letter) {
    if (letter.length() > 1 || "ÿƒµßıİẞ".contains(letter)) {
      return letter;
    }
    char c = letter.charAt(0);
    return "["
        + c
        + (Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c))
        + "]";
  }

  private String accents() {
    return ignoresAccents && syntax == Syntax.JAVA ? ranges(ACCENTS) + "*" : "";
  }

  private String anyOf(Collection<String> spellings, String literal) {
    StringBuilder singles = new StringBuilder();
    List<String> ways = new ArrayList<>();
    for (String spelling : spellings) {
      String escaped = spelling.codePoints().mapToObj(this::escape).collect(Collectors.joining());
      if (spelling.codePointCount(0, spelling.length()) == 1) {
        singles.append(escaped);
      } else {
        ways.add(escaped);
      }
    }
    if (!singles.isEmpty()) {
      ways.add("[" + singles + "]");
    }
    if (!literal.isEmpty()) {
      ways.add(literal);
    }
    return ways.size() == 1 ? ways.get(0) : "(?:" + String.join("|", ways) + ")";
  }

  private String ranges(int[] ends) {
    StringBuilder set = new StringBuilder("[");
    for (int i = 0; i < ends.length; i += 2) {
      set.append(escape(ends[i])).append(ends[i] == ends[i + 1] ? "" : "-" + escape(ends[i + 1]));
    }
    return set.append(']').toString();
  }

  private String escape(int point) {
    if (point < 0x80 && Character.isLetterOrDigit(point)) {
      return Character.toString(point);
    }
    String form = syntax == Syntax.JAVA ? "\\x{%x}" : point > 0xffff ? "\\U%08x" : "\\u%04x";
    return String.format(Locale.ROOT, form, point);
  }
}
