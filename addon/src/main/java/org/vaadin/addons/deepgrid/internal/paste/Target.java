package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Result;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/**
 * The field that is given the values, and its column.
 *
 * @param modelType the class of the column's values, or Object if it is not known
 */
record Target(ColumnModel<?> column, HasValue<?, ?> field, Class<?> modelType) {
  /** Whether a text has nothing to see in it. */
  static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > ' ' && !Character.isSpaceChar(c) && Character.getType(c) != Character.FORMAT) {
        return false;
      }
    }
    return true;
  }

  /** Equal for two texts that differ in letter case and in the kind and number of spaces alone. */
  static String folded(String text) {
    return Typing.clean(text).toUpperCase(Locale.ROOT).replace('İ', 'I');
  }

  Result<@Nullable Object> empty() {
    return Result.ok(field.getEmptyValue());
  }

  Result<@Nullable Object> refuse(String key, Object... values) {
    return Result.error(column.core().texts().get(key, values));
  }

  /** The column's text for a value, or null if its formatter does not take that value. */
  @Nullable String printed(Object value) {
    try {
      return column.content().format(value);
    } catch (RuntimeException refused) {
      return null;
    }
  }

  /** The column's text for a number, a day or a time of any class, or else its plain text. */
  String textOf(Object value) {
    Object typed = value;
    if (value instanceof Number number && NumberConverter.takes(modelType)) {
      typed = Objects.requireNonNullElse(NumberConverter.exactly(number, modelType), value);
    }
    String text = column.content().formatter() == null ? null : printed(typed);
    if (text != null) {
      return text;
    }
    return typed instanceof BigDecimal number ? number.toPlainString() : typed.toString();
  }
}
