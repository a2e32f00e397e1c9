package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.List;

/** The popover of a typed filter: how it matches, and what can be typed. */
final class FilterOptions extends Popover {
  private static final long serialVersionUID = 1L;

  private final TypedControl<?> control;
  private final RadioButtonGroup<Match> group = new RadioButtonGroup<>();
  private final Span help = new Span();

  FilterOptions(TypedControl<?> control, List<Match> matches, SerializableConsumer<Match> chosen) {
    this.control = control;
    group.setItems(matches);
    group.addThemeName("vertical");
    group.addValueChangeListener(
        event -> {
          if (event.isFromClient() && event.getValue() != null) {
            chosen.accept(event.getValue());
          }
        });
    help.getStyle()
        .setFontSize("0.875em")
        .setColor("var(--vaadin-text-color-secondary, var(--lumo-secondary-text-color))");
    Div content = new Div(group);
    content.add(control.extraOptions());
    content.add(help);
    content.getStyle().set("display", "grid").set("gap", "0.5em").setPadding("0.5em 0.75em");
    content.setWidth("16em");
    add(content);
    setAutofocus(true);
    setPosition(PopoverPosition.BOTTOM_END);
  }

  void show(Match match) {
    String label = control.text("filterLabel", control.title());
    setAriaLabel(label);
    if (!label.equals(group.getLabel())) {
      group.setLabel(label);
      group.setItemLabelGenerator(option -> control.text(option.textKey()));
    }
    group.setValue(match);
    help.setText(control.help());
  }
}
