package org.vaadin.addons.deepgrid.internal.wire;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads JSON as maps, lists, strings, numbers and booleans. Vaadin 24 and 25 bring
 * different JSON libraries, and the add-on forces none of its own on an app.
 */
public final class Json {

  /** Text that is JSON already. */
  public record Raw(String json) implements Serializable {}

  private Json() {}

  /** Builds an object from names and values in turn, leaving out the null values. */
  public static Map<String, Object> object(@Nullable Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        object.put(String.valueOf(namesAndValues[i]), value);
      }
    }
    return object;
  }

  /**
   * Reads a value; its numbers are doubles.
   *
   * @throws IllegalArgumentException if the text is not JSON or is nested too deeply
   */
  public static @Nullable Object parse(String text) {
    return new JsonParser(text).document();
  }

  /** Writes a value. An enum is its name in lower case, and what has no JSON form is its text. */
  public static String write(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static void write(@Nullable Object value, StringBuilder out) {
    if (value == null || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof Number number) {
      double real = number.doubleValue();
      if (real == Math.rint(real) && Math.abs(real) < 1e15) {
        out.append(number.longValue());
      } else {
        out.append(Double.isFinite(real) ? number : null);
      }
    } else if (value instanceof Raw raw) {
      out.append(raw.json());
    } else if (value instanceof Struct) {
      write(Structs.members(value), out);
    } else if (value instanceof Struct.Tuple) {
      write(Structs.members(value).values(), out);
    } else if (value instanceof WireRow row) {
      write(row.toArray(), out);
    } else if (value instanceof Enum<?> constant) {
      quote(nameOf(constant), out);
    } else if (value instanceof Map<?, ?> map) {
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        quote(String.valueOf(entry.getKey()), out.append(separator));
        write(entry.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof Collection<?> items) {
      String separator = "";
      out.append('[');
      for (Object item : items) {
        write(item, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else {
      quote(value.toString(), out);
    }
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || Character.isSurrogate(c)) {
        // Escaped, half of a surrogate pair survives the response's encoding.
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
