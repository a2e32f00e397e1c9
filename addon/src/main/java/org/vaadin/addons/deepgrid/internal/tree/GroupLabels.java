package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.text.Bidi;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.GroupLevel;
import org.vaadin.addons.deepgrid.internal.export.ExportGroup;
import org.vaadin.addons.deepgrid.internal.format.PeriodNames;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;

/**
 * The names of one level's groups, in the texts of one moment.
 *
 * @param printer gives the text of a value that is not null
 * @param pattern places the header as {0} and the value as {1}
 */
record GroupLabels<T>(
    GroupLevel<T> level,
    SerializableFunction<Object, String> printer,
    String header,
    String pattern,
    String ofNull,
    String ofBlank)
    implements Serializable {

  static <T> GroupLabels<T> of(GroupLevel<T> level) {
    ColumnModel<T> column = level.column();
    ColumnContent<T> content = column.content();
    Texts texts = column.core().texts();
    return new GroupLabels<>(
        level,
        level.dates() == null
            ? content::format
            : new PeriodNames(
                level.dates(),
                Objects.requireNonNull(level.type()),
                content::format,
                column.core().locale().get()),
        column.header(),
        texts.get("groupLabel", "{0}", "{1}"),
        texts.get("groupNull"),
        texts.get("groupBlank"));
  }

  String labelOf(@Nullable Object value) {
    String text = value == null ? "" : printer.apply(TimeTypes.shownAs(level.valueType(), value));
    if (text.isBlank()) {
      text = value == null ? ofNull : ofBlank;
    }
    return header.isEmpty() ? text : Texts.fill(pattern, header, isolated(text));
  }

  /** An Arabic date has right-to-left marks, which jumble its numbers after a Latin header. */
  private String isolated(String text) {
    return text.contains("\u200F") && !Bidi.requiresBidi(header.toCharArray(), 0, header.length())
        ? "\u2068" + text + "\u2069"
        : text;
  }

  ExportGroup<T> forExport() {
    return new ExportGroup<>(level::valueOf, item -> labelOf(level.valueOf(item)));
  }
}
