package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.data.renderer.Renderer;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.ItemSet;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.RendererBinding;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The details under a grid's rows. Only the open rows of the window have any made. */
public final class Details<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final ItemSet<T> open;
  private @Nullable RendererBinding<T> binding;
  private boolean onClick = true;

  private Details(Core<T> core) {
    this.core = core;
    open = new ItemSet<>(core.items());
    core.tiles().addDecorator(Pipeline.RowStep.DETAILS, this::decorate);
    core.channel().onChange(Call.DETAILS, this::toggled, core::tooLate);
    core.items()
        .onChange(
            change -> {
              if (change == Items.Change.PROVIDER) {
                open.clear();
              } else {
                open.reindex();
              }
            });
  }

  /** The feature of the grid that implements a feature's interface. */
  public static <T> Details<T> of(Object grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(Details.class, () -> new Details<>(core));
  }

  public void setRenderer(@Nullable Renderer<T> renderer) {
    if (binding != null) {
      binding.close();
    }
    binding = renderer == null ? null : new RendererBinding<>(core, renderer, null);
    announce();
    core.tiles().redecorate();
  }

  public boolean isOnClick() {
    return onClick;
  }

  public void setOnClick(boolean onClick) {
    this.onClick = onClick;
    announce();
  }

  public boolean isVisible(T item) {
    return binding != null && open.contains(item);
  }

  public void setVisible(T item, boolean visible) {
    if (visible ? open.add(item) : open.remove(item)) {
      repaint(List.of(item));
    }
  }

  /** Sends the cells too, as one of them may hold a button that shows the state. */
  private void repaint(List<T> toggled) {
    Set<Object> ids = toggled.stream().map(core.items()::idOf).collect(Collectors.toSet());
    for (HeldRow<T> row : core.window().all()) {
      T item = row.item();
      if (item != null && ids.contains(core.items().idOf(item))) {
        row.release(attachment -> attachment.equals(binding));
        core.tiles().repaint(row);
      }
    }
  }

  private void announce() {
    core.channel()
        .setState(
            State.DETAILS,
            binding == null ? null : new State.DetailsRenderer(binding.name(), onClick));
  }

  private void decorate(HeldRow<T> row, RowExtras extras) {
    T item = row.item();
    if (binding != null && item != null && isVisible(item)) {
      extras.details = binding.fields(row);
      extras.measured = true;
      extras.endsRuns = true;
    }
  }

  private void toggled(ItemCalls.ShowDetails call) {
    if (binding == null || !onClick) {
      throw new BadInputException("details do not open on a click");
    }
    if (core.window().namesItemless(call.key())) {
      return;
    }
    T item = Objects.requireNonNull(core.window().named(call.key()).item());
    boolean visible = call.visible();
    List<T> closed = open.toList();
    open.clear();
    repaint(closed);
    setVisible(item, visible);
  }
}
