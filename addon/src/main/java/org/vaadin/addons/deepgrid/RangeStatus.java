package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.selection.RangeFigures;

/**
 * A line with the count, sum and mean of the cells that are selected in a grid, like a
 * spreadsheet's status bar. It can stand anywhere on the page, and is empty while fewer than two
 * cells are selected.
 *
 * @see DeepGrid#setCellSelectionEnabled(boolean)
 */
public final class RangeStatus extends Composite<Div> {
  private static final long serialVersionUID = 1L;

  private final RangeFigures<?> figures;
  private List<String> shown = List.of();
  private @Nullable Registration subscription;

  /** Creates a status line for a grid. */
  public RangeStatus(DeepGrid<?> grid) {
    figures = RangeFigures.of(Objects.requireNonNull(grid, "grid"));
    getElement().setAttribute("role", "status").setAttribute("aria-live", "polite");
    getStyle()
        .set("color", "var(--lumo-secondary-text-color, var(--vaadin-text-color-secondary))")
        .set("font-size", "var(--lumo-font-size-s, 0.875rem)")
        .set("font-variant-numeric", "tabular-nums")
        .set("line-height", "1.5")
        .set("min-height", "1.5em")
        .set("max-width", "100%")
        .set("white-space", "nowrap")
        .set("overflow", "hidden")
        .set("text-overflow", "ellipsis");
  }

  @Override
  protected void onAttach(AttachEvent event) {
    unsubscribe();
    subscription = figures.watch(this::show);
  }

  @Override
  protected void onDetach(DetachEvent event) {
    unsubscribe();
  }

  private void unsubscribe() {
    if (subscription != null) {
      subscription.remove();
      subscription = null;
    }
  }

  private void show(RangeFigures.Status status) {
    getElement().setAttribute("aria-busy", String.valueOf(status.waiting()));
    getStyle().set("opacity", status.waiting() ? "0.4" : null);
    // A screen reader would read the same texts again if their elements were new.
    if (!shown.equals(status.texts())) {
      shown = status.texts();
      getContent().removeAll();
      for (String text : shown) {
        boolean first = getElement().getChildCount() == 0;
        var figure = new Span(first ? text : " " + text);
        figure.getStyle().set("margin-inline-start", first ? null : "1em");
        getContent().add(figure);
      }
    }
  }
}
