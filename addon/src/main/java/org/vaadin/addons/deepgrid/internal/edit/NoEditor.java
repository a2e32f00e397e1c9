package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import org.jspecify.annotations.Nullable;

/**
 * Has no instances. It is both a component and a function, so the compiler takes its overload for
 * {@code setEditorComponent(null)}, which would otherwise be ambiguous.
 */
public abstract class NoEditor<T> extends Component
    implements SerializableFunction<T, @Nullable Component> {
  private static final long serialVersionUID = 1L;

  private NoEditor() {}
}
