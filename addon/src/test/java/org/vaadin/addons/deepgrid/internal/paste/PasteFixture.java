package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Result;
import com.vaadin.flow.function.SerializableFunction;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/** Columns for a user of some locale, and the outcome of a paste as one value. */
abstract class PasteFixture {
  private final UI ui = new UI();

  record Refused(String message) {}

  @BeforeEach
  void enterUi() {
    UI.setCurrent(ui);
    ui.setLocale(Locale.US);
  }

  @AfterEach
  void leaveUi() {
    UI.setCurrent(null);
  }

  void speak(Locale locale) {
    ui.setLocale(locale);
  }

  static ColumnModel<Object> plain() {
    return ColumnModel.of(new DeepGrid<Object>().addColumn(item -> item));
  }

  static <V> ColumnModel<Object> printing(Class<V> type, SerializableFunction<V, String> format) {
    return ColumnModel.of(new DeepGrid<Object>().addColumn(type::cast, format));
  }

  static Object read(FieldValues values, String text) {
    return outcome(values.read(text, null));
  }

  static Object of(FieldValues values, Object value) {
    return outcome(values.of(value, null));
  }

  static Object outcome(Result<?> result) {
    return result.isError()
        ? new Refused(result.getMessage().orElseThrow())
        : result.getOrThrow(AssertionError::new);
  }

  static Refused refused(String key, Object... values) {
    return new Refused(Texts.fill(Texts.DEFAULTS.get(key), values));
  }
}
