package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;

/** A log that grows at both ends, with a sticky row for each batch. */
@Route(value = "log", layout = Shell.class)
@DemoPage(
    title = "Live log",
    description = "Turn on Live, then scroll up to let go. Older batches load as you near the top.",
    icon = VaadinIcon.TERMINAL,
    order = 31)
public final class LogView extends Div {
  private static final int BATCH = 25;
  private static final List<String> STEPS =
      List.of("Received", "Checked stock for", "Picked", "Packed", "Invoiced", "Shipped");

  /** The first line of each batch is its heading. */
  private record Line(int number) implements Serializable {
    boolean isHeading() {
      return number % BATCH == 0;
    }

    Line heading() {
      return new Line(number - number % BATCH);
    }

    String time() {
      return isHeading()
          ? "Batch " + number / BATCH
          : "%tT".formatted(LocalTime.MIN.plusSeconds(number));
    }

    String text() {
      return isHeading()
          ? ""
          : STEPS.get(number % STEPS.size()) + " order " + number / STEPS.size();
    }
  }

  private final DeepGrid<Line> grid = new DeepGrid<>();
  private int first = 1_000_000;
  private int end = first + 4 * BATCH - 10;

  LogView() {
    grid.setAriaLabel("Log");
    grid.addColumn(Line::time).setHeader("Time").setWidth("10em").setFlexGrow(0);
    grid.addColumn(Line::text).setHeader("Event").setWidth("20em");
    grid.setItems(
        q -> IntStream.range(first + q.getOffset(), end).limit(q.getLimit()).mapToObj(Line::new),
        q -> end - first);
    grid.setSectionRows(Line::isHeading, Line::heading);
    grid.setFollowEnd(true);
    grid.setFollowStart(false);
    grid.addStartReachedListener(10, event -> grow(Math.min(first, 2 * BATCH), 0));

    var state = new Span();
    grid.addScrollListener(event -> state.setText(event.isScrolling() ? "Scrolling" : ""));
    var live = new Checkbox("Live");
    UI ui = UI.getCurrent();
    live.addValueChangeListener(event -> ui.setPollInterval(event.getValue() ? 400 : -1));
    Registration ticks = ui.addPollListener(event -> grow(0, 1));
    addDetachListener(
        event -> {
          ticks.remove();
          live.setValue(false);
        });
    add(
        new Toolbar(
                live,
                new Button("Add 10 lines", event -> grow(0, 10)),
                new Button("Newest", event -> grid.scrollToEnd()))
            .withEnd(state),
        grid);
  }

  private void grow(int older, int newer) {
    first -= older;
    end += newer;
    grid.refreshAll();
  }
}
