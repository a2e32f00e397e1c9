package org.vaadin.addons.deepgrid.demo.shell;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.page.WebStorage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * Keeps what the user changes in a grid in the browser's storage, and is the button that resets it.
 */
public final class KeptView extends Button {
  private final DeepGrid<?> grid;
  private final String key;

  /** Call it when the grid is set up. Options of the view's own, if it has any, are kept too. */
  public KeptView(String name, DeepGrid<?> grid, Checkbox... options) {
    super("Reset");
    this.grid = grid;
    this.key = "deep-grid-demo:" + name;
    addThemeVariants(ButtonVariant.LUMO_TERTIARY);
    List.of(options).forEach(this::keep);
    addClickListener(click -> grid.restoreState("{\"version\":2}"));
    WebStorage.getItem(key, this::begin);
  }

  private void keep(Checkbox option) {
    String own = key + ":" + option.getLabel();
    boolean byDefault = option.getValue();
    addClickListener(click -> option.setValue(byDefault));
    WebStorage.getItem(
        own, saved -> option.setValue(saved == null ? byDefault : saved.equals("true")));
    option.addValueChangeListener(change -> WebStorage.setItem(own, change.getValue().toString()));
  }

  /** Nothing is stored until the stored state has been read. */
  private void begin(@Nullable String saved) {
    try {
      if (saved != null) {
        grid.restoreState(saved);
      }
    } catch (IllegalArgumentException damaged) {
      Notification.show(damaged.getMessage());
    }
    grid.addStateChangeListener(change -> WebStorage.setItem(key, change.getState()));
  }
}
