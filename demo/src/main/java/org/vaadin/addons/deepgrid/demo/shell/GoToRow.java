package org.vaadin.addons.deepgrid.demo.shell;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.function.SerializableConsumer;

/** A field that scrolls to the row whose number, counted from one, is typed in. */
public final class GoToRow extends TextField {
  /** Calls {@code scrollToIndex} with an index from zero, and empties the field for the next. */
  public GoToRow(SerializableConsumer<Integer> scrollToIndex) {
    setAriaLabel("Go to row");
    setPlaceholder("Go to row");
    setPrefixComponent(VaadinIcon.ARROW_FORWARD.create());
    setWidth("10em");
    setManualValidation(true);
    setErrorMessage("Enter a row number");
    addValueChangeListener(
        event -> {
          String digits = event.getValue().replaceAll("[\\s,_]", "");
          boolean isRow = digits.matches("[1-9]\\d{0,17}");
          setInvalid(!isRow && !digits.isEmpty());
          if (isRow) {
            scrollToIndex.accept((int) Math.min(Long.parseLong(digits), Integer.MAX_VALUE) - 1);
            clear();
          }
        });
  }
}
