package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.component.grid.Grid;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;

/**
 * How the user's click adds a column to the order. What the app has not set follows the defaults.
 */
public final class MultiSort implements Serializable {
  private static final long serialVersionUID = 1L;

  private static volatile Grid.@Nullable MultiSortPriority appPriority;

  private final Core<?> core;
  private @Nullable Boolean enabled;
  private @Nullable Boolean needsShift;
  private Grid.@Nullable MultiSortPriority priority = appPriority;

  MultiSort(Core<?> core) {
    this.core = core;
  }

  /** Sets the priority of the grids that are made from now on. */
  public static void setAppPriority(Grid.@Nullable MultiSortPriority priority) {
    appPriority = priority;
  }

  public boolean isEnabled() {
    return enabled == null ? !GridDefaults.isOn(core) : enabled;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
    needsShift = enabled ? needsShift : null;
  }

  public void setNeedsShift(boolean needsShift) {
    this.needsShift = needsShift;
  }

  public void setPriority(Grid.MultiSortPriority priority) {
    this.priority = priority;
  }

  boolean adds(boolean shift) {
    boolean onlyWithShift = needsShift == null ? !GridDefaults.isOn(core) : needsShift;
    return isEnabled() && (shift || !onlyWithShift);
  }

  /** Where the clicked column goes; null if a new one comes last and another keeps its place. */
  Grid.@Nullable MultiSortPriority priority() {
    return priority == null && GridDefaults.isOn(core) ? Grid.MultiSortPriority.PREPEND : priority;
  }
}
