package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.BindingValidationStatus;
import com.vaadin.flow.data.binder.Result;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** What a batch must know of a binder before anything is written, and Flow does not tell. */
final class BinderParts {
  private static final Method BINDINGS;
  private static final Field RESULT;

  static {
    try {
      BINDINGS = Binder.class.getDeclaredMethod("getBindings");
      RESULT = BindingValidationStatus.class.getDeclaredField("result");
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
    BINDINGS.setAccessible(true);
    RESULT.setAccessible(true);
  }

  private BinderParts() {}

  /** The binding of a field that the binder is known to have. */
  @SuppressWarnings("unchecked")
  static <T> Binding<T, @Nullable Object> bindingOf(Binder<T> binder, HasValue<?, ?> field) {
    try {
      return ((Collection<Binding<T, @Nullable Object>>) BINDINGS.invoke(binder))
          .stream().filter(binding -> binding.getField() == field).findFirst().orElseThrow();
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** The field's value as its converters give it, or the first validator's refusal. */
  @SuppressWarnings("unchecked")
  static Result<@Nullable Object> convert(Binding<?, ?> binding) {
    try {
      return (Result<@Nullable Object>) RESULT.get(binding.validate(false));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** A binder that has such validators, and no bean, refuses to tell whether it is valid. */
  static boolean validatesBeans(Binder<?> binder) {
    return AppCode.get(
        () -> {
          binder.isValid();
          return false;
        },
        IllegalStateException.class::isInstance);
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException("This version of Vaadin is not supported", cause);
  }
}
