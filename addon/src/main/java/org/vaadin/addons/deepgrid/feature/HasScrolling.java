package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.data.provider.ItemIndexProvider;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.scrolling.Looping;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollSettings;
import org.vaadin.addons.deepgrid.internal.scrolling.Sections;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * Going places in a grid or list, what scrolls it, and what it does as its rows grow. Every method
 * also works before the component is first shown.
 *
 * @param <T> the item type
 */
public interface HasScrolling<T> extends Serializable {

  /** Scrolls a row to the top at once. */
  default void scrollToIndex(int index) {
    scrollToIndex(index, ScrollAlignment.START);
  }

  /** Scrolls to a row at once. */
  default void scrollToIndex(int index, ScrollAlignment alignment) {
    scrollToIndex(index, alignment, ScrollBehavior.INSTANT);
  }

  /**
   * Scrolls to a row, as far as the ends allow. An index past the last row goes to the end.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  default void scrollToIndex(int index, ScrollAlignment alignment, ScrollBehavior behavior) {
    Navigation.of(this).toIndex(index, alignment, behavior);
  }

  /** Scrolls an item to the top at once. */
  default void scrollToItem(T item) {
    scrollToItem(item, ScrollAlignment.START);
  }

  /** Scrolls to an item at once. */
  default void scrollToItem(T item, ScrollAlignment alignment) {
    scrollToItem(item, alignment, ScrollBehavior.INSTANT);
  }

  /**
   * Scrolls to the row with the item's id. The view stays if the item is gone or filtered out.
   *
   * @throws UnsupportedOperationException if the item is not loaded, and neither the provider nor
   *     {@link #setItemIndexProvider} can find it. Collections and jOOQ providers can.
   */
  default void scrollToItem(T item, ScrollAlignment alignment, ScrollBehavior behavior) {
    Navigation.<T>of(this).toItem(item, alignment, behavior);
  }

  /**
   * Tells {@link #scrollToItem} where an item stands under the query's order, or null if nowhere.
   *
   * @param indexProvider null, the default, to ask the data provider
   */
  default void setItemIndexProvider(@Nullable ItemIndexProvider<T, ?> indexProvider) {
    Navigation.<T>of(this).setIndexProvider(indexProvider);
  }

  /** Scrolls to a distance from the start at once. */
  default void scrollToOffset(double pixels) {
    scrollToOffset(pixels, ScrollBehavior.INSTANT);
  }

  /**
   * Scrolls to a distance from the start. Rows whose height is not known count by their estimate.
   *
   * @throws IllegalArgumentException if the distance is negative or not finite
   */
  default void scrollToOffset(double pixels, ScrollBehavior behavior) {
    Navigation.of(this).toOffset(pixels, behavior);
  }

  /** Scrolls to the first row at once. */
  default void scrollToStart() {
    scrollToIndex(0);
  }

  /** Scrolls to the first row. */
  default void scrollToStart(ScrollBehavior behavior) {
    scrollToIndex(0, ScrollAlignment.START, behavior);
  }

  /** Scrolls to the last row at once. */
  default void scrollToEnd() {
    scrollToEnd(ScrollBehavior.INSTANT);
  }

  /** Scrolls to the last row or, if the count is unknown, the last one found so far. */
  default void scrollToEnd(ScrollBehavior behavior) {
    Navigation.of(this).toEnd(behavior);
  }

  /** Returns the position as of the user's last click, key press or loading of rows. */
  default ScrollPosition getScrollPosition() {
    return Looping.positionOf(Core.of(this));
  }

  /**
   * Returns the distance from the start in pixels, as {@link #scrollToOffset} takes it. It is as of
   * the user's last click or key press, the last loading of rows, or the last scroll event.
   */
  default double getScrollOffset() {
    return Core.of(this).pager().viewpoint().distance();
  }

  /** Goes back to a position. */
  default void setScrollPosition(ScrollPosition position) {
    Navigation.of(this).toPosition(position);
  }

  /**
   * Sets whether the view stays at the end as rows are added, as for a log. Turning it on goes to
   * the end. It lets go when the user scrolls back, and resumes at the end. The default is false.
   */
  default void setFollowEnd(boolean follow) {
    ScrollSettings.of(this).set(State.FOLLOW_END, follow);
    if (follow) {
      scrollToEnd();
    }
  }

  /** Returns what {@link #setFollowEnd} set, wherever the user has scrolled. */
  default boolean isFollowEnd() {
    return ScrollSettings.of(this).is(State.FOLLOW_END, false);
  }

