package org.vaadin.addons.deepgrid.internal.format;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * Runs a {@link TextPattern} in memory. A regular expression is slow to say no, so a sieve goes
 * first. It passes a text that has, for each typed letter in turn, one or more characters from that
 * letter's spellings. It passes every match, and the expression has the last word.
 */
public final class TextFinder implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Characters that share a slot only let more texts pass. */
  private static final int SLOTS = 1024;

  private final Pattern pattern;
  private final boolean anchored;

  /** By a character, one bit for each letter that it can be a part of. */
  private final long[] letters = new long[SLOTS];

  /** The last letter's bit, or 0 if all texts pass. */
  private final long last;

  public TextFinder(RowFilter.Text.Match match, String text, boolean ignoresAccents) {
    pattern = TextPattern.compile(match, text, ignoresAccents);
    anchored = match != RowFilter.Text.Match.CONTAINS;
    List<String> characters =
        text.length() > TextPattern.MAX_LENGTH
            ? List.of()
            : new TextPattern(TextPattern.Syntax.JAVA, ignoresAccents).charactersOf(text);
    long bit = 0;
    for (int i = 0; i < Math.min(characters.size(), Long.SIZE); i++) {
      bit = 1L << i;
      for (int at = 0; at < characters.get(i).length(); at++) {
        letters[characters.get(i).charAt(at) % SLOTS] |= bit;
      }
    }
    last = bit;
  }

  public boolean isIn(String text) {
    long reached = 0;
    // No match starts before this.
    int start = 0;
    for (int at = 0; at < text.length() && (reached & last) != last; at++) {
      start = reached == 0 ? at : start;
      reached = ((reached << 1) | reached | 1) & letters[text.charAt(at) % SLOTS];
    }
    return (reached & last) == last && pattern.matcher(text).find(anchored ? 0 : start);
  }
}
