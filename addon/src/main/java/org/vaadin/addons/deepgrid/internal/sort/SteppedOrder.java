package org.vaadin.addons.deepgrid.internal.sort;

import com.vaadin.flow.function.SerializableComparator;
import java.util.List;

/**
 * A comparator that tells what it compares, so that a sort need not call it.
 *
 * @param <T> the item type
 */
public interface SteppedOrder<T> extends SerializableComparator<T> {
  /** Returns steps that give exactly this comparator's order. */
  List<Criterion<T>> criteria();
}
