package org.vaadin.addons.deepgrid.internal.seek;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that place one row in an order, exactly as the database holds them. */
public final class Key {
  // PostgreSQL text cannot hold a NUL, so it can end each value.
  private static final String END = "\0";
  private static final int OBJECT_BYTES = 40;
  private static final int VALUE_BYTES = 64;

  /** Texts packed into a {@code byte[]}, or the driver's objects in an {@code Object[]}. */
  private final Object data;

  private Key(Object data) {
    this.data = data;
  }

  /** Packs values in PostgreSQL's text form. */
  public static Key ofTexts(@Nullable Object[] texts) {
    var packed = new StringBuilder();
    for (Object text : texts) {
      if (text != null) {
        packed.append('=').append(text);
      }
      packed.append(END);
    }
    return new Key(packed.toString().getBytes(StandardCharsets.UTF_8));
  }

  public static Key ofObjects(@Nullable Object[] values) {
    return new Key(values);
  }

  public @Nullable Object[] values() {
    if (!(data instanceof byte[] packed)) {
      return (Object[]) data;
    }
    String[] parts = new String(packed, StandardCharsets.UTF_8).split(END, -1);
    @Nullable Object[] values = new Object[parts.length - 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[i].isEmpty() ? null : parts[i].substring(1);
    }
    return values;
  }

  /** An estimate of the heap that this takes. */
  public int bytes() {
    if (data instanceof byte[] packed) {
      return OBJECT_BYTES + packed.length;
    }
    int bytes = OBJECT_BYTES;
    for (Object value : values()) {
      bytes +=
          VALUE_BYTES
              + (value instanceof String text
                  ? text.length()
                  : value instanceof byte[] array ? array.length : 0);
    }
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && Objects.deepEquals(data, key.data);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new Object[] {data});
  }
}
