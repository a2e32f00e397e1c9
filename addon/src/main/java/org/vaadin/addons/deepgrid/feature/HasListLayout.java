package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import java.util.Objects;
import org.vaadin.addons.deepgrid.DeepList.Orientation;
import org.vaadin.addons.deepgrid.internal.list.ListLayout;
import org.vaadin.addons.deepgrid.internal.scrolling.Looping;

/**
 * How a list arranges its items. A lane is a column of a vertical list, or a row of a horizontal
 * one. Items fill the lanes in turn, and are stretched to their width.
 */
public interface HasListLayout extends Serializable {

  /**
   * Sets the axis along which the list scrolls. The default is vertical.
   *
   * @throws IllegalStateException if it is horizontal and page scrolling is on
   */
  default void setOrientation(Orientation orientation) {
    Objects.requireNonNull(orientation, "orientation");
    ListLayout.of(this).setHorizontal(orientation == Orientation.HORIZONTAL);
  }

  /** Returns the axis along which the list scrolls. */
  default Orientation getOrientation() {
    return ListLayout.of(this).isHorizontal() ? Orientation.HORIZONTAL : Orientation.VERTICAL;
  }

  /**
   * Sets whether the first item follows the last, without end in either direction and with no
   * scrollbar. A scroll call then takes the shorter way round, and neither end is ever reached. It
   * has no effect while the number of items is unknown, or a vertical list takes the height of its
   * items. The default is false.
   */
  default void setLooping(boolean looping) {
    Looping.of(this).setWanted(looping);
  }

  /** Returns what {@link #setLooping} set. */
  default boolean isLooping() {
    return Looping.of(this).isWanted();
  }

  /**
   * Sets the room between items, in both directions. The default is 0.
   *
   * @throws IllegalArgumentException unless it is from 0 to 100,000
   */
  default void setGap(int pixels) {
    ListLayout.of(this).setGap(pixels);
  }

  /** Returns the pixels between items. */
  default int getGap() {
    return ListLayout.of(this).gap();
  }

  /**
   * Sets the room around all the items, which scrolls with them. The default is 0.
   *
   * @throws IllegalArgumentException unless it is from 0 to 100,000
   */
  default void setPadding(int pixels) {
    ListLayout.of(this).setPadding(pixels);
  }

  /** Returns the pixels around the items. */
  default int getPadding() {
    return ListLayout.of(this).padding();
  }

  /**
   * Sets a fixed number of lanes, in place of a minimum width. The default is 1.
   *
   * @throws IllegalArgumentException unless it is from 1 to 100
   */
  default void setLaneCount(int lanes) {
    ListLayout.of(this).setLanes(lanes);
  }

  /** Returns the fixed number of lanes, or 0 if there are as many as fit. */
  default int getLaneCount() {
    return ListLayout.of(this).lanes();
  }

  /**
   * Has as many lanes as fit with at least this width, from 1 to 100, in place of a fixed number.
   * When their number changes, the first visible item stays in the first visible line.
   *
   * @throws IllegalArgumentException unless it is from 1 to 100,000
   */
  default void setMinLaneWidth(int pixels) {
    ListLayout.of(this).setMinLaneWidth(pixels);
  }

  /** Returns the least width of a lane in pixels, or 0 if their number is fixed. */
  default int getMinLaneWidth() {
    return ListLayout.of(this).minLaneWidth();
  }
}
