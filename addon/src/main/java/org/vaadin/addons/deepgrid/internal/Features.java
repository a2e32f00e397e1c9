package org.vaadin.addons.deepgrid.internal;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that features keep with a component or a column. Each is made on first use. */
public final class Features implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Class<?>, Serializable> byType = new HashMap<>(4);

  /** Returns the feature of a class, which may be generic, and makes it if it is not there. */
  public <F extends Serializable> F get(Class<? super F> type, Supplier<F> factory) {
    F feature = find(type);
    if (feature == null) {
      feature = factory.get();
      byType.put(type, feature);
    }
    return feature;
  }

  /** Returns the feature of a class if it is in use. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <F extends Serializable> @Nullable F find(Class<? super F> type) {
    return (F) byType.get(type);
  }
}
