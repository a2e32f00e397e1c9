package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.event.DataErrorEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.EmptyState;

/** What a grid or list shows while it has no rows, is loading, or has failed to load. */
public interface HasDataStates extends Serializable {

  /** Sets the text for when there are no rows, in place of any component; null for the default. */
  default void setEmptyStateText(@Nullable String text) {
    EmptyState.of(Core.of(this)).setText(text);
  }

  /** Returns the text that was set, or null if there is none or a component takes its place. */
  default @Nullable String getEmptyStateText() {
    return EmptyState.of(Core.of(this)).text();
  }

  /** Sets a component for when there are no rows; null goes back to the text. */
  default void setEmptyStateComponent(@Nullable Component component) {
    EmptyState.of(Core.of(this)).setComponent(component);
  }

  /** Returns the component for when there are no rows, or null. */
  default @Nullable Component getEmptyStateComponent() {
    return EmptyState.of(Core.of(this)).component();
  }

  /** Shows the loading state while the app itself is busy. Queries show it by themselves. */
  default void setLoading(boolean loading) {
    Core.of(this).setLoading(loading);
  }

  /** Returns what {@link #setLoading} set; false by default. */
  default boolean isLoading() {
    return Core.of(this).isLoading();
  }

  /**
   * Listens for failed queries, and for value providers and renderers that throw. The user sees a
   * general message with a Retry button, or a marked cell, and never the cause.
   */
  default Registration addErrorListener(ComponentEventListener<DataErrorEvent> listener) {
    return Core.of(this).listen(DataErrorEvent.class, listener);
  }
}