  /**
   * Sets whether a view at the very top shows the rows that are added above. Anywhere else, and
   * with false also there, the visible rows stay where they are. The default is true.
   */
  default void setFollowStart(boolean follow) {
    ScrollSettings.of(this).set(State.FOLLOW_START, follow);
    Core.of(this).pager().setFollowsStart(follow);
  }

  /** Returns what {@link #setFollowStart} set. */
  default boolean isFollowStart() {
    return ScrollSettings.of(this).is(State.FOLLOW_START, true);
  }

  /**
   * Makes some items section rows. Each sticks at the top until the next one pushes it away.
   *
   * @param isSection tells the items that head a section
   * @param sectionOf gives the item that heads another item's section, or null if none does. It is
   *     called once for each load of rows, so a jump finds its section with no search.
   */
  default void setSectionRows(
      SerializablePredicate<T> isSection, SerializableFunction<T, @Nullable T> sectionOf) {
    Sections.<T>of(this)
        .set(
            Objects.requireNonNull(isSection, "isSection"),
            Objects.requireNonNull(sectionOf, "sectionOf"));
  }

  /** Makes the section rows ordinary rows again. */
  default void clearSectionRows() {
    Sections.of(this).clear();
  }

  /**
   * Sets how many rows are drawn beyond each end of the viewport.
   *
   * @param rows null, the default, to go by the viewport's size and the direction of scrolling
   * @throws IllegalArgumentException unless it is null or from 0 to 200
   */
  default void setOverscan(@Nullable Integer rows) {
    if (rows != null && (rows < 0 || rows > 200)) {
      throw new IllegalArgumentException("The overscan is 0 to 200 rows, not " + rows);
    }
    ScrollSettings.of(this).set(State.OVERSCAN, rows);
  }

  /** Returns what {@link #setOverscan} set. */
  default @Nullable Integer getOverscan() {
    return ScrollSettings.of(this).get(State.OVERSCAN);
  }

  /**
   * Sets whether only what is in view is drawn, as by default. With false all rows and columns are,
   * for printing and the browser's search, up to 2,000 rows or 100,000 cells. Rows farther from the
   * view than that are still virtualised.
   */
  default void setVirtualized(boolean virtualized) {
    ScrollSettings.of(this).set(State.VIRTUALIZED, virtualized);
  }

  /** Returns what {@link #setVirtualized} set. */
  default boolean isVirtualized() {
    return ScrollSettings.of(this).is(State.VIRTUALIZED, true);
  }

  /**
   * Sets whether the component is as tall as its rows, whatever height was set. It scrolls once it
   * reaches its {@code setMaxHeight}, or else 40,000 pixels. The default is false.
   */
  default void setAllRowsVisible(boolean allRowsVisible) {
    Core.of(this).element().setAttribute("all-rows-visible", allRowsVisible);
    Core.of(this).requestResponse();
  }

  /** Returns what {@link #setAllRowsVisible} set. */
  default boolean isAllRowsVisible() {
    return Core.of(this).element().hasAttribute("all-rows-visible");
  }

  /**
   * Sets whether the nearest scrolling ancestor, or else the page, scrolls the rows. The component
   * then takes the height of its rows, and is virtualised as ever. The default is false.
   */
  default void setPageScrolling(boolean pageScrolling) {
    ScrollSettings.of(this).set(State.PAGE_SCROLL, pageScrolling);
  }

  /** Returns what {@link #setPageScrolling} set. */
  default boolean isPageScrolling() {
    return ScrollSettings.of(this).is(State.PAGE_SCROLL, false);
  }

  /**
   * Sets how far below the ancestor's top the header sticks during page scrolling.
   *
   * @param offset a CSS length such as {@code "3rem"}; null, the default, for none
   * @throws IllegalArgumentException if it is neither a number with a unit nor a CSS function
   */
  default void setStickyOffset(@Nullable String offset) {
    if (offset != null && !offset.matches("\\d*\\.?\\d+[a-z]+|[a-z]+\\([^;{}]+\\)")) {
      throw new IllegalArgumentException(
          "The sticky offset is a CSS length such as 48px or var(--bar-height), not '"
              + offset
              + "'");
    }
    ScrollSettings.of(this).set(State.STICKY_OFFSET, offset);
  }

  /** Returns what {@link #setStickyOffset} set. */
  default @Nullable String getStickyOffset() {
    return ScrollSettings.of(this).get(State.STICKY_OFFSET);
  }
}
