package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEventListener;

/**
 * A listener for an {@link EditorCloseEvent}, under the name that Vaadin's {@code Grid} has for it.
 *
 * @param <T> the item type
 */
@FunctionalInterface
public interface EditorCloseListener<T> extends ComponentEventListener<EditorCloseEvent<T>> {

  /** Called when an edit has ended, saved or not. */
  void onEditorClose(EditorCloseEvent<T> event);

  @Override
  default void onComponentEvent(EditorCloseEvent<T> event) {
    onEditorClose(event);
  }
}
