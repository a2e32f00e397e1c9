package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGridMenuItem;
import org.vaadin.addons.deepgrid.event.MenuItemClickEvent;

/**
 * The entries of a context menu or of one of its submenus.
 *
 * @param <T> the type of the grid's items
 */
public interface HasItemMenuItems<T> extends Serializable {

  /** Adds an entry with a text. */
  DeepGridMenuItem<T> addItem(String text);

  /** Adds an entry that shows a component. */
  DeepGridMenuItem<T> addItem(Component component);

  /** Adds an entry with a text and, unless it is null, a listener. */
  default DeepGridMenuItem<T> addItem(
      String text, @Nullable ComponentEventListener<MenuItemClickEvent<T>> listener) {
    return listening(addItem(text), listener);
  }

  /** Adds an entry that shows a component and, unless it is null, a listener. */
  default DeepGridMenuItem<T> addItem(
      Component component, @Nullable ComponentEventListener<MenuItemClickEvent<T>> listener) {
    return listening(addItem(component), listener);
  }

  private DeepGridMenuItem<T> listening(
      DeepGridMenuItem<T> entry, @Nullable ComponentEventListener<MenuItemClickEvent<T>> listener) {
    if (listener != null) {
      entry.addMenuItemClickListener(listener);
    }
    return entry;
  }
}
