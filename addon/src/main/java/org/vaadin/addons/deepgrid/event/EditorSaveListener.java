package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEventListener;

/**
 * A listener for an {@link EditorSaveEvent}, under the name that Vaadin's {@code Grid} has for it.
 *
 * @param <T> the item type
 */
@FunctionalInterface
public interface EditorSaveListener<T> extends ComponentEventListener<EditorSaveEvent<T>> {

  /** Called when an edit has been written to its item. */
  void onEditorSave(EditorSaveEvent<T> event);

  @Override
  default void onComponentEvent(EditorSaveEvent<T> event) {
    onEditorSave(event);
  }
}
