package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.html.Div;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The field under a column's header in which the user sets its filter. */
abstract class FilterControl extends Div {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<?> column;

  FilterControl(ColumnModel<?> column) {
    this.column = column;
    setWidthFull();
    getElement().setAttribute("data-filter", true);
  }

  /** The control that suits a type of values. */
  static FilterControl forType(ColumnModel<?> column, Class<?> type) {
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    if (boxed == Boolean.class) {
      return new ChoiceControl<>(column, Arrays.asList(true, false, null), null);
    }
    if (boxed.isEnum()) {
      List<@Nullable Object> constants = new ArrayList<>(Arrays.asList(boxed.getEnumConstants()));
      constants.add(null);
      return new ChoiceControl<>(column, constants, null);
    }
    if (Number.class.isAssignableFrom(boxed)) {
      return new NumberControl(column, boxed);
    }
    if (TimeTypes.hasDate(boxed)) {
      return new DateControl(column, boxed);
    }
    return TimeTypes.hasTime(boxed) ? new TimeControl(column, boxed) : new TextControl(column);
  }

  /** What it filters by now, or null for nothing. */
  abstract @Nullable RowFilter filter();

  /** The active filter in words, as it was understood. */
  abstract String describe();

  /** Empties it, and leaves applying that to the caller. */
  abstract void reset();

  /** Takes the present texts, header and locale. */
  abstract void relabel();

  /** The active filter in a form that depends on no locale. */
  abstract Map<String, Object> save();

  /** Checks what {@link #save} gave. One saved by another kind of control resets this one. */
  abstract Runnable read(Payload saved);

  /** The locale is another than the one in which the field was filled. */
  void localeChanged() {}

  /** The grid has been given other items. */
  void itemsReplaced() {}

  /** Whether it holds text that could not be read, and so filters nothing. */
  boolean isRefused() {
    return false;
  }

  final ColumnModel<?> column() {
    return column;
  }

  final Locale locale() {
    return column.core().locale().get();
  }

  final Filters<?> filters() {
    return Filters.of(column.core().component());
  }

  final String text(String key, Object... values) {
    return column.core().texts().get(key, values);
  }

  /** What the user knows the column by. */
  final String title() {
    return column.header().isEmpty() ? column.name() : column.header();
  }
}
