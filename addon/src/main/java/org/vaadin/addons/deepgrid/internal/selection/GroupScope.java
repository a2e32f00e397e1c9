package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * The rows of a group, as one condition for each level. It keeps its meaning under another
 * grouping. Its comparisons say true only if that is certain without a query.
 */
record GroupScope(List<Term> terms) implements Serializable {
  /** All rows. */
  static final GroupScope ROOT = new GroupScope(List.of());

  static <T> GroupScope of(List<GroupLevel<T>> levels, List<? extends @Nullable Object> path) {
    GroupScope scope = ROOT;
    for (int i = 0; i < path.size(); i++) {
      scope = scope.child(levels.get(i), path.get(i));
    }
    return scope;
  }

  GroupScope child(GroupLevel<?> level, @Nullable Object value) {
    List<Term> longer = new ArrayList<>(terms);
    longer.add(new Term(level, value));
    return new GroupScope(List.copyOf(longer));
  }

  GroupScope parent() {
    return new GroupScope(List.copyOf(terms.subList(0, depth() - 1)));
  }

  /** The innermost group that holds both. */
  GroupScope around(GroupScope other) {
    return contains(other) ? this : parent().around(other);
  }

  int depth() {
    return terms.size();
  }

  boolean contains(GroupScope other) {
    return terms.stream().allMatch(own -> other.terms.stream().anyMatch(own::contains));
  }

  boolean isApartFrom(GroupScope other) {
    return terms.stream().anyMatch(own -> other.terms.stream().anyMatch(own::isApartFrom));
  }

  /** Whether each innermost group of some levels lies wholly inside this one, or wholly outside. */
  <T> boolean isDecidedBy(List<GroupLevel<T>> levels) {
    return terms.stream().allMatch(term -> levels.stream().anyMatch(term::isOn));
  }

  RowFilter filter() {
    return terms.stream().map(Term::filter).reduce(RowFilter::and).orElse(RuleFilter.EVERY_ROW);
  }

  <T> RowQuery<T> narrow(RowQuery<T> query) {
    return narrow(query, filter());
  }

  static <T> RowQuery<T> narrow(RowQuery<T> query, RowFilter more) {
    RowFilter own = query.filter();
    return more.equals(RuleFilter.EVERY_ROW)
        ? query
        : query.withFilter(own == null ? more : own.and(more));
  }

  /** One level's condition: a single value, or the range of a period. */
  static final class Term implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern NO_LETTER = Pattern.compile("[\\p{M}\\p{C}\\p{Z}]");

    private final String property;
    private final @Nullable DateGrouping dates;
    private final RowFilter filter;
    private final @Nullable Object key;

    /** Differs between values that no database takes for one, whatever its collation. */
    private final @Nullable Object roughKey;

    private Term(GroupLevel<?> level, @Nullable Object value) {
      property = level.property();
      dates = level.dates();
      filter = level.filterFor(value);
      key =
          filter instanceof RowFilter.OneOf one
              ? Values.key(one.values().iterator().next())
              : filter;
      roughKey = roughly(key);
    }

    String property() {
      return property;
    }

    RowFilter filter() {
      return filter;
    }

    private boolean isOn(GroupLevel<?> level) {
      return property.equals(level.property()) && Objects.equals(dates, level.dates());
    }

    private boolean contains(Term other) {
      return equals(other)
          || (property.equals(other.property)
              && filter instanceof RowFilter.Range outer
              && other.filter instanceof RowFilter.Range inner
              && isBefore(outer.from(), inner.from(), outer.fromInclusive())
              && isBefore(inner.to(), outer.to(), outer.toInclusive() == inner.toInclusive()));
    }

    private boolean isApartFrom(Term other) {
      if (!property.equals(other.property)) {
        return false;
      } else if (key == null || other.key == null) {
        return key != null || other.key != null;
      } else if (filter instanceof RowFilter.Range a && other.filter instanceof RowFilter.Range b) {
        return isBefore(a.to(), b.from(), !a.toInclusive())
            || isBefore(b.to(), a.from(), !b.toInclusive());
      }
      return filter instanceof RowFilter.OneOf
          && other.filter instanceof RowFilter.OneOf
          && !Objects.equals(roughKey, other.roughKey);
    }

    private static boolean isBefore(@Nullable Object a, @Nullable Object b, boolean orAt) {
      return a != null
          && b != null
          && Values.comparable(a, b)
          && Values.compare(a, b) < (orAt ? 1 : 0);
    }

    private static @Nullable Object roughly(@Nullable Object key) {
      if (key instanceof String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return NO_LETTER.matcher(decomposed).replaceAll("").toUpperCase(Locale.ROOT);
      }
      // Two instances without equals may be two readings of one value.
      return key == null || Values.hasEquals(key) ? key : "";
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Term term
          && property.equals(term.property)
          && Objects.equals(key, term.key);
    }

    @Override
    public int hashCode() {
      return Objects.hash(property, key);
    }
  }
}
