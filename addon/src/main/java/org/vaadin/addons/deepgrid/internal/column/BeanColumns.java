package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.data.binder.BeanPropertySet;
import com.vaadin.flow.data.binder.PropertyDefinition;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.util.SharedUtil;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.deepgrid.internal.Core;

/** Makes columns from the properties of a bean or the components of a record. */
public final class BeanColumns<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<T> type;

  public BeanColumns(Class<T> type) {
    this.type = type;
  }

  public static <T> BeanColumns<T> of(Object grid) {
    BeanColumns<T> bean = Core.of(grid).features().<BeanColumns<T>>find(BeanColumns.class);
    if (bean == null) {
      throw new UnsupportedOperationException(
          "Columns by property name need the items' class. Pass it to the DeepGrid constructor.");
    }
    return bean;
  }

  /** A record's components in their order, or a bean's properties by name. */
  public List<String> names() {
    return namesOf(type);
  }

  /** Refuses paths that name no property, before anything is changed. */
  public void check(String... paths) {
    Arrays.stream(paths).forEach(this::resolve);
  }

  /** Adds a column for a property, or a path of them such as {@code address.city}. */
  public ColumnModel<T> add(Columns<T> columns, String path) {
    if (columns.byKey(path) != null) {
      throw new IllegalArgumentException("There is a column for '" + path + "' already");
    }
    Resolved<T> property = resolve(path);
    Class<?> valueType = property.type();
    ColumnModel<T> column = columns.add(new ColumnContent<>(property.value(), null, null));
    column.setKey(path);
    column.setProperty(path, valueType);
    String name = path.substring(path.lastIndexOf('.') + 1);
    column.set(ColumnOption.HEADER, SharedUtil.propertyIdToHumanFriendly(name));
    column.allow(
        ColumnPermission.SORT,
        valueType.isPrimitive() || Comparable.class.isAssignableFrom(valueType));
    return column;
  }

  private record Resolved<T>(Class<?> type, ValueProvider<T, ?> value) {}

  private Resolved<T> resolve(String path) {
    Class<?> valueType = type;
    ValueProvider<T, ?> value = item -> item;
    for (String name : path.split("\\.", -1)) {
      PropertyDefinition<Object, ?> property = property(valueType, name);
      ValueProvider<T, ?> owner = value;
      ValueProvider<Object, ?> getter =
          valueType.isRecord() ? new RecordGetter(valueType, name) : property.getGetter();
      value = item -> Optional.<Object>ofNullable(owner.apply(item)).map(getter).orElse(null);
      valueType = property.getType();
    }
    return new Resolved<>(valueType, value);
  }

  @SuppressWarnings("unchecked")
  private static PropertyDefinition<Object, ?> property(Class<?> owner, String name) {
    return BeanPropertySet.get((Class<Object>) owner)
        .getProperties()
        .filter(property -> property.getName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s has no property '%s'. It has %s."
                        .formatted(owner.getName(), name, namesOf(owner))));
  }

  private static List<String> namesOf(Class<?> owner) {
    return owner.isRecord()
        ? Arrays.stream(owner.getRecordComponents()).map(RecordComponent::getName).toList()
        : BeanPropertySet.get(owner)
            .getProperties()
            .map(PropertyDefinition::getName)
            .sorted()
            .toList();
  }
}
