package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Flow components that fill the element's named slots. */
public final class Slots implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Element host;
  private final Map<String, Component> components = new HashMap<>();

  Slots(Element host) {
    this.host = host;
  }

  public @Nullable Component get(String slot) {
    return components.get(slot);
  }

  /** Puts a component in a slot in place of the one there; null empties it. */
  public void set(String slot, @Nullable Component component) {
    Component old = component == null ? components.remove(slot) : components.put(slot, component);
    // It may have been moved to another slot or parent since.
    if (old != null && !old.equals(component) && isIn(old.getElement(), slot)) {
      old.getElement().removeAttribute("slot").removeFromParent();
    }
    if (component != null && !isIn(component.getElement(), slot)) {
      host.appendChild(component.getElement().setAttribute("slot", slot));
    }
  }

  private boolean isIn(Element element, String slot) {
    return host.equals(element.getParent()) && slot.equals(element.getAttribute("slot"));
  }
}
