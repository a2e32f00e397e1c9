package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Hr;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ColumnSortOrder;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.column.UserChoices;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.ColumnCalls;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The one menu that all headers of a grid share. It is filled each time it opens. */
public final class HeaderMenu<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final Core<T> core;
  private final List<SerializableBiConsumer<DeepGrid.Column<T>, ContextMenu>> extensions =
      new ArrayList<>();
  private SerializableBiConsumer<ColumnModel<T>, ContextMenu> groupingItems = (column, menu) -> {};
  private @Nullable ContextMenu menu;
  private @Nullable ColumnModel<T> filledFor;

  private HeaderMenu(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    core.channel().onChange(Call.HEADER_MENU, this::fill);
    columns.onChange(this::columnsChanged);
  }

  public static <T> HeaderMenu<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(HeaderMenu.class, () -> new HeaderMenu<>(columns));
  }

  public boolean isEnabled() {
    return menu != null;
  }

  public void setEnabled(boolean enabled) {
    if (enabled == isEnabled()) {
      return;
    }
    if (menu != null) {
      menu.getElement().removeFromParent();
      menu = null;
    } else {
      // It has no target, since headers are in shadow DOM: the element finds and opens it.
      menu = new ContextMenu();
      menu.getElement().setAttribute("slot", "overlay").setAttribute("data-header-menu", true);
      // As the grid's child it is disabled with the grid, the app's items too.
      core.element().appendChild(menu.getElement());
    }
    core.channel().setState(State.HEADER_MENU, enabled);
    Headings.of(core.component()).setMenus(enabled);
  }

  public Registration extend(SerializableBiConsumer<DeepGrid.Column<T>, ContextMenu> extension) {
    return Registration.addAndRemove(extensions, extension);
  }

  /** Sets what adds the items for grouping, which is a feature that builds on this package. */
  public void setGroupingItems(SerializableBiConsumer<ColumnModel<T>, ContextMenu> items) {
    groupingItems = items;
  }

  /** The app's entries must not run for a column that is hidden or removed. */
  private void columnsChanged() {
    if (menu != null && filledFor != null && columns.shownById(filledFor.id()) == null) {
      filledFor = null;
      menu.removeAll();
      menu.close();
    }
  }

  private void fill(ColumnCalls.Target call) {
    if (menu == null) {
      throw new BadInputException("the grid has no header menu");
    }
    ContextMenu target = menu;
    target.removeAll();
    ColumnModel<T> column = columns.named(call.column());
    if (!column.allows(ColumnPermission.OPEN_MENU) || !columns.all().contains(column)) {
      throw new BadInputException("column '" + column.name() + "' has no menu");
    }
    filledFor = column;
    sorting(new Section(target, column));
    groupingItems.accept(column, target);
    List<Consumer<Section>> sections = List.of(this::freezing, this::showing);
    sections.forEach(section -> section.accept(new Section(target, column)));
    TotalMenu.addTo(target, column);
    List<Component> builtIn = target.getChildren().toList();
    List.copyOf(extensions).forEach(extension -> extension.accept(column.column(), target));
    List<Component> all = target.getChildren().toList();
    if (!builtIn.isEmpty()
        && all.size() > builtIn.size()
        && all.subList(0, builtIn.size()).equals(builtIn)) {
      target.addComponentAtIndex(builtIn.size(), new Hr());
    }
  }

  private void sorting(Section section) {
    ColumnModel<T> column = section.column;
    if (!column.allows(ColumnPermission.SORT)) {
      return;
    }
    Sorting<T> sorting = Sorting.of(core.component());
    for (SortDirection direction : SortDirection.values()) {
      ColumnSortOrder<T> order = new ColumnSortOrder<>(column.column(), direction);
      boolean active = sorting.order().contains(order);
      section.addToggle(
          direction == SortDirection.ASCENDING ? "sortAscending" : "sortDescending",
          active,
          () -> sortBy(column, order, active));
    }
  }

  /** Choosing the direction that is in force takes the column out of the order. */
  private void sortBy(ColumnModel<T> column, ColumnSortOrder<T> order, boolean active) {
    Sorting<T> sorting = Sorting.of(core.component());
    List<ColumnSortOrder<T>> next = new ArrayList<>(sorting.order());
    next.removeIf(other -> other.getSorted().equals(column.column()));
    if (!active) {
      if (!sorting.leads(column)) {
        next.removeIf(other -> !sorting.leads(ColumnModel.of(other.getSorted())));
      }
      next.add(order);
    }
    if (column.allows(ColumnPermission.SORT)) {
      sorting.sort(next, true);
    }
  }

  private void freezing(Section section) {
    ColumnModel<T> column = section.column;
    if (!column.allows(ColumnPermission.FREEZE)) {
      return;
    }
    for (ColumnDefinition.Side side : ColumnDefinition.Side.values()) {
      boolean active = side == column.get(ColumnOption.FROZEN);
      section.addToggle(
          side == ColumnDefinition.Side.START ? "freezeStart" : "freezeEnd",
          active,
          () -> UserChoices.freeze(column, active ? null : side));
    }
  }

  private void showing(Section section) {
    ColumnModel<T> column = section.column;
    if (column.allows(ColumnPermission.RESIZE)) {
      section.add("fitColumn", () -> core.channel().command(Command.FIT_COLUMN, column.id()));
    }
    if (column.isHideable()) {
      section
          .add("hideColumn", () -> UserChoices.show(column, false))
          .setEnabled(UserChoices.canHide(column));
    }
  }

  /** A run of items, set off from those before it. */
  private final class Section {
    private final ContextMenu target;
    private final ColumnModel<T> column;
    private boolean begun;

    Section(ContextMenu target, ColumnModel<T> column) {
      this.target = target;
      this.column = column;
    }

    MenuItem add(String text, SerializableRunnable action) {
      if (!begun && !target.getItems().isEmpty()) {
        target.addSeparator();
      }
      begun = true;
      ColumnModel<T> own = column;
      return target.addItem(
          core.texts().get(text),
          click -> {
            // The app may have hidden or removed the column while the menu was open.
            if (own.owner().shownById(own.id()) != null) {
              action.run();
            }
          });
    }

    void addToggle(String text, boolean checked, SerializableRunnable action) {
      MenuItem item = add(text, action);
      item.setCheckable(true);
      item.setChecked(checked);
    }
  }
}
