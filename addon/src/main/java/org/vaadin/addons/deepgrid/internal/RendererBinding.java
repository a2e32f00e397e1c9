package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.Rendering;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/** A Flow renderer at work in an element. What it makes for a row is freed with the row. */
public final class RendererBinding<T> implements HeldRow.Attachment<T> {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final String name;
  private final Registration registration;
  private final @Nullable DataGenerator<T> generator;

  /** Renderers ask for keys by item, but equal items may stand in several rows. */
  private @Nullable HeldRow<T> current;

  public RendererBinding(Core<T> core, Renderer<T> renderer) {
    this.core = core;
    name = "_renderer" + core.nextSerial();
    Rendering<T> rendering = renderer.render(core.element(), new Keys(), name);
    registration = rendering.getRegistration();
    generator = rendering.getDataGenerator().orElse(null);
  }

  /** The element property that holds the renderer's function. */
  public String name() {
    return name;
  }

  /** The fields that the function needs for a row, which must have an item. */
  public Json.Raw fields(HeldRow<T> row) {
    if (generator == null) {
      return new Json.Raw("{}");
    }
    row.attach(this);
    current = row;
    try {
      return GeneratedData.of(generator, Objects.requireNonNull(row.item()));
    } finally {
      current = null;
    }
  }

  /** Frees all that it has made, and takes the function off the element. */
  public void close() {
    core.window().all().forEach(row -> row.release(this::equals));
    registration.remove();
  }

  @Override
  public void refresh(HeldRow<T> row) {
    withItem(row, DataGenerator::refreshData);
  }

  @Override
  public void release(HeldRow<T> row) {
    withItem(row, DataGenerator::destroyData);
  }

  private void withItem(HeldRow<T> row, BiConsumer<DataGenerator<T>, T> action) {
    T item = row.item();
    if (generator != null && item != null) {
      current = row;
      try {
        action.accept(generator, item);
      } catch (RuntimeException e) {
        core.reportCellFailure("A renderer", e);
      } finally {
        current = null;
      }
    }
  }

  /** A view of the window's keys. The window alone decides when they come and go. */
  private final class Keys implements DataKeyMapper<T> {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable String key(T item) {
      HeldRow<T> row = current != null ? current : core.window().byId(core.items().idOf(item));
      return row == null ? null : String.valueOf(row.key());
    }

    @Override
    public boolean has(T item) {
      return key(item) != null;
    }

    @Override
    public @Nullable T get(@Nullable String key) {
      boolean valid = key != null && key.matches("[0-9]{1,10}");
      HeldRow<T> row = valid ? core.window().byKey((int) Long.parseLong(key)) : null;
      return row == null ? null : row.item();
    }

    @Override
    public void remove(T item) {}

    @Override
    public void removeAll() {}

    @Override
    public void refresh(T item) {}

    @Override
    public void setIdentifierGetter(ValueProvider<T, Object> identifierGetter) {}
  }
}
