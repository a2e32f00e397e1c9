package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The field under a column's header in which the user sets its filter. */
abstract class FilterControl extends Div implements LocaleChangeObserver {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<?> column;
  private Locale locale = getLocale();

  FilterControl(ColumnModel<?> column) {
    this.column = column;
    setWidthFull();
    getElement().setAttribute("data-filter", true);
    addAttachListener(event -> follow(event.getUI().getLocale()));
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
      return new NumberControl(column);
    }
    return DateControl.suits(boxed) ? new DateControl(column, boxed) : new TextControl(column);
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

  @Override
  public final void localeChange(LocaleChangeEvent event) {
    follow(event.getLocale());
  }

  final ColumnModel<?> column() {
    return column;
  }

  final Locale locale() {
    return locale;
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

  private void follow(Locale next) {
    if (!next.equals(locale)) {
      locale = next;
      localeChanged();
      relabel();
      filters().apply(false);
    }
  }
}
