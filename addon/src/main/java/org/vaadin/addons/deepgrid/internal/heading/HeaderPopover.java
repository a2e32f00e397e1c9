package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/** A button in a column's header that opens the app's content. */
public final class HeaderPopover<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<T> column;
  private final Button button = new Button();
  private final Popover popover = new Popover();
  private final Registration subscription;
  private @Nullable Component content;

  private HeaderPopover(ColumnModel<T> column) {
    this.column = column;
    button.addThemeNames("tertiary-inline", "tertiary", "small");
    button.getStyle().set("color", "inherit").set("min-width", "0").set("padding", "0");
    popover.setTarget(button);
    popover.setPosition(PopoverPosition.BOTTOM);
    popover.setAutofocus(true);
    popover.getElement().setAttribute("slot", "overlay");
    button.addDetachListener(event -> popover.close());
    subscription =
        Registration.combine(
            column.owner().onChange(this::update), column.core().texts().onChange(this::update));
  }

  public static <T> void set(ColumnModel<T> column, @Nullable Component content, Component icon) {
    HeaderPopover<T> own =
        column.features().get(HeaderPopover.class, () -> new HeaderPopover<>(column));
    own.content = content;
    own.popover.removeAll();
    if (content != null) {
      own.popover.add(content);
      own.button.setIcon(icon);
    }
    Headings.around(column).setControl(column, content == null ? null : own.button);
  }

  private void update() {
    String label = column.core().texts().get("headerPopover", column.label());
    button.setAriaLabel(label);
    popover.setAriaLabel(label);
    boolean shown = content != null && column.owner().shownById(column.id()) != null;
    if (!shown) {
      popover.getElement().removeFromParent();
      if (!column.owner().all().contains(column)) {
        subscription.remove();
      }
    } else if (popover.getElement().getParent() == null) {
      // As the grid's child it is disabled with the grid; outside the table it keeps its own keys.
      column.core().element().appendChild(popover.getElement());
    }
  }
}
