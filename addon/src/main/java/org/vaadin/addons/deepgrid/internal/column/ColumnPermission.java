package org.vaadin.addons.deepgrid.internal.column;

import java.util.EnumSet;
import java.util.Set;

/** What the app lets the user do to a column. The server checks each call against these. */
public enum ColumnPermission {
  SORT,
  RESIZE,
  REORDER,
  FREEZE,
  GROUP,
  OPEN_MENU;

  static Set<ColumnPermission> byDefault() {
    return EnumSet.of(REORDER, FREEZE, GROUP, OPEN_MENU);
  }
}
