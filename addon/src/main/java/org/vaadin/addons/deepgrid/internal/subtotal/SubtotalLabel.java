package org.vaadin.addons.deepgrid.internal.subtotal;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * The name of one column's subtotal rows, in the texts of one moment.
 *
 * @param pattern places the run's text as {0}
 */
record SubtotalLabel<T>(
    ColumnModel<T> column, ColumnContent<T> content, String pattern, String ofNull, String ofBlank)
    implements Serializable {

  static <T> SubtotalLabel<T> of(ColumnModel<T> column) {
    Texts texts = column.core().texts();
    return new SubtotalLabel<>(
        column,
        column.content(),
        texts.get("subtotalLabel", "{0}"),
        texts.get("groupNull"),
        texts.get("groupBlank"));
  }

  /** The name of the run that an item is in. */
  String labelOf(T item) {
    Object value = column.mergedValueOf(item);
    String text = content.textOf(item);
    if (text.isBlank() && content.value() == null && value instanceof CharSequence given) {
      text = given.toString();
    }
    return Texts.fill(pattern, !text.isBlank() ? text : value == null ? ofNull : ofBlank);
  }
}
