package org.vaadin.addons.deepgrid.internal.format;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keys that put texts in the order of an {@link Alphabet}. They serve one sort, on one thread.
 *
 * <p>A text's letters are written as bytes, none of them zero, and read eight at a time. The
 * collator is asked only about single clusters, each once. A cluster is a character with the
 * following ones that may change its meaning.
 */
public final class TextKeys {
  private static final int FIRST_LONG_WEIGHT = 0xf0;
  private static final int MAX_CLUSTERS = 20_000;
  private static final int LATIN = 0x250;

  private final @Nullable Alphabet alphabet;
  private final Map<String, int[]> weights = new HashMap<>();
  private final Map<String, Levels> levels = new HashMap<>();
  private final @Nullable Levels[] latinLevels = new Levels[LATIN];

  /** The part that is being written, and how many of the text's bytes remain until its end. */
  private long part;

  private int missing;

  /** The three sections of a collation key. */
  private record Levels(String letters, String accents, String cases) {}

  /** Creates keys for an alphabet, or with null for the order of character codes. */
  public TextKeys(@Nullable Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  /** An app may install a collator that does not show its weights. */
  public static boolean existFor(@Nullable Alphabet alphabet) {
    return alphabet == null || alphabet.hasWeights();
  }

  /** Whether the texts that have this part end within it. */
  public static boolean isLast(long part) {
    return (byte) part == 0;
  }

  /** A number that orders the texts whose earlier parts are equal. The first part is 0. */
  public long part(String text, int index) {
    part = 0;
    missing = (index + 1) * Long.BYTES;
    if (alphabet == null) {
      for (int at = 0; at < text.length() && missing > 0; at++) {
        write(text.charAt(at) + 1);
      }
    } else {
      writeLetters(text, alphabet);
    }
    return (missing >= Long.BYTES ? 0 : part << (missing * Byte.SIZE)) ^ Long.MIN_VALUE;
  }

  /** A text that orders, as its collation key would, those whose parts are all equal. */
  public String tieBreaker(String text) {
    Alphabet rules = Objects.requireNonNull(alphabet);
    List<Levels> clusters = new ArrayList<>(text.length());
    for (int at = 0, end = 1; at < text.length(); at = end++) {
      while (end < text.length() && (!rules.isSimple(text, end) || isMark(text.charAt(end)))) {
        end++;
      }
      clusters.add(levelsOf(text, at, end, rules));
    }
    StringBuilder key = new StringBuilder(3 * text.length() + 2);
    clusters.forEach(cluster -> key.append(cluster.letters()));
    key.append('\0');
    List<Levels> accented = clusters;
    if (rules.readsAccentsBackwards()) {
      accented = new ArrayList<>(clusters);
      Collections.reverse(accented);
    }
    accented.forEach(cluster -> key.append(cluster.accents()));
    key.append('\0');
    clusters.forEach(cluster -> key.append(cluster.cases()));
    return key.toString();
  }

  private void writeLetters(String text, Alphabet rules) {
    int weight = rules.weightAt(text, 0);
    for (int at = 0, end = 1; at < text.length() && missing > 0; at = end++) {
      int next = rules.weightAt(text, end);
      while (next == Alphabet.COMPLEX) {
        next = rules.weightAt(text, ++end);
      }
      if (end == at + 1 && weight != Alphabet.COMPLEX) {
        write(weight);
      } else {
        for (int each : remembered(weights, text.substring(at, end), rules::weightsOf)) {
          write(each);
        }
      }
      weight = next;
    }
  }

  /** A weight has at most 17 bits. */
  private void write(int weight) {
    if (weight < FIRST_LONG_WEIGHT) {
      writeByte(weight);
    } else {
      writeByte(FIRST_LONG_WEIGHT + (weight >> 14));
      writeByte(0x80 | ((weight >> 7) & 0x7f));
      writeByte(0x80 | (weight & 0x7f));
    }
  }

  private void writeByte(int value) {
    if (missing > 0) {
      part = (part << Byte.SIZE) | value;
      missing--;
    }
  }

  private Levels levelsOf(String text, int from, int to, Alphabet rules) {
    char first = text.charAt(from);
    if (to > from + 1 || first >= LATIN) {
      return remembered(levels, text.substring(from, to), cluster -> split(cluster, rules));
    }
    Levels known = latinLevels[first];
    if (known == null) {
      known = split(String.valueOf(first), rules);
      latinLevels[first] = known;
    }
    return known;
  }

  /** The sections are divided by zeros, and only the first may have others. */
  private static Levels split(String cluster, Alphabet rules) {
    String key = ByteBuffer.wrap(rules.collationKey(cluster)).asCharBuffer().toString();
    int second = key.lastIndexOf(0);
    int first = key.lastIndexOf(0, second - 1);
    return new Levels(
        key.substring(0, first), key.substring(first + 1, second), key.substring(second + 1));
  }

  /** Marks may be reordered among themselves, also those that have a weight of their own. */
  private static boolean isMark(char c) {
    int type = c < LATIN ? Character.UNASSIGNED : Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static <V> V remembered(Map<String, V> known, String cluster, Function<String, V> read) {
    if (known.size() > MAX_CLUSTERS) {
      known.clear();
    }
    return known.computeIfAbsent(cluster, read);
  }
}
