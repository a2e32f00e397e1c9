package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java members behind attributes. */
final class Members {
  private Members() {}

  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static <A extends Annotation> @Nullable A annotation(Attribute<?, ?> attribute, Class<A> type) {
    return attribute.getJavaMember() instanceof AnnotatedElement member
        ? member.getAnnotation(type)
        : null;
  }

  /** Whether an attribute is declared with a type variable, as a base class's id often is. */
  static boolean isGeneric(Attribute<?, ?> attribute) {
    Member member = attribute.getJavaMember();
    return (member instanceof Field field && field.getGenericType() instanceof TypeVariable)
        || (member instanceof Method getter
            && getter.getGenericReturnType() instanceof TypeVariable);
  }

  static boolean isToOne(Attribute<?, ?> attribute) {
    return attribute instanceof SingularAttribute<?, ?> one && one.getType() instanceof EntityType;
  }

  /** The entity or embeddable that an attribute holds one or several of; null for basic values. */
  static @Nullable ManagedType<?> held(Attribute<?, ?> attribute) {
    Object type =
        attribute instanceof PluralAttribute<?, ?, ?> many
            ? many.getElementType()
            : ((SingularAttribute<?, ?>) attribute).getType();
    return type instanceof ManagedType<?> managed ? managed : null;
  }

  /** An attribute of a type or its supertypes, also one that is a part of an id class. */
  static @Nullable Attribute<?, ?> find(ManagedType<?> type, String name) {
    return all(type).stream()
        .filter(attribute -> attribute.getName().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** A type's attributes by name, since the metamodel gives them in any order. */
  static List<Attribute<?, ?>> all(ManagedType<?> type) {
    Map<String, Attribute<?, ?>> all = new TreeMap<>();
    for (Attribute<?, ?> attribute : type.getAttributes()) {
      all.put(
          attribute.getName(),
          Vendor.isHibernates(type) ? HibernateMetamodel.concrete(type, attribute) : attribute);
    }
    if (type instanceof EntityType<?> entity && !entity.hasSingleIdAttribute()) {
      idParts(entity).forEach(part -> all.putIfAbsent(part.getName(), part));
    }
    return List.copyOf(all.values());
  }

  /** The parts of an id that is no single attribute. */
  static List<Attribute<?, ?>> idParts(EntityType<?> entity) {
    return Vendor.isHibernates(entity)
        ? HibernateMetamodel.idParts(entity)
        : List.copyOf(entity.getIdClassAttributes());
  }

  /** Where a class declares an attribute's field among its others. */
  static int position(Attribute<?, ?> attribute) {
    Field[] fields = attribute.getJavaMember().getDeclaringClass().getDeclaredFields();
    return Stream.of(fields).map(Field::getName).toList().indexOf(attribute.getName());
  }

  /** Reads an attribute of an object, or its namesake in an id class. */
  static @Nullable Object read(Object owner, Attribute<?, ?> attribute) {
    try {
      Member member = attribute.getJavaMember();
      if (!member.getDeclaringClass().isInstance(owner)) {
        member = field(owner.getClass(), attribute.getName());
      }
      if (member instanceof Method getter) {
        getter.setAccessible(true);
        return getter.invoke(owner);
      }
      Field field = (Field) member;
      field.setAccessible(true);
      return field.get(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "'%s' cannot be read from a %s"
              .formatted(attribute.getName(), owner.getClass().getName()),
          e);
    }
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    for (Class<?> next = type; next != null; next = next.getSuperclass()) {
      for (Field field : next.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }
}
