package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.AbstractField.ComponentValueChangeEvent;
import com.vaadin.flow.component.HasValueAndElement;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.internal.Core;

/** A selection as a field that a binder can use. */
abstract class SelectionField<T, V>
    implements HasValueAndElement<ComponentValueChangeEvent<DeepComponent<T>, V>, V> {
  private static final long serialVersionUID = 1L;

  final Selection<T> selection;
  private final Core<T> core;

  SelectionField(Core<T> core, Selection<T> selection) {
    this.core = core;
    this.selection = selection;
  }

  /** The mode that this field serves. It is silent in the others. */
  abstract Grid.SelectionMode mode();

  @Override
  public Element getElement() {
    return core.element();
  }

  @Override
  public void setReadOnly(boolean readOnly) {
    selection.input().setReadOnly(readOnly);
  }

  @Override
  public boolean isReadOnly() {
    return selection.input().isReadOnly();
  }

  @Override
  @SuppressWarnings("unchecked")
  public Registration addValueChangeListener(
      ValueChangeListener<? super ComponentValueChangeEvent<DeepComponent<T>, V>> listener) {
    Objects.requireNonNull(listener, "listener");
    return selection.addListener(
        event -> {
          if (selection.mode() == mode()) {
            listener.valueChanged((ComponentValueChangeEvent<DeepComponent<T>, V>) event);
          }
        });
  }

  /** Refuses a change through a field that outlived its mode. */
  final void checkMode() {
    if (selection.mode() != mode()) {
      throw new IllegalStateException("The selection mode is no longer " + mode());
    }
  }
}
