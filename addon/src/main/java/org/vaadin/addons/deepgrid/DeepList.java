package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.feature.HasItemSizes;
import org.vaadin.addons.deepgrid.feature.HasListFocus;
import org.vaadin.addons.deepgrid.feature.HasListLayout;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.list.ListCells;
import org.vaadin.addons.deepgrid.internal.list.ListLayout;
import org.vaadin.addons.deepgrid.internal.rows.ItemTexts;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollSettings;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * A virtual list, gallery or carousel that shows each item through a renderer. Where Vaadin's
 * {@code VirtualList} has the same idea, it has the same name. What it shares with {@link DeepGrid}
 * speaks of rows: each item is one, whatever the number of lanes.
 *
 * @param <T> the item type
 */
@Tag("deep-list")
public class DeepList<T> extends DeepComponent<T>
    implements HasListLayout, HasItemSizes<T>, HasListFocus<T> {
  private static final long serialVersionUID = 1L;

  /** The axis along which a list scrolls. */
  public enum Orientation {
    /** From the top down. */
    VERTICAL,
    /** In the direction of the text. */
    HORIZONTAL
  }

  private boolean animated;

  /** Creates an empty vertical list that shows each item's {@code toString()}. */
  public DeepList() {
    super(ListCells::of);
  }

  /** Shows each item as plain text; null is the empty text. */
  public void setRenderer(ValueProvider<T, String> text) {
    cells().setText(Objects.requireNonNull(text, "text"));
  }

  /**
   * Shows each item through any Flow renderer. A {@code LitRenderer} costs least; a {@code
   * ComponentRenderer} makes a component for each loaded item, and frees it with the item.
   */
  public void setRenderer(Renderer<T> renderer) {
    cells().setRenderer(Objects.requireNonNull(renderer, "renderer"));
  }

  /**
   * Sets what stands for an item until it has loaded; null, the default, gives a grey box. The
   * browser shows copies of the component's markup, so it is for looks alone: listeners, element
   * properties and later changes do not reach the copies.
   */
  public void setPlaceholderComponent(@Nullable Component placeholder) {
    cells().setPlaceholder(placeholder);
  }

  /**
   * Sets whether the items show the placeholder until fast scrolling slows. Their components are
   * then not made for the items that fly past. The default is false.
   */
  public void setPlaceholderWhileScrolling(boolean placeholder) {
    ScrollSettings.of(this).set(State.ITEMS_DEFERRED, placeholder);
  }

  /** Returns what {@link #setPlaceholderWhileScrolling} set. */
  public boolean isPlaceholderWhileScrolling() {
    return ScrollSettings.of(this).is(State.ITEMS_DEFERRED, false);
  }

  /**
   * Sets the CSS part names of each item, separated by spaces, for {@code deep-list::part(name)};
   * null removes the generator, which may itself return null for none.
   */
  public void setPartNameGenerator(@Nullable SerializableFunction<T, @Nullable String> generator) {
    ItemTexts.setForRows(this, ItemTexts.Use.PART, generator);
  }

  /**
   * Sets whether a refresh or {@link #replaceItems} fades added and removed items in and out, and
   * slides the others to their new places. Items are told apart by the provider's ids. Users who
   * prefer reduced motion see no animation. The default is false.
   */
  public void setAnimated(boolean animated) {
    this.animated = animated;
    Core.of(this).channel().setState(State.ANIMATED, animated);
  }

  /** Returns whether changes are animated. */
  public boolean isAnimated() {
    return animated;
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalStateException if it is turned on for a horizontal list
   */
  @Override
  public void setPageScrolling(boolean pageScrolling) {
    ListLayout.checkAxis(getOrientation() == Orientation.HORIZONTAL, pageScrolling);
    super.setPageScrolling(pageScrolling);
  }

  private ListCells<T> cells() {
    return ListCells.of(Core.of(this));
  }
}
