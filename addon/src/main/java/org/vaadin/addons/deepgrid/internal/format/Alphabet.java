package org.vaadin.addons.deepgrid.internal.format;

import java.text.CollationElementIterator;
import java.text.Collator;
import java.text.Normalizer;
import java.text.ParseException;
import java.text.RuleBasedCollator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The alphabetical order of a locale. Accents and then letter case only break ties, and texts that
 * differ never compare as equal, so equal ones always stand together.
 *
 * <p>A {@link Collator} is too slow to sort a large collection. Most pairs are decided by their
 * first different letter, so the weights of single letters are kept in a table.
 */
public final class Alphabet implements Comparator<String> {
  private static final int MAX_CACHED = 32;
  private static final Map<Locale, Alphabet> CACHE = new ConcurrentHashMap<>();
  private static final Pattern RULE = Pattern.compile("[<;,=]\\s*([^<;,=&'\\s]{2,})");
  private static final int UNKNOWN = 0;

  /** The weight of a character that has none or several, or that joins the one before it. */
  static final int COMPLEX = -1;

  private final Locale locale;
  private final Collator collator;
  private final boolean accentsBackwards;
  private final int[] weights = new int[Character.MAX_VALUE + 1];

  private Alphabet(Locale locale) {
    this.locale = locale;
    collator = withSpaces(Collator.getInstance(locale));
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    // No alphabet has a letter of its own for an accented or a double q.
    accentsBackwards = breakTie("q\u0301q", "qq\u0301") < 0;
    if (collator instanceof RuleBasedCollator rules) {
      // In a pair that counts as one letter, such as the Czech "ch", the second decides.
      RULE.matcher(rules.getRules())
          .results()
          .flatMapToInt(rule -> rule.group(1).substring(1).chars())
          .flatMap(c -> IntStream.of(c, Character.toUpperCase(c), Character.toLowerCase(c)))
          .forEach(c -> weights[c] = COMPLEX);
    }
    if (locale.getLanguage().equals("th")) {
      // A consonant sorts before the vowel that is written in front of it.
      Arrays.fill(weights, 'ก', 'ฮ' + 1, COMPLEX);
    }
  }

  public static Alphabet of(Locale locale) {
    // Locales come from browsers, which can make up any number of them.
    if (CACHE.size() > MAX_CACHED) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(locale, Alphabet::new);
  }

  /** Orders texts alphabetically, and all else as {@link Values#compare} does. */
  public int compareValues(@Nullable Object a, @Nullable Object b) {
    return a instanceof String x && b instanceof String y ? compare(x, y) : Values.compare(a, b);
  }

  @Override
  public int compare(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int at = 0;
    while (at < shorter && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    if (at == a.length() && at == b.length()) {
      return 0;
    }
    while (at > 0 && !(isSimple(a, at) && isSimple(b, at))) {
      at--;
    }
    for (; isSimple(a, at) && isSimple(b, at) && isSimple(a, at + 1) && isSimple(b, at + 1); at++) {
      int order = Integer.compare(weightAt(a, at), weightAt(b, at));
      if (order != 0) {
        return order;
      } else if (at >= shorter) {
        return breakTie(a, b);
      }
    }
    int order = compareLetters(a.substring(at), b.substring(at));
    return order != 0 ? order : breakTie(a, b);
  }

  /** The same order without the table. */
  int compareSlowly(String a, String b) {
    int order = compareLetters(a, b);
    return order != 0 ? order : breakTie(a, b);
  }

  boolean hasWeights() {
    return collator instanceof RuleBasedCollator;
  }

  /** In French the last accent of a word counts most. */
  boolean readsAccentsBackwards() {
    return accentsBackwards;
  }

  /** The places of a text's letters in the alphabet. */
  int[] weightsOf(String text) {
    var elements = ((RuleBasedCollator) collator).getCollationElementIterator(lower(text));
    return IntStream.iterate(
            nextWeight(elements), weight -> weight != 0, last -> nextWeight(elements))
        .toArray();
  }

  byte[] collationKey(String text) {
    return collator.getCollationKey(text).toByteArray();
  }

  private int compareLetters(String a, String b) {
    if (!(collator instanceof RuleBasedCollator rules)) {
      return 0;
    }
    CollationElementIterator x = rules.getCollationElementIterator(lower(a));
    CollationElementIterator y = rules.getCollationElementIterator(lower(b));
    while (true) {
      int weight = nextWeight(x);
      int order = Integer.compare(weight, nextWeight(y));
      if (order != 0 || weight == 0) {
        return order;
      }
    }
  }

  private int breakTie(String a, String b) {
    int order = collator.getCollationKey(a).compareTo(collator.getCollationKey(b));
    return order != 0 ? order : a.compareTo(b);
  }

  boolean isSimple(String text, int at) {
    return weightAt(text, at) != COMPLEX;
  }

  /** Zero past the end. Threads that fill the table at once write the same values. */
  int weightAt(String text, int at) {
    if (at >= text.length()) {
      return 0;
    }
    char c = text.charAt(at);
    if (weights[c] == UNKNOWN) {
      weights[c] = weigh(c);
    }
    return weights[c];
  }

  private int weigh(char c) {
    if (Character.isSurrogate(c) || !(collator instanceof RuleBasedCollator rules)) {
      return COMPLEX;
    }
    String lower = lower(String.valueOf(c));
    char base = Normalizer.normalize(lower, Normalizer.Form.NFD).charAt(0);
    CollationElementIterator elements = rules.getCollationElementIterator(lower);
    int weight = nextWeight(elements);
    return weight != 0 && nextWeight(elements) == 0 && weights[base] != COMPLEX ? weight : COMPLEX;
  }

  /** The collator knows the letter case of its own script alone. */
  private String lower(String text) {
    return text.toLowerCase(locale).replace('ς', 'σ');
  }

  /** The next letter's place in the alphabet, or zero at the end. */
  private static int nextWeight(CollationElementIterator elements) {
    for (int next = elements.next();
        next != CollationElementIterator.NULLORDER;
        next = elements.next()) {
      int primary = CollationElementIterator.primaryOrder(next);
      if (primary == 0x7fff) {
        // A character that the rules lack comes as this mark and then its code.
        return primary + CollationElementIterator.primaryOrder(elements.next());
      } else if (primary != 0) {
        return primary;
      }
    }
    return 0;
  }

  /** The JDK's rules pass over spaces and hyphens, and so put "Newark" before "New York". */
  private static Collator withSpaces(Collator given) {
    if (!(given instanceof RuleBasedCollator rules)) {
      return given;
    }
    try {
      return new RuleBasedCollator(rules.getRules().replace("<'_'", "<' ','\u00a0'<'-'<'_'"));
    } catch (ParseException e) {
      return given;
    }
  }
}
