package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;

/** The open popover of a filter by values: a search field, the list, and what is ticked. */
final class ValuesPopover implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SECONDARY_COLOR =
      "var(--vaadin-text-color-secondary, var(--lumo-secondary-text-color))";

  /** A popover that the server has opened does not know where the focus came from. */
  private static final String TAKE_LOST_FOCUS =
      "if(document.activeElement===document.body)this.focus({preventScroll:true})";

  private final ValuesControl control;
  private final Button target;
  private final Popover popover = new Popover();
  private final TextField search = new TextField();
  private final Div note = new Div();
  private final Div problem = new Div();
  private final Span count = new Span();
  private final Button tickAll = new Button();
  private final Button untickAll = new Button();
  private final ValueList list;

  /** Opens it. */
  ValuesPopover(ValuesControl control, Button target) {
    this.control = control;
    this.target = target;
    list = new ValueList(control, note::setText);
    tickAll.addClickListener(event -> list.tickAll());
    untickAll.addClickListener(event -> list.untickAll());
    setUpSearch();
    popover.add(layOut());
    popover.setOpenOnClick(false);
    popover.setPosition(PopoverPosition.BOTTOM_START);
    // As the grid's child it is disabled with the grid; outside the table it keeps its own keys.
    control
        .column()
        .core()
        .element()
        .appendChild(popover.getElement().setAttribute("slot", "overlay"));
    popover.setTarget(target);
    popover.open();
    popover.addOpenedChangeListener(
        event -> {
          if (!event.isOpened()) {
            control.close();
          }
        });
    relabel();
    showTicks(false);
  }

  void relabel() {
    popover.setAriaLabel(control.text("filterLabel", control.title()));
    search.setPlaceholder(control.text("search"));
    search.setAriaLabel(control.text("filterValuesSearch", control.title()));
    search.setErrorMessage(control.text("filterTooLong"));
    count.setText(control.text("filterTicked", control.number(control.count())));
    tickAll.setText(control.text("filterTickAll"));
    untickAll.setText(control.text("filterUntickAll"));
    list.recheck();
  }

  /** Shows the control's ticks, and whether the user has just asked for too many. */
  void showTicks(boolean tooMany) {
    list.showTicks();
    String most = control.number(ValuesControl.MAX_TICKED);
    showProblem(tooMany ? control.text("filterTooManyTicked", most) : "");
  }

  void showProblem(String text) {
    problem.setText(text);
  }

  /** The app has ticked other values. */
  void startOver() {
    showTicks(false);
    list.startOver();
  }

  void dispose() {
    list.dispose();
    popover.setTarget(null);
    popover.getElement().removeFromParent();
    if (control.isInReach()) {
      FlowMethods.executeJs(target.getElement(), TAKE_LOST_FOCUS);
    }
  }

  private void setUpSearch() {
    search.addThemeName("small");
    search.setAutofocus(true);
    search.setPrefixComponent(VaadinIcon.SEARCH.create());
    search.setClearButtonVisible(true);
    search.setManualValidation(true);
    search.setValueChangeMode(ValueChangeMode.LAZY);
    EnterKey.sendsValueOf(search);
    search.addValueChangeListener(
        event -> {
          search.setInvalid(search.getValue().length() > Filters.MAX_LENGTH);
          showProblem("");
          list.search(search.isInvalid() ? "" : Typing.literal(search.getValue()));
        });
    search
        .getElement()
        .addEventListener("keyup", event -> list.component().focus())
        .setFilter("event.key === 'ArrowDown' && !event.isComposing");
  }

  private Div layOut() {
    search.getStyle().setWidth("auto").setMargin("0 0.5em 0.25em");
    count.getElement().setAttribute("role", "status");
    note.getElement().setAttribute("role", "status");
    problem.getElement().setAttribute("role", "alert");
    count
        .getStyle()
        .set("margin-inline-end", "auto")
        .set("unicode-bidi", "plaintext")
        .setColor(SECONDARY_COLOR);
    note.getStyle().setColor(SECONDARY_COLOR);
    problem.getStyle().setColor("var(--aura-red-text, var(--lumo-error-text-color))");
    tickAll.addThemeNames("tertiary", "small");
    untickAll.addThemeNames("tertiary", "small");
    Div actions = new Div(count, tickAll, untickAll);
    actions.getStyle().set("display", "flex").set("flex-wrap", "wrap").set("align-items", "center");
    Div footer = new Div(actions, note, problem);
    footer
        .getStyle()
        .setFontSize("0.875em")
        .setPadding("0 0.5em")
        .set("padding-inline-start", "0.85em");
    Div content = new Div(search, list.component(), footer);
    content
        .getStyle()
        .set("display", "flex")
        .set("flex-direction", "column")
        .setPadding("0.25em 0");
    content.setWidth("19em");
    content.setMaxWidth("100%");
    return content;
  }
}
