package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.internal.Texts;

/** Shows each active filter as a button that clears it. It takes no room while there is none. */
final class FilterSummary extends Div {
  private static final long serialVersionUID = 1L;

  /** An active filter. */
  record Entry(String title, String value, SerializableRunnable reset) {}

  private final Filters<?> filters;
  private final Texts texts;
  private List<String> shown = List.of();

  FilterSummary(Filters<?> filters, Texts texts) {
    this.filters = filters;
    this.texts = texts;
    getElement().setAttribute("role", "group");
    getStyle().set("flex-wrap", "wrap").set("gap", "0 0.5em").set("align-items", "center");
    getStyle().setMinWidth("0");
  }

  void show(List<Entry> entries) {
    getElement().setAttribute("aria-label", texts.get("filterSummary"));
    getStyle().set("display", entries.isEmpty() ? "none" : "flex");
    List<String> labels =
        entries.stream()
            .map(entry -> texts.get("filterEntry", entry.title(), entry.value()))
            .toList();
    List<String> key =
        Stream.concat(labels.stream(), Stream.of(texts.get("filterClearAll"))).toList();
    if (key.equals(shown)) {
      return;
    }
    shown = key;
    removeAll();
    for (int i = 0; i < entries.size(); i++) {
      Button chip = button(labels.get(i), entries.get(i).reset());
      chip.setSuffixComponent(VaadinIcon.CLOSE_SMALL.create());
      chip.getElement().setAttribute("title", texts.get("filterClear", labels.get(i)));
      chip.setMaxWidth("22em");
    }
    if (entries.size() > 1) {
      button(texts.get("filterClearAll"), filters::resetAll).addThemeName("tertiary");
    }
  }

  private Button button(String label, SerializableRunnable reset) {
    Button button = new Button(label);
    button.addThemeName("small");
    button.addClickListener(
        event -> {
          if (filters.takesInput()) {
            filters.together(event.isFromClient(), reset);
            getChildren().findFirst().ifPresent(next -> ((Button) next).focus());
          }
        });
    add(button);
    return button;
  }
}
