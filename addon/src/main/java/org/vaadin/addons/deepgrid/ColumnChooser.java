package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.popover.Popover;
import com.vaadin.flow.component.popover.PopoverPosition;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.UserChoices;

/**
 * A button that opens a list of a grid's columns, where the user hides and shows them. It can stand
 * anywhere on the page. A long list gets a search field.
 */
public final class ColumnChooser extends Composite<Div> implements HasEnabled {
  private static final long serialVersionUID = 1L;

  private static final int MAX_WITHOUT_SEARCH = 15;
  private static final int MAX_LISTED = 100;

  private final Columns<?> columns;
  private final Button button = new Button(VaadinIcon.GRID_H.create());
  private final Popover popover = new Popover();
  private final TextField search = new TextField();
  private final Div list = new Div();
  private final Map<ColumnModel<?>, Checkbox> boxes = new LinkedHashMap<>();
  private @Nullable Registration subscription;

  /** Creates a chooser for a grid. It lists the columns that are visible or hideable. */
  public ColumnChooser(DeepGrid<?> grid) {
    columns = Columns.of(Objects.requireNonNull(grid, "grid"));
    search.setValueChangeMode(ValueChangeMode.LAZY);
    search.setClearButtonVisible(true);
    search.setWidthFull();
    search.addValueChangeListener(event -> fill());
    list.getStyle()
        .set("display", "grid")
        .set("gap", "2px")
        .set("max-height", "min(60vh, 32rem)")
        .set("padding", "4px")
        .set("overflow", "auto");
    popover.add(search, list);
    popover.setTarget(button);
    popover.setPosition(PopoverPosition.BOTTOM_END);
    popover.setAutofocus(true);
    popover.addOpenedChangeListener(event -> search.clear());
    getContent().add(button, popover);
    getContent().getStyle().set("display", "inline-block");
    translate();
  }

  /** Returns the button, to change its icon or theme. Its text is the built-in text "columns". */
  public Button getButton() {
    return button;
  }

  @Override
  protected void onAttach(AttachEvent event) {
    subscription =
        Registration.combine(
            columns.onChange(this::fill), columns.core().texts().onChange(this::translate));
    translate();
  }

  @Override
  protected void onDetach(DetachEvent event) {
    if (subscription != null) {
      subscription.remove();
    }
  }

  private void translate() {
    Texts texts = columns.core().texts();
    button.setText(texts.get("columns"));
    popover.setAriaLabel(texts.get("columns"));
    search.setPlaceholder(texts.get("findColumn"));
    search.setAriaLabel(texts.get("findColumn"));
    boxes.clear();
    fill();
  }

  private void fill() {
    List<ColumnModel<?>> offered = new ArrayList<>(columns.all());
    offered.removeIf(column -> !column.isVisible() && !column.isHideable());
    search.setVisible(offered.size() > MAX_WITHOUT_SEARCH);
    String wanted = search.getValue().strip().toLowerCase(getLocale());
    offered.removeIf(column -> !column.label().toLowerCase(getLocale()).contains(wanted));
    List<ColumnModel<?>> listed = offered.subList(0, Math.min(MAX_LISTED, offered.size()));
    // The boxes stay while they are the same, so that the focus does.
    if (!listed.equals(List.copyOf(boxes.keySet()))) {
      boxes.clear();
      list.removeAll();
      listed.forEach(this::addBox);
    }
    list.getChildren().filter(Span.class::isInstance).toList().forEach(list::remove);
    if (offered.size() > listed.size()) {
      list.add(new Span(columns.core().texts().get("moreColumns", offered.size() - listed.size())));
    }
    boxes.forEach(
        (column, box) -> {
          box.setLabel(column.label());
          box.setValue(column.isVisible());
          box.setEnabled(!column.isVisible() || UserChoices.canHide(column));
        });
  }

  private void addBox(ColumnModel<?> column) {
    Checkbox box = new Checkbox();
    box.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            UserChoices.show(column, event.getValue());
            box.setValue(column.isVisible());
          }
        });
    boxes.put(column, box);
    list.add(box);
  }
}
