package org.vaadin.addons.deepgrid.internal.list;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.RendererBinding;
import org.vaadin.addons.deepgrid.internal.column.ColumnCells;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Cells;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.Cell;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Makes the one cell that each row of a list has, as a text or by a renderer. */
public final class ListCells<T> implements Cells<T> {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private ValueProvider<T, String> text = String::valueOf;
  private @Nullable RendererBinding<T> binding;
  private int placeholders;

  private ListCells(Core<T> core) {
    this.core = core;
  }

  public static <T> ListCells<T> of(Core<T> core) {
    return core.features().get(ListCells.class, () -> new ListCells<>(core));
  }

  public void setText(ValueProvider<T, String> text) {
    this.text = text;
    bind(null);
  }

  public void setRenderer(Renderer<T> renderer) {
    bind(new RendererBinding<>(core, renderer, null));
  }

  public void setPlaceholder(@Nullable Component placeholder) {
    core.slots().set("placeholder", placeholder);
    core.channel().setState(State.ITEM_PLACEHOLDER, placeholder == null ? 0 : ++placeholders);
  }

  @Override
  public List<Integer> resolve(@Nullable List<Integer> asked) {
    return asked != null && asked.isEmpty() ? List.of() : List.of(0);
  }

  @Override
  public void retain(HeldRow<T> row, Set<Integer> columns) {
    if (binding != null && columns.isEmpty()) {
      row.release(binding::equals);
    }
  }

  @Override
  public Cell cell(int column, HeldRow<T> row) {
    return AppCode.get(
        () -> cellOf(row),
        e -> {
          core.reportCellFailure("An item of a list", e);
          return Cell.ofFailure();
        });
  }

  private Cell cellOf(HeldRow<T> row) {
    T item = row.item();
    if (item == null) {
      return Cell.ofText("");
    }
    if (binding == null) {
      return Cell.ofText(ColumnCells.cut(Objects.toString(text.apply(item), "")));
    }
    Cell cell = new Cell();
    cell.item = binding.fields(row);
    return cell;
  }

  private void bind(@Nullable RendererBinding<T> next) {
    if (binding != null) {
      binding.close();
    }
    binding = next;
    core.channel().setState(State.ITEM_RENDERER, next == null ? null : next.name());
    core.tiles().repaint();
  }
}
