package org.vaadin.addons.deepgrid.internal.rows;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Features;
import org.vaadin.addons.deepgrid.internal.column.ColumnCells;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.Cell;

/** Texts that the app generates from items for rows and cells: tooltips and part names. */
public final class ItemTexts<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What a text is for. */
  public enum Use {
    TOOLTIP,
    PART
  }

  /** Marks a grid whose cells get their columns' texts. */
  private static final class OfCells implements Serializable {
    private static final long serialVersionUID = 1L;

    <T> OfCells(Columns<T> columns) {
      columns.cells().addDecorator(Pipeline.CellStep.TEXTS, ItemTexts::decorate);
    }
  }

  /** Of a grid, a list or one column. */
  private final Map<Use, SerializableFunction<T, @Nullable String>> generators =
      new EnumMap<>(Use.class);

  private ItemTexts() {}

  /** Sets or removes the generator of a text for every row. */
  public static <T> void setForRows(
      Object grid, Use use, @Nullable SerializableFunction<T, @Nullable String> generator) {
    Core<T> core = Core.of(grid);
    ItemTexts.of(core).set(use, generator);
    core.tiles().redecorate();
  }

  /** Sets or removes the generator of a text for a column's cells. */
  public static <T> DeepGrid.Column<T> setForCells(
      Object handle, Use use, @Nullable SerializableFunction<T, @Nullable String> generator) {
    ColumnModel<T> column = ColumnModel.of(handle);
    column.core().features().get(OfCells.class, () -> new OfCells(column.owner()));
    column.features().<ItemTexts<T>>get(ItemTexts.class, ItemTexts::new).set(use, generator);
    column.core().tiles().repaint();
    return column.column();
  }

  /** The generator among a grid's or a column's features, or one that gives null. */
  public static <T> SerializableFunction<T, @Nullable String> generator(Features owner, Use use) {
    ItemTexts<T> texts = owner.find(ItemTexts.class);
    var generator = texts == null ? null : texts.generators.get(use);
    return generator != null ? generator : item -> null;
  }

  private static <T> ItemTexts<T> of(Core<T> core) {
    return core.features().get(ItemTexts.class, () -> install(core));
  }

  private static <T> ItemTexts<T> install(Core<T> core) {
    ItemTexts<T> ofRows = new ItemTexts<>();
    core.tiles()
        .addDecorator(
            Pipeline.RowStep.TEXTS,
            (row, extras) -> {
              extras.tooltip = ofRows.text(Use.TOOLTIP, row);
              extras.part = ofRows.text(Use.PART, row);
            });
    return ofRows;
  }

  private static <T> void decorate(ColumnModel<T> column, HeldRow<T> row, Cell cell) {
    ItemTexts<T> ofCells = column.features().find(ItemTexts.class);
    if (ofCells != null) {
      cell.tooltip = ofCells.text(Use.TOOLTIP, row);
      cell.part = ofCells.text(Use.PART, row);
    }
  }

  private void set(Use use, @Nullable SerializableFunction<T, @Nullable String> generator) {
    if (generator == null) {
      generators.remove(use);
    } else {
      generators.put(use, generator);
    }
  }

  private @Nullable String text(Use use, HeldRow<T> row) {
    T item = row.item();
    var generator = generators.get(use);
    String text = item == null || generator == null ? null : generator.apply(item);
    return text == null || text.isBlank() ? null : ColumnCells.cut(text);
  }
}
