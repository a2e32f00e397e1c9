package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;

/** Behaving as Vaadin's {@code Grid} does, for views that were written for it. */
public interface HasGridDefaults extends Serializable {

  /** Switches to the defaults of Vaadin's {@code Grid}. Call it right after the constructor. */
  default void useGridDefaults() {
    GridDefaults.of(Core.of(this)).switchOn();
  }
}
