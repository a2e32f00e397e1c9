package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks into Vaadin's wrappers of a provider, which pass on only what DataProvider declares. */
public final class VaadinWrappers {
  /** Vaadin's hierarchical wrappers extend the same class. */
  private static final @Nullable Field INNER = innerField();

  private static final Set<String> READS =
      Set.of("fetch", "size", "getItems", "getFilter", "getSortComparator");

  private static final ClassValue<Boolean> READS_AS_VAADIN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {

          return Arrays.stream(type.getMethods())
              .filter(method -> READS.contains(method.getName()))
              .allMatch(
                  method -> method.getDeclaringClass().isAssignableFrom(ListDataProvider.class));
        }
      };

  /** A provider of the grid's own that answers for one of Vaadin's wrappers. */
  public interface StandIn<T> {
    DataProvider<T, ?> original();
  }

  private VaadinWrappers() {}

  /**
   * Whether a provider is a collection's, within any number of Vaadin's wrappers, and the app has
   * overridden no method that reads it.
   */
  public static boolean isPlainCollection(DataProvider<?, ?> provider) {
    DataProvider<?, ?> inner = within(provider);
    // A wrapper's getFilter is protected, and one of the app's own may answer each query otherwise.
    return inner == null
        ? provider instanceof ListDataProvider && READS_AS_VAADIN.get(provider.getClass())
        : provider.getClass().getName().startsWith("com.vaadin.") && isPlainCollection(inner);
  }

  /** The provider within all wrappers, Vaadin's and the add-on's. */
  @SuppressWarnings("unchecked") // A stand-in has its provider's item type.
  public static <T> DataProvider<T, ?> innermost(DataProvider<T, ?> provider) {
    DataProvider<T, ?> outer = Wrapping.innermost(provider);
    DataProvider<T, ?> inner =
        outer instanceof StandIn<?> standIn ? ((StandIn<T>) standIn).original() : within(outer);
    return inner == null ? outer : innermost(inner);
  }

  /** What one of Vaadin's wrappers holds, or null for any other provider. */
  @SuppressWarnings("unchecked") // A wrapper has its provider's item type.
  private static <T> @Nullable DataProvider<T, ?> within(DataProvider<T, ?> provider) {
    try {
      return INNER != null && provider instanceof DataProviderWrapper
          ? (DataProvider<T, ?>) INNER.get(provider)
          : null;
    } catch (IllegalAccessException closed) {
      return null;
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
