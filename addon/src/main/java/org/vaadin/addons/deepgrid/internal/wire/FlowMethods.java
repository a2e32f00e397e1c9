package org.vaadin.addons.deepgrid.internal.wire;

import com.vaadin.flow.component.page.Page;
import com.vaadin.flow.component.page.PendingJavaScriptResult;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * Calls the methods of Flow that Vaadin 25 has deprecated, and whose successors Vaadin 24 lacks.
 * Each is looked up once, so one jar uses the current form on both.
 */
public final class FlowMethods {
  private static final Method ELEMENT_JS = executeJsOf(Element.class);
  private static final Method PAGE_JS = executeJsOf(Page.class);
  private static final Method TREE_DATA =
      find(TreeDataProvider.class, "getHierarchicalData")
          .or(() -> find(TreeDataProvider.class, "getTreeData"))
          .orElseThrow();

  private FlowMethods() {}

  public static PendingJavaScriptResult executeJs(
      Element element, String script, Serializable... arguments) {
    return (PendingJavaScriptResult) call(ELEMENT_JS, element, script, arguments);
  }

  public static PendingJavaScriptResult executeJs(
      Page page, String script, Serializable... arguments) {
    return (PendingJavaScriptResult) call(PAGE_JS, page, script, arguments);
  }

  @SuppressWarnings("unchecked")
  public static <T> TreeData<T> treeDataOf(TreeDataProvider<T> provider) {
    return (TreeData<T>) call(TREE_DATA, provider);
  }

  private static Method executeJsOf(Class<?> type) {
    return find(type, "executeJs", String.class, Object[].class)
        .or(() -> find(type, "executeJs", String.class, Serializable[].class))
        .orElseThrow();
  }

  private static Optional<Method> find(Class<?> type, String name, Class<?>... parameters) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals(name))
        .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
        .findFirst();
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return Objects.requireNonNull(method.invoke(target, arguments));
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException("Flow's " + method.getName() + " failed", e);
    }
  }
}
