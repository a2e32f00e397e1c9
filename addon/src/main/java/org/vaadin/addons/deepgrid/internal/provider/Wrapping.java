package org.vaadin.addons.deepgrid.internal.provider;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.ProviderWrapper;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;

/**
 * A provider inside a {@link ProviderWrapper}. The wrapped provider is a proxy with the interfaces
 * of the inner one's abilities and no others, and this handles its calls. It has no batches if the
 * wrapper surrounds the calls.
 */
public final class Wrapping<T> implements InvocationHandler, Serializable {
  private static final long serialVersionUID = 1L;

  /** The calls that read rows or figures. */
  private static final Set<String> READS =
      Set.of(
          "size",
          "fetch",
          "getChildCount",
          "fetchChildren",
          "hasChildren",
          "withChildren",
          "countNodes",
          "indexOfChild",
          "pathTo",
          "countChildrenOf",
          "fetchChildrenOf",
          "indexesOfChildren",
          "pathsTo",
          "fetchTotals",
          "totalKinds",
          "fetchTotalsOfMatches",
          "matchesAmong",
          "fetchGroups",
          "fetchNestedGroups",
          "countGroups",
          "fetchValues",
          "indexOf",
          "lookUp",
          "inOrder",
          "stream",
          // Vaadin 25 has these too.
          "getParent",
          "getItemIndex");

  private final ProviderWrapper wrapper;
  private final Abilities<T> inner;

  /** The page size that a grid has set for this provider, or 0. */
  private volatile int pageSize;

  private Wrapping(ProviderWrapper wrapper, DataProvider<T, ?> provider) {
    this.wrapper = wrapper;
    this.inner = new Abilities<>(provider);
  }

  @SuppressWarnings("unchecked") // The proxy has the provider's interfaces.
  public static <T, F> DataProvider<T, F> wrap(
      ProviderWrapper wrapper, DataProvider<T, F> provider) {
    Wrapping<T> handler = new Wrapping<>(wrapper, Objects.requireNonNull(provider, "provider"));
    List<Class<?>> types = new ArrayList<>(handler.inner.kinds());
    if (surroundsCalls(wrapper)) {
      // A batch has no parent in its query, so it would pass a check of one node's children.
      types.remove(TreeBatchProvider.class);
    }
    // It comes first, so that the most specific form of a default method is the one that is called.
    types.add(
        0, handler.inner.hierarchy() == null ? DataProvider.class : HierarchicalDataProvider.class);
    return (DataProvider<T, F>)
        Proxy.newProxyInstance(
            Wrapping.class.getClassLoader(), types.toArray(Class<?>[]::new), handler);
  }

  private static boolean surroundsCalls(ProviderWrapper wrapper) {
    return Arrays.stream(wrapper.getClass().getMethods())
        .filter(method -> method.getName().equals("around"))
        .anyMatch(method -> method.getDeclaringClass() != ProviderWrapper.class);
  }

  /** The provider within any number of wrappers. */
  public static <T> DataProvider<T, ?> innermost(DataProvider<T, ?> provider) {
    Wrapping<T> wrapping = of(provider);
    return wrapping == null ? provider : innermost(wrapping.inner.provider());
  }

  /** A filter joined with those of a provider's wrappers. */
  public static @Nullable RowFilter narrowing(
      DataProvider<?, ?> provider, @Nullable RowFilter filter) {
    Wrapping<?> wrapping = of(provider);
    if (wrapping == null) {
      return filter;
    }
    RowFilter own = wrapping.wrapper.filter();
    return narrowing(wrapping.inner.provider(), own == null ? filter : own.and(filter));
  }

  /** Has a provider's wrappers scan its rows in pages of the size that the app has set, if any. */
  public static void usePageSize(DataProvider<?, ?> provider, int pageSize) {
    Wrapping<?> wrapping = of(provider);
    if (wrapping != null && pageSize > 0) {
      wrapping.pageSize = pageSize;
      usePageSize(wrapping.inner.provider(), pageSize);
    }
  }

  /** Puts a stand-in for the {@link #innermost} provider into the same wrappers. */
  public static <T> DataProvider<T, ?> around(DataProvider<T, ?> standIn, DataProvider<T, ?> like) {
    Wrapping<T> wrapping = of(like);
    return wrapping == null
        ? standIn
        : wrap(wrapping.wrapper, around(standIn, wrapping.inner.provider()));
  }

  @SuppressWarnings("unchecked") // A handler has its proxy's item type.
  private static <T> @Nullable Wrapping<T> of(DataProvider<T, ?> provider) {
    return Proxy.isProxyClass(provider.getClass())
            && Proxy.getInvocationHandler(provider) instanceof Wrapping<?> wrapping
        ? (Wrapping<T>) wrapping
        : null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A provider equals only itself.
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      case "toString" -> "ProviderWrapper(" + inner.provider() + ")";
      // Called on the inner provider, these would return one that has shed the wrapper.
      case "withConfigurableFilter", "withConvertedFilter" ->
          InvocationHandler.invokeDefault(proxy, method, arguments);
      default ->
          READS.contains(method.getName()) ? read(method, arguments) : call(method, arguments);
    };
  }

  private @Nullable Object read(Method method, @Nullable Object[] arguments) {
    Query<?, ?> query =
        Arrays.stream(arguments)
            .filter(Query.class::isInstance)
            .map(argument -> (Query<?, ?>) argument)
            .findFirst()
            .orElse(null);
    List<@Nullable Object> results = new ArrayList<>();
    wrapper.around(method.getName(), query, () -> results.add(narrowed(method, arguments)));
    if (results.isEmpty()) {
      throw new IllegalStateException(
          "ProviderWrapper.around must run the call or throw, but did neither for "
              + method.getName());
    }
    return results.get(results.size() - 1);
  }

  private @Nullable Object narrowed(Method method, @Nullable Object[] arguments) {
    RowFilter filter = wrapper.filter();
    Object result =
        filter == null
            ? call(method, arguments)
            : new Narrowing<>(inner, filter, pageSize)
                .call(method, arguments, own -> call(method, own));
    // A page is read within the wrapper's call, which may hold a transaction or a timer.
    if (result instanceof Stream<?> page && !method.getName().equals("stream")) {
      try (page) {
        return page
            .limit(
                ((Query<?, ?>) Objects.requireNonNull(arguments[0])).getLimit()
                    + (long) PageSizes.LONGEST)
            .toList()
            .stream();
      }
    }
    return result;
  }

  private @Nullable Object call(Method method, @Nullable Object[] arguments) {
    try {
      return method.invoke(inner.provider(), arguments);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("The data provider's " + method.getName() + " failed", e);
    }
  }
}
