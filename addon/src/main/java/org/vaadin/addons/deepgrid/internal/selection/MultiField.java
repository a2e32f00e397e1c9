package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.MultiSelect;
import com.vaadin.flow.data.selection.MultiSelectionEvent;
import com.vaadin.flow.data.selection.MultiSelectionListener;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.internal.Core;

/** The multiple selection as a field. */
final class MultiField<T> extends SelectionField<T, Set<T>>
    implements MultiSelect<DeepComponent<T>, T> {
  private static final long serialVersionUID = 1L;

  /** Finds the first selected item without loading the others. */
  static final class Event<T> extends MultiSelectionEvent<DeepComponent<T>, T> {
    private static final long serialVersionUID = 1L;

    private final Set<T> selected;

    Event(
        DeepComponent<T> source,
        MultiSelect<DeepComponent<T>, T> field,
        Set<T> old,
        boolean fromClient) {
      super(source, field, old, fromClient);
      selected = field.getValue();
    }

    @Override
    public Optional<T> getFirstSelectedItem() {
      return selected instanceof SelectedItems<T> rows
          ? rows.first()
          : super.getFirstSelectedItem();
    }
  }

  MultiField(Core<T> core, Selection<T> selection) {
    super(core, selection);
  }

  @Override
  Grid.SelectionMode mode() {
    return Grid.SelectionMode.MULTI;
  }

  @Override
  public Set<T> getSelectedItems() {
    return selection.value();
  }

  @Override
  public boolean isSelected(T item) {
    return selection.isSelected(item);
  }

  /** Takes null for no items, as a binder gives it for a bean whose set is not there yet. */
  @Override
  public void setValue(@Nullable Set<T> items) {
    checkMode();
    selection.replace(items == null ? Set.of() : items, false);
  }

  @Override
  public void updateSelection(Set<T> added, Set<T> removed) {
    checkMode();
    selection.update(added, removed);
  }

  @Override
  public void deselectAll() {
    selection.clear(false);
  }

  @Override
  @SuppressWarnings("unchecked")
  public Registration addSelectionListener(MultiSelectionListener<DeepComponent<T>, T> listener) {
    Objects.requireNonNull(listener, "listener");
    return addValueChangeListener(
        event -> listener.selectionChange((MultiSelectionEvent<DeepComponent<T>, T>) event));
  }
}
