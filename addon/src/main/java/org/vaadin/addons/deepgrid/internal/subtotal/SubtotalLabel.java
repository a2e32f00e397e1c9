package org.vaadin.addons.deepgrid.internal.subtotal;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * The name of one column's subtotal rows, in the texts of one moment.
 *
 * @param pattern places the run's text as {0}
 * @param unnamed the name where the column has no text, as one of components has none
 */
record SubtotalLabel<T>(
    ColumnModel<T> column,
    ColumnContent<T> content,
    String pattern,
    String ofNull,
    String ofBlank,
    String unnamed)
    implements Serializable {

  static <T> SubtotalLabel<T> of(ColumnModel<T> column, ColumnContent<T> content) {
    Texts texts = column.core().texts();
    return new SubtotalLabel<>(
        column,
        content,
        texts.get("subtotalLabel", "{0}"),
        texts.get("groupNull"),
        texts.get("groupBlank"),
        texts.get("exportTotal"));
  }

  /** The name of the run that an item is in. */
  String labelOf(T item) {
    Object value = column.mergedValueOf(item);
    String text = content.textOf(item);
    if (text.isBlank() && content.value() == null && value != null) {
      // A merge key of another type is likely to be an id, which the user is not shown.
      if (!(value instanceof CharSequence || isShownProperty(value))) {
        return unnamed;
      }
      text = value.toString();
    }
    return Texts.fill(pattern, !text.isBlank() ? text : value == null ? ofNull : ofBlank);
  }

  private boolean isShownProperty(Object value) {
    return !column.hasMergeKey() && (value instanceof Number || value instanceof Enum);
  }
}
