package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.selection.SingleSelect;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.internal.Core;

/** The single selection as a field. */
final class SingleField<T> extends SelectionField<T, T>
    implements SingleSelect<DeepComponent<T>, T> {
  private static final long serialVersionUID = 1L;

  SingleField(Core<T> core, Selection<T> selection) {
    super(core, selection);
  }

  @Override
  Grid.SelectionMode mode() {
    return Grid.SelectionMode.SINGLE;
  }

  @Override
  public @Nullable T getValue() {
    return selection.mode() == mode() ? selection.value().stream().findAny().orElse(null) : null;
  }

  @Override
  public void setValue(@Nullable T item) {
    checkMode();
    selection.replace(item == null ? List.of() : List.of(item), false);
  }
}
