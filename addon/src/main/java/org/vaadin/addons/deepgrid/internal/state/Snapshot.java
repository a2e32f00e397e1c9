package org.vaadin.addons.deepgrid.internal.state;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.FrozenInPlace;
import org.vaadin.addons.deepgrid.internal.column.Sorting;
import org.vaadin.addons.deepgrid.internal.layout.Length;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The grid's own part of a saved state, in the form of version 1. Reading checks all of it. */
record Snapshot(List<Column> columns, List<Sort> sort, ScrollPosition position) {
  static final int VERSION = 1;
  static final int MAX_COLUMNS = 10_000;
  static final int MAX_NAME_LENGTH = 1_000;

  record Column(
      String name,
      @Nullable String width,
      int flexGrow,
      boolean autoWidth,
      boolean hidden,
      ColumnDefinition.@Nullable Side frozen) {

    static Column of(String name, ColumnModel<?> model) {
      DeepGrid.Column<?> column = model.column();
      return new Column(
          name,
          column.getWidth(),
          column.getFlexGrow(),
          column.isAutoWidth(),
          !column.isVisible(),
          FrozenInPlace.ownSide(model));
    }

    static Column read(Payload saved) {
      String width = saved.has("width") ? saved.text("width", Length.MAX_TEXT) : null;
      if (width != null && !Length.isWidth(width)) {
        throw new BadInputException("'width' must be a length such as 120px");
      }
      ColumnDefinition.Side frozen =
          saved.has("frozen") ? saved.choice("frozen", ColumnDefinition.Side.class) : null;
      return new Column(
          saved.text("name", MAX_NAME_LENGTH),
          width,
          saved.has("flexGrow") ? saved.integer("flexGrow") : 1,
          saved.flag("autoWidth"),
          saved.flag("hidden"),
          frozen);
    }

    Object json() {
      return Json.object(
          "name",
          name,
          "width",
          width,
          "flexGrow",
          flexGrow == 1 ? null : flexGrow,
          "autoWidth",
          autoWidth ? true : null,
          "hidden",
          hidden ? true : null,
          "frozen",
          frozen);
    }
  }

  record Sort(String name, boolean descending) {
    static Sort read(Payload saved) {
      return new Sort(saved.text("name", MAX_NAME_LENGTH), saved.flag("descending"));
    }

    Object json() {
      return Json.object("name", name, "descending", descending ? true : null);
    }
  }

  static Snapshot read(Payload saved) {
    int version = saved.integer("version");
    if (version != VERSION) {
      throw new BadInputException(
          "it has version " + version + ", and only version " + VERSION + " is known");
    }
    List<Column> columns =
        saved.objects("columns", MAX_COLUMNS).stream().map(Column::read).toList();
    List<Sort> sort = saved.objects("sort", Sorting.MAX_COLUMNS).stream().map(Sort::read).toList();
    if (columns.stream().map(Column::name).distinct().count() < columns.size()
        || sort.stream().map(Sort::name).distinct().count() < sort.size()) {
      throw new BadInputException("it names a column twice");
    }
    Payload at = saved.object("position");
    return new Snapshot(
        columns,
        sort,
        new ScrollPosition(at.integer("index"), at.number("offset", 0, Integer.MAX_VALUE)));
  }

  Map<String, Object> json() {
    return Json.object(
        "version", VERSION,
        "columns", columns.stream().map(Column::json).toList(),
        "sort", sort.stream().map(Sort::json).toList(),
        "position", Json.object("index", position.index(), "offset", position.offset()));
  }
}
