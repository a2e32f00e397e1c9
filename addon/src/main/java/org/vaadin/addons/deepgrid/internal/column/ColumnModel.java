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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Features;
import org.vaadin.addons.deepgrid.internal.RendererBinding;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/** All that a grid knows of one column. */
public final class ColumnModel<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> owner;
  private final int id;
  private final DeepGrid.Column<T> column;
  private final Map<String, Object> options = new LinkedHashMap<>(4);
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
    this.content = content;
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

  public @Nullable Object option(String name) {
    return options.get(name);
  }

  public boolean is(String name) {
    return options.containsKey(name);
  }

  /** Sets a field of the column's definition on the wire; null and false remove it. */
  public DeepGrid.Column<T> set(String name, @Nullable Object value) {
    boolean off = value == null || Boolean.FALSE.equals(value);
    Object old = off ? options.remove(name) : options.put(name, value);
    if (!Objects.equals(old, off ? null : value)) {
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
    return Objects.toString(options.get("header"), "");
  }

  /** The property that filters, totals and groups ask a provider for. */
  public String property() {
    if (property != null) {
      return property;
    }
    return sortProperties.isEmpty() ? wireKey() : sortProperties.get(0);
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
    owner.changed();
  }

  public boolean isHideable() {
    return hideable != null ? hideable : !hiddenByApp;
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

  public void setRenderer(Renderer<T> renderer) {
    close();
    content = content.withRenderer(renderer);
    binding = content.isRendered() ? new RendererBinding<>(core(), renderer) : null;
    owner.changed();
    core().tiles().repaint();
  }

  public boolean isMerged() {
    return is("merged");
  }

  /** Merges by a key, or by the column's value if that is null. */
  public void setMerged(boolean merged, @Nullable ValueProvider<T, ?> by) {
    if (merged && by == null && content.value() == null && litProperties().isEmpty()) {
      throw new IllegalStateException(
          "Column '" + name() + "' has no value to compare. Give it one with setMergedBy.");
    }
    checkNotBoth(merged && is("spans"));
    mergeKey = by;
    set("merged", merged);
    core().tiles().repaint();
  }

  /** Refuses a column that would both merge rows and span columns. */
  public void checkNotBoth(boolean both) {
    if (both) {
      throw new IllegalStateException("Column '" + name() + "' cannot both merge and span columns");
    }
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

  @Nullable RendererBinding<T> binding() {
    return binding;
  }

  Map<String, Object> definition() {
    Map<String, Object> definition =
        Json.object(
            "id", id, "key", wireKey(), "renderer", binding == null ? null : binding.name());
    definition.putAll(options);
    return definition;
  }

  void close() {
    if (binding != null) {
      binding.close();
      binding = null;
    }
  }

  private String wireKey() {
    return key != null ? key : "column-" + id;
  }

  private Collection<ValueProvider<T, ?>> litProperties() {
    return content.renderer() instanceof LitRenderer<T> lit
        ? lit.getValueProviders().values()
        : List.of();
  }
}
