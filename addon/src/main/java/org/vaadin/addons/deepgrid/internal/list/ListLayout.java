package org.vaadin.addons.deepgrid.internal.list;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** A list's axis, lanes and spacing. The element takes them as one state. */
public final class ListLayout implements Serializable {
  /** More lanes would take the items in view past the size of a window. */
  private static final int MAX_LANES = 100;

  private static final int MAX_PIXELS = 100_000;

  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private int gap;
  private int padding;

  /** One of these two is zero. */
  private int lanes = 1;

  private int minLaneWidth;
  private boolean horizontal;

  private ListLayout(Core<?> core) {
    this.core = core;
  }

  public static ListLayout of(Object list) {
    Core<?> core = Core.of(list);
    return core.features().get(ListLayout.class, () -> new ListLayout(core));
  }

  public static void checkAxis(boolean horizontal, boolean pageScrolling) {
    if (horizontal && pageScrolling) {
      throw new IllegalStateException(
          "The page scrolls only a vertical list. Turn page scrolling off for a horizontal one.");
    }
  }

  public boolean isHorizontal() {
    return horizontal;
  }

  public void setHorizontal(boolean horizontal) {
    checkAxis(horizontal, core.component().isPageScrolling());
    this.horizontal = horizontal;
    send();
  }

  public int gap() {
    return gap;
  }

  public void setGap(int pixels) {
    gap = within("The gap", pixels, 0, MAX_PIXELS);
    send();
  }

  public int padding() {
    return padding;
  }

  public void setPadding(int pixels) {
    padding = within("The padding", pixels, 0, MAX_PIXELS);
    send();
  }

  public int lanes() {
    return lanes;
  }

  public void setLanes(int count) {
    lanes = within("The number of lanes", count, 1, MAX_LANES);
    minLaneWidth = 0;
    send();
  }

  public int minLaneWidth() {
    return minLaneWidth;
  }

  public void setMinLaneWidth(int pixels) {
    minLaneWidth = within("The width of a lane", pixels, 1, MAX_PIXELS);
    lanes = 0;
    send();
  }

  private void send() {
    core.channel()
        .setState(
            State.LIST_LAYOUT,
            new State.Lanes(
                horizontal,
                gap,
                padding,
                lanes == 0 ? null : lanes,
                minLaneWidth == 0 ? null : minLaneWidth));
  }

  private static int within(String subject, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          subject + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }
}
