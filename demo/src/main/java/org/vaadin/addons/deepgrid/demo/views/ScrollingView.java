package org.vaadin.addons.deepgrid.demo.views;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.CHAT_MESSAGE;
import static org.vaadin.addons.deepgrid.jooq.JooqColumns.addColumn;

import com.vaadin.flow.component.avatar.Avatar;
import com.vaadin.flow.component.avatar.AvatarVariant;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import java.util.Locale;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepGridVariant;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ChatMessageRecord;
import org.vaadin.addons.deepgrid.demo.shell.DemoPage;
import org.vaadin.addons.deepgrid.demo.shell.GoToRow;
import org.vaadin.addons.deepgrid.demo.shell.Shell;
import org.vaadin.addons.deepgrid.demo.shell.Toolbar;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** Rows of any height, and the ways to go to one. */
@Route(value = "scrolling", layout = Shell.class)
@DemoPage(
    title = "Row heights",
    description =
        "Jump, scroll up or resize: the rows stay in place. Click a cell and use the keys.",
    icon = VaadinIcon.ARROWS_LONG_V,
    order = 30)
public final class ScrollingView extends Div {
  private final DeepGrid<ChatMessageRecord> grid = new DeepGrid<>();
  private final Checkbox smooth = new Checkbox("Smooth", true);
  private ScrollPosition bookmark = new ScrollPosition(0, 0);

  ScrollingView(JooqSource<ChatMessageRecord> messages) {
    grid.setAriaLabel("Messages");
    addColumn(grid, CHAT_MESSAGE.ID).setHeader("Row").setWidth("6em").setFlexGrow(0);
    grid.addComponentColumn(ScrollingView::avatar)
        .setHeader("From")
        .setWidth("5em")
        .setFlexGrow(0)
        .setPlaceholderWhileScrolling(true);
    addColumn(grid, CHAT_MESSAGE.AUTHOR).setHeader("Team").setWidth("8em").setFlexGrow(0);
    addColumn(grid, CHAT_MESSAGE.BODY).setHeader("Message").setWidth("20em");
    addColumn(grid, CHAT_MESSAGE.SENT_AT).setHeader("Sent").setWidth("15.5em").setFlexGrow(0);
    grid.setItems(messages.dataProvider());

    var heights = new RadioButtonGroup<String>();
    heights.setAriaLabel("Row height");
    heights.setItems("Measured", "By item", "Fixed");
    heights.addValueChangeListener(event -> setHeights(event.getValue()));
    heights.setValue("Measured");

    var range = new Span();
    grid.addVisibleRangeListener(
        e -> range.setText("Rows %,d–%,d".formatted(e.getFirstIndex() + 1, e.getLastIndex() + 1)));
    var overscan = new Checkbox("Draw 30 spare rows");
    overscan.addValueChangeListener(event -> grid.setOverscan(event.getValue() ? 30 : null));
    var mirrored = new Checkbox("Right to left");
    mirrored.addValueChangeListener(
        event -> grid.getElement().setAttribute("dir", event.getValue() ? "rtl" : "ltr"));
    add(new Toolbar(heights, overscan, mirrored).withEnd(range), places(), grid);
  }

  private void setHeights(String way) {
    grid.setThemeName(DeepGridVariant.WRAP_CELL_CONTENT.getVariantName(), way.equals("Measured"));
    switch (way) {
      case "Measured" -> grid.setRowHeightMeasured();
      case "By item" -> grid.setRowHeightGenerator(m -> m.getBody().endsWith("?") ? 64 : 36);
      default -> grid.setRowHeight(44);
    }
  }

  private Toolbar places() {
    var alignment = new Select<ScrollAlignment>();
    alignment.setAriaLabel("Alignment");
    alignment.setWidth("9em");
    alignment.setItems(ScrollAlignment.values());
    alignment.setItemLabelGenerator(value -> "Align " + value.name().toLowerCase(Locale.ROOT));
    alignment.setValue(ScrollAlignment.CENTER);
    return new Toolbar(
            new GoToRow(index -> grid.scrollToIndex(index, alignment.getValue(), behavior())),
            alignment,
            new Button("First", event -> grid.scrollToStart(behavior())),
            new Button("Last", event -> grid.scrollToEnd(behavior())),
            new Button("5,000 px", event -> grid.scrollToOffset(5000, behavior())),
            new Button("Last column", event -> grid.scrollToColumn(grid.getColumns().size() - 1)),
            smooth)
        .withEnd(
            new Button("Bookmark", event -> bookmark = grid.getScrollPosition()),
            new Button("Go back", event -> grid.setScrollPosition(bookmark)));
  }

  private ScrollBehavior behavior() {
    return smooth.getValue() ? ScrollBehavior.SMOOTH : ScrollBehavior.INSTANT;
  }

  private static Avatar avatar(ChatMessageRecord message) {
    var avatar = new Avatar(message.getAuthor());
    avatar.addThemeVariants(AvatarVariant.LUMO_XSMALL);
    return avatar;
  }
}
