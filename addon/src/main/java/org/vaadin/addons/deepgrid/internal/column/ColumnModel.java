package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.component.grid.SortOrderProvider;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Features;
import org.vaadin.addons.deepgrid.internal.RendererBinding;
import org.vaadin.addons.deepgrid.internal.format.ColumnFormat;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** All that a grid knows of one column. */
public final class ColumnModel<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> owner;
  private final int id;
  private final DeepGrid.Column<T> column;
  private final Set<ColumnPermission> permissions = ColumnPermission.byDefault();

  /** By name, those that differ from their defaults. */
  private final Map<String, Serializable> options = new HashMap<>(4);

  private ColumnContent<T> content;
  private @Nullable Features features;
  private @Nullable RendererBinding<T> binding;
  private @Nullable String key;
  private @Nullable String property;
  private @Nullable Class<?> type;
  private @Nullable ValueProvider<T, ?> mergeKey;
  private @Nullable Boolean hideable;
  private boolean visible = true;
  private boolean hiddenByApp;

  /** What the values of a bean's column are read from, whatever its key and property become. */
  @Nullable String beanPath;

  List<String> sortProperties = List.of();
  @Nullable SortOrderProvider sortOrderProvider;
  @Nullable SerializableComparator<T> comparator;

  ColumnModel(
      Columns<T> owner,
      int id,
      ColumnContent<T> content,
      Function<ColumnModel<T>, DeepGrid.Column<T>> handles) {
    this.owner = owner;
    this.id = id;
    this.content = content.in(owner.core().locale().get());
    this.column = handles.apply(this);
  }

  /** The model of the column that implements a feature's interface. */
  @SuppressWarnings("unchecked")
  public static <T> ColumnModel<T> of(Object column) {
    return ((ColumnHandle<T>) column).model;
  }

  public DeepGrid.Column<T> column() {
    return column;
  }

  public Columns<T> owner() {
    return owner;
  }

  public Core<T> core() {
    return owner.core();
  }

  public DeepGrid<T> grid() {
    return (DeepGrid<T>) core().component();
  }

  /** Names the column on the wire. It is never used again in the same grid. */
  public int id() {
    return id;
  }

  public Features features() {
    if (features == null) {
      features = new Features();
    }
    return features;
  }

  public <V extends Serializable> @Nullable V get(ColumnOption<V> option) {
    return stored(option.name());
  }

  public <V extends Serializable> V get(ColumnOption.Defaulted<V> option) {
    return Objects.requireNonNullElse(unlessDefault(option), option.byDefault());
  }

  public <V extends Serializable> DeepGrid.Column<T> set(
      ColumnOption<V> option, @Nullable V value) {
    return store(option.name(), value);
  }

  public <V extends Serializable> DeepGrid.Column<T> set(
      ColumnOption.Defaulted<V> option, V value) {
    return store(option.name(), value.equals(option.byDefault()) ? null : value);
  }

  public boolean allows(ColumnPermission permission) {
    return permissions.contains(permission);
  }

  public DeepGrid.Column<T> allow(ColumnPermission permission, boolean allowed) {
    if (allowed ? permissions.add(permission) : permissions.remove(permission)) {
      owner.changed();
    }
    return column;
  }

  public @Nullable String key() {
    return key;
  }

  public void setKey(String key) {
    ColumnModel<T> other = owner.byKey(key);
    if (other != null && other != this) {
      throw new IllegalArgumentException("Another column has the key '" + key + "' already");
    }
    this.key = key;
    owner.changed();
  }

  /** What messages call this column. */
  public String name() {
    return key != null ? key : header().isEmpty() ? "column-" + id : header();
  }

  /** What the user calls this column. */
  public String label() {
    return header().isEmpty() ? name() : header();
  }

  public String header() {
    return get(ColumnOption.HEADER);
  }

  /** The property that filters, totals and groups ask a provider for. */
  public String property() {
    if (property != null) {
      return property;
    }
    return sortProperties.isEmpty() ? wireKey() : sortProperties.get(0);
  }

  /** Whether {@link #property} is a name that the app has given, in one way or another. */
  public boolean namesProperty() {
    return property != null || key != null || !sortProperties.isEmpty();
  }

  /** The class of the values, boxed, if it is known. */
  public @Nullable Class<?> type() {
    return type;
  }

  public void setProperty(String name, Class<?> valueType) {
    property = name;
    type = MethodType.methodType(valueType).wrap().returnType();
  }

  public boolean isVisible() {
    return visible;
  }

  /** Shows or hides the column on the app's word. */
  public void setVisible(boolean visible) {
    hiddenByApp = !visible;
    show(visible);
  }

  /** Shows or hides the column on the user's word, which leaves it in the user's reach. */
  public void show(boolean visible) {
    this.visible = visible;
    if (binding != null) {
      binding.setActive(visible);
    }
    owner.changed();
  }

  public boolean isHideable() {
    return hideable != null ? hideable : !hiddenByApp;
  }

  /** Whether the user sees the column, or can bring it back. */
  public boolean isInReach() {
    return visible || isHideable();
  }

  public void setHideable(boolean hideable) {
    this.hideable = hideable;
    owner.changed();
  }

  /** Whether a renderer draws the cells in the browser. */
  public boolean isRendered() {
    return binding != null;
  }

  public ColumnContent<T> content() {
    return content;
  }

  /** How the column prints and reads its values at this moment. */
  public ColumnFormat format() {
    return content.formatIn(core().locale().get());
  }

  void localeChanged() {
    content = content.in(core().locale().get());
  }

  public void setRenderer(Renderer<T> renderer) {
    close();
    content = content.withRenderer(renderer);
    binding = content.isRendered() ? new RendererBinding<>(core(), renderer, id) : null;
    show(visible);
    core().tiles().repaint();
    if (core().items().filter() != null) {
      core().items().textsChanged();
    }
  }

  public boolean isMerged() {
    return get(ColumnOption.MERGED);
  }

  /** Merges by a key, or by the column's value if that is null. */
  public void setMerged(boolean merged, @Nullable ValueProvider<T, ?> by) {
    if (merged && by == null && content.value() == null && litProperties().isEmpty()) {
      throw new IllegalStateException(
          "Column '" + name() + "' has no value to compare. Give it one with setMergedBy.");
    }
    checkNotBoth(merged && get(ColumnOption.SPANS));
    mergeKey = by;
    set(ColumnOption.MERGED, merged);
    owner().changed();
    core().tiles().repaint();
  }

  /** Refuses a column that would both merge rows and span columns. */
  public void checkNotBoth(boolean both) {
    if (both) {
      throw new IllegalStateException("Column '" + name() + "' cannot both merge and span columns");
    }
  }

  /** Whether it merges by a key of the app's, and not by what it shows. */
  public boolean hasMergeKey() {
    return mergeKey != null;
  }

  /** What its merge keys come from. With another, its runs may be others. */
  @Nullable Object mergeBasis() {
    return mergeKey != null
        ? mergeKey
        : content.value() != null ? content.value() : content.renderer();
  }

  /** What a merged column compares, with {@link Values#same}. */
  public @Nullable Object mergeKeyOf(T item) {
    if (mergeKey != null) {
      return mergeKey.apply(item);
    }
    if (content.value() != null) {
      return content.valueOf(item);
    }
    List<@Nullable Object> keys = new ArrayList<>();
    litProperties().forEach(provider -> keys.add(Values.key(provider.apply(item))));
    return keys;
  }

  /** The same as a provider's property has it, for a Lit column with one property too. */
  public @Nullable Object mergedValueOf(T item) {
    boolean oneProperty =
        mergeKey == null && content.value() == null && litProperties().size() == 1;
    return oneProperty ? litProperties().iterator().next().apply(item) : mergeKeyOf(item);
  }

  @Nullable RendererBinding<T> binding() {
    return binding;
  }

  <V extends Serializable> @Nullable V unlessDefault(ColumnOption.Defaulted<V> option) {
    return stored(option.name());
  }

  void close() {
    if (binding != null) {
      binding.close();
      binding = null;
    }
  }

  String wireKey() {
    return key != null ? key : "column-" + id;
  }

  // Only a value of its option's type is ever stored.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private <V> @Nullable V stored(String name) {
    return (V) options.get(name);
  }

  private DeepGrid.Column<T> store(String name, @Nullable Serializable value) {
    Serializable old = value == null ? options.remove(name) : options.put(name, value);
    if (!Objects.equals(old, value)) {
      owner.changed();
    }
    return column;
  }

  private Collection<ValueProvider<T, ?>> litProperties() {
    return content.renderer() instanceof LitRenderer<T> lit
        ? lit.getValueProviders().values()
        : List.of();
  }
}
