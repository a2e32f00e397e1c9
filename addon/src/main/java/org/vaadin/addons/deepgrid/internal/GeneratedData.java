package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.data.provider.DataGenerator;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/**
 * Calls {@code DataGenerator.generateData}, whose parameter is an elemental object in Vaadin 24 and
 * a Jackson node in 25. Only reflection lets one jar serve both.
 */
final class GeneratedData {
  private static final Method GENERATE =
      Arrays.stream(DataGenerator.class.getMethods())
          .filter(method -> method.getName().equals("generateData"))
          .findFirst()
          .orElseThrow();
  private static final Class<?> JSON_TYPE = GENERATE.getParameterTypes()[1];
  private static final boolean ELEMENTAL = JSON_TYPE.getName().startsWith("elemental");
  private static final Method CREATE =
      ELEMENTAL
          ? method(JSON_TYPE.getPackageName() + ".Json", "createObject")
          : method("com.vaadin.flow.internal.JacksonUtils", "createObjectNode");
  private static final Method WRITE =
      method(JSON_TYPE.getName(), ELEMENTAL ? "toJson" : "toString");

  private GeneratedData() {}

  static <T> Json.Raw of(DataGenerator<T> generator, T item) {
    try {
      Object json = CREATE.invoke(null);
      GENERATE.invoke(generator, item, json);
      return new Json.Raw(String.valueOf(WRITE.invoke(json)));
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("A renderer failed", e);
    }
  }

  private static Method method(String type, String name) {
    try {
      return Class.forName(type, true, DataGenerator.class.getClassLoader()).getMethod(name);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This version of Vaadin is not supported", e);
    }
  }
}
