package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.function.ValueProvider;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reads a component of a record. Unlike Flow's getters, it also serves one that is not public. */
final class RecordGetter implements ValueProvider<Object, @Nullable Object> {
  private static final long serialVersionUID = 1L;

  private final Class<?> type;
  private final String name;
  private transient @Nullable Method accessor;

  RecordGetter(Class<?> type, String name) {
    this.type = type;
    this.name = name;
  }

  @Override
  public @Nullable Object apply(Object item) {
    try {
      Method method = accessor;
      if (method == null) {
        method = type.getMethod(name);
        method.setAccessible(true);
        accessor = method;
      }
      return method.invoke(item);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Could not read " + type.getName() + "." + name, e);
    }
  }
}
