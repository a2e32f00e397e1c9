package org.vaadin.addons.deepgrid.internal.column;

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
  private transient @Nullable Alphabet alphabet;

  ColumnOrder(ColumnModel<T> column) {
    this.column = column;
    locale = column.core().locale().get();
    byCharacterCodes = GridDefaults.isOn(column.core());
  }

  @Override
  public int compare(T a, T b) {
    if (column.comparator != null) {
      return column.comparator.compare(a, b);
    }
    return isByMergeKey()
        ? compareValues(column.mergeKeyOf(a), column.mergeKeyOf(b))
        : compareValues(column.content().valueOf(a), column.content().valueOf(b));
  }

  @Override
  public List<Criterion<T>> criteria() {
    if (column.comparator != null) {
      return Criterion.allOf(column.comparator);
    }
    return List.of(
        new Criterion.ByValue<>(
            isByMergeKey() ? column::mergeKeyOf : column.content()::valueOf,
            byCharacterCodes ? null : Alphabet.of(locale),
            false));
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
