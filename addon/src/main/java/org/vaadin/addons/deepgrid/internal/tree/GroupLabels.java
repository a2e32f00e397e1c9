package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.export.ExportGroup;

/**
 * The names of one column's groups, in the texts of one moment.
 *
 * @param pattern places the header as {0} and the value as {1}
 */
record GroupLabels<T>(
    ColumnContent<T> content, String header, String pattern, String ofNull, String ofBlank)
    implements Serializable {

  static <T> GroupLabels<T> of(ColumnModel<T> column) {
    Texts texts = column.core().texts();
    return new GroupLabels<>(
        column.content(),
        column.header(),
        texts.get("groupLabel", "{0}", "{1}"),
        texts.get("groupNull"),
        texts.get("groupBlank"));
  }

  String labelOf(@Nullable Object value) {
    String text = content.format(value);
    if (text.isBlank()) {
      text = value == null ? ofNull : ofBlank;
    }
    return header.isEmpty() ? text : Texts.fill(pattern, header, text);
  }

  ExportGroup<T> forExport() {
    return new ExportGroup<>(content::valueOf, item -> labelOf(content.valueOf(item)));
  }
}
