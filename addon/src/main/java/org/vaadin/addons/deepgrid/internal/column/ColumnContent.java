package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.data.renderer.BasicRenderer;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.ColumnFormat;
import org.vaadin.addons.deepgrid.internal.format.LocalFormat;

/**
 * Where a column's cells come from.
 *
 * @param value null if the column has a renderer alone
 * @param formatter turns a value that is not null into its text; null for the value's own text
 * @param renderer null if the cells are plain text
 */
public record ColumnContent<T>(
    @Nullable ValueProvider<T, ?> value,
    @Nullable SerializableFunction<Object, String> formatter,
    @Nullable Renderer<T> renderer)
    implements Serializable {

  /** These only format a value, so their cells can be plain text, which costs far less. */
  private static final Set<Class<?>> FORMATTING =
      Set.of(
          NumberRenderer.class,
          LocalDateRenderer.class,
          LocalDateTimeRenderer.class,
          TextRenderer.class);

  /** The same value, if there is one, shown by a renderer. */
  ColumnContent<T> withRenderer(Renderer<T> next) {
    if (!FORMATTING.contains(next.getClass())) {
      return new ColumnContent<>(value, formatter, next);
    }
    return new ColumnContent<>(value, formatter, next).formatting((BasicRenderer<T, ?>) next);
  }

  /** The same in another locale, if its formatter follows the user's. */
  ColumnContent<T> in(Locale locale) {
    return formatter instanceof LocalFormat local
        ? new ColumnContent<>(value, local.in(locale), renderer)
        : this;
  }

  /** What makes the text of the cells. */
  public ColumnFormat.Source source() {
    if (renderer instanceof TextRenderer || (isRendered() && formatter == null)) {
      return ColumnFormat.Source.ITEM;
    }
    return formatter == null ? ColumnFormat.Source.PLAIN : ColumnFormat.Source.FORMATTER;
  }

  /** How the values are printed and read for a user of a locale. */
  public ColumnFormat formatIn(Locale locale) {
    return new ColumnFormat(this::format, source(), locale);
  }

  /** Whether the cells need the renderer's own function in the browser. */
  boolean isRendered() {
    return renderer != null && !FORMATTING.contains(renderer.getClass());
  }

  /** A row's value; null also if the column has none. */
  public @Nullable Object valueOf(T item) {
    return value == null ? null : value.apply(item);
  }

  /** A row's cell as plain text. */
  public String textOf(T item) {
    if (renderer instanceof BasicRenderer<T, ?> basic && (!isRendered() || value == null)) {
      return Objects.toString(label(basic).apply(item), "");
    }
    return format(valueOf(item));
  }

  /** A value of this column, or a total of them, as text. Null is the empty text. */
  public String format(@Nullable Object cellValue) {
    return cellValue == null
        ? ""
        : Objects.toString(formatter == null ? cellValue : formatter.apply(cellValue), "");
  }

  @SuppressWarnings("unchecked")
  private ColumnContent<T> formatting(BasicRenderer<T, ?> basic) {
    if (basic instanceof TextRenderer) {
      return value == null ? new ColumnContent<>(label(basic), null, basic) : this;
    }
    ValueProvider<T, ?> own = (ValueProvider<T, ?>) call(basic, "getValueProvider");
    return new ColumnContent<>(
        own, cellValue -> String.valueOf(call(basic, "getFormattedValue", cellValue)), basic);
  }

  private static <T> ValueProvider<T, ?> label(BasicRenderer<T, ?> basic) {
    return Objects.requireNonNull(basic.getValueProviders().get("label"));
  }

  // Merging, totals and export need the value and the format, which Flow keeps protected.
  private static @Nullable Object call(BasicRenderer<?, ?> basic, String name, Object... values) {
    try {
      Class<?>[] types = new Class<?>[values.length];
      Arrays.fill(types, Object.class);
      Method method = BasicRenderer.class.getDeclaredMethod(name, types);
      method.setAccessible(true);
      return method.invoke(basic, values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("This version of Vaadin is not supported", e);
    }
  }
}
