package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Whether a grid behaves as Vaadin's Grid where the two have different defaults. */
public final class GridDefaults implements Serializable {
  public static final int PAGE_SIZE = 50;

  private static final long serialVersionUID = 1L;

  private final List<SerializableRunnable> waiting = new ArrayList<>();
  private boolean on;

  private GridDefaults() {}

  public static GridDefaults of(Core<?> core) {
    return core.features().get(GridDefaults.class, GridDefaults::new);
  }

  /** Asks without making the feature, for code that every component runs. */
  public static boolean isOn(Core<?> core) {
    GridDefaults defaults = core.features().find(GridDefaults.class);
    return defaults != null && defaults.on;
  }

  public boolean isOn() {
    return on;
  }

  /** Runs the step if the defaults are switched on later. */
  public void onSwitch(SerializableRunnable step) {
    if (!on) {
      waiting.add(step);
    }
  }

  public void switchOn() {
    on = true;
    List.copyOf(waiting).forEach(Runnable::run);
    waiting.clear();
  }
}
