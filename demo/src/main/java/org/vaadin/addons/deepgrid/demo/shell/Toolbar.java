package org.vaadin.addons.deepgrid.demo.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;

/** A wrapping row of controls above a view's grid. */
public final class Toolbar extends Div {
  /** Lays out the controls from the start of the row. */
  public Toolbar(Component... controls) {
    super(controls);
    addClassName("toolbar");
  }

  /** Adds controls at the far end of the row. */
  public Toolbar withEnd(Component... controls) {
    var end = new Toolbar(controls);
    end.addClassName("end");
    add(end);
    return this;
  }
}
