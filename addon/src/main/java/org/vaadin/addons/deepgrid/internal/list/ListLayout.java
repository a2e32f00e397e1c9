package org.vaadin.addons.deepgrid.internal.list;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.vaadin.addons.deepgrid.internal.Core;

/** A list's axis, lanes and spacing. The element takes them as one state. */
public final class ListLayout implements Serializable {
  /** More lanes would take the items in view past the size of a window. */
  private static final int MAX_LANES = 100;

  private static final int MAX_PIXELS = 100_000;

  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("lanes", 1));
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

  /** A number by its name on the wire; zero if it is not set. */
  public int get(String name) {
    return numbers.getOrDefault(name, 0);
  }

  public void setSpacing(String name, int pixels) {
    numbers.put(name, within("The " + name, pixels, 0, MAX_PIXELS));
    send();
  }

  public void setLanes(int lanes) {
    numbers.put("lanes", within("The number of lanes", lanes, 1, MAX_LANES));
    numbers.remove("minLaneWidth");
    send();
  }

  public void setMinLaneWidth(int pixels) {
    numbers.put("minLaneWidth", within("The width of a lane", pixels, 1, MAX_PIXELS));
    numbers.remove("lanes");
    send();
  }

  private void send() {
    Map<String, Object> state = new HashMap<>(numbers);
    state.put("horizontal", horizontal);
    core.channel().setState("listLayout", state);
  }

  private static int within(String subject, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          subject + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }
}
