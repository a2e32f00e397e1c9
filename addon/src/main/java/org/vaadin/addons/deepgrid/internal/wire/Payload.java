package org.vaadin.addons.deepgrid.internal.wire;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object that nobody vouches for. Each getter checks, or throws a BadInputException. */
public final class Payload {
  private final Map<?, ?> fields;

  private Payload(Map<?, ?> fields) {
    this.fields = fields;
  }

  public static Payload parse(String json) {
    Object value;
    try {
      value = Json.parse(json);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
    return asObject("the text", value);
  }

  /** Whether the field is there and not null. */
  public boolean has(String name) {
    return fields.get(name) != null;
  }

  public int integer(String name) {
    return integer(name, 0, Integer.MAX_VALUE);
  }

  public int integer(String name, int least, int most) {
    return asInteger(name, fields.get(name), least, most);
  }

  public double number(String name, double least, double most) {
    if (fields.get(name) instanceof Double number && number >= least && number <= most) {
      return number;
    }
    throw wrong(name, "a number from " + least + " to " + most);
  }

  /** A missing flag is false. */
  public boolean flag(String name) {
    if (has(name) && !(fields.get(name) instanceof Boolean)) {
      throw wrong(name, "true or false");
    }
    return Boolean.TRUE.equals(fields.get(name));
  }

  public String text(String name, int maxLength) {
    if (fields.get(name) instanceof String text && text.length() <= maxLength) {
      return text;
    }
    throw wrong(name, "a text of at most " + maxLength + " characters");
  }

  /** One of an enum's names, in lower case. */
  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    return asChoice(name, fields.get(name), type);
  }

  /** A list of an enum's names, in lower case, which is no longer than the enum. */
  public <E extends Enum<E>> List<E> choices(String name, Class<E> type) {
    return list(name, type.getEnumConstants().length).stream()
        .map(value -> asChoice(name, value, type))
        .toList();
  }

  /** A value of any shape, which is yet to be checked. */
  public @Nullable Object unchecked(String name) {
    return fields.get(name);
  }

  public Payload object(String name) {
    return asObject(name, fields.get(name));
  }

  /** A list of whole numbers from zero. */
  public List<Integer> integers(String name, int maxCount) {
    return list(name, maxCount).stream()
        .map(value -> asInteger(name, value, 0, Integer.MAX_VALUE))
        .toList();
  }

  public List<Payload> objects(String name, int maxCount) {
    return list(name, maxCount).stream().map(value -> asObject(name, value)).toList();
  }

  /** A list whose entries are yet to be checked. */
  public List<?> list(String name, int maxCount) {
    if (fields.get(name) instanceof List<?> list && list.size() <= maxCount) {
      return list;
    }
    throw wrong(name, "a list of at most " + maxCount + " entries");
  }

  private static int asInteger(String name, @Nullable Object value, int least, int most) {
    if (value instanceof Double n && n >= least && n <= most && n == Math.rint(n)) {
      return n.intValue();
    }
    throw wrong(name, "a whole number from " + least + " to " + most);
  }

  private static <E extends Enum<E>> E asChoice(
      String name, @Nullable Object value, Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(Json::nameOf).toList();
    int at = value instanceof String text ? names.indexOf(text) : -1;
    if (at < 0) {
      throw wrong(name, String.join(" or ", names));
    }
    return constants[at];
  }

  private static Payload asObject(String name, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return new Payload(map);
    }
    throw wrong(name, "an object");
  }

  private static BadInputException wrong(String name, String expected) {
    return new BadInputException("'" + name + "' must be " + expected);
  }
}
