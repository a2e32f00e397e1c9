package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.shared.Tooltip.TooltipPosition;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.rows.ItemTexts;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * Tooltips and part names for whole rows. A generator may return null for none.
 *
 * @param <T> the item type
 */
public interface HasRowStyling<T> extends Serializable {

  /**
   * Sets the plain-text tooltip of the cells whose column gives none; null removes the generator. A
   * cell with no tooltip shows its whole text when that is cut.
   */
  default void setTooltipGenerator(@Nullable SerializableFunction<T, @Nullable String> generator) {
    ItemTexts.setForRows(this, ItemTexts.Use.TOOLTIP, generator);
  }

  /**
   * Sets the CSS part names of each row, separated by spaces, for {@code deep-grid::part(name)};
   * null removes the generator.
   */
  default void setPartNameGenerator(@Nullable SerializableFunction<T, @Nullable String> generator) {
    ItemTexts.setForRows(this, ItemTexts.Use.PART, generator);
  }

  /** Returns the tooltip generator, or one that gives null if none is set. */
  default SerializableFunction<T, @Nullable String> getTooltipGenerator() {
    return ItemTexts.generator(Core.of(this).features(), ItemTexts.Use.TOOLTIP);
  }

  /** Returns the part name generator, or one that gives null if none is set. */
  default SerializableFunction<T, @Nullable String> getPartNameGenerator() {
    return ItemTexts.generator(Core.of(this).features(), ItemTexts.Use.PART);
  }

  /** Sets the side of its cell on which a tooltip opens. The default is {@code BOTTOM}. */
  default void setTooltipPosition(TooltipPosition position) {
    Objects.requireNonNull(position, "position");
    Core<T> core = Core.of(this);
    ComponentUtil.setData(core.component(), TooltipPosition.class, position);
    core.channel().setState(State.TOOLTIP_POSITION, position.getPosition());
  }

  /** Returns the side of its cell on which a tooltip opens. */
  default TooltipPosition getTooltipPosition() {
    return Objects.requireNonNullElse(
        ComponentUtil.getData(Core.of(this).component(), TooltipPosition.class),
        TooltipPosition.BOTTOM);
  }
}
