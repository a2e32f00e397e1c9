package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEventListener;

/**
 * A listener for an {@link EditorCancelEvent}, under the name that Vaadin's {@code Grid} has for
 * it.
 *
 * @param <T> the item type
 */
@FunctionalInterface
public interface EditorCancelListener<T> extends ComponentEventListener<EditorCancelEvent<T>> {

  /** Called when an edit was given up. */
  void onEditorCancel(EditorCancelEvent<T> event);

  @Override
  default void onComponentEvent(EditorCancelEvent<T> event) {
    onEditorCancel(event);
  }
}
