package org.vaadin.addons.deepgrid.internal.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The ways in which one letter can be stored: in either case, and composed or decomposed. */
final class Spellings {
  static final int FIRST_ACCENT = 0x300;
  static final int LAST_ACCENT = 0x36f;

  private static final String DOT_ABOVE = "\u0307";
  private static final int MAX_PERMUTED_MARKS = 3;

  /** Letters whose stroke or lack of a dot Unicode does not count as an accent, and their bases. */
  private static final String STROKED = "øØłŁđĐħĦı";

  private static final String UNSTROKED = "oOlLdDhHi";

  /** By a composed text, the single characters that mean the same, as the ångström sign does Å. */
  private static final Map<String, List<String>> TWINS = new HashMap<>();

  /** By a letter, the characters that are that letter with accents. */
  private static final Map<String, List<String>> ACCENTED = new HashMap<>();

  static {
    for (char c = 0x80; c < Character.MAX_VALUE; c++) {
      String single = String.valueOf(c);
      if (!Character.isSurrogate(c) && !Normalizer.isNormalized(single, Normalizer.Form.NFD)) {
        String composed = compose(single);
        String base = withoutAccents(single);
        if (!composed.equals(single)) {
          TWINS.computeIfAbsent(composed, key -> new ArrayList<>()).add(single);
        }
        if (!base.equals(decompose(single))) {
          ACCENTED.computeIfAbsent(base, key -> new ArrayList<>()).add(single);
        }
      }
    }
  }

  private Spellings() {}

  static String compose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  static String withoutAccents(String text) {
    StringBuilder bare = new StringBuilder();
    decompose(text)
        .codePoints()
        .filter(point -> point < FIRST_ACCENT || point > LAST_ACCENT)
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }

  /** All spellings of a character with the marks that follow it. */
  static Set<String> of(String letter) {
    String parts = decompose(letter);
    int base = parts.codePointAt(0);
    String marks = parts.substring(Character.charCount(base));
    Set<String> spellings = new LinkedHashSet<>();
    cases(base).forEach(other -> addEncodings(Character.toString(other), marks, spellings));
    // In Turkish the capital of i is İ, and that of ı is I. No other language has İ or ı.
    switch (parts) {
      case "i" -> spellings.addAll(List.of("İ", "I" + DOT_ABOVE, "i" + DOT_ABOVE));
      case "I" -> spellings.add("ı");
      case "ı" -> spellings.remove("i");
      case "I" + DOT_ABOVE, "i" + DOT_ABOVE -> spellings.add("i");
      default -> {}
    }
    return spellings;
  }

  /** The spellings of a letter that has no accents, and of the same letter with a stroke. */
  static Set<String> withStrokes(String letter) {
    int at = STROKED.indexOf(letter);
    String base = at < 0 ? letter : UNSTROKED.substring(at, at + 1);
    Set<String> spellings = of(base);
    for (int i = 0; i < STROKED.length(); i++) {
      if (spellings.contains(UNSTROKED.substring(i, i + 1))) {
        spellings.add(STROKED.substring(i, i + 1));
      }
    }
    spellings.removeIf(spelling -> !withoutAccents(spelling).equals(decompose(spelling)));
    return spellings;
  }

  /** The single characters that are this one with accents. */
  static List<String> accented(String letter) {
    return ACCENTED.getOrDefault(letter, List.of());
  }

  private static IntStream cases(int letter) {
    int upper = Character.toUpperCase(letter);
    int finalSigma = upper == 'Σ' ? 'ς' : upper;
    return IntStream.of(
            letter, upper, Character.toLowerCase(upper), Character.toTitleCase(letter), finalSigma)
        .distinct();
  }

  /** Any of the marks may be composed with the letter, and those above and below in any order. */
  private static void addEncodings(String base, String marks, Set<String> spellings) {
    String whole = decompose(base + marks);
    spellings.add(compose(whole));
    for (String order : orders(marks)) {
      for (int composed = 0; composed <= order.length(); composed = next(order, composed)) {
        String head = compose(base + order.substring(0, composed));
        String spelling = head + order.substring(composed);
        if (decompose(spelling).equals(whole)) {
          spellings.add(spelling);
          TWINS.getOrDefault(spelling, List.of()).forEach(spellings::add);
        }
      }
    }
  }

  /** A long pile of marks is looked for as it is typed, and wholly composed. */
  private static int next(String marks, int at) {
    boolean few = marks.length() <= MAX_PERMUTED_MARKS;
    return at == marks.length() ? at + 1 : few ? marks.offsetByCodePoints(at, 1) : marks.length();
  }

  private static Set<String> orders(String marks) {
    boolean permutable =
        marks.length() <= MAX_PERMUTED_MARKS && marks.chars().allMatch(c -> c <= LAST_ACCENT);
    if (marks.length() < 2 || !permutable) {
      return Set.of(marks);
    }
    Set<String> orders = new LinkedHashSet<>();
    for (int i = 0; i < marks.length(); i++) {
      for (String rest : orders(marks.substring(0, i) + marks.substring(i + 1))) {
        orders.add(marks.charAt(i) + rest);
      }
    }
    return orders;
  }

  private static String decompose(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }
}
