package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.VaadinIcon;

/** The button that opens a tick list. It looks like the fields of the other filters. */
final class ValuesButton extends Button {
  private static final long serialVersionUID = 1L;
  private static final String TEXT_COLOR = "var(--vaadin-text-color, var(--lumo-body-text-color))";
  private static final String PLACEHOLDER_COLOR =
      "var(--vaadin-text-color-secondary, var(--lumo-secondary-text-color))";

  private final Span text = new Span();
  private final Icon icon = VaadinIcon.FILTER.create();
  private final Div face = new Div(text, icon);

  ValuesButton() {
    addThemeName("small");
    setWidthFull();
    setMinWidth("0");
    getElement().setAttribute("aria-haspopup", "dialog");
    getStyle()
        .set("background", "var(--vaadin-input-field-background, var(--lumo-contrast-10pct))");
    text.getStyle()
        .set("margin-inline-end", "auto")
        .set("unicode-bidi", "plaintext")
        .set("overflow", "hidden")
        .set("text-overflow", "ellipsis")
        .set("white-space", "nowrap");
    icon.getStyle().setWidth("0.85em").setHeight("0.85em").set("flex", "none");
    // A button centres its label, and a field's text stands at the start.
    face.getStyle()
        .set("position", "absolute")
        .set("inset", "0")
        .set("display", "flex")
        .set("align-items", "center")
        .set("gap", "0.25em")
        .set("padding-inline", "0.625em 0.375em");
    getElement().appendChild(face.getElement());
    // The text gives the button no height, as it is out of the flow.
    getElement().appendChild(new Span("\u200b").getElement());
  }

  void show(String shown, String accessibleName, boolean active) {
    text.setText(shown);
    text.getStyle().setColor(active ? TEXT_COLOR : PLACEHOLDER_COLOR);
    icon.getStyle().setColor(active ? TypedControl.ACTIVE_COLOR : TypedControl.IDLE_COLOR);
    setAriaLabel(accessibleName);
  }

  @Override
  public void onEnabledStateChanged(boolean enabled) {
    super.onEnabledStateChanged(enabled);
    face.getStyle().set("opacity", enabled ? null : "0.5");
  }
}
