package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.contextmenu.SubMenu;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/** The "Total" submenu of a column's header menu. */
final class TotalMenu {
  private TotalMenu() {}

  /** Adds it after the items that the menu has, if the column offers a choice. */
  static void addTo(ContextMenu menu, ColumnModel<?> column) {
    List<Total.Kind> kinds = TotalChoices.offered(column);
    if (kinds.isEmpty()) {
      return;
    }
    if (!menu.getItems().isEmpty()) {
      menu.addSeparator();
    }
    SubMenu choices = menu.addItem(column.core().texts().get("totalMenu")).getSubMenu();
    kinds.forEach(kind -> add(choices, column, kind));
    choices.addSeparator();
    add(choices, column, null);
  }

  private static void add(SubMenu choices, ColumnModel<?> column, Total.@Nullable Kind kind) {
    MenuItem item =
        choices.addItem(
            TotalTexts.nameOf(column.core(), kind),
            click -> TotalChoices.choose(column, new TotalChoices.Choice(kind)));
    item.setCheckable(true);
    item.setChecked(kind == Totals.kindOf(column));
  }
}
