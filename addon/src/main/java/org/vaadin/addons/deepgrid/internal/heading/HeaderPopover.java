package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;

/** A button in a column's header that opens the app's content. */
public final class HeaderPopover<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A popover closes at once if its target is not drawn, as in a column that is out of view. */
  private static final String UNTIL_DRAWN =
      "return new Promise(done=>new ResizeObserver((_,observer)=>"
          + "this.offsetWidth&&done(observer.disconnect())).observe(this))";

  private final ColumnModel<T> column;
  private final Button button = new Button();
  private final Popover popover = new Popover();
  private final Registration subscription;
  private @Nullable Component content;

  /** The app has asked for it to open, and the button has yet to be drawn. */
  private boolean opening;

  private HeaderPopover(ColumnModel<T> column) {
    this.column = column;
    button.addThemeNames("tertiary-inline", "tertiary", "small");
    button.getStyle().set("color", "inherit").set("min-width", "0").set("padding", "0");
    popover.setTarget(button);
    popover.setPosition(PopoverPosition.BOTTOM);
    popover.setAutofocus(true);
    popover.getElement().setAttribute("slot", "overlay");
    button.addDetachListener(event -> close());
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

  public static <T> void setOpened(ColumnModel<T> column, boolean opened) {
    HeaderPopover<T> own = column.features().find(HeaderPopover.class);
    if (opened && (own == null || own.content == null || !column.isVisible())) {
      throw new IllegalStateException(
          "Column '"
              + column.name()
              + (column.isVisible()
                  ? "' has no header popover. Call setHeaderPopover first."
                  : "' is hidden"));
    }
    if (own != null && opened) {
      own.open();
    } else if (own != null) {
      own.close();
    }
  }

  public static boolean isOpened(ColumnModel<?> column) {
    HeaderPopover<?> own = column.features().find(HeaderPopover.class);
    return own != null && (own.opening || own.popover.isOpened());
  }

  private void open() {
    opening = true;
    column.core().channel().command(Command.REVEAL_COLUMN, column.id());
    FlowMethods.executeJs(button.getElement(), UNTIL_DRAWN)
        .then(
            String.class,
            nothing -> {
              if (opening) {
                opening = false;
                popover.open();
              }
            });
  }

  private void close() {
    opening = false;
    popover.close();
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
