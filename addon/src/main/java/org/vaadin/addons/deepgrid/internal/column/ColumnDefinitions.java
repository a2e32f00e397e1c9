package org.vaadin.addons.deepgrid.internal.column;

import org.vaadin.addons.deepgrid.internal.RendererBinding;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/** Tells the element what it needs of a column. */
final class ColumnDefinitions {
  private ColumnDefinitions() {}

  static ColumnDefinition of(ColumnModel<?> column) {
    var wire = new ColumnDefinition(column.id(), column.wireKey());
    RendererBinding<?> binding = column.binding();
    wire.renderer = binding == null ? null : binding.name();
    wire.header = column.unlessDefault(ColumnOption.HEADER);
    wire.width = column.get(ColumnOption.WIDTH);
    wire.minWidth = column.get(ColumnOption.MIN_WIDTH);
    wire.maxWidth = column.get(ColumnOption.MAX_WIDTH);
    wire.flexGrow = column.unlessDefault(ColumnOption.FLEX_GROW);
    wire.autoRows = column.unlessDefault(ColumnOption.AUTO_ROWS);
    wire.autoMin = column.get(ColumnOption.AUTO_MIN);
    wire.autoMax = column.get(ColumnOption.AUTO_MAX);
    wire.align = column.unlessDefault(ColumnOption.ALIGN);
    wire.sortMark = column.get(ColumnOption.SORT_MARK);
    wire.frozen = column.get(ColumnOption.FROZEN);
    wire.total = column.get(ColumnOption.TOTAL);
    wire.editor = column.get(ColumnOption.EDITOR);
    wire.autoWidth = column.get(ColumnOption.AUTO_WIDTH);
    wire.rowHeader = column.get(ColumnOption.ROW_HEADER);
    wire.merged = column.get(ColumnOption.MERGED);
    wire.spans = column.get(ColumnOption.SPANS);
    wire.deferred = column.get(ColumnOption.DEFERRED);
    wire.hierarchy = column.get(ColumnOption.HIERARCHY);
    wire.checkboxes = column.get(ColumnOption.CHECKBOXES);

    // These only decide what the element offers.
    wire.sortable = column.allows(ColumnPermission.SORT);
    wire.resizable = column.allows(ColumnPermission.RESIZE);
    wire.fixed = !column.allows(ColumnPermission.REORDER);
    wire.noMenu = !column.allows(ColumnPermission.OPEN_MENU);
    return wire;
  }
}
