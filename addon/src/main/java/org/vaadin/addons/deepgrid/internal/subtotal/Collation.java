package org.vaadin.addons.deepgrid.internal.subtotal;

import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Tells whether a database takes two values for one. Under a collation that ignores case, accents
 * or trailing spaces, all spellings are one group, and so get one subtotal.
 */
final class Collation {
  private enum Difference {
    TRAILING_SPACE,
    CASE,
    ACCENT
  }

  private record Question(String property, Difference difference) {}

  private final RowQuery<?> query;
  private final Collator letters = Collator.getInstance(Locale.ROOT);
  private final Map<Question, Boolean> ignored = new HashMap<>();

  Collation(RowQuery<?> query) {
    this.query = query;
    letters.setStrength(Collator.PRIMARY);
  }

  /** The provider is asked once for each kind of difference that a property's texts show. */
  boolean same(String property, @Nullable Object one, @Nullable Object other) {
    if (!(one instanceof String a && other instanceof String b) || a.equals(b)) {
      return Values.same(one, other);
    }
    Difference difference = differenceOf(a.stripTrailing(), b.stripTrailing());
    return difference != null && isIgnored(new Question(property, difference), List.of(a, b));
  }

  /** The collator also passes over spaces and hyphens, which no database does by default. */
  private @Nullable Difference differenceOf(String a, String b) {
    if (a.equals(b)) {
      return Difference.TRAILING_SPACE;
    } else if (a.equalsIgnoreCase(b)) {
      return Difference.CASE;
    }
    boolean accented = !(isAscii(a) && isAscii(b));
    return accented && signsOf(a) == signsOf(b) && letters.equals(a, b) ? Difference.ACCENT : null;
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 128) {
        return false;
      }
    }
    return true;
  }

  private static long signsOf(String text) {
    return text.chars().filter(c -> c < 128 && !Character.isLetter(c)).count();
  }

  private synchronized boolean isIgnored(Question question, List<String> examples) {
    RowQuery<?> both = NestedGroups.within(query, question.property(), examples);
    GroupingProvider provider = Objects.requireNonNull(query.abilities().grouping());
    return ignored.computeIfAbsent(
        question, asked -> provider.countGroups(asked.property(), both.filter()) == 1);
  }
}
