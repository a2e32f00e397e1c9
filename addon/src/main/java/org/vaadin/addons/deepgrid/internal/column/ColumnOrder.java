package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.sort.Criterion;
import org.vaadin.addons.deepgrid.internal.sort.SteppedOrder;

/** The ascending order of a collection by one column: its comparator's, or that of its values. */
final class ColumnOrder<T> implements SteppedOrder<T> {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<T> column;
  private final Locale locale;
  private final boolean byCharacterCodes;

  /** A run with a subtotal must be whole, so rows that tie are then ordered by their merge keys. */
  private final boolean keepsRunsWhole;

  private transient @Nullable Alphabet alphabet;

  ColumnOrder(ColumnModel<T> column) {
    this.column = column;
    locale = column.core().locale().get();
    byCharacterCodes = GridDefaults.isOn(column.core());
    keepsRunsWhole = SubtotalColumns.include(column);
  }

  @Override
  public int compare(T a, T b) {
    int order = compareCells(a, b);
    return order == 0 && breaksTies()
        ? compareValues(column.mergeKeyOf(a), column.mergeKeyOf(b))
        : order;
  }

  private int compareCells(T a, T b) {
    if (column.comparator != null) {
      return column.comparator.compare(a, b);
    }
    return isByMergeKey()
        ? compareValues(column.mergeKeyOf(a), column.mergeKeyOf(b))
        : compareValues(column.content().valueOf(a), column.content().valueOf(b));
  }

  @Override
  public List<Criterion<T>> criteria() {
    List<Criterion<T>> criteria = new ArrayList<>();
    if (column.comparator != null) {
      criteria.addAll(Criterion.allOf(column.comparator));
    } else {
      criteria.add(by(isByMergeKey() ? column::mergeKeyOf : column.content()::valueOf));
    }
    if (breaksTies()) {
      criteria.add(by(column::mergeKeyOf));
    }
    return criteria;
  }

  private Criterion<T> by(ValueProvider<T, ?> value) {
    return new Criterion.ByValue<>(value, byCharacterCodes ? null : Alphabet.of(locale), false);
  }

  private boolean breaksTies() {
    return keepsRunsWhole && (column.comparator != null || column.hasMergeKey());
  }

  private boolean isByMergeKey() {
    return column.content().value() == null && column.isMerged();
  }

  private int compareValues(@Nullable Object a, @Nullable Object b) {
    if (byCharacterCodes && a instanceof String first && b instanceof String second) {
      return first.compareTo(second);
    }
    if (alphabet == null) {
      alphabet = Alphabet.of(locale);
    }
    return alphabet.compareValues(a, b);
  }
}
