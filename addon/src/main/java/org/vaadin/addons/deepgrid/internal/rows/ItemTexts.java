package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnCells;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;

/** Texts that the app generates from items for rows and cells: tooltips and part names. */
public final class ItemTexts<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Of a grid or of one column, by the field on the wire. */
  private final Map<String, SerializableFunction<T, @Nullable String>> generators = new HashMap<>();

  private ItemTexts() {}

  /** Sets or removes the generator of a field of every row. */
  public static <T> void setForRows(
      Object grid, String field, @Nullable SerializableFunction<T, @Nullable String> generator) {
    Core<T> core = Core.of(grid);
    ItemTexts.of(core).set(field, generator);
    core.tiles().redecorate();
  }

  /** Sets or removes the generator of a field of a column's cells. */
  public static <T> DeepGrid.Column<T> setForCells(
      Object handle, String field, @Nullable SerializableFunction<T, @Nullable String> generator) {
    ColumnModel<T> column = ColumnModel.of(handle);
    ItemTexts.of(column.core());
    column.features().<ItemTexts<T>>get(ItemTexts.class, ItemTexts::new).set(field, generator);
    column.core().tiles().repaint();
    return column.column();
  }

  private static <T> ItemTexts<T> of(Core<T> core) {
    return core.features().get(ItemTexts.class, () -> install(core));
  }

  private static <T> ItemTexts<T> install(Core<T> core) {
    ItemTexts<T> ofRows = new ItemTexts<>();
    core.tiles().addDecorator(Pipeline.RowStep.TEXTS, ofRows::write);
    Columns.<T>of(core.component())
        .cells()
        .addDecorator(
            Pipeline.CellStep.TEXTS,
            (column, row, cell) -> {
              ItemTexts<T> ofCells = column.features().find(ItemTexts.class);
              if (ofCells != null) {
                ofCells.write(row, cell);
              }
            });
    return ofRows;
  }

  private void set(String field, @Nullable SerializableFunction<T, @Nullable String> generator) {
    if (generator == null) {
      generators.remove(field);
    } else {
      generators.put(field, generator);
    }
  }

  private void write(HeldRow<T> row, Map<String, Object> fields) {
    T item = row.item();
    generators.forEach(
        (field, generator) -> {
          String text = item == null ? null : generator.apply(item);
          if (text != null && !text.isBlank()) {
            fields.put(field, ColumnCells.cut(text));
          }
        });
  }
}
