package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import java.util.Objects;
import org.vaadin.addons.deepgrid.internal.grouping.BarBinding;

/**
 * A bar onto which the user drags a grid's headers to group its rows. It has a chip for each column
 * that the rows are grouped by, which can be moved and removed, and a button that adds one. It can
 * stand anywhere on the page, and takes its texts from the grid.
 *
 * <pre>{@code
 * add(new GroupingBar(grid), grid);
 * }</pre>
 *
 * @see DeepGrid#setGroupingAllowed(boolean)
 */
@Tag("deep-grouping-bar")
public final class GroupingBar extends Component implements HasSize, HasEnabled {
  private static final long serialVersionUID = 1L;

  private final BarBinding<?> binding;

  /**
   * Creates a bar for a grid, and lets the user change its grouping. If the app calls {@code
   * setGroupingAllowed(false)}, before or after this, the bar only shows the grouping.
   */
  public GroupingBar(DeepGrid<?> grid) {
    binding = new BarBinding<>(this, Objects.requireNonNull(grid, "grid"));
  }

  @Override
  public void onEnabledStateChanged(boolean enabled) {
    super.onEnabledStateChanged(enabled);
    binding.refresh();
  }

  @Override
  protected void onAttach(AttachEvent event) {
    binding.attach(event.getUI());
  }

  @Override
  protected void onDetach(DetachEvent event) {
    binding.detach();
  }

  @SuppressWarnings("UnusedMethod")
  @ClientCallable
  private void receive(String name, String json) {
    binding.channel().receive(name, json);
  }
}
