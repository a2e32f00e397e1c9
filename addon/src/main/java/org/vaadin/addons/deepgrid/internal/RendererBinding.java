package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.ValueProvider;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/**
 * A Flow renderer at work in a component. What it makes for a row is freed with the row. A renderer
 * never takes back what it registers with its element, so each gets one of its own.
 */
public final class RendererBinding<T> implements HeldRow.Attachment<T> {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final String name;
  private final @Nullable Integer column;
  private final Element owner = new Element("div");
  private final @Nullable DataGenerator<T> generator;

  /** Renderers ask for keys by item, but equal items may stand in several rows. */
  private @Nullable HeldRow<T> current;

  private boolean active = true;

  /** The column's id is null for a row's details, and for a list's item. */
  public RendererBinding(Core<T> core, Renderer<T> renderer, @Nullable Integer column) {
    this.core = core;
    this.column = column;
    name = "_renderer" + core.nextSerial();
    generator = renderer.render(owner, new Keys(), name).getDataGenerator().orElse(null);
    owner.addAttachListener(
        event -> FlowMethods.executeJs(owner, "$0[$1]=this", core.element(), name));
    core.element().appendVirtualChild(owner);
  }

  /** The property of the component's element that leads to the renderer's function. */
  public String name() {
    return name;
  }

  /** The fields that the function needs for a row, which must have an item. */
  public Json.Raw fields(HeldRow<T> row) {
    if (generator == null) {
      return new Json.Raw("{}");
    }
    T item = Objects.requireNonNull(row.item());
    current = row;
    try {
      if (!row.isOutdated(this)) {
        row.attach(this);
      } else if (!core.control().isBusy(row, column)) {
        generator.refreshData(item);
        row.attach(this);
      }
      return GeneratedData.of(generator, item);
    } finally {
      current = null;
    }
  }

  /** While it is not active it has no components, and its functions cannot be called. */
  public void setActive(boolean active) {
    if (this.active && !active) {
      core.window().all().forEach(row -> row.release(this::equals));
      core.tiles().repaint();
    }
    this.active = active;
  }

  /** Frees all that it has made, and takes the function off the element. */
  public void close() {
    setActive(false);
    core.element().removeVirtualChild(owner);
    if (core.component().isAttached()) {
      FlowMethods.executeJs(core.element(), "delete this[$0]", name);
    }
  }

  @Override
  public void release(HeldRow<T> row) {
    T item = row.item();
    DataGenerator<T> maker = generator;
    if (maker != null && item != null) {
      current = row;
      AppCode.run(() -> maker.destroyData(item), e -> core.reportCellFailure("A renderer", e));
      current = null;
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
      boolean valid = active && key != null && key.matches("[0-9]{1,10}");
      HeldRow<T> row = valid ? core.window().byKey((int) Long.parseLong(key)) : null;
      if (row == null) {
        core.tooLate();
      }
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
