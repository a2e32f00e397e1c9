package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.HasValue;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the class of a field's values. It differs from the column's where a converter is bound. */
final class FieldTypes {
  private FieldTypes() {}

  /**
   * The class that the field declares. For a generic field it is that of its empty value, of its
   * value or of the column's values, whichever is known first.
   */
  static Class<?> of(HasValue<?, ?> field, Class<?> modelType) {
    Class<?> declared = declared(field.getClass());
    if (Modifier.isFinal(declared.getModifiers())) {
      return declared;
    }
    Object sample = field.getEmptyValue() != null ? field.getEmptyValue() : field.getValue();
    Class<?> likely = sample != null ? sample.getClass() : modelType;
    boolean open = declared == Object.class || Modifier.isAbstract(declared.getModifiers());
    return open && declared.isAssignableFrom(likely) ? likely : declared;
  }

  private static Class<?> declared(Class<?> fieldClass) {
    Map<Type, Type> arguments = new HashMap<>();
    collect(fieldClass, arguments);
    Type type = HasValue.class.getTypeParameters()[1];
    while (type instanceof TypeVariable<?> variable) {
      Type argument = arguments.remove(variable);
      type = argument != null ? argument : variable.getBounds()[0];
    }
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> known ? known : Object[].class;
  }

  /** Notes what each type variable of the supertypes stands for. */
  private static void collect(@Nullable Type type, Map<Type, Type> arguments) {
    if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
      Type[] actual = generic.getActualTypeArguments();
      for (int i = 0; i < actual.length; i++) {
        arguments.putIfAbsent(raw.getTypeParameters()[i], actual[i]);
      }
      collect(raw, arguments);
    } else if (type instanceof Class<?> plain && HasValue.class.isAssignableFrom(plain)) {
      collect(plain.getGenericSuperclass(), arguments);
      for (Type implemented : plain.getGenericInterfaces()) {
        collect(implemented, arguments);
      }
    }
  }
}
