package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.data.binder.BeanPropertySet;
import com.vaadin.flow.data.binder.PropertyDefinition;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.util.SharedUtil;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Features;

/** Makes columns from the properties of a bean or the components of a record. */
public final class BeanColumns<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<T> type;

  private BeanColumns(Class<T> type) {
    this.type = type;
  }

  /** Tells a grid the class of its items, and adds a column for each property if asked to. */
  public static <T> void install(Columns<T> columns, Class<T> type, boolean addsColumns) {
    Objects.requireNonNull(type, "beanType");
    Features features = columns.core().features();
    if (features.find(BeanColumns.class) != null || !columns.all().isEmpty()) {
      throw new IllegalStateException("The items' class is set once, before any column is added");
    }
    BeanColumns<T> bean = features.get(BeanColumns.class, () -> new BeanColumns<>(type));
    if (addsColumns) {
      namesOf(type).forEach(name -> bean.add(columns, name));
    }
  }

  /** The class of a grid's items, if it was told. */
  public static <T> @Nullable Class<T> typeOf(Object grid) {
    BeanColumns<T> bean = Core.of(grid).features().<BeanColumns<T>>find(BeanColumns.class);
    return bean == null ? null : bean.type;
  }

  public static <T> BeanColumns<T> of(Object grid) {
    BeanColumns<T> bean = Core.of(grid).features().<BeanColumns<T>>find(BeanColumns.class);
    if (bean == null) {
      throw new UnsupportedOperationException(
          "Columns by property name need the items' class. Pass it to the DeepGrid constructor.");
    }
    return bean;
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
    column.beanPath = path;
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

  /** A record's components in their order, or a bean's properties by name. */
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
