package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.format.ColumnFormat;
import org.vaadin.addons.deepgrid.internal.format.LocalFormat;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** The field that looks for words in a grid's text columns. The app decides where it stands. */
final class Search<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each word is tested against each column, so their number bounds the query's size. */
  private static final int MAX_WORDS = 32;

  private final Columns<T> columns;
  private final TextField field = new TextField();
  private String words = "";
  private String label = "";

  Search(Columns<T> columns, Filters<T> filters) {
    this.columns = columns;
    field.setPrefixComponent(VaadinIcon.SEARCH.create());
    field.setClearButtonVisible(true);
    field.setManualValidation(true);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    EnterKey.sendsValueOf(field);
    field.addValueChangeListener(
        event -> {
          // The field is not inside the grid, so it may be enabled while the grid is not.
          if (event.isFromClient() && !filters.takesInput()) {
            field.setValue(event.getOldValue());
            return;
          }
          String text = field.getValue();
          field.setInvalid(isTooLong(text));
          words = field.isInvalid() ? "" : Typing.literal(text);
          filters.apply(event.isFromClient());
        });
    relabel();
  }

  static boolean isTooLong(String text) {
    return text.length() > Filters.MAX_LENGTH
        || new RowFilter.Search(List.of(), Typing.literal(text)).words().size() > MAX_WORDS;
  }

  TextField field() {
    return field;
  }

  boolean isRefused() {
    return isTooLong(field.getValue());
  }

  /** The text that is searched for; empty if there is none. */
  String words() {
    return words;
  }

  /** Hidden columns are left out, or their values could be found out by trying. */
  @Nullable RowFilter filter() {
    if (words.isEmpty()) {
      return null;
    }
    return RowFilter.search(
        columns.visible().stream()
            .filter(this::isSearched)
            .map(ColumnModel::property)
            .distinct()
            .sorted()
            .toList(),
        words);
  }

  /** Takes the present texts, unless the app has labelled the field itself. */
  void relabel() {
    Texts texts = columns.core().texts();
    field.setErrorMessage(texts.get("filterTooLong"));
    if (field.getAriaLabel().orElse("").equals(label)) {
      label = texts.get("search");
      field.setAriaLabel(label);
      field.setPlaceholder(label);
    }
  }

  boolean isSearched(ColumnModel<T> column) {
    Searchable chosen = column.features().find(Searchable.class);
    if (chosen != null) {
      return chosen.value;
    }
    // A collection can be searched by any value; a query needs a property that is known as text.
    return column.type() == String.class
        || (column.content().value() != null
            && columns.core().items().provider().isInMemory()
            && (column.type() == null || showsLabels(column, column.type())));
  }

  /** Whether the app turns the values into names, as for an enum or an entity. */
  private static boolean showsLabels(ColumnModel<?> column, Class<?> type) {
    ColumnContent<?> content = column.content();
    return content.source() != ColumnFormat.Source.PLAIN
        && !(content.formatter() instanceof LocalFormat)
        && (!Number.class.isAssignableFrom(type) || column.format().namesNumbers(type))
        && !TimeTypes.hasDate(type)
        && !TimeTypes.hasTime(type);
  }

  /** What the app has said of one column. */
  static final class Searchable implements Serializable {
    private static final long serialVersionUID = 1L;

    boolean value;
  }
}
