package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEventListener;

/**
 * A listener for an {@link EditorOpenEvent}, under the name that Vaadin's {@code Grid} has for it.
 *
 * @param <T> the item type
 */
@FunctionalInterface
public interface EditorOpenListener<T> extends ComponentEventListener<EditorOpenEvent<T>> {

  /** Called when an edit has begun. */
  void onEditorOpen(EditorOpenEvent<T> event);

  @Override
  default void onComponentEvent(EditorOpenEvent<T> event) {
    onEditorOpen(event);
  }
}
