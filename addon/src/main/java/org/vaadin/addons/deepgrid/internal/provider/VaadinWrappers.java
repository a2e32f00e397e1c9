package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Looks into Vaadin's wrappers of a provider, which pass on only what DataProvider declares. */
final class VaadinWrappers {
  /** Vaadin's hierarchical wrappers extend the same class. */
  private static final @Nullable Field INNER = innerField();

  private VaadinWrappers() {}

  /** The provider within all wrappers, Vaadin's and the add-on's. */
  @SuppressWarnings("unchecked") // A wrapper has its provider's item type.
  static <T> DataProvider<T, ?> innermost(DataProvider<T, ?> provider) {
    DataProvider<T, ?> inner = Wrapping.innermost(provider);
    try {
      return INNER != null && inner instanceof DataProviderWrapper
          ? innermost((DataProvider<T, ?>) INNER.get(inner))
          : inner;
    } catch (IllegalAccessException closed) {
      return inner;
    }
  }

  private static @Nullable Field innerField() {
    try {
      Field field = DataProviderWrapper.class.getDeclaredField("dataProvider");
      return field.trySetAccessible() ? field : null;
    } catch (NoSuchFieldException renamed) {
      return null;
    }
  }
}
