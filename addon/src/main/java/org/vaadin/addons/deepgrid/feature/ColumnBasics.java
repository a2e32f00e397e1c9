package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.FrozenInPlace;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/**
 * A column's key, content, alignment, visibility and freezing.
 *
 * @param <T> the item type
 */
public interface ColumnBasics<T> extends Serializable {

  /**
   * Names the column for lookups, saved state and the {@code data-column-key} of its cells.
   *
   * @throws IllegalArgumentException if another column has the key
   */
  default DeepGrid.Column<T> setKey(String key) {
    ColumnModel<T> model = ColumnModel.of(this);
    model.setKey(Objects.requireNonNull(key, "key"));
    return model.column();
  }

  /** Returns the key, or null if none was set. */
  default @Nullable String getKey() {
    return ColumnModel.of(this).key();
  }

  /**
   * Names the provider's property that the column shows, and its type, for sorting, filters, totals
   * and groups. Without it, the first sort property or else the key is taken as the name.
   */
  default DeepGrid.Column<T> setProperty(String name, Class<?> type) {
    ColumnModel<T> model = ColumnModel.of(this);
    model.setProperty(Objects.requireNonNull(name, "name"), Objects.requireNonNull(type, "type"));
    model.owner().changed();
    return model.column();
  }

  /**
   * Draws the cells with a renderer. A value that the column has still sorts, merges and exports.
   */
  default DeepGrid.Column<T> setRenderer(Renderer<T> renderer) {
    ColumnModel<T> model = ColumnModel.of(this);
    model.setRenderer(Objects.requireNonNull(renderer, "renderer"));
    return model.column();
  }

  /** Returns the renderer that was set, or else one that shows the text of the cells. */
  default Renderer<T> getRenderer() {
    ColumnContent<T> content = ColumnModel.<T>of(this).content();
    Renderer<T> renderer = content.renderer();
    return renderer == null ? new TextRenderer<>(content::textOf) : renderer;
  }

  /** Returns the grid that the column was added to. */
  default DeepGrid<T> getGrid() {
    return ColumnModel.<T>of(this).grid();
  }

  /** Aligns the cells, the header and the footer. The default is the start. */
  default DeepGrid.Column<T> setTextAlign(ColumnTextAlign align) {
    Objects.requireNonNull(align, "align");
    return ColumnModel.<T>of(this).set(ColumnOption.ALIGN, align);
  }

  /** Returns the alignment of the cells. */
  default ColumnTextAlign getTextAlign() {
    return ColumnModel.of(this).get(ColumnOption.ALIGN);
  }

  /**
   * Shows or hides the column. Nothing of a hidden column leaves the server, and the user cannot
   * bring it back unless it is set hideable.
   */
  default DeepGrid.Column<T> setVisible(boolean visible) {
    ColumnModel<T> model = ColumnModel.of(this);
    model.setVisible(visible);
    return model.column();
  }

  /** Returns whether the column is shown; true by default. */
  default boolean isVisible() {
    return ColumnModel.of(this).isVisible();
  }

  /** Keeps the column in sight at the start, before all that scroll. */
  default DeepGrid.Column<T> setFrozen(boolean frozen) {
    ColumnModel<T> model = ColumnModel.of(this);
    return frozen || isFrozen()
        ? FrozenInPlace.setOwnSide(model, frozen ? ColumnDefinition.Side.START : null)
        : model.column();
  }

  /** Returns whether the column is frozen at the start. */
  default boolean isFrozen() {
    return FrozenInPlace.ownSide(ColumnModel.of(this)) == ColumnDefinition.Side.START;
  }

  /** Keeps the column in sight at the end, after all that scroll. */
  default DeepGrid.Column<T> setFrozenToEnd(boolean frozen) {
    ColumnModel<T> model = ColumnModel.of(this);
    return frozen || isFrozenToEnd()
        ? FrozenInPlace.setOwnSide(model, frozen ? ColumnDefinition.Side.END : null)
        : model.column();
  }

  /** Returns whether the column is frozen at the end. */
  default boolean isFrozenToEnd() {
    return FrozenInPlace.ownSide(ColumnModel.of(this)) == ColumnDefinition.Side.END;
  }
}
